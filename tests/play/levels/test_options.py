import itertools

import pytest

from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.maze.outlines import NAMES
from game.maze.shapes import SHAPES
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from game.play.levels.option_checks import PHONE, PHONE_OUTLINE, Fit, suited_size, try_out
from game.play.levels.options import BY_NAME, OPTIONS, Choice


@pytest.mark.parametrize("grid", SHAPES.names)
def test_a_suited_size_builds_and_fits_an_upright_phone(grid):
    for outline, upright in itertools.product(("", "text:HI", *NAMES), (False, True)):
        level = Level("a", suited_size(grid, outline, upright), grid=grid, outline=outline)
        run_to_end(try_out(level.check(PAGE)))
        if upright and ":" not in outline:
            assert level.shape.extent[0] <= (PHONE_OUTLINE + 1 if outline else PHONE[0])


@pytest.mark.parametrize("grid", SHAPES.names)
def test_every_option_but_those_for_squares_applies_to_every_shape(grid):
    fit = Fit()
    fit.take(BY_NAME["grid"], grid)
    refused = [o.name for o in OPTIONS if not isinstance(o, Choice) and not fit.allows(o)]
    assert refused == ([] if grid == "square" else ["weave", "minotaur", "ice"])
    fit.take(BY_NAME["start"])
    assert fit.allows(BY_NAME["exits"]) and not fit.allows(BY_NAME["farthest"])


def test_a_trial_meets_the_refusals_of_a_build():
    for level, cause in (
        (Level("a", (2, 2), gems=3), "too small for 3 gems"),
        (Level("a", (4, 4), outline="star", gems=8), "too small"),
        (Level("a", (20, 20), outline="text:HELLO"), "too small for the outline"),
        (Level("a", outline="heart", start=(0, 0)), "outside the outline"),
    ):
        with pytest.raises(MazeError, match=cause):
            run_to_end(try_out(level))
