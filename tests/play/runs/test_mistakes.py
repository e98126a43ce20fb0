"""The explanation of a finished run."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.maze.cells import NOWHERE
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.lazy_course import LazyCourse
from game.play.levels.level import Level
from game.play.levels.stored_course import build_stored
from game.play.runs.mistakes import explain
from game.play.runs.run import Run
from tests.support.rule_levels import drawn_levels, follow, ruled_levels, sketch, wander


def losses_of(level, cells):
    run = follow(Run(run_to_end(build(level))), cells)
    assert run.won
    return [(it.kind, it.cost, it.cell, it.gap, it.sentence) for it in run_to_end(explain(run))]


@settings(max_examples=300)
@given(ruled_levels(side=8) | drawn_levels(), st.integers(0, 200), st.integers(0, 99))
def test_the_costs_add_up_largest_first_with_one_ring(level, steps, seed):
    course = run_to_end(build(level))
    if not course.par:
        return
    run = wander(Run(course), steps, random.Random(seed))
    if not follow(run, run_to_end(run.way_out(10_000))).won:
        return  # the hammer was needed, and has been spent elsewhere
    losses = run_to_end(explain(run))
    costs = [loss.cost for loss in losses]
    assert sum(costs) == len(run.moves) - run.par
    assert costs == sorted(costs, reverse=True) and all(cost > 0 for cost in costs)
    marked = [loss for loss in losses if loss.cell != NOWHERE]
    assert [loss for loss in losses if "ringed" in loss.sentence] == marked[:1]
    for loss in losses:
        assert (loss.cell == NOWHERE) == (loss.kind == "retraced")
        assert (loss.gap in course_walls(course)) if loss.kind == "wall" else loss.gap is None
        assert loss.kind != "order" or loss.cell in course.machine.goals(course.machine.start)
        assert loss.kind != "fork" or loss.cell in run.walk


def course_walls(course):
    walls = list(run_to_end(course.grid()).inner_walls())
    return walls + [(b, a) for a, b in walls]


def test_a_slip_is_told_apart_from_a_wrong_fork():
    level = sketch((4, 3), [[0, 1, 2, 3], [1, 5, 9, 10, 6, 7, 3], [0, 4]], goal=3)
    assert losses_of(level, [0, 4, 0, 1, 5, 9, 10, 6, 7, 3]) == [
        ("fork", 4, 1, None, "The way you took at the ringed fork cost 4 moves."),
        ("retraced", 2, NOWHERE, None, "Retracing your steps cost 2 moves."),
    ]


def test_an_equally_good_plan_is_no_loss():
    for way in ([0, 1, 3], [0, 2, 3]):
        for level in (sketch((2, 2), [[0, 1, 3, 2, 0]]), sketch((2, 2), [[1, 3, 2]], hammer=1)):
            assert [loss[:2] for loss in losses_of(level, way[:2] + way)] == [("retraced", 2)]


def test_the_better_wall_is_named_whether_or_not_the_hammer_was_used():
    way = [0, 1, 2, 3, 7, 6, 5, 4]
    level = sketch((4, 2), [way], goal=4, hammer=1)
    assert losses_of(level, way) == [
        ("wall", 6, 0, (0, 4), "Not using the hammer on the ringed wall cost 6 moves.")
    ]
    assert losses_of(level, [0, 1, 5, 4]) == [
        ("wall", 2, 0, (0, 4), "Not breaking the ringed wall cost 2 moves.")
    ]


def test_fetching_a_gem_is_no_slip_but_its_turn_may_be_wrong():
    level = sketch((7, 2), [range(7)], start=2, goal=6, gems=[0, 3])
    assert losses_of(level, [2, 3, 2, 1, 0, 1, 2, 3, 4, 5, 6]) == [
        ("order", 2, 3, None, "Taking the ringed gem too soon cost 2 moves.")
    ]


@pytest.mark.parametrize("seed", range(20))
def test_a_farther_exit_is_explained_without_a_grid(seed, monkeypatch):
    monkeypatch.delattr(LazyCourse, "grid")
    level = Level(str(seed), (9, 9), start=(4, 4), exits=[(0, 0), (8, 0), (0, 8), (8, 8)])
    course, stored = run_to_end(build(level)), run_to_end(build_stored(level))
    assert level.on_demand
    for goal in course.exits:
        run = Run(course)
        for cell in list(course.plan.join(course.plan.key_points(course.start, goal)))[1:]:
            run.step(run.shape.side_to(run.cell, cell), 0)
        losses = run_to_end(explain(run))
        assert sum(loss.cost for loss in losses) == len(run.moves) - run.par
        for loss in losses:
            place = list(run.walk).index(loss.cell)
            here, after = (
                run_to_end(stored.way_out((c, ()), 99)) for c in run.walk[place : place + 2]
            )
            assert loss.kind == "fork" and loss.cost == len(after) + 1 - len(here) > 0


def test_a_giant_maze_is_explained_in_slices(monkeypatch):
    monkeypatch.delattr(LazyCourse, "grid")
    course = run_to_end(build(Level("giant", (500, 500))))
    route = list(course.route())
    run = follow(Run(course), route[:9] + route[:8][::-1] + route[1:])
    assert len(list(explain(run))) > 3
    assert [(loss.kind, loss.cost) for loss in run_to_end(explain(run))] == [("retraced", 16)]
