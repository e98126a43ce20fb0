"""A playable Habuc maze that stores no walls, but works them out when they are looked at."""

from __future__ import annotations

from array import array
from collections.abc import Iterator

from game.maze.cache import Cache
from game.maze.cells import Rect
from game.maze.generators.habuc import all_masks, lines
from game.maze.generators.habuc.plan import Plan
from game.maze.generators.habuc.window import window
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.shapes.shape import TILE
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.rules.state_machine import State

TILES_KEPT = 512
DRAWN_WHOLE = 64 * 64  # Larger mazes are drawn in tiles, since most of their cells are unseen.


class LazyCourse(Course):
    def __init__(self, level: Level, plan: Plan, key_points: array[int], par: int) -> None:
        start, exits = level.ends()
        super().__init__(level, start, exits, par)
        self.plan = plan
        self.key_points = key_points
        self.tiles = Cache(TILES_KEPT)
        self._grid: Grid | None = None

    def sides(self, cell: int) -> int:
        width = self.plan.width
        x, y = cell % width, cell // width
        left, top = x - x % TILE, y - y % TILE
        rect = (left, top, min(TILE, width - left), min(TILE, self.plan.height - top))
        return self.window(rect)[(y - top) * rect[2] + x - left]

    def window(self, rect: Rect) -> bytearray:
        key = rect[1] * self.plan.width + rect[0]
        found: bytearray | None = self.tiles.get(key)
        if found is None:
            found = window(self.plan, rect)
            self.tiles.put(key, found)
        return found

    def wall_lines(self) -> Work[str]:
        if self.size > DRAWN_WHOLE or not lines.can_draw(self.plan):
            return ""
        return (yield from lines.wall_lines(self.plan))

    def route(self) -> Iterator[int]:
        return self.plan.join(self.key_points)

    def way_out(self, state: State, steps: int) -> Work[list[int]]:
        cell, goal = state[0], self.exits[0]
        if len(self.exits) > 1:
            goal = (yield from _nearest(self.plan, cell, self.exits))[0][-1]
        cells = self.plan.join(self.plan.key_points(cell, goal))
        return [ahead for _, ahead in zip(range(steps + 1), cells)]

    def grid(self) -> Work[Grid]:
        if self._grid is None:
            self._grid = Grid(self.shape, (yield from all_masks(self.plan)))
            self._grid.start, self._grid.exits = self.start, self.exits
        return self._grid


def _nearest(plan: Plan, source: int, exits: list[int]) -> Work[tuple[array[int], int]]:
    """Return the key points and the length of the route to the nearest exit."""
    width, best, best_length = plan.width, array("i"), plan.size
    # A route's length is unknown until it is traced, so progress is measured by a typical length.
    typical = plan.size ** (0.8 if plan.route == "winding" else 0.65)
    for number, goal in enumerate(exits):
        points, length, here = array("i"), 0, source
        for count, point in enumerate(plan.key_points(source, goal)):
            points.append(point)
            apart = abs(point - here)
            length += apart if apart < width else apart // width
            here = point
            if length >= best_length:
                break
            if not count & 63:
                yield (number + length / (length + typical / 3)) / len(exits)
        else:
            best, best_length = points, length
    return best, best_length


def plan_for(level: Level) -> Plan:
    start, exits = level.ends()
    keys = Random(level.algo, level.seed).keys()
    width, height = level.size
    return Plan(keys, width, height, (start, exits[0]), level.route, level.cuts == "even")


def build_lazy(level: Level) -> Work[LazyCourse]:
    plan = plan_for(level)
    key_points, par = yield from _nearest(plan, *level.ends())
    return LazyCourse(level, plan, key_points, par)
