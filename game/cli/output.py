"""Writes the commands' results to a file or standard output, and messages to standard error."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from game.cli.progress_bars import byte_bar, clear_bars
from game.formats.files.export import sketch
from game.formats.files.format_support import beyond_text
from game.library import Maze, Solution
from game.library.files import has_contents, open_atomically, regular_file_status
from game.maze.errors import MazeError

DONE, NO_ROUTE, BAD_INPUT = 0, 1, 2
_BINARY_FORMATS = ("png", "pdf", "npz")


def printable(text: str) -> str:
    """Return text with a space in place of each line break or control character."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def print_message(cause: object, about: str = "") -> None:
    """Print one line on standard error. `about` names the file that it concerns."""
    if isinstance(cause, OSError):
        about, cause = about or cause.filename or "", f"{cause.strerror or cause}."
    line = f"habuc: {about}: {cause}" if about else f"habuc: {cause}"
    clear_bars()
    print(printable(line), file=sys.stderr)


@contextmanager
def printing_warnings(about: str = "") -> Iterator[None]:
    """Print the library's warnings as plain lines on standard error."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        yield
    for warning in caught:
        print_message(warning.message, about)


def default_text(maze: Maze, solution: bool | Solution, path: str | None) -> Iterable[bytes]:
    """Return a maze as text, for when no format was chosen.

    If text cannot hold the whole maze, a terminal gets an approximation and a file gets an error.
    """
    grid = maze._grid
    if not beyond_text(grid):
        return maze.chunks("text", solution)
    if grid.shape.plain and path in (None, "-") and sys.stdout.isatty():
        return (piece.encode() for piece in sketch(grid, maze._cells_to_draw(solution)))
    raise MazeError(
        f"Text cannot hold {beyond_text(grid)}. "
        "Add -o maze.svg (or .png, or .pdf) for a picture, or --format json."
    )


def _is_standard_output(path: str) -> bool:
    """Return whether a path, such as /dev/stdout, names the file that the shell has opened."""
    status = regular_file_status(sys.stdout)
    return bool(status and os.path.exists(path) and os.path.samestat(status, os.stat(path)))


@contextmanager
def open_output(path: str | None, form: str) -> Iterator[IO[bytes]]:
    """Open the output file, or standard output if the path is missing or `-`."""
    if path and path != "-" and not _is_standard_output(path):
        with open_atomically(Path(path)) as stream:
            yield stream
    elif form in _BINARY_FORMATS and sys.stdout.isatty():
        raise MazeError(f"A terminal cannot show {form.upper()}. Add -o maze.{form}.")
    elif form in _BINARY_FORMATS and has_contents(sys.stdout):
        raise MazeError(
            f"{form.upper()} cannot be appended to a file that is not empty. "
            f"Use > in place of >>, or -o maze.{form}."
        )
    else:
        yield sys.stdout.buffer


def write_output(pieces: Iterable[bytes], path: str | None, form: str) -> None:
    with open_output(path, form) as stream, byte_bar(hidden=stream.isatty()) as wrote:
        for piece in pieces:
            wrote(stream.write(piece))
            stream.flush()
