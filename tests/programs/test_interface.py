"""What `robot` and `maze` offer to a program, on every shape and under every rule."""

import ast

import pytest
from hypothesis import assume, given, settings

import game
from game.maze.errors import MazeError
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.programs import examples
from game.programs.way_names import way_names
from tests.support.lesson_answers import BFS, RIGHT_HAND
from tests.support.rule_levels import ruled_levels
from tests.support.running_programs import course_of, run

CHASE = "#seed=a&minotaur=1"
SHAPES = [f"#seed=a&size=6x6&grid={grid}" for grid in ("square", "hex", "triangle")]
SHAPES += ["#seed=a&size=5&grid=circle", "#seed=a&size=6x6&weave=1"]


def printed(source, link):
    mark = run(source, link)
    assert not mark.report.traceback
    return ast.literal_eval("".join(mark.report.printed))


@settings(max_examples=40)
@given(ruled_levels(side=5))
def test_one_breadth_first_search_reaches_par_on_any_shape_with_any_rules(level):
    try:
        course = run_to_end(build(level))
    except MazeError:
        assume(False)
    for source in (BFS, examples.A_STAR):
        mark = run(source, course)
        assert (mark.status, mark.score, len(mark.run.moves)) == ("solved", 100, course.par)


@pytest.mark.parametrize(
    "link",
    [
        *[f"#seed={seed}&{rule}=1" for seed in "ab" for rule in ("minotaur", "ice")],
        "#seed=a&minotaur=1&gems=2",
        "#seed=a&ice=1&gems=2",
        "#seed=a&outline=heart&fog=1",
        "#seed=a&size=40x30&route=winding",
        "#pack=70",
    ],
)
def test_the_same_search_beats_the_minotaur_and_ice_and_any_outline(link):
    for source in (BFS, examples.BREADTH_FIRST, examples.A_STAR):
        mark = run(source, link)
        assert (mark.status, len(mark.run.moves)) == ("solved", game.loads(link).par)


@pytest.mark.parametrize("link", ["#seed=a&size=4x4", "#seed=a&size=8x8&rivals=2&braid=0.5"])
def test_with_no_rule_that_changes_moves_a_state_is_its_cell(link):
    source = "def solve(maze): print([maze.start, maze.position(maze.start), maze.exits])"
    assert printed(source, link) == [(0, 0), (0, 0), list(game.loads(link).exits)]


@pytest.mark.parametrize("rules", ["gems=3&hammer=1", "minotaur=1&gems=2", "ice=1&gems=2"])
def test_states_can_be_hashed_and_sorted(rules):
    source = """def solve(maze):
    states = [maze.start]
    for state in states:
        states += [other for other in maze.neighbours(state) if other not in states[:300]]
        if len(states) > 300:
            break
    print([len(sorted(set(states))), len({maze.position(state) for state in states})])"""
    states, cells = printed(source, "#seed=a&size=8x8&" + rules)
    assert states > cells > 1


def test_looked_counts_every_call_of_neighbours_however_many_are_drawn():
    mark = run("def solve(maze):\n for _ in range(12345): maze.neighbours(maze.start)", SHAPES[0])
    assert mark.report.looked == 12345 > len(mark.steps)


def test_on_squares_the_ways_are_clockwise_from_up():
    link = game.loads(".....\n.....\n..S..\n.....\n....E", kind="tiles").link
    assert printed("def walk(robot): print(robot.ways())", link) == ["up", "right", "down", "left"]


@pytest.mark.parametrize("link", SHAPES)
def test_every_side_has_a_name_of_its_own_and_a_wanderer_gets_out(link):
    shape = course_of(link).shape
    for cell in range(shape.size):
        assert len(set(way_names(shape, cell))) == len(shape.strides(cell))
    assert run(examples.FIRST_PROGRAM, link).status == "solved"


def test_a_closed_way_raises_an_error_that_names_the_open_ones_and_is_no_move():
    source = """def walk(robot):
    try:
        robot.move("up")
    except ValueError as error:
        print([str(error), robot.ways(), robot.position()])"""
    message, ways, cell = printed(source, SHAPES[0])
    assert "wall at 'up'" in message and all(repr(way) in message for way in ways)
    assert cell == (0, 0)
    assert "'north' is no way" in run("def walk(r): r.move('north')", SHAPES[0]).message


def test_a_robot_can_wait_and_is_told_nothing_more_once_it_is_caught():
    source = "def walk(robot):\n for _ in range(3): robot.move('wait')"
    assert len(run(source, CHASE).run.moves) == 3
    caught = run(examples.FIRST_PROGRAM, CHASE)
    assert caught.status == "wrong" and "Minotaur" in caught.message and caught.run.lost


def test_a_robot_breaks_one_wall_with_the_hammer_and_only_when_it_asks():
    source = """def walk(robot):
    broken = 0
    for way in ["right", "down"] * 5:
        closed = way not in robot.ways()
        try:
            robot.move(way, force=FORCE)
            broken += closed
        except ValueError:
            pass
    print(broken)"""
    link = "#seed=a&size=8x8&hammer=1"
    assert [printed(source.replace("FORCE", force), link) for force in ("False", "True")] == [0, 1]


def test_the_exit_ends_a_walk_as_it_ends_a_game():
    endless = RIGHT_HAND.replace("not robot.at_exit()", "True")
    mark = run(endless, SHAPES[0])
    assert (mark.status, list(mark.steps)) == ("solved", list(run(RIGHT_HAND, SHAPES[0]).steps))


@pytest.mark.parametrize("state", ["None", "5", "(1,)", "(99, 0)", "('a', 'b')", "(0, 0, 0)"])
def test_what_is_not_a_state_is_refused_at_the_line_that_passed_it(state):
    mark = run(f"def solve(maze):\n    maze.neighbours({state})", SHAPES[0])
    assert (mark.status, mark.line) == ("error", 2)
    assert "not a" in mark.message or "outside" in mark.message
