"""Courses whose walls are all stored. Par is the generator's own route where that still holds."""

from collections.abc import Iterator

from game.maze.cells import Rect
from game.maze.generators import GENERATORS, carve_all, make_area
from game.maze.generators.area import Area
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.search import farthest_pair
from game.maze.steps import Steps, Work, carving_progress, scale_progress
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.rules import rule_class
from game.play.rules.state_machine import State, StateMachine
from game.play.rules.state_search import best_route


class StoredCourse(Course):
    def __init__(self, level: Level, grid: Grid, route: list[int]) -> None:
        super().__init__(level, grid.start, grid.exits, len(route) - 1 if route else None)
        self.shape, self.holes = grid.shape, grid.holes
        self.rules, self.machine = grid.rules, StateMachine(grid)
        self._grid = grid
        self._route = route

    def sides(self, cell: int) -> int:
        return self._grid.cells[cell]

    def window(self, rect: Rect) -> bytearray:
        return self._grid.window(rect)

    def route(self) -> Iterator[int]:
        return iter(self._route)

    def way_out(self, state: State, steps: int) -> Work[list[int]]:
        return best_route(self.machine, state, steps)

    def grid(self) -> Work[Grid]:
        yield 1.0
        return self._grid


def blank_area(level: Level) -> Work[Area]:
    """The fully walled cells that a level's generator starts from."""
    yield from level.shape.prepare()
    grid = Grid(level.shape)
    grid.start, grid.exits = level.ends()
    if level.outline:
        from game.maze.outlines import cut_out  # deferred: in a later bundle

        yield from cut_out(grid, level.outline)
    if level.weave:
        from game.maze.shapes.weave import weave  # deferred: in a later bundle

        grid.shape = yield from weave(grid, level.weave, Random("weave", level.seed))
        yield from grid.shape.prepare()
    return make_area(grid, Random(level.algo, level.seed), level.route, level.cuts == "even")


def carve(level: Level, area: Area) -> Steps:
    """The steps of a level's generator, to watch."""
    steps: Steps = GENERATORS.module(level.algo).carve(area)
    return steps


def add_loops(level: Level, grid: Grid) -> Steps:
    if level.braid:
        from game.maze.braid import braid  # deferred: in a later bundle

        yield from braid(grid, level.braid, Random("braid", level.seed))


def build_stored(level: Level) -> Work[StoredCourse]:
    grid, route = level.drawn, level.known_route
    if grid is None:
        area = yield from scale_progress(blank_area(level), 0, 0.05)
        grid = area.grid
        yield from scale_progress(carve_all(level.algo, area), 0.05, 0.6)
        yield from scale_progress(carving_progress(add_loops(level, grid), grid.size), 0.6, 0.65)
        if level.farthest:
            grid.start, goal = yield from scale_progress(farthest_pair(grid), 0.65, 0.7)
            grid.exits = [goal]
        for name, amount in level.rules():
            placing = rule_class(name).place(grid, amount, Random(name, level.seed))
            yield from scale_progress(placing, 0.7, 0.8)
        if not (level.braid or level.farthest or grid.rules):
            route = area.route
    if route is None:
        machine = StateMachine(grid)
        route = yield from scale_progress(best_route(machine, machine.start), 0.8, 1)
    grid.search_cache = None  # on a large maze, it is many times the size of the walls
    return StoredCourse(level, grid, route)
