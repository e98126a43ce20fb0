"""MazeError, which all bad input raises, and helpers for writing its messages."""


class MazeError(ValueError):
    """Raised for input that cannot be used. The message names the cause in one line."""


def quote(value: object) -> str:
    """Quote a user's input for an error message, shortened and kept to one line."""
    text = str(value)
    shown = "".join([c if " " <= c < "\x7f" or c > "\xa0" else " " for c in text[:40]])
    return "'" + shown + ("...'" if len(text) > 40 else "'")


def choose(kind: str, name: object, names: list[str] | tuple[str, ...]) -> str:
    """Return the one of `names` that matches `name` in any letter case, or raise MazeError."""
    if isinstance(name, str) and name.strip().lower() in names:
        return name.strip().lower()
    raise MazeError(f"There is no {kind} called {quote(name)}. Choose from: {', '.join(names)}.")
