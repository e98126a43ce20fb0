"""What an address leads to on the play screen: a level to play, or a finished run to look at."""

from __future__ import annotations

from typing import TypeAlias

from game.formats.links.address import decode_address
from game.formats.links.link import EDITED, encode_link, reading_level, unchecked, was_edited
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.runs.results import Result
from game.play.runs.run import Run, why_unplayable
from game.web.browser.dom import by_id, fresh_seed, is_upright, show, today, window
from game.web.browser.notices import Notices
from game.web.browser.save_store import SaveStore
from game.web.play.run_saver import RunSaver, recorded_run

Fields: TypeAlias = dict[str, str]


def level_for(fields: Fields, store: SaveStore) -> Work[Level]:
    """The bare address goes on with the last run, or else gives a newcomer's maze."""
    if not fields:
        unfinished = store.read("unfinished")
        if not unfinished:
            from game.play.modes.first_visit import welcome_level

            return welcome_level(int(window.Math.random() * 0x3FFFFFFF), is_upright())
        fields = decode_address(unfinished[-1]["level"])
    return (yield from reading_level(fields, PAGE, fresh_seed(), today()))


def playable_course(level: Level, fields: Fields, notices: Notices) -> Work[Course]:
    course = yield from build(level)
    if reason := why_unplayable(course):
        by_id("error-edit").href = unchecked(encode_link(level, before=[("editor", "")]))
        show("error-edit")
        raise MazeError(reason + " It can be edited, but not played.")
    if was_edited(fields, course.par):
        notices.standing(EDITED)
    if "" < level.daily < today():
        notices.standing(f"This one is from {level.daily}.", link=("Play today's", "#puzzle"))
    return course


def ghost_for(course: Course, fields: Fields, notices: Notices) -> Work[Run | None]:
    try:
        return (yield from recorded_run(course, fields["run"], True)) if "run" in fields else None
    except MazeError as error:
        notices.standing(f"{error} You are playing without a ghost.")
        return None


def fog_target(course: Course) -> Work[int | None]:
    """The moves that stars are set against in fog."""
    if not course.level.fog:
        return None
    from game.play.runs.solver_moves import solver_moves

    return (yield from solver_moves(course, "tremaux", PAGE))


def counted_run(course: Course, saver: RunSaver) -> Work[tuple[Run, Result] | None]:
    """A daily's first finish and its result, if there is one and its moves are kept."""
    results = saver.results() if course.level.daily else []
    try:
        if results and results[0]["run"]:
            return (yield from recorded_run(course, results[0]["run"], True)), results[0]
    except MazeError:
        pass  # the daily then simply opens for play
    return None
