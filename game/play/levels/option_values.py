"""Parsing and formatting the values of options: whole numbers, sizes, cells and percentages."""

from game.maze.cells import Point
from game.maze.errors import MazeError, quote

DIGITS = "0123456789"


def is_whole(text: str) -> bool:
    """Whether text is 1 to 30 ASCII digits. `int` accepts more, and differs by runtime."""
    return 0 < len(text) <= 30 and all(c in DIGITS for c in text)


def decode_whole(text: str, what: str) -> int:
    if not is_whole(text.strip()):
        raise MazeError(f"The {what} must be a whole number, not {quote(text)}.")
    return int(text.strip())


def _pair(text: str, separator: str) -> Point | None:
    parts = [part.strip() for part in text.split(separator)]
    if len(parts) == 2 and is_whole(parts[0]) and is_whole(parts[1]):
        return int(parts[0]), int(parts[1])
    return None


def decode_size(text: str) -> Point:
    """Read WIDTHxHEIGHT. A single number, such as a circle's rings, is used for both."""
    text = text.lower().replace("×", "x")
    size = _pair(text + "x" + text if is_whole(text.strip()) else text, "x")
    if size is None:
        raise MazeError(f"The size {quote(text)} is not WIDTHxHEIGHT, such as 20x15.")
    return size


def decode_point(text: str, what: str = "cell") -> Point:
    point = _pair(text.strip().strip("[]()"), ",")
    if point is None:
        raise MazeError(f"The {what} {quote(text)} is not X,Y, such as 3,0.")
    return point


def encode_point(point: Point) -> str:
    return f"{point[0]},{point[1]}"


def percent_of(share: object, what: str = "braid") -> int:
    """Round a share from 0 to 1 to whole per cent. A share above 0 gives at least 1."""
    if not isinstance(share, (int, float)) or not 0 <= share <= 1:
        raise MazeError(
            f"The {what} {quote(share)} is not a share from 0 to 1, such as 0.5 or 50%."
        )
    return max(int(share * 100 + 0.5), 1 if share else 0)


def decode_share(text: str, what: str = "braid") -> int:
    """Read a share such as 0.5 or 50%, and return it in whole per cent."""
    number = text.strip().rstrip("%")
    if not is_whole(number.replace(".", "", 1)):
        return percent_of(text, what)
    share = float(number) / (100 if text.strip().endswith("%") else 1)
    return percent_of(share if share <= 1 else text, what)


def encode_share(percent: int) -> str:
    return "1" if percent == 100 else f"0.{percent:02d}".rstrip("0")
