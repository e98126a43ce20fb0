"""Checks and converts the arguments of library calls, which may be lists or numpy values."""

from __future__ import annotations

import operator
from typing import Any

from game.maze.cells import Point
from game.maze.errors import MazeError, choose, quote
from game.play.levels.option_values import decode_point, decode_size


def to_python(value: Any) -> Any:
    """Convert a numpy scalar to a Python value and an array to lists. Leave anything else."""
    return value.tolist() if hasattr(value, "dtype") and hasattr(value, "tolist") else value


def as_bool(value: Any, what: str) -> bool:
    """Accept True, False, 1, 0 and None. Python's own `bool` would take "no" for True."""
    if to_python(value) not in (True, False, None):
        raise MazeError(f"{what} must be True or False, not {quote(value)}.")
    return bool(value)


def optional_choice(what: str, name: Any, names: tuple[str, ...]) -> str:
    """Return the one of `names` that `name` spells, or an empty string if no name is given."""
    return "" if name is None or (isinstance(name, str) and not name) else choose(what, name, names)


def as_int(value: Any, what: str) -> int:
    try:
        return operator.index(to_python(value))
    except TypeError:
        raise MazeError(f"The {what} must be a whole number, not {quote(value)}.") from None


def as_pair(value: Any, what: str = "cell") -> Point:
    if isinstance(value, str):
        return decode_size(value) if what == "size" else decode_point(value, what)
    try:
        x, y = value
        return operator.index(to_python(x)), operator.index(to_python(y))
    except (TypeError, ValueError):
        raise MazeError(f"The {what} must be two whole numbers, not {quote(value)}.") from None


def as_size(value: Any) -> Point | None:
    """Return (width, height). A single number, such as a circle's rings, stands for both."""
    if hasattr(value := to_python(value), "__index__"):
        value = value, value
    return None if value is None else as_pair(value, "size")


def as_pairs(value: Any, what: str) -> list[Point]:
    """Return a list of points, given either one point or several."""
    if isinstance(value, str) or not hasattr(value, "__iter__"):
        return [as_pair(value, what)]
    items = list(value)
    if items and not hasattr(items[0], "__len__"):
        return [as_pair(items, what)]
    return [as_pair(item, what) for item in items]


def as_seed(seed: Any) -> Any:
    """Convert a whole number to text, so that `seed=7` gives the same maze as `#seed=7`."""
    seed = to_python(seed)
    return str(operator.index(seed)) if hasattr(seed, "__index__") else seed
