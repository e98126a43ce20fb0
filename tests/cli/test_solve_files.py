"""`habuc solve` on files that hold several mazes, or that cannot be read."""

import json
from pathlib import Path

import pytest

import game
from game.cli import solve
from game.cli.main import main
from game.library import splitting
from tests.support.maze_drawings import thin, with_characters

MAZES = [game.generate(seed, (4 + seed, 6 - seed), "prim") for seed in range(3)]
WRITERS = {
    "text": lambda maze: maze.to_text("text"),
    "blocks": lambda maze: maze.to_text("blocks"),
    "boxes": lambda maze: thin(maze.to_text("blocks").splitlines()),
    "coordinates": lambda maze: maze.to_text("coordinates"),
}


@pytest.fixture
def solved(capsysbinary, tmp_path, monkeypatch):
    """Return a function that solves these texts as files, and gives the moves and the errors."""
    monkeypatch.chdir(tmp_path)

    def call(*texts, flags=()):
        for name, text in zip("abc", texts):
            Path(name).write_text(text, "utf-8")
        main(["solve", *"abc"[: len(texts)], "--format", "json", *flags])
        out, err = capsysbinary.readouterr()
        return [json.loads(line)["moves"] for line in out.splitlines()], err.decode()

    return call


@pytest.mark.parametrize("form", WRITERS)
@pytest.mark.parametrize("between", ["\n", "\nNext maze\n", "Next maze\n"])
def test_several_mazes_are_solved_one_by_one(solved, form, between):
    text = "First maze\n" + between.join(map(WRITERS[form], MAZES))
    assert solved(text) == ([maze.par for maze in MAZES], "")


def test_several_objects_links_matrices_and_kinds(solved):
    records, pars = [json.loads(maze.to_json()) for maze in MAZES], [maze.par for maze in MAZES]
    for text in (
        json.dumps(records),
        json.dumps(records, indent=2),
        "\n".join(json.dumps(record, indent=1) for record in records),
        "\n".join(maze.link for maze in MAZES),
        "\n".join(write(maze) for write, maze in zip(WRITERS.values(), MAZES)),
    ):
        assert solved(text) == (pars, ""), text
    write = with_characters("1", "0", "SE", ",")
    text = "\n".join(write(maze.to_text("blocks").splitlines()) for maze in MAZES)
    assert solved(text) == ([2 * par for par in pars], "")


def test_a_damaged_maze_among_others_is_reported_at_its_line_of_the_file(solved):
    texts = [maze.to_text("text") for maze in MAZES]
    moves, errors = solved("\n".join([texts[0], texts[1].replace("S", "?"), texts[2]]))
    assert moves == [MAZES[0].par, MAZES[2].par] and "a:2: Line 16: unexpected '?'" in errors


def test_a_maze_that_lost_a_row_is_not_taken_for_two(solved):
    lines = MAZES[0].to_text("text").splitlines()
    moves, errors = solved("\n".join(lines[:5] + lines[6:]))
    assert not moves and errors.startswith("habuc: a: Line 6: a row is missing")


def test_the_work_of_splitting_grows_only_with_the_file(solved, monkeypatch):
    sizes, decode = [], splitting.decode_maze_file
    monkeypatch.setattr(
        splitting, "decode_maze_file", lambda *given: sizes.append(len(given[0])) or decode(*given)
    )
    text = (MAZES[0].to_text("text") + "\n") * 60
    assert len(solved(text)[0]) == 60 and sum(sizes) < 6 * len(text)


def test_a_refusal_names_the_kind_that_would_work(solved):
    assert "use --as tiles" in solved("#######\n#S   E#\n# # # #")[1]
    assert "With --as tiles it reads as 6x3" in solved("#EEEE#\n#S#EE#\nEEEE##\n")[1]
    assert "Without --as it reads as 4x6" in solved(MAZES[0].to_json(), flags=["--as", "text"])[1]
    assert "--as" not in solved("Dear diary")[1]


@pytest.mark.parametrize("step", ["loads", "solve"])
def test_no_exception_stops_the_other_files(solved, monkeypatch, step):
    working, calls = getattr(solve, step), []

    def failing_once(*arguments, **options):
        calls.append(1)
        return working(*arguments, **options) if len(calls) > 1 else {}["tag"]

    monkeypatch.setattr(solve, step, failing_once)
    moves, errors = solved(MAZES[0].to_json(), MAZES[1].to_json())
    assert moves == [MAZES[1].par] and errors.startswith("habuc: a: It failed unexpectedly")
