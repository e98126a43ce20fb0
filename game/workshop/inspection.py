"""Inspecting a drawn maze: its par, the cells that cannot be reached, and its loops."""

from __future__ import annotations

from array import array

from game.maze.grid import Grid
from game.maze.search import count_passages, regions
from game.maze.steps import BATCH, Work
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.levels.stored_course import build_stored
from game.play.rules.state_machine import StateMachine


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
    """Some cells of every part that can be entered.

    Those are the start's own part, and any that a rule's action leads into from there.
    """
    near, machine = {grid.start}, StateMachine(grid)
    if machine.actions:
        home = [cells for cells in parts if grid.start in list(cells)][0]
        for index, cell in enumerate(home):
            near.update(grid.shape.reach(cell, machine.armed_sides((cell, machine.start[1]))))
            if not index & BATCH:
                yield 1.0
    return near
