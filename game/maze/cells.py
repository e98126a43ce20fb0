"""The vocabulary of cells.

Inside the package a cell is one number, counted row by row. Its sides are numbered clockwise, and
the open ones form a mask, with bit `1 << side` set for each.
"""

from __future__ import annotations

import sys
from array import array
from typing import TypeAlias

from game.maze.errors import MazeError, quote

Point: TypeAlias = tuple[int, int]  # how people name a cell
Place: TypeAlias = tuple[float, float]  # a point of the picture, in cell widths
Rect: TypeAlias = tuple[int, int, int, int]
Ways: TypeAlias = list[tuple[int, ...]]  # for each cell, what to add to it to pass each open side

NOWHERE = -1
_LISTS_ARE_COMPACT = sys.implementation.name == "micropython"  # and quicker to index than arrays
SIDES = [tuple([side for side in range(6) if mask >> side & 1]) for mask in range(64)]


def numbers(count: int, fill: int = 0) -> array[int]:
    """`count` compact integers, all 0 or all -1."""
    if _LISTS_ARE_COMPACT:
        return [fill] * count  # type: ignore[return-value]
    return array("i", bytes([fill & 255]) * (4 * count))


def as_point(value: object, what: str) -> Point:
    """Check that outside input is a pair of whole numbers."""
    if isinstance(value, (list, tuple)) and len(value) == 2:
        x, y = value
        if type(x) is int and type(y) is int:
            return x, y
    raise MazeError(f"The {what} must be two whole numbers, not {quote(value)}.")
