"""Callers' values as the package's own. Lists and numpy values are as good as Python's."""

from __future__ import annotations

import operator
from typing import Any

from game.maze.errors import MazeError, choose, quote
from game.play.levels.option_values import decode_point, decode_size

Point = tuple[int, int]


def plain(value: Any) -> Any:
    """A numpy number, boolean or string as Python's own, and an array as lists."""
    return value.tolist() if hasattr(value, "dtype") and hasattr(value, "tolist") else value


def truth(value: Any, what: str) -> bool:
    if plain(value) is not None and not isinstance(plain(value), int):
        raise MazeError(f"{what} must be True or False, not {quote(value)}.")
    return bool(value)


def chosen(what: str, name: Any, names: tuple[str, ...]) -> str:
    """One of `names`; or empty, if the choice is left open."""
    return "" if name is None or (isinstance(name, str) and not name) else choose(what, name, names)


def whole(value: Any, what: str) -> int:
    try:
        return operator.index(plain(value))
    except TypeError:
        raise MazeError(f"The {what} must be a whole number, not {quote(value)}.") from None


def pair(value: Any, what: str = "cell") -> Point:
    if isinstance(value, str):
        return decode_size(value) if what == "size" else decode_point(value, what)
    try:
        x, y = value
        return operator.index(plain(x)), operator.index(plain(y))
    except (TypeError, ValueError):
        raise MazeError(f"The {what} must be two whole numbers, not {quote(value)}.") from None


def size_of(value: Any) -> Point | None:
    """One number, as for a circle's rings, stands for both."""
    if hasattr(value := plain(value), "__index__"):
        value = value, value
    return None if value is None else pair(value, "size")


def pairs(value: Any, what: str) -> list[Point]:
    """One cell or several."""
    if isinstance(value, str) or not hasattr(value, "__iter__"):
        return [pair(value, what)]
    items = list(value)
    if items and not hasattr(items[0], "__len__"):
        return [pair(items, what)]
    return [pair(item, what) for item in items]


def seed_text(seed: Any) -> Any:
    """`seed=7` is the level `#seed=7`."""
    seed = plain(seed)
    return str(operator.index(seed)) if hasattr(seed, "__index__") else seed
