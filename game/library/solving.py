"""Solvers for library users."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from game.library.arguments import Point, pair, pairs
from game.library.maze import Maze
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import LIBRARY, check_sides
from game.maze.solvers import SOLVED, Attempt
from game.maze.solvers.floyd import AllPairs
from game.maze.steps import finish


@dataclass(frozen=True)
class Solution:
    """What a solver did.

    `status` is `solved`, `no-route` (there is none) or `not-found` (there is one, but this method
    cannot find it). `route` and `moves` are None unless solved; `walked` has a walker's every step
    even then. `visited` counts the different cells that the solver looked at.
    """

    solver: str
    status: str
    moves: int | None
    visited: int
    route: list[Point] | None = field(repr=False)
    walked: list[Point] = field(repr=False)


def _searchable(maze: Maze) -> Grid:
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
    """Go from the start to the nearest exit, or from `start` to the nearest cell of `to`."""
    grid = _searchable(maze)
    first = grid.start if start is None else grid.cell(pair(start, "start"), "start")
    goals = grid.exits if to is None else [grid.cell(cell, "exit") for cell in pairs(to, "exit")]
    if first < 0 or not goals:
        raise MazeError("This maze has no start or no exit. Pass start=(x, y) and to=(x, y).")
    attempt = Attempt(solver, grid, first, goals, LIBRARY)
    finish(attempt.steps())
    walked = grid.shape.points(attempt.walk)
    route = walked if attempt.status == SOLVED else None
    return Solution(attempt.solver, attempt.status, attempt.moves, attempt.visited, route, walked)


class AllRoutes:
    """Floyd's tables for one maze: any two cells are answered with no new search."""

    def __init__(self, maze: Maze) -> None:
        self._grid = _searchable(maze)
        self._pairs = AllPairs(self._grid)
        finish(self._pairs.compute(set(), LIBRARY))

    def route(self, start: Sequence[int], to: Sequence[int]) -> list[Point] | None:
        """Every cell of a shortest route; None if there is none."""
        cells = self._pairs.route(self._grid.cell(pair(start)), self._grid.cell(pair(to)))
        return None if cells is None else self._grid.shape.points(cells)

    def distance(self, start: Sequence[int], to: Sequence[int]) -> int | None:
        route = self.route(start, to)
        return None if route is None else len(route) - 1


def all_routes(maze: Maze) -> AllRoutes:
    """Run Floyd's algorithm once."""
    return AllRoutes(maze)
