"""The registry of solvers, and `Attempt`, which runs one of them on a maze.

Each solver's module has `ABOUT`, a description in two sentences, and `search(maze, start, goals,
limits)`, which yields steps and returns the cells that it walked, or None. A solver with the trait
`walker` sees only what a person in the maze would, so its walk has detours and may end without
reaching a goal.
"""

from __future__ import annotations

from array import array
from collections.abc import Generator, Sequence
from typing import Protocol

from game.maze.limits import Limits
from game.maze.registry import Registry
from game.maze.shapes.shape import Shape
from game.maze.steps import BATCH, MARK, TELL, WALK, Step, Work


class Graph(Protocol):
    """All that a solver may know of a maze. Cells are the numbers below `size`."""

    size: int
    shape: Shape  # where the cells lie, for a solver with a compass

    def neighbours(self, cell: int) -> list[int]:
        """Return the cells one step away, in clockwise order."""


SOLVERS = Registry(
    "solver",
    "game.maze.solvers",
    [
        ("bfs", "Breadth-first search", ""),
        ("floyd", "Floyd", ""),
        ("astar", "A*", ""),
        ("dead-end-filling", "Dead-end filling", ""),
        ("wall-follower", "Wall follower", "walker"),
        ("tremaux", "Trémaux", "walker"),
        ("pledge", "Pledge", "walker"),
        ("bidirectional", "Bidirectional search", ""),
    ],
)

SOLVED, NO_ROUTE, NOT_FOUND = "solved", "no-route", "not-found"


class Attempt:
    """One run of a solver on a maze. The results are final once `steps` or `work` is exhausted."""

    def __init__(
        self, solver: str, maze: Graph, start: int, goals: list[int], limits: Limits
    ) -> None:
        self.solver = SOLVERS.check(solver)
        self._task = (maze, start, set(goals), limits)
        self.status = NOT_FOUND
        # A walker's is an array, since it can be millions of cells long.
        self.walk: Sequence[int] = []
        self.visited = 0

    @property
    def moves(self) -> int | None:
        return len(self.walk) - 1 if self.status == SOLVED else None

    def steps(self) -> Generator[Step, None, None]:
        maze, _, goals, _ = self._task
        seen = bytearray(maze.size)
        search = SOLVERS.module(self.solver).search(*self._task)
        try:
            while True:
                step = next(search)
                if (step[0] == WALK or step[0] == MARK) and not seen[step[1]]:
                    seen[step[1]] = 1
                    self.visited += 1
                yield step
        except StopIteration as end:
            self.walk = end.value or []
        if self.walk and self.walk[-1] in goals:
            self.status = SOLVED
        elif not self.walk:
            self.status = NO_ROUTE
        else:  # A walker that gives up cannot tell whether a route exists, so ask BFS.
            check = Attempt("bfs", maze, self.walk[0], list(goals), self._task[3])
            for _ in check.work():
                yield TELL, (), ""
            self.status = NOT_FOUND if check.status == SOLVED else NO_ROUTE

    def work(self) -> Work[Attempt]:
        size = self._task[0].size
        for count, step in enumerate(self.steps()):
            # The kinds after WALK each stand for a lot of work.
            if not count & BATCH or step[0] > WALK:
                yield self.visited / size
        return self


def trace_back(before: array[int], cell: int) -> list[int]:
    """Return the route to `cell`, given each cell's predecessor. The first cell precedes itself."""
    route = [cell]
    while before[cell] != cell:
        cell = before[cell]
        route.append(cell)
    route.reverse()
    return route
