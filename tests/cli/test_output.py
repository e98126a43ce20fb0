"""Output to a file that was opened for appending, as by the shell's `>>`."""

import io
import os
import sys

import numpy as np
import pytest
from pypdf import PdfReader

import game
from game.cli.main import main

MAZE = game.generate("a", 5)
GENERATE = "generate --seed a --size 5 "
BINARY_COMMANDS = [
    GENERATE + "--format npz",
    GENERATE + "--format npz --count 3",
    GENERATE + "--format png",
    GENERATE + "--format pdf",
    f"solve {MAZE.link} --format png",
    f"solve {MAZE.link} --format pdf",
]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "output"


@pytest.fixture
def append(path, monkeypatch):
    """Return a function that runs a command with `>> path`, and returns its exit status."""

    def run(command, *arguments):
        # As in a shell, only the system knows that the file is open for appending.
        descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND)
        with open(descriptor, "w") as stream, monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", stream)
            return main([*command.split(), *arguments])

    return run


def test_an_archive_that_is_appended_to_a_new_file_loads(append, path):
    assert append(GENERATE + "--format npz --count 3") == 0
    batch = game.generate_many(["a", "a-2", "a-3"], 5)
    with np.load(path) as arrays:
        assert len(arrays) == 7
        assert all(np.array_equal(arrays[name], getattr(batch, name)) for name in arrays)


def test_a_picture_or_a_worksheet_that_is_appended_to_a_new_file_loads(append, path):
    assert append(GENERATE + "--format png") == 0 and game.load(path) == MAZE
    path.unlink()
    assert append(GENERATE + "--format pdf") == 0 and len(PdfReader(path, strict=True).pages) == 2


@pytest.mark.parametrize("command", BINARY_COMMANDS)
def test_binary_output_is_never_appended_to_other_contents(append, path, command, capsys):
    assert append(command) == 0
    before = path.read_bytes()
    assert append(command) == append(command, "-o", str(path)) == 2
    assert path.read_bytes() == before and "in place of >>" in capsys.readouterr().err


def test_lines_are_appended_even_if_the_output_is_also_named(append, path):
    """The name /dev/stdout leads to the file in the same way, and must not replace it."""
    assert append(GENERATE + "--format link") == 0
    assert append(GENERATE + "--format link", "-o", str(path)) == 0
    assert path.read_text().split() == [MAZE.link, MAZE.link]


@pytest.mark.parametrize("form", ["png", "pdf"])
def test_the_library_appends_binary_output_only_to_an_empty_file(path, form):
    with path.open("ab") as stream:
        MAZE.save(stream, form)
        with pytest.raises(game.MazeError, match="cannot be appended"):
            MAZE.save(stream, form)
    MAZE.save(alone := io.BytesIO(), form)
    assert path.stat().st_size == len(alone.getvalue())
