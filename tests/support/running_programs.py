"""Runs a trusted program in the test's own process, which is much quicker than the judge."""

import builtins
import random
import sys
from unittest import mock

from game.formats.links.address import decode_address
from game.formats.links.link import decode_level
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.programs import runner
from game.programs.job import make_exercise
from game.programs.marking import mark_report
from game.programs.report import read_report


def course_of(link):
    return run_to_end(build(decode_level(decode_address(link), LIBRARY)))


def marked(course, lines, killed="crashed"):
    return run_to_end(mark_report(course, run_to_end(read_report(lines, killed, course.size))))


def run(source, level):
    """Return the mark of a program on a course or a link."""
    course = course_of(level) if isinstance(level, str) else level
    pieces, limit, random_state = [], sys.getrecursionlimit(), random.getstate()
    streams = {name: getattr(sys, name) for name in ("stdin", "stdout", "stderr", "argv")}
    with mock.patch.multiple(sys, **streams), mock.patch.dict(vars(builtins)):
        job = run_to_end(make_exercise(course)).job(source)
        runner.run(job, pieces.append, lambda returned: None, lambda seconds: None)
    sys.setrecursionlimit(limit)
    random.setstate(random_state)
    return marked(course, "".join(pieces).split("\n"))
