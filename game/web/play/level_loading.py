"""The steps by which the play screen turns a link into a level, its notices and its ghost."""

from typing import TypeAlias

from game.formats.links.address import decode_address
from game.formats.links.link import EDITED, encode_link, reading_level, was_edited, without_version
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import DAILIES, Level
from game.play.modes.first_visit import PREBUILT, first_visit_level
from game.play.runs.run import Run, why_unplayable
from game.web.app import App
from game.web.browser.dom import by_id, fresh_seed, is_upright, show, today, window
from game.web.browser.notices import Notices
from game.web.play.run_saver import recorded_run

Fields: TypeAlias = dict[str, str]


def choose_level(fields: Fields, app: App) -> Work[Level]:
    """Return the level that a link names, once the bundles that it needs are loaded.

    The bare address gives the level of the latest unfinished run, or else a first visit's maze.
    """
    if not fields:
        unfinished = app.store.read("unfinished")
        if not unfinished:
            return first_visit_level(int(window.Math.random() * PREBUILT), is_upright())
        fields = decode_address(unfinished[-1]["level"])
    yield from app.bundles.load_for(fields)
    return (yield from reading_level(fields, PAGE, fresh_seed(), today()))


def find_or_build(level: Level, is_first_visit: bool, app: App) -> Work[Course]:
    """Return a level's course. Those that most people open are stored ready built."""
    if name := "first-visit" if is_first_visit else _prebuilt_file(level):
        from game.formats.prebuilt import find_course  # deferred: plain links skip it

        if course := find_course((yield from app.bundles.load_prebuilt(name)), level):
            return course
        if level.daily:
            yield from app.bundles.load_building_code()
    return (yield from build(level))


def _prebuilt_file(level: Level) -> str:
    if level.series[0] == "chase":
        from game.play.modes.daily_chase import prebuilt_file  # deferred: in a later bundle

        return prebuilt_file(level.daily)
    return level.daily[:7] if level.series[0] == "puzzle" else ""


def check_course(course: Course, fields: Fields, notices: Notices) -> None:
    """Refuse a course that cannot be played. Warn of an edited link, or of an old daily."""
    level = course.level
    if reason := why_unplayable(course):
        by_id("error-edit").href = without_version(encode_link(level, before=[("editor", "")]))
        show("error-edit")
        raise MazeError(reason + " It can be edited, but not played.")
    if was_edited(fields, course.par):
        notices.standing(EDITED)
    point_to_today(level, notices)


def point_to_today(level: Level, notices: Notices) -> None:
    if "" < level.daily < today():
        todays = "#" + DAILIES[level.series[0]]
        notices.standing(f"This one is from {level.daily}.", link=("Play today's", todays))


def read_ghost(course: Course, code: str, notices: Notices) -> Work[Run | None]:
    """Return the run that a link carries. If it is damaged, say so and return None."""
    try:
        return (yield from recorded_run(course, code, True))
    except MazeError as error:
        notices.standing(f"{error} You are playing without a ghost.")
        return None


def fog_target(course: Course, app: App) -> Work[int | None]:
    """Return the number of moves that Trémaux's method takes. In fog, stars are measured by it."""
    yield from app.bundles.load_for({"fog": "1"})  # a campaign link does not say that it has fog
    from game.play.runs.solver_moves import solver_moves  # deferred: in a later bundle

    return (yield from solver_moves(course, "tremaux", PAGE))
