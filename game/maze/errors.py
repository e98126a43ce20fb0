"""The one error that bad input raises, and wording shared by its messages."""

from __future__ import annotations


class MazeError(ValueError):
    """Input that cannot be used. The message names the cause, in one line."""


def quote(value: object) -> str:
    """Someone's input, cut short and kept to one line, for use in a message."""
    text = str(value)
    shown = "".join([c if " " <= c < "\x7f" or c > "\xa0" else " " for c in text[:40]])
    return "'" + shown + ("...'" if len(text) > 40 else "'")


def choose(kind: str, name: object, names: list[str] | tuple[str, ...]) -> str:
    """The one of `names` that `name` spells, in any letter case."""
    if isinstance(name, str) and name.strip().lower() in names:
        return name.strip().lower()
    raise MazeError(f"There is no {kind} called {quote(name)}. Choose from: {', '.join(names)}.")
