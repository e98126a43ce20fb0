import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.maze.shapes.square import DOWN, LEFT, RIGHT, UP
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.runs.fog import Fog
from game.play.runs.run import Moves, Run, replay
from game.play.runs.score import clock_text, fog_stars, stars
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
