"""What a learner is told about a program that goes wrong, and that no report is believed."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.maze.errors import MazeError
from game.programs.job import LONGEST_PROGRAM, clean_source
from tests.support.lesson_answers import BFS, FIRST_WAY, RIGHT_HAND
from tests.support.running_programs import course_of, marked, run

LINK = "#seed=a&size=6x6"
MAZE = game.loads(LINK)
ROUTE = list(MAZE.route)
COURSE = course_of(LINK)


def returning(route):
    return f"def solve(maze):\n    route = {route}\n    return route\n"


def test_the_score_is_the_one_that_a_player_gets():
    mark = run(returning(ROUTE[:2] + ROUTE), LINK)
    assert (mark.status, mark.score) == ("solved", 100 * MAZE.par // (MAZE.par + 2))


def test_each_move_and_look_has_its_line():
    assert {line for _, line, _ in run(RIGHT_HAND, LINK).steps} == {10}
    assert {(line, count > 0) for _, line, count in run(BFS, LINK).steps} == {
        (10, True),
        (9, False),
    }


@pytest.mark.parametrize(
    ("route", "words"),
    [
        (None, "solve() returned None"),
        ([], "empty route"),
        ("'down'", "must return a list of states"),
        (set(ROUTE), "must return a list of states"),
        (ROUTE[::-1], "Is it backwards?"),
        (ROUTE[1:], "but the start is (0, 0)"),
        (ROUTE[:-1], f"ends at {ROUTE[-2]} after {MAZE.par - 1} moves"),
        (ROUTE + ROUTE[-2:-1], "goes on from the exit"),
        (ROUTE[:1] + ROUTE, "twice in a row"),
        ([(0, 0), (5, 5)], "Move 1 jumps from (0, 0) to (5, 5)"),
        ([(0, 0), "right"], "Item 2 of the route"),
        ([(0, 0), (0, -1)], "outside"),
        ([(0, 0), (0.0, 1.0)], "Item 2 of the route"),
    ],
)
def test_a_wrong_route_is_told_what_is_wrong_and_scores_nothing(route, words):
    mark = run(returning(route), LINK)
    assert (mark.status, mark.score) == ("wrong", 0) and words in mark.message


def test_a_route_through_a_wall_says_where_and_keeps_the_walk_before_it():
    along = [(x, 0) for x in range(6)] + [(5, y) for y in range(1, 6)]
    mark = run(returning(along), LINK)
    made = len(mark.run.moves)
    assert (
        mark.message == f"Move {made + 1} crosses the wall between {along[made]} and "
        f"{along[made + 1]}."
    )
    assert not MAZE.to_numpy()[0, made] & 2  # the side on its right is closed
    assert (mark.line, mark.refused) == (3, COURSE.shape.cell(along[made + 1]))


def test_a_route_that_leaves_a_gem_is_told_that_the_exit_is_shut():
    mark = run(returning(ROUTE), LINK + "&gems=3")
    assert mark.status == "wrong" and "shut until" in mark.message


@pytest.mark.parametrize(
    ("source", "line", "words"),
    [
        ("def walk(robot)\n    pass", 1, "SyntaxError: expected ':'"),
        ("def walk(robot):\npass", 2, "IndentationError"),
        ("def f():\n    return 1 / 0\ndef solve(maze):\n    f()", 2, "ZeroDivisionError"),
        ("import json\ndef solve(maze):\n    json.loads('{')", 3, "JSONDecodeError"),
        ("def walk(robot):\n    robot.move('up')", 2, "ValueError: There is a wall"),
        ("def walk(robot):\n    robot.fly()", 2, "AttributeError"),
        ("def walk(robot):\n    walk(robot)", 2, "RecursionError"),
        ("name = input()", 1, "EOFError"),
        ("def solve(maze):\n    exit(0)", 2, "SystemExit"),
        ("def solve(maze):\n    yield maze.start\n    yield 1 / 0", 3, "ZeroDivisionError"),
        ("try:\n    1 / 0\nexcept Exception:\n    [][0]", 4, "IndexError"),
        ("class Bad(Exception):\n    __str__ = None\nraise Bad", 3, "Bad"),
        ("def solve():\n    pass", 0, "takes 0 positional arguments"),
        ("x = '\0'", 0, "null bytes"),
        ("", 0, "defines neither walk(robot) nor solve(maze)"),
    ],
)
def test_an_error_is_in_pythons_words_at_the_learners_line_with_no_frame_of_ours(
    source, line, words
):
    mark = run(source, LINK)
    assert (mark.status, mark.line, mark.score) == ("error", line, 0) and words in mark.message
    files = [text for text in mark.report.traceback.splitlines() if text.startswith("  File ")]
    assert all(text.startswith('  File "program.py"') for text in files)


def test_an_endless_walk_and_endless_output_are_stopped_with_the_limit_named():
    mark = run(FIRST_WAY, LINK)
    assert (mark.status, len(mark.run.moves)) == ("timeout", 20_000) and "20,000" in mark.message
    source = "def walk(robot):\n robot.move(robot.ways()[0])\n while True: print('x' * 999)"
    mark = run(source, LINK)
    assert (mark.status, mark.line, len(mark.run.moves)) == ("error", 3, 1)
    assert "output limit" in mark.message and len("".join(mark.report.printed)) == 1_000_000


def test_a_search_that_runs_out_of_time_is_told_how_far_it_got():
    mark = marked(COURSE, ['["start"]', '["look",0,3,123456]'], killed="time")
    assert mark.status == "timeout" and "10 seconds. It had looked 123,456 times" in mark.message


def test_a_helper_that_is_named_like_the_other_function_is_not_called():
    helper = "def solve(robot, depth): 1 / 0\n"
    assert run(helper + RIGHT_HAND, LINK).status == "solved"
    assert run("def walk(state): 1 / 0\n" + BFS, LINK).score == 100


def test_textbook_python_works():
    source = """
import dataclasses, functools, queue, sys

@dataclasses.dataclass(order=True)
class Node:
    depth: int

def down(n):
    return n and down(n - 1)

print(Node(down(3000)), queue.Queue().empty(), "é\\ud800", file=sys.stderr)
if __name__ == "__main__":
    1 / 0
"""
    mark = run(source + BFS, LINK)
    assert (mark.score, "".join(mark.report.printed)) == (100, "Node(depth=0) True é\\ud800\n")


def test_a_program_that_moves_its_own_walls_gains_nothing():
    source = """def walk(robot):
    robot._machine.open_sides = lambda state: 0b0110
    robot._machine.moves = lambda state, force: [1, 2]
    for way in ["right"] * 5 + ["down"] * 5:
        robot.move(way)"""
    mark = run(source, LINK)
    assert (mark.status, mark.score) == ("wrong", 0) and "crosses the wall" in mark.message


numbers = st.integers(-1, 40) | st.integers()
events = st.one_of(
    st.tuples(st.just("move"), numbers, numbers),
    st.tuples(st.just("look"), numbers, numbers, numbers),
    st.tuples(st.just("end"), st.just("done") | st.text(), numbers, numbers, st.text(), st.text()),
    st.recursive(st.none() | st.booleans() | st.floats() | st.text(), st.lists, max_leaves=4),
)


@given(st.lists(events.map(json.dumps) | st.text() | st.just("[" * 100_000), max_size=9))
def test_no_report_that_is_shorter_than_par_is_solved_or_breaks_the_marker(lines):
    mark = marked(COURSE, lines)
    assert mark.status != "solved" and mark.score == 0 <= mark.report.looked


def test_line_ends_are_made_plain_and_a_huge_program_is_refused():
    assert clean_source("a\r\nb\rc\n\x1a") == "a\nb\nc\n"
    with pytest.raises(MazeError, match="100,000"):
        clean_source("#" * (LONGEST_PROGRAM + 1))
