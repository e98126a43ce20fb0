"""From a level to a course."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.maze.steps import Work
    from game.play.course import Course
    from game.play.level import Level


def build(level: Level) -> Work[Course]:
    # Each is imported when needed, since the page's start-up pays for every module.
    if level.on_demand:
        from game.play.divided import build_divided

        return (yield from build_divided(level))
    from game.play.stored import build_stored

    return (yield from build_stored(level))
