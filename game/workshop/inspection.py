"""Feedback on a drawn maze."""

from __future__ import annotations

from array import array

from game.maze.grid import Grid
from game.maze.search import count_passages, regions
from game.maze.steps import BATCH, Work
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.levels.stored_course import build_stored


class Report:
    """What is known of a drawn maze: its course, the cells out of reach, and its loops."""

    def __init__(self, course: Course, unreachable: list[int], loops: int) -> None:
        self.course = course
        self.unreachable = unreachable
        self.loops = loops


def inspect(grid: Grid) -> Work[Report]:
    grid = grid.copy()
    course = yield from build_stored(Level("", drawn=grid))
    parts = yield from regions(grid)
    unreachable: list[int] = []
    if grid.start >= 0 and len(parts) > 1:
        near = yield from _within_reach(grid, parts)
        for cells in parts:
            if not any([cell in near for cell in cells]):
                unreachable.extend(cells)
    loops = count_passages(grid) - (grid.size - len(grid.holes)) + len(parts)
    return Report(course, unreachable, loops)


def _within_reach(grid: Grid, parts: list[array[int]]) -> Work[set[int]]:
    """Some cells of every part that can be entered. A hammer opens those next to the start's."""
    near = {grid.start}
    if grid.hammer:
        home = [cells for cells in parts if grid.start in list(cells)][0]
        around = grid.unwalled()
        for place, cell in enumerate(home):
            near.update(grid.shape.reach(cell, around[cell]))
            if not place & BATCH:
                yield 1.0
    return near
