"""Running programs on the code screen. Starting CPython is slow, so each test does a lot."""

import re

import pytest
from playwright.sync_api import expect

import game
from game.programs.examples import FIRST_PROGRAM
from tests.support import running_programs
from tests.support.coding import finish, marked_line, paste, program, run
from tests.support.lesson_answers import BFS, RIGHT_HAND

ONE_MOVE = "def walk(robot):\n    robot.move(robot.ways()[0])\n"
SLOW_FILES = """() => {
    const read = Blob.prototype.arrayBuffer;
    Blob.prototype.arrayBuffer = function () {
        return new Promise(done => setTimeout(done, 500)).then(() => read.call(this));
    };
}"""
# The editor indents after a colon, and Backspace takes one level away.
TYPED_BFS = """def solve(maze):
seen, routes = {maze.start}, [[maze.start]]
for route in routes:
if maze.is_exit(route[-1]):
return route
\bfor state in maze.neighbours(route[-1]):
if state not in seen:
seen.add(state)
routes.append(route + [state])"""


def test_a_learner_types_a_search_watches_it_scores_100_and_passes_the_lesson(visit):
    player = visit("#code&lesson=5")
    assert "returned None" in run(player)  # the starter, as soon as Python is ready

    first = game.generate("lesson", (12, 9), cuts="even", rivals=5, braid=0.5)
    assert "failed on fresh maze 1 of 10" in run(player, f"solve = lambda _: {first.route}")
    assert re.fullmatch(r"#code&lesson=5&seed=\w+", player.link)
    seed = player.link.rpartition("=")[2]
    maze = game.generate(seed, (12, 9), cuts="even", rivals=5, braid=0.5)
    assert player.number("code-par") == maze.par and not player.stored("lessons")

    paste(player, "x")
    player.press("Backspace")
    for line in TYPED_BFS.split("\n"):
        if line[0] == "\b" and program(player).endswith(" " * 12):
            player.press("Backspace")
        player.page.keyboard.insert_text(line.strip("\b"))
        player.press("Enter")
    player.press("ControlOrMeta+Enter")
    player.sees("code-output", "Lesson passed, on this maze and on 10 fresh ones.")
    player.sees("code-score", "100")
    looked = running_programs.run(BFS, maze.link).report.looked
    assert (player.number("code-moves"), player.number("code-looked")) == (maze.par, looked)
    player.sees("code-ours", f"our BFS {looked}, our A* ")
    assert marked_line(player, "now") == "return route"
    player.shows("trail", "#code-board")

    player.click("walk-rewind", "walk-step", "walk-step")
    player.sees("walk-caption", "Looked at 2 · 0 moves · line 6")
    assert marked_line(player, "now") == "for state in maze.neighbours(route[-1]):"
    player.click("walk-run")
    player.sees("walk-run", "Pause")
    player.click("walk-run")
    player.sees("walk-run", "Play")

    player.click("code-next")
    player.sees("code-title", "6. A*")
    assert list(player.stored("lessons")) == ["5"]
    assert not player.stored("results") and not player.stored("unfinished")
    expect(player.reload().page.locator("#lesson-5")).to_have_attribute("data-passed", "")


@pytest.mark.reduced_motion
def test_mistakes_are_explained_and_the_page_marks_as_the_judge_does(visit):
    player = visit("#seed=a&size=6x6&gems=1", phone=True)
    player.win()
    results = player.stored("results")
    player.page.tap("#to-code")
    player.reaches("code")
    assert player.maze == game.loads("#seed=a&size=6x6&gems=1")

    output = run(player, "def solve(maze):\n    print('<b>é</b>')\n    return mase.start")
    assert output.startswith('<b>é</b>\nTraceback (most recent call last):\n  File "program.py"')
    assert output.endswith("NameError: name 'mase' is not defined. Did you mean: 'maze'?")
    assert output.count("File ") == 1 and marked_line(player, "failed") == "return mase.start"
    assert not player.page.locator("#code-output b").count() and not player.stored("shown")
    assert "crosses the wall" in run(player, "solve = lambda _: [(x, 0) for x in range(6)]")
    assert player.text("code-score") == ""

    for link, source in (
        ("#seed=a&size=6x6&gems=1", BFS),
        ("#seed=a&size=3&grid=circle", FIRST_PROGRAM),
        ("#seed=a&minotaur=1", BFS),
        ("#seed=a&size=30x20&route=winding", RIGHT_HAND),
    ):
        player.go(link.replace("#", "#code&"))
        assert player.page.evaluate("document.getElementById('code-screen').scrollTop") == 0
        assert run(player, source).startswith("Solved")
        mark = running_programs.run(source, link)
        player.sees("code-score", str(mark.score))
        shown = [player.text("code-" + name) for name in ("moves", "par", "looked")]
        assert shown == [str(len(mark.run.moves)), str(mark.run.par), str(mark.report.looked or "")]
    assert player.stored("results") == results and len(player.stored("shown")) == 2


@pytest.mark.reduced_motion
def test_whatever_never_ends_is_stopped_and_the_next_run_is_unharmed(visit):
    player = visit("#code&seed=a&size=6x6")
    flood = ONE_MOVE + "    while True: print('x' * 9999)"
    assert "output limit of 1,000,000 characters" in run(player, flood)
    assert len(player.text("code-output")) < 20_000
    assert "memory limit of 512 MB" in run(player, "x = bytearray(600 << 20)")

    paste(player, ONE_MOVE + "    while True: pass")
    player.click("code-run")
    player.sees("code-output", "Running")
    player.page.evaluate("new Promise(requestAnimationFrame)")  # the page is not frozen
    assert "Line 3: The program was stopped at the time limit of 10 seconds" in finish(player)
    player.sees("walk-caption", "1 move")

    stubborn = "import collections\ndel collections.deque\n" + ONE_MOVE + "    10 ** 10 ** 8"
    paste(player, stubborn)
    player.click("code-run")
    player.sees("code-output", "Running")
    player.click("code-stop")
    assert "You stopped the program." in finish(player)
    player.page.evaluate(SLOW_FILES)
    player.upload("code-file", BFS.encode())
    assert run(player) == "Solved in par."  # Run has waited for the file
