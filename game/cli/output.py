"""Where the commands' results and complaints go."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from game.maze.errors import MazeError

DONE, NO_ROUTE, BAD_INPUT = 0, 1, 2


def complain(cause: object, about: str = "") -> None:
    """One line on standard error."""
    if isinstance(cause, OSError):
        about, cause = about or cause.filename or "", f"{cause.strerror or cause}."
    line = f"habuc: {about}: {cause}" if about else f"habuc: {cause}"
    print("".join(c if c.isprintable() else " " for c in line), file=sys.stderr)


@contextmanager
def notices(about: str = "") -> Iterator[None]:
    """Show the library's warnings as plain lines."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        yield
    for warning in caught:
        complain(warning.message, about)


def deliver(pieces: Iterable[bytes], path: str | None, form: str) -> None:
    from game.library.files import write_file

    if path and path != "-":
        write_file(Path(path), pieces)
    elif form == "png" and sys.stdout.isatty():
        raise MazeError("A PNG cannot be shown in a terminal. Add -o maze.png.")
    else:
        for piece in pieces:
            sys.stdout.buffer.write(piece)
            sys.stdout.buffer.flush()
