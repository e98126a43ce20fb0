"""`habuc` beside a learner's own `game`. Each case needs an interpreter of its own."""

import os
import subprocess
import sys

import pytest

import game
import habuc
from game.site.assembly import CHECKOUT

# Generators, shapes, rules, solvers and formats all load only when they are called for.
USE = """
import pickle
from habuc import *
assert generate(seed="hello", size=(20, 15)).par == 57
for algo in GENERATORS:
    assert solve(generate("a", (4, 4), algo), "astar").route
maze = generate("a", (5, 5), grid="hex", gems=2, hammer=1)
assert loads(maze.to_json()) == maze == pickle.loads(pickle.dumps(maze)) and maze.to_png()
try:
    generate(size=(0, 0))
except MazeError:
    print("used")
"""
THEIRS = "import game\nassert game.LIVES == 3 and not hasattr(game, 'maze')\n"


def python(folder, *arguments, path=(CHECKOUT,)):
    surroundings = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, path))}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=surroundings, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_both_names_give_the_same_objects():
    assert habuc.__all__ == game.__all__ and dir(habuc) == dir(game)
    assert all(getattr(habuc, name) == getattr(game, name) for name in dir(game))
    assert habuc.Maze is game.Maze
    with pytest.raises(AttributeError, match="'habuc' has no attribute 'nothing'"):
        _ = habuc.nothing


def test_they_do_so_when_habuc_comes_first(tmp_path):
    (tmp_path / "game").mkdir()  # with no __init__.py it hides nothing
    python(tmp_path, "-c", "from habuc import Maze; import game; assert game.Maze is Maze")


@pytest.mark.parametrize(
    ("own", "script"),
    [
        ("game.py", THEIRS + USE + THEIRS),
        ("game.py", "import habuc\n" + THEIRS + USE),
        ("game/__init__.py", USE + THEIRS + "import game.maze\nassert game.maze.LIVES == 3"),
    ],
    ids=["before", "between", "folder-after"],
)
def test_a_learners_game_stays_theirs(tmp_path, own, script):
    (tmp_path / own).parent.mkdir(exist_ok=True)
    for name in (own, own.replace("__init__", "maze")):
        (tmp_path / name).write_text("LIVES = 3")
    (tmp_path / "lesson.py").write_text(script)
    assert python(tmp_path, "lesson.py") == "used\n"


@pytest.mark.parametrize("start", [["game.py"], ["-m", "game"], ["-c", "import game"]], ids=str)
def test_the_learners_game_may_be_what_uses_ours_and_runs_once(tmp_path, start):
    (tmp_path / "game.py").write_text("print('began')" + USE)
    assert python(tmp_path, *start) == "began\nused\n"


def test_a_maze_pickled_beside_a_learners_game_opens_anywhere(tmp_path):
    (tmp_path / "game.py").write_text(
        "import habuc, pickle; print(pickle.dumps(habuc.generate('hello', (20, 15))))"
    )
    code = f"import pickle; print(pickle.loads({python(tmp_path, 'game.py')}).par)"
    assert python(tmp_path, "-c", code) == python(CHECKOUT, "-c", code) == "57\n"


def test_the_command_never_runs_a_learners_game(tmp_path):
    (tmp_path / "game.py").write_text("raise SystemExit('the wrong game')")
    made = python(tmp_path, "-m", "habuc", "generate", "--seed", "a", "--algo", "prim")
    assert made == game.generate("a", algo="prim").to_text()


def test_no_module_of_the_library_imports_past_the_redirection():
    """`importlib` does not call a module's own `__import__`. The command has the real name."""
    for path in CHECKOUT.glob("game/**/*.py"):
        assert path.parent.name == "cli" or "import_module" not in path.read_text("utf-8"), path
