"""A run in words: enough to win without seeing the board."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.grid import DIRECTIONS

if TYPE_CHECKING:
    from game.play.course import Course
    from game.play.run import Run

NAMES = ("up", "right", "down", "left")
_PLACES = ("Walled in. ", "Dead end. ", "", "Junction. ", "Junction. ")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def openings(run: Run) -> str:
    ways = DIRECTIONS[run.course.sides(run.cell)]
    place = "Start. " if run.cell == run.course.start else _PLACES[len(ways)]
    return place + "Open: " + ", ".join([NAMES[way] for way in ways]) + "."


def nearest_exit(course: Course, cell: int) -> int:
    """Nearest as the crow flies, so that it gives no route away."""
    exits = course.exits
    return exits[0] if len(exits) == 1 else min(exits, key=lambda goal: course.span(cell, goal))


def whereabouts(run: Run) -> str:
    x, y = run.course.point(run.cell)
    to_x, to_y = run.course.point(nearest_exit(run.course, run.cell))
    legs = ((to_x - x, "right", "left"), (to_y - y, "down", "up"))
    bearing = " and ".join([f"{abs(n)} {more if n > 0 else less}" for n, more, less in legs if n])
    return f"Column {x + 1}, row {y + 1}. The exit lies {bearing}. {openings(run)}"


def directions(course: Course, cells: list[int]) -> str:
    return ", ".join([NAMES[course.direction(a, b)] for a, b in zip(cells, cells[1:])])
