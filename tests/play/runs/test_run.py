import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.maze.limits import PAGE
from game.maze.metrics import decisions
from game.maze.shapes.square import DOWN, LEFT, RIGHT, UP
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.modes import campaign, dates
from game.play.modes.daily_maze import daily_level
from game.play.runs.fog import Fog
from game.play.runs.run import Moves, Run, replay
from game.play.runs.score import clock_text, fog_stars, stars
from game.play.runs.solver_moves import solver_moves
from game.play.runs.steering import dash, straight_to
from tests.support.mazes import run_along, with_detour

HOOK = """
+---+---+---+---+
| S         |   |
+---+---+   +   +
|               |
+   +---+---+---+
|     E         |
+---+---+---+---+
"""


def run_on(text):
    return Run(run_to_end(build(Level("", drawn=game.loads(text)._grid))))


@given(st.integers(0, 15))
def test_the_score_follows_the_formula(steps):
    run = run_along(Level("hello"), with_detour(game.generate("hello").route, steps))
    assert run.won and run.score == 100 * 57 // (57 + 2 * steps)


def test_a_bump_is_no_move_and_nothing_moves_after_the_exit():
    run = run_on(HOOK)
    assert not run.step(UP, 0) and not run.step(DOWN, 0) and len(run.moves) == 0
    won = run_along(Level("hello"))
    assert not any(won.step(direction, 0) for direction in range(4))


def test_a_dash_stops_at_junctions_exits_and_after_one_round_of_a_ring():
    run = run_on(HOOK)
    assert dash(run, RIGHT, True) == [RIGHT, RIGHT, DOWN]
    assert dash(run, RIGHT, False) == [RIGHT, RIGHT] and dash(run, LEFT, True) == []
    run.cell = 6
    assert dash(run, LEFT, True) == [LEFT, LEFT, DOWN, RIGHT]
    ring = run_on("start 0,0\nexit 2,0\n0,0 1,0 1,1 0,1 0,0\n1,0 2,0")
    assert dash(ring, DOWN, True) == [DOWN, RIGHT, UP]


def test_a_click_reaches_only_along_a_clear_straight_line():
    run = run_on(HOOK)
    assert [straight_to(run, cell) for cell in (2, 3, 6, 0)] == [[RIGHT, RIGHT], [], [], []]


def test_fog_sees_along_corridors_and_remembers():
    maze = run_on(HOOK).course
    fog = Fog(maze.shape)
    assert sorted(fog.look(maze, 0)) == [0, 1, 2]
    assert fog.look(maze, 2) == [6] and sorted(fog.look(maze, 6)) == [4, 5, 7]
    assert sum(fog.seen) == 7


@pytest.mark.parametrize(
    ("directions", "cause"),
    [
        ([UP], "move 1 goes through a wall"),
        ([1], "does not reach"),
        ([1, 1, 2, 3, 3, 2, 1, 1], "after"),
    ],
)
def test_an_impossible_run_is_refused(directions, cause):
    moves = Moves()
    for direction in directions:
        moves.add(direction, 0)
    with pytest.raises(game.MazeError, match=cause):
        run_to_end(replay(run_on(HOOK).course, moves, True))


def test_stars_and_times():
    assert [stars(points) for points in (100, 95, 94, 70, 69, 0)] == [3, 3, 2, 2, 1, 1]
    assert [fog_stars(moves, 100) for moves in (100, 101, 150, 151)] == [3, 2, 2, 1]
    assert [clock_text(6599, True), clock_text(366100)] == ["1:05.9", "1:01:01"]


@given(st.dates())
def test_dates_agree_with_the_standard_library(date):
    text = date.isoformat()
    assert dates.day_number(text) == date.toordinal() - 1
    assert dates.date_of(date.toordinal() - 1) == text and dates.weekday(text) == date.weekday()


def test_the_daily_maze_gets_longer_through_every_week():
    monday, names = datetime.date(2026, 12, 21), set()
    for week in range(20):
        days = [monday + datetime.timedelta(7 * week + day) for day in range(7)]
        levels = [daily_level(day.isoformat()) for day in days]
        pars = [run_to_end(build(level)).par for level in levels]
        assert pars == sorted(set(pars))
        names |= {level.seed for level in levels}
    assert len(names) == 140


def test_the_campaign_rises_in_measured_difficulty_and_adds_one_thing_at_a_time():
    measured, introduced = [], {}
    for number in range(1, 31):
        level = campaign.campaign_level(number)
        course = run_to_end(build(level))
        grid = run_to_end(course.grid())
        walks = [
            run_to_end(solver_moves(course, name, PAGE)) for name in ("wall-follower", "tremaux")
        ]
        wasted = sum(moves - course.par for moves in walks) // 2
        measured.append(campaign.difficulty(decisions(grid, list(course.route())), wasted))
        for place, present in enumerate(
            (level.route == "winding", level.braid, level.fog, level.exits)
        ):
            if present:
                introduced.setdefault(place, number)
    assert measured == sorted(set(measured))
    assert list(introduced.values()) == [first for first, _, _ in campaign.CHAPTERS[1:5]]
    assert campaign.campaign_level(1).size == (5, 5)
