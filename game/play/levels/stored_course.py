"""Courses whose walls are all stored. Par is the generator's own route where that still holds."""

from __future__ import annotations

from array import array
from collections.abc import Iterator

from game.maze.cells import Rect, Ways
from game.maze.generators import GENERATORS, carve_all, make_area
from game.maze.generators.area import Area
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.search import descend, distances, farthest_pair
from game.maze.steps import Steps, Work, carving_progress, scale_progress
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.rules import RULES


class StoredCourse(Course):
    def __init__(self, level: Level, grid: Grid, route: list[int]) -> None:
        super().__init__(level, grid.start, grid.exits, len(route) - 1 if route else None)
        self.shape, self.holes = grid.shape, grid.holes
        self.gems, self.hammer = grid.gems, grid.hammer
        self._grid = grid
        self._route = route
        self._to_exit: tuple[Ways, array[int]] | None = None

    def sides(self, cell: int) -> int:
        return self._grid.cells[cell]

    def window(self, rect: Rect) -> bytearray:
        return self._grid.window(rect)

    def route(self) -> Iterator[int]:
        return iter(self._route)

    def way_out(self, cell: int, steps: int) -> Work[list[int]]:
        if self._to_exit is None:
            ways = self._grid.ways()
            self._to_exit = ways, (yield from distances(ways, self.exits))
        return descend(self._to_exit[0], self._to_exit[1], cell, steps)

    def grid(self) -> Work[Grid]:
        yield 1.0
        return self._grid


def blank_area(level: Level) -> Work[Area]:
    """What a level's generator starts from."""
    yield from level.shape.prepare()
    grid = Grid(level.shape)
    grid.start, grid.exits = level.ends()
    if level.outline:
        from game.maze.outlines import cut_out

        yield from cut_out(grid, level.outline)
    if level.weave:
        from game.maze.shapes.weave import weave

        grid.shape = yield from weave(grid, level.weave, Random("weave", level.seed))
        yield from grid.shape.prepare()
    return make_area(grid, Random(level.algo, level.seed), level.route, level.cuts == "even")


def carve(level: Level, area: Area) -> Steps:
    """The steps of a level's generator, to watch."""
    steps: Steps = GENERATORS.module(level.algo).carve(area)
    return steps


def add_loops(level: Level, grid: Grid) -> Steps:
    if level.braid:
        from game.maze.braid import braid

        yield from braid(grid, level.braid, Random("braid", level.seed))


def build_stored(level: Level) -> Work[StoredCourse]:
    grid, route, known = level.drawn, None, None
    if grid is None:
        area = yield from scale_progress(blank_area(level), 0, 0.05)
        grid = area.grid
        yield from scale_progress(carve_all(level.algo, area), 0.05, 0.6)
        yield from scale_progress(carving_progress(add_loops(level, grid), grid.size), 0.6, 0.65)
        if level.farthest:
            grid.start, goal = yield from scale_progress(farthest_pair(grid), 0.65, 0.7)
            grid.exits = [goal]
        for name in RULES.names:
            if amount := getattr(level, name):
                rule = RULES.module(name).apply(grid, amount, Random(name, level.seed))
                known = (yield from scale_progress(rule, 0.7, 0.8)) or known
        if not (level.braid or level.farthest or grid.ruled):
            route = area.route
    if route is None:
        from game.play.par import best_walk

        route = yield from scale_progress(best_walk(grid, known), 0.8, 1)
    return StoredCourse(level, grid, route)
