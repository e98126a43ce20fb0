"""A course: a level that has been built, with its par known and its walls ready to be asked for."""

from __future__ import annotations

import sys
from array import array
from typing import TYPE_CHECKING

from game.maze.cache import Cache
from game.maze.generators.chamber_window import window
from game.maze.generators.habuc import Plan
from game.maze.grid import TILE, Frame, Grid
from game.maze.random import Random

if TYPE_CHECKING:
    from collections.abc import Iterator

    from game.maze.grid import Rect
    from game.maze.steps import Work
    from game.play.level import Level

TILES_KEPT = 512


class Course(Frame):
    """What play needs of a maze, whether its walls are stored or made on demand."""

    def __init__(self, level: Level, start: int, exits: list[int], par: int | None) -> None:
        super().__init__(*level.size)
        self.level = level
        self.start = start
        self.exits = exits
        self.par = par
        self.holes: set[int] = level.drawn.holes if level.drawn else set()

    def sides(self, cell: int) -> int:
        """The open-side mask of a cell."""
        raise NotImplementedError

    def masks(self, rect: Rect) -> bytearray:
        """The open-side masks of one `tile`, row by row."""
        raise NotImplementedError

    def route(self) -> Iterator[int]:
        """Every cell of the stored route."""
        raise NotImplementedError

    def way_out(self, cell: int, steps: int) -> Work[list[int]]:
        """`cell` and the next few on a shortest route from it to an exit."""
        raise NotImplementedError

    def grid(self) -> Work[Grid]:
        """The whole maze."""
        raise NotImplementedError


class DividedCourse(Course):
    """Habuc's structure at work: only key points are stored, and walls come a tile at a time."""

    def __init__(self, level: Level, plan: Plan, key_points: array[int], par: int) -> None:
        start, exits = level.ends()
        super().__init__(level, start, exits, par)
        self.plan = plan
        self.key_points = key_points
        self.tiles = Cache(TILES_KEPT)
        self._grid: Grid | None = None

    def sides(self, cell: int) -> int:
        x, y = cell % self.width, cell // self.width
        rect = self.tile(x // TILE, y // TILE)
        return self.masks(rect)[y % TILE * rect[2] + x % TILE]

    def masks(self, rect: Rect) -> bytearray:
        key = rect[1] * self.width + rect[0]
        found: bytearray | None = self.tiles.get(key)
        if found is None:
            found = window(self.plan, rect)
            self.tiles.put(key, found)
        return found

    def route(self) -> Iterator[int]:
        return self.plan.join(self.key_points)

    def way_out(self, cell: int, steps: int) -> Work[list[int]]:
        goal = self.exits[0]
        if len(self.exits) > 1:
            goal = (yield from _nearest(self.plan, cell, self.exits))[0][-1]
        cells = self.plan.join(self.plan.key_points(cell, goal))
        return [ahead for _, ahead in zip(range(steps + 1), cells)]

    def grid(self) -> Work[Grid]:
        if self._grid is None:
            if sys.implementation.name == "micropython":
                cells = yield from self._cells_by_tile()
            else:
                from game.maze.generators.chamber_bulk import all_masks

                cells = all_masks(self.plan)
            self._grid = Grid(self.width, self.height, cells)
            self._grid.start, self._grid.exits = self.start, self.exits
        return self._grid

    def _cells_by_tile(self) -> Work[bytearray]:
        cells = bytearray(self.size)
        for y in range(0, self.height, TILE):
            for x in range(0, self.width, TILE):
                _, _, columns, rows = rect = self.tile(x // TILE, y // TILE)
                masks = self.masks(rect)
                for row in range(rows):
                    first = (y + row) * self.width + x
                    cells[first : first + columns] = masks[row * columns : (row + 1) * columns]
                yield y / self.height
        return cells


def _nearest(plan: Plan, source: int, exits: list[int]) -> Work[tuple[array[int], int]]:
    """The key points and the length of the route to the nearest exit."""
    width, best, best_length = plan.width, array("i"), plan.size
    # How long a route is cannot be known until it is traced. This is its typical scale.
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
    return Plan(keys, level.size[0], level.size[1], (start, exits[0]), level.route)


def build_divided(level: Level) -> Work[DividedCourse]:
    plan = plan_for(level)
    key_points, par = yield from _nearest(plan, *level.ends())
    return DividedCourse(level, plan, key_points, par)


def build(level: Level) -> Work[Course]:
    if level.on_demand:
        return (yield from build_divided(level))
    from game.play.searched import build_searched

    return (yield from build_searched(level))
