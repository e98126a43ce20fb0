"""A maze as plain data.

Inside the package a cell is one number, `y * width + x`, and a direction is 0 to 3, clockwise from
north. The open sides of a cell are a mask with bit `1 << direction` set for each.
"""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from game.maze.errors import MazeError, quote

if TYPE_CHECKING:
    from collections.abc import Iterable

    Point = tuple[int, int]
    Rect = tuple[int, int, int, int]

NORTH, EAST, SOUTH, WEST = 1, 2, 4, 8
UP, RIGHT, DOWN, LEFT = 0, 1, 2, 3
NOWHERE = -1
TILE = 16  # cells a side of the squares in which walls are made and drawn
DIRECTIONS = [tuple([d for d in range(4) if mask >> d & 1]) for mask in range(16)]


def numbers(count: int, fill: int = 0) -> array[int]:
    """`count` compact integers, all 0 or all -1."""
    return array("i", bytes([fill & 255]) * (4 * count))


def as_point(value: object, what: str) -> Point:
    """Check that outside input is a pair of whole numbers."""
    if isinstance(value, (list, tuple)) and len(value) == 2:
        x, y = value
        if type(x) is int and type(y) is int:
            return x, y
    raise MazeError(f"The {what} must be two whole numbers, not {quote(value)}.")


class Frame:
    """A rectangle of cells, without its walls."""

    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self.height = height
        self.size = width * height
        self.strides = (-width, 1, width, -1)

    def point(self, cell: int) -> Point:
        return cell % self.width, cell // self.width

    def cell(self, point: object, what: str = "cell") -> int:
        """The cell at `point`, which must lie inside."""
        x, y = as_point(point, what)
        if not (0 <= x < self.width and 0 <= y < self.height):
            raise MazeError(
                f"The {what} {x},{y} is outside the {self.width}x{self.height} maze, whose "
                f"cells run from 0,0 to {self.width - 1},{self.height - 1}."
            )
        return y * self.width + x

    def beside(self, cell: int, direction: int) -> int:
        """The next cell in a direction, wall or no wall; NOWHERE past the edge."""
        other = cell + self.strides[direction]
        same_row = other // self.width == cell // self.width
        return other if 0 <= other < self.size and (same_row or direction % 2 == 0) else NOWHERE

    def direction(self, source: int, target: int) -> int:
        """Which way `target` lies from `source`, in the same row or column."""
        if source // self.width == target // self.width:
            return RIGHT if target > source else LEFT
        return DOWN if target > source else UP

    def span(self, a: int, b: int) -> int:
        """The steps between two cells if there were no walls."""
        width = self.width
        return abs(a % width - b % width) + abs(a // width - b // width)

    def tile(self, column: int, row: int) -> Rect:
        x, y = column * TILE, row * TILE
        return x, y, min(TILE, self.width - x), min(TILE, self.height - y)


class Grid(Frame):
    """Cells with their open sides, a start, exits, and holes where the outline has no cell."""

    def __init__(self, width: int, height: int, cells: bytearray | None = None) -> None:
        super().__init__(width, height)
        self.cells = bytearray(self.size) if cells is None else cells
        self.start = NOWHERE
        self.exits: list[int] = []
        self.holes: set[int] = set()
        self.offsets = [tuple([self.strides[d] for d in open_]) for open_ in DIRECTIONS]

    def copy(self) -> Grid:
        twin = Grid(self.width, self.height, bytearray(self.cells))
        twin.start, twin.exits, twin.holes = self.start, list(self.exits), set(self.holes)
        return twin

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Grid)
            and (self.width, self.start, self.exits) == (other.width, other.start, other.exits)
            and self.cells == other.cells
            and self.holes == other.holes
        )

    def cell(self, point: object, what: str = "cell") -> int:
        cell = super().cell(point, what)
        if cell in self.holes:
            x, y = self.point(cell)
            raise MazeError(f"The {what} {x},{y} is not part of the maze: that place is solid.")
        return cell

    def neighbours(self, cell: int) -> list[int]:
        """The cells one step away, in clockwise order."""
        return [cell + offset for offset in self.offsets[self.cells[cell]]]

    def join(self, a: int, b: int) -> None:
        """Open the wall between two cells that lie side by side."""
        if a > b:
            a, b = b, a
        cells = self.cells
        if b - a == self.width:
            cells[a] |= SOUTH
            cells[b] |= NORTH
        else:
            cells[a] |= EAST
            cells[b] |= WEST

    def close(self, cell: int, direction: int) -> None:
        """Put a wall on one side of a cell."""
        if self.cells[cell] >> direction & 1:
            self.cells[cell] ^= 1 << direction
            self.cells[cell + self.strides[direction]] ^= 1 << (direction ^ 2)

    def window(self, rect: Rect) -> bytearray:
        """The masks of the cells in a rectangle, row by row."""
        x, y, columns, rows = rect
        found = bytearray()
        for first in range(y * self.width + x, (y + rows) * self.width, self.width):
            found += self.cells[first : first + columns]
        return found

    def unwalled(self) -> bytearray:
        """The masks that the cells would have with every inner wall open."""
        row = [0] if self.width == 1 else [EAST] + [EAST | WEST] * (self.width - 2) + [WEST]
        top, middle, bottom = [bytes([m | s for m in row]) for s in (SOUTH, NORTH | SOUTH, NORTH)]
        masks = bytes(row) if self.height == 1 else top + middle * (self.height - 2) + bottom
        field = Grid(self.width, self.height, bytearray(masks))
        for hole in self.holes:
            for direction in range(4):
                field.close(hole, direction)
        return field.cells

    def points(self, cells: Iterable[int]) -> list[Point]:
        width = self.width
        return [(cell % width, cell // width) for cell in cells]
