"""From a level to a course."""

from __future__ import annotations

from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.levels.level import Level


def build(level: Level) -> Work[Course]:
    # Each is imported when needed, since the page's start-up pays for every module.
    if level.on_demand:
        from game.play.levels.lazy_course import build_lazy

        return (yield from build_lazy(level))
    from game.play.levels.stored_course import build_stored

    return (yield from build_stored(level))
