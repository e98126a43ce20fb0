"""The files in static/prebuilt/ hold exactly the courses that building would give."""

import pytest

from game.formats.prebuilt import find_course
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from tools.puzzles import PREBUILT, prebuilt_levels

LEVELS = prebuilt_levels()


def test_the_files_are_those_that_the_tool_writes():
    assert {path.stem for path in PREBUILT.iterdir()} == set(LEVELS)
    assert find_course((PREBUILT / "first-visit.txt").read_bytes(), Level("other")) is None


@pytest.mark.parametrize(
    "name", [pytest.param(n, marks=[pytest.mark.slow] * bool(i % 12)) for i, n in enumerate(LEVELS)]
)
def test_a_prebuilt_course_is_the_one_that_is_built(name):
    file = (PREBUILT / f"{name}.txt").read_bytes()
    for level in LEVELS[name]:
        stored, built = find_course(file, level), run_to_end(build(level))
        assert run_to_end(stored.grid()) == run_to_end(built.grid())
        assert list(stored.route()) == list(built.route())
