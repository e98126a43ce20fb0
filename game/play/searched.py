"""Courses whose walls are all stored, and whose par comes from breadth-first search."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from game.maze.braid import braid
from game.maze.generators import GENERATORS, Plot
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.search import descend, distances, farthest_pair
from game.maze.steps import carving, part
from game.play.course import Course, build_divided

if TYPE_CHECKING:
    from array import array
    from collections.abc import Iterator

    from game.maze.grid import Rect
    from game.maze.steps import Steps, Work
    from game.play.level import Level


class SearchedCourse(Course):
    def __init__(self, level: Level, grid: Grid, to_exit: array[int]) -> None:
        solvable = grid.start >= 0 and to_exit[grid.start] >= 0
        super().__init__(level, grid.start, grid.exits, to_exit[grid.start] if solvable else None)
        self._grid = grid
        self._to_exit = to_exit

    def sides(self, cell: int) -> int:
        return self._grid.cells[cell]

    def masks(self, rect: Rect) -> bytearray:
        return self._grid.window(rect)

    def route(self) -> Iterator[int]:
        if self.par is None:
            return iter(())
        return iter(descend(self._grid, self._to_exit, self.start, self.par))

    def way_out(self, cell: int, steps: int) -> Work[list[int]]:
        yield 1.0
        return descend(self._grid, self._to_exit, cell, steps)

    def grid(self) -> Work[Grid]:
        yield 1.0
        return self._grid


def blank_grid(level: Level) -> Grid:
    grid = Grid(*level.size)
    grid.start, grid.exits = level.ends()
    return grid


def carve(level: Level, grid: Grid) -> Steps:
    """The steps of a level's generator, on its blank grid."""
    plot = Plot(grid, Random(level.algo, level.seed), level.route)
    steps: Steps = GENERATORS.module(level.algo).carve(plot)
    return steps


def add_loops(level: Level, grid: Grid) -> Steps:
    if level.braid:
        yield from braid(grid, level.braid, Random("braid", level.seed))


def build_searched(level: Level) -> Work[SearchedCourse]:
    grid = level.drawn
    if grid is None:
        if level.algo in GENERATORS.having("chambers"):
            divided = yield from part(build_divided(level), 0, 0.1)
            grid = yield from part(divided.grid(), 0.1, 0.7)
        elif level.algo == "kruskal" and sys.implementation.name != "micropython":
            from game.maze.generators.kruskal_bulk import carve_all

            grid = blank_grid(level)
            carve_all(grid, Random(level.algo, level.seed))
        else:
            grid = blank_grid(level)
            yield from part(carving(carve(level, grid), grid.size), 0, 0.7)
        yield from part(carving(add_loops(level, grid), grid.size), 0.7, 0.8)
        if level.farthest:
            grid.start, goal = yield from part(farthest_pair(grid), 0.8, 0.9)
            grid.exits = [goal]
    to_exit = yield from part(distances(grid, grid.exits), 0.9, 1)
    return SearchedCourse(level, grid, to_exit)
