"""`solve` and `all_routes`, which run the solvers on a `Maze`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from game.library.arguments import as_pair, as_pairs
from game.library.maze import Maze
from game.library.old_pickles import old_grid_data
from game.library.pickling import PickledByPublicName, grid_from_data, grid_to_data
from game.library.progress import run_with_progress
from game.library.solution import LazyPoints, Solution
from game.maze import solvers
from game.maze.cells import Point
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import LIBRARY, check_sides
from game.maze.solvers.floyd import AllPairs
from game.maze.steps import run_to_end
from game.play.rules.route_details import rule_that_changes_moves
from game.play.rules.state_machine import StateMachine
from game.workshop.solving import attempt, with_ends

SOLVERS = tuple(solvers.SOLVERS.names)


def _searchable_grid(maze: Maze) -> Grid:
    """Return a maze's grid, after checking that it is small enough to search."""
    if not isinstance(maze, Maze):
        raise MazeError("Expected a maze from generate(), load(), loads() or Draft.maze().")
    check_sides(maze.width, maze.height, LIBRARY.searched, "solvers")
    return maze._grid


def solve(
    maze: Maze,
    solver: str = "bfs",
    *,
    start: Sequence[int] | None = None,
    to: Sequence[int] | Sequence[Sequence[int]] | None = None,
) -> Solution:
    """Find a route from the start to the nearest exit, or from `start` to the nearest of `to`.

    The route follows the maze's rules. A solver that cannot follow them raises MazeError.
    """
    grid = _searchable_grid(maze)
    first = grid.start if start is None else grid.cell(as_pair(start, "start"), "start")
    goals = grid.exits if to is None else [grid.cell(cell, "exit") for cell in as_pairs(to, "exit")]
    if first < 0 or not goals:
        raise MazeError("This maze has no start or no exit. Pass start=(x, y) and to=(x, y).")
    result = attempt(solver, grid, first, goals, LIBRARY)
    run_with_progress(result.work(), "solving")
    shape, walk = grid.shape, result.walk
    walked: Any = LazyPoints(shape, walk)
    route = walked if result.status == solvers.SOLVED else None
    machine = StateMachine(with_ends(grid, first, goals) if grid.rules else grid)
    order = machine.goals_in_order(walk)
    if walk and first in grid.piece_cells("gems") and first not in order:
        order.insert(0, first)
    gems = shape.points(order)
    gaps = machine.gaps(machine.follow(walk)[-1]) if grid.rules else []
    broken = (shape.point(gaps[0][0]), shape.point(gaps[0][1])) if gaps else None
    return Solution(
        result.solver, result.status, result.moves, result.visited, route, walked, gems, broken
    )


def _compute_tables(grid: Grid) -> AllPairs:
    tables = AllPairs(grid)
    run_to_end(tables.compute(set(), LIBRARY))
    return tables


class AllRoutes(PickledByPublicName):
    """Looks up the shortest route between any two cells in the tables of Floyd's algorithm."""

    def __init__(self, maze: Maze) -> None:
        self._grid = _searchable_grid(maze)
        if self._grid.rules:
            machine = StateMachine(self._grid)
            rule = (rule_that_changes_moves(machine) or machine.rules[0]).ability
            raise MazeError(f"Floyd's tables cannot {rule}. Use solve(), which follows that rule.")
        self._pairs = _compute_tables(self._grid)

    def __getstate__(self) -> dict[str, Any]:
        """Leave out the tables, whose layout is private to the solver. Loading computes them."""
        return vars(self) | {"_grid": grid_to_data(self._grid), "_pairs": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        data = state["_grid"]
        grid = grid_from_data(data if isinstance(data, dict) else old_grid_data(data))
        vars(self).update(state, _grid=grid, _pairs=_compute_tables(grid))

    def route(self, start: Sequence[int], to: Sequence[int]) -> list[Point] | None:
        """Return every cell of a shortest route, or None if there is none."""
        cells = self._pairs.route(self._grid.cell(as_pair(start)), self._grid.cell(as_pair(to)))
        return None if cells is None else self._grid.shape.points(cells)

    def distance(self, start: Sequence[int], to: Sequence[int]) -> int | None:
        """Return the number of moves in a shortest route, or None if there is none."""
        route = self.route(start, to)
        return None if route is None else len(route) - 1


def all_routes(maze: Maze) -> AllRoutes:
    """Run Floyd's algorithm once, so that any route can then be looked up with no search."""
    return AllRoutes(maze)
