"""Builds a level into a course that can be played."""

from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.levels.lazy_course import build_lazy
from game.play.levels.level import Level


def build(level: Level) -> Work[Course]:
    if level.on_demand:
        return (yield from build_lazy(level))
    from game.play.levels.stored_course import build_stored  # deferred: plain links skip it

    return (yield from build_stored(level))
