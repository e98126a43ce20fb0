"""A job: one program, one maze and the limits, as the JSON text that the runner is given.

The page and `habuc judge` both write jobs here, so a program meets the same limits in each.
"""

import json

from game.formats.links.link import encode_link
from game.maze.errors import MazeError
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.runs.run import why_unplayable

SECONDS = 10
MEGABYTES = 512
MOST_OUTPUT = 1_000_000  # characters
LONGEST_PROGRAM = 100_000  # characters
# An honest runner never reports this much, so whoever reads a report stops there.
LONGEST_REPORT = 16_000_000
GRACE_SECONDS = 1  # A program that does not end when it is interrupted is killed this much later.


def most_moves(course: Course) -> int:
    """The limit on moves. It lets a wall follower finish on all but giant mazes."""
    return max(20_000, min(4 * course.size, 200_000), 2 * (course.par or 0))


def clean_source(text: str) -> str:
    """Return the text of a program's file with plain line ends, or refuse it as too long."""
    if len(text) > LONGEST_PROGRAM:
        raise MazeError(f"The program is longer than the limit of {LONGEST_PROGRAM:,} characters.")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")  # DOS's end of file


class Exercise:
    """A course that is ready for programs to run on."""

    def __init__(self, course: Course, maze_link: str) -> None:
        self.course = course
        self._maze_link = maze_link

    def job(self, source: str, seconds: float = SECONDS) -> str:
        job = {"source": source, "maze": self._maze_link, "seconds": seconds}
        job["moves"] = most_moves(self.course)
        return json.dumps(job)


def make_exercise(course: Course) -> Work[Exercise]:
    """Write a course's maze down, so that no runner has to build it again.

    A maze whose walls are made on demand stays a recipe, since it may have millions of cells.
    """
    if reason := why_unplayable(course):
        raise MazeError(reason)
    if course.level.on_demand:
        level = course.level.but()  # the page's sandbox knows no daily or campaign by its name
    else:
        level = Level("", drawn=(yield from course.grid()))
    return Exercise(course, encode_link(level))
