import pytest

from game.maze.errors import MazeError
from game.maze.steps import run_to_end
from game.programs import examples
from game.programs.lessons import FEW_LOOKS, FIRST_SEED, LESSONS, SEEDS, lesson_number
from tests.support.lesson_answers import ANSWERS
from tests.support.running_programs import run

NUMBERS = range(1, len(LESSONS) + 1)
FRESH = [f"fresh-{number}" for number in range(SEEDS)]


def shortfall(number, source, seed):
    lesson = LESSONS[number - 1]
    course = run_to_end(lesson.maze(seed))
    ours = (examples.BREADTH_FIRST, examples.A_STAR) if lesson.goal == FEW_LOOKS else ()
    return lesson.shortfall(run(source, course), *[run(own, course).report.looked for own in ours])


def test_there_are_eight_lessons_and_each_has_its_answers():
    assert list(NUMBERS) == list(ANSWERS) == [1, 2, 3, 4, 5, 6, 7, 8]


@pytest.mark.parametrize("number", NUMBERS)
def test_the_model_answer_passes_on_every_seed(number):
    for seed in [FIRST_SEED, *FRESH]:
        assert shortfall(number, ANSWERS[number][0], seed) == "", seed


@pytest.mark.parametrize("number", NUMBERS)
def test_the_typical_wrong_answer_fails_and_is_told_why(number):
    _, wrong, words = ANSWERS[number]
    assert words in next(filter(None, (shortfall(number, wrong, seed) for seed in FRESH)))


@pytest.mark.parametrize("number", NUMBERS)
def test_the_starter_runs_without_an_error_but_does_not_pass(number):
    lesson = LESSONS[number - 1]
    assert run(lesson.starter, run_to_end(lesson.maze(FIRST_SEED))).status != "error"
    assert shortfall(number, lesson.starter, FIRST_SEED)


@pytest.mark.parametrize("number", NUMBERS)
def test_a_memorised_route_passes_on_its_own_maze_and_fails_on_fresh_ones(number):
    course = run_to_end(LESSONS[number - 1].maze(FIRST_SEED))
    source = f"def solve(maze): return {course.shape.points(course.route())}"
    assert shortfall(number, source, FIRST_SEED) == ""
    assert any(shortfall(number, source, seed) for seed in FRESH)


@pytest.mark.parametrize(
    ("number", "old", "new"),
    [
        (1, "    robot.move(way)\n", "    robot.move(way)\n" * 3),
        (2, "for step in range(5)", "while not robot.at_exit()"),
        (3, "robot.ways()[0]", "[way for way in TURNS[facing] if way in robot.ways()][0]"),
        (5, "pass", "if other not in came_from: came_from[other] = state; queue.append(other)"),
        (6, "return 0", "return abs(x - goal_x) + abs(y - goal_y)"),
        (7, "maze.position", ""),
    ],
)
def test_the_change_that_the_text_asks_for_makes_the_starter_pass(number, old, new):
    source = LESSONS[number - 1].starter.replace(old, new)
    assert [shortfall(number, source, seed) for seed in FRESH[:4]] == [""] * 4


@pytest.mark.parametrize("text", ["0", "9", "", "one", "1.0", "-1", "²"])
def test_a_lesson_that_does_not_exist_is_refused(text):
    with pytest.raises(MazeError, match="1 to 8"):
        lesson_number(text)
