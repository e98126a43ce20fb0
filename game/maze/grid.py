"""A maze as plain data: its walls, its start and exits, and where its rules put things."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

from game.maze.cells import NOWHERE, SIDES, Rect, Ways
from game.maze.errors import MazeError
from game.maze.shapes.shape import Shape

# One thing that a rule puts into a maze, as the cells that it involves. A switch involves none.
Piece: TypeAlias = tuple[int, ...]


class Grid:
    """Cells with their open sides, and what lies on them."""

    def __init__(self, shape: Shape, cells: bytearray | None = None) -> None:
        self.shape = shape
        self.size = shape.size
        self.cells = bytearray(shape.size) if cells is None else cells
        self.holes: set[int] = set()  # where the outline has no cell
        self.start = NOWHERE
        self.exits: list[int] = []
        self.rules: dict[str, tuple[Piece, ...]] = {}  # the pieces of each rule, by its name
        self.unit = "cells"  # or "tiles". It says what a file counted, and is not compared
        self.search_cache: Any = None  # belongs to `search.cached_distances`

    def copy(self) -> Grid:
        twin = Grid(self.shape, bytearray(self.cells))
        twin.start, twin.exits, twin.holes = self.start, list(self.exits), set(self.holes)
        twin.rules, twin.unit = dict(self.rules), self.unit
        return twin

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Grid) and self._comparable() == other._comparable()

    def _comparable(self) -> tuple[object, ...]:
        return self.shape, self.start, self.exits, self.rules, self.cells, self.holes

    def set_pieces(self, rule: str, pieces: Iterable[Piece]) -> None:
        """Give a rule its pieces, which are kept in order. With none, the maze loses the rule."""
        self.rules[rule] = tuple(sorted(set(pieces)))
        if not self.rules[rule]:
            del self.rules[rule]

    def piece_cells(self, rule: str) -> list[int]:
        return [cell for piece in self.rules.get(rule, ()) for cell in piece]

    def cell(self, point: object, what: str = "cell") -> int:
        """The cell at `point`, which must be part of the maze."""
        cell = self.shape.cell(point, what)
        if cell in self.holes:
            x, y = self.shape.point(cell)
            raise MazeError(f"The {what} {x},{y} is not part of the maze: that place is solid.")
        return cell

    def sides(self, cell: int) -> int:
        return self.cells[cell]

    def window(self, rect: Rect) -> bytearray:
        """The masks of the cells in some columns and rows, row by row."""
        x, y, columns, rows = rect
        found, width = bytearray(), self.shape.width
        for first in range(y * width + x, (y + rows) * width, width):
            found += self.cells[first : first + columns]
        return found

    def neighbours(self, cell: int) -> list[int]:
        """The cells one step away, in clockwise order."""
        return self.shape.reach(cell, self.cells[cell])

    def ways(self) -> Ways:
        """For each cell, what to add to it to reach each neighbour. Searches read this quickly."""
        return self.shape.ways(self.cells)

    def join(self, a: int, b: int) -> None:
        """Open the wall between two cells that touch."""
        self.shape.join(self.cells, a, b)

    def separate(self, a: int, b: int) -> None:
        """Put a wall between two cells that touch."""
        self.shape.separate(self.cells, a, b)

    def seal(self, cell: int) -> None:
        """Put walls all around a cell."""
        for other in self.neighbours(cell):
            self.separate(cell, other)

    def unwalled(self) -> bytearray:
        """The masks that the cells would have with every inner wall open."""
        opened = Grid(self.shape, self.shape.unwalled())
        for hole in self.holes:
            opened.seal(hole)
        return opened.cells

    def passages(self) -> Iterator[tuple[int, int]]:
        """Each open pair of cells once, the earlier cell first."""
        return _pairs(self.ways())

    def inner_walls(self) -> Iterator[tuple[int, int]]:
        """Each pair of cells with a wall between them once, the earlier cell first."""
        shut = bytearray([around ^ mask for around, mask in zip(self.unwalled(), self.cells)])
        return _pairs(self.shape.ways(shut))

    def count_ways(self) -> list[int]:
        """How many cells have no open side, one, two and so on."""
        masks, counts = bytes(self.cells), [0] * 7
        for mask in range(1 << self.shape.most_sides):
            counts[len(SIDES[mask])] += masks.count(bytes([mask]))
        return counts


def _pairs(ways: Ways) -> Iterator[tuple[int, int]]:
    for cell, strides in enumerate(ways):
        for stride in strides:
            if stride > 0:
                yield cell, cell + stride
