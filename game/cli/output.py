"""Where the commands' results and complaints go."""

from __future__ import annotations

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
from game.library.files import replacing
from game.maze.errors import MazeError

DONE, NO_ROUTE, BAD_INPUT = 0, 1, 2


def complain(cause: object, about: str = "") -> None:
    """One line on standard error."""
    if isinstance(cause, OSError):
        about, cause = about or cause.filename or "", f"{cause.strerror or cause}."
    line = f"habuc: {about}: {cause}" if about else f"habuc: {cause}"
    clear_bars()
    print("".join(c if c.isprintable() else " " for c in line), file=sys.stderr)


@contextmanager
def notices(about: str = "") -> Iterator[None]:
    """Show the library's warnings as plain lines."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        yield
    for warning in caught:
        complain(warning.message, about)


def text_of(maze: Maze, solution: bool | Solution, path: str | None) -> Iterable[bytes]:
    """For want of a chosen format. Only a terminal gets text that could not be read back whole."""
    grid = maze._grid
    if not beyond_text(grid):
        return maze.chunks("text", solution)
    if grid.shape.plain and path in (None, "-") and sys.stdout.isatty():
        return (piece.encode() for piece in sketch(grid, maze._cells_of(solution)))
    raise MazeError(
        f"Text cannot hold {beyond_text(grid)}. "
        "Add -o maze.svg (or .png, or .pdf) for a picture, or --format json."
    )


@contextmanager
def destination(path: str | None, form: str) -> Iterator[IO[bytes]]:
    if path and path != "-":
        with replacing(Path(path)) as stream:
            yield stream
    elif form in ("png", "pdf", "npz") and sys.stdout.isatty():
        raise MazeError(f"A terminal cannot show {form.upper()}. Add -o maze.{form}.")
    else:
        yield sys.stdout.buffer


def deliver(pieces: Iterable[bytes], path: str | None, form: str) -> None:
    with destination(path, form) as stream, byte_bar(hidden=stream.isatty()) as wrote:
        for piece in pieces:
            wrote(stream.write(piece))
            stream.flush()
