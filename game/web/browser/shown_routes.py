"""Remembers the puzzles whose best route was shown today, since runs on those are assisted."""

from binascii import crc32

from game.play.levels.course import Course
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.web.browser.dom import today
from game.web.browser.save_store import SaveStore

# The warning that stands beside whatever shows a route.
COST = "Runs here today then count as assisted."


def route_key(course: Course) -> str:
    """Return a checksum of the best route's cells and their walls.

    A link would not do, because a daily, its seed and its copy in the editor are the same puzzle.
    """
    machine = course.machine
    cells = [f"{cell}:{machine.open_sides((cell, machine.start[1]))}" for cell in course.route()]
    return f"{crc32(' '.join(cells).encode()):08x}"


def mark_shown(store: SaveStore, course: Course) -> None:
    """Note that a course's route is on show, and forget the routes of earlier days.

    Any drawn maze may be the copy of a puzzle, since in a copy the rivals are only passages.
    """
    if course.par and (has_puzzle_loop(course.level) or course.level.drawn):
        date, key = today(), route_key(course)
        keys = [other for other, day in store.read("shown").items() if day == date]
        if key not in keys:
            store.write("shown", dict.fromkeys(keys + [key], date))


def was_shown(store: SaveStore, course: Course) -> bool:
    shown, date = store.read("shown"), today()
    if date not in shown.values() or not has_puzzle_loop(course.level):
        return False
    return bool(shown.get(route_key(course)) == date)
