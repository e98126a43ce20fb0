"""Fog: the player sees along straight corridors, and remembers."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.play.course import Course


class Fog:
    def __init__(self, course: Course) -> None:
        self._course = course
        self.seen = bytearray(course.size)

    def look(self, cell: int) -> list[int]:
        """Look around from a cell. Gives the cells seen for the first time."""
        course = self._course
        in_sight = [cell]
        for direction in range(4):
            ahead = cell
            while course.sides(ahead) >> direction & 1:
                ahead += course.strides[direction]
                in_sight.append(ahead)
        new = [ahead for ahead in in_sight if not self.seen[ahead]]
        for ahead in new:
            self.seen[ahead] = 1
        return new
