"""Solvers on mazes that may have rules."""

from __future__ import annotations

from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.solvers import NO_ROUTE, SOLVED, SOLVERS, Attempt
from game.maze.steps import FRONTIER, MARK, TELL, Steps
from game.play.par import best_walk


def attempt(solver: str, grid: Grid, start: int, goals: list[int], limits: Limits) -> Attempt:
    """Raises MazeError for a solver that cannot follow the maze's rules."""
    solver = SOLVERS.check(solver)
    if not grid.ruled:
        return Attempt(solver, grid, start, goals, limits)
    if solver != "bfs":
        what = "collect gems" if grid.gems else "use a hammer"
        raise MazeError(f"{SOLVERS.title(solver)} cannot {what}. Only bfs follows that rule.")
    grid = grid.copy()
    grid.start, grid.exits = start, goals
    return _Tour(grid, limits)


class _Tour(Attempt):
    """A flood from every gem and exit, and then the best order and wall."""

    def __init__(self, grid: Grid, limits: Limits) -> None:
        super().__init__("bfs", grid, grid.start, grid.exits, limits)
        self._grid = grid
        self._flood = Attempt("bfs", grid, grid.start, [], limits)

    def steps(self) -> Steps:
        grid = self._grid
        for step in self._flood.steps():  # the others would look just the same
            self.visited = self._flood.visited
            yield step
        for gem in grid.gems:
            yield MARK, gem, FRONTIER
        work = best_walk(grid)
        try:
            while True:
                next(work)
                yield TELL, (), ""
        except StopIteration as end:
            self.walk = end.value
        self.status = SOLVED if self.walk else NO_ROUTE
