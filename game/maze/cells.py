"""Types and helpers for cells, their sides and their coordinates.

Inside the package a cell is one number, counted row by row. Its sides are numbered clockwise, and
the open ones form a mask, with bit `1 << side` set for each.
"""

from __future__ import annotations

import sys
from array import array
from typing import TypeAlias

from game.maze.errors import MazeError, quote

Point: TypeAlias = tuple[int, int]  # a cell's x and y, as users give them
Place: TypeAlias = tuple[float, float]  # a position in the picture, in cell widths
Rect: TypeAlias = tuple[int, int, int, int]  # x, y, columns and rows
# For each cell, the strides through its open sides. A stride is the number to add to a cell to get
# its neighbour.
Ways: TypeAlias = list[tuple[int, ...]]

NOWHERE = -1
# MicroPython's lists of integers are compact, and quicker to index than its arrays.
_LISTS_ARE_COMPACT = sys.implementation.name == "micropython"
# For each mask, the sides whose bits are set.
SIDES = [tuple([side for side in range(6) if mask >> side & 1]) for mask in range(64)]


def numbers(count: int, fill: int = 0) -> array[int]:
    """Return a compact sequence of `count` integers, each set to `fill`, which is 0 or -1."""
    if _LISTS_ARE_COMPACT:
        return [fill] * count  # type: ignore[return-value]
    return array("i", bytes([fill & 255]) * (4 * count))


def find_root(parents: list[int], member: int) -> int:
    """Return the root of a member's set in a union-find forest, and shorten the way there."""
    while parents[member] != member:
        parents[member] = parents[parents[member]]
        member = parents[member]
    return member


def as_point(value: object, what: str) -> Point:
    """Return a user's input as a Point, or raise MazeError if it is not two whole numbers."""
    if isinstance(value, (list, tuple)) and len(value) == 2:
        x, y = value
        if type(x) is int and type(y) is int:
            return x, y
    raise MazeError(f"The {what} must be two whole numbers, not {quote(value)}.")
