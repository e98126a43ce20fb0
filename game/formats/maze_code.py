"""A drawn maze packed into the `maze` key of a link. docs/links.md gives the layout."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.sextets import ALPHABET, VALUES, seal, unseal
from game.maze.errors import MazeError
from game.maze.grid import EAST, SOUTH, Grid
from game.maze.limits import check_sides

if TYPE_CHECKING:
    from game.maze.limits import Limits

SIDE_BITS = 12
_INVALID = "The maze in this link is not valid."


def _cell_bits(size: int) -> int:
    return len(bin(size)) - 2


def _put(bits: bytearray, number: int, count: int) -> None:
    bits.extend(bytes([number >> place & 1 for place in range(count - 1, -1, -1)]))


def _put_cells(bits: bytearray, cells: list[int], size: int) -> None:
    """A list of the cells, or a bit for every cell, whichever is shorter."""
    width = _cell_bits(size)
    as_list = (len(cells) + 1) * width <= size
    bits.append(int(as_list))
    if as_list:
        for number in [len(cells)] + sorted(cells):
            _put(bits, number, width)
    else:
        flags = bytearray(size)
        for cell in cells:
            flags[cell] = 1
        bits.extend(flags)


def encode_maze(grid: Grid) -> str:
    check_sides(grid.width, grid.height, (1 << SIDE_BITS) - 1, "a maze in a link")
    bits = bytearray()
    _put(bits, grid.width, SIDE_BITS)
    _put(bits, grid.height, SIDE_BITS)
    _put(bits, grid.start + 1, _cell_bits(grid.size))
    _put_cells(bits, grid.exits, grid.size)
    _put_cells(bits, list(grid.holes), grid.size)
    for mask, around in zip(grid.cells, grid.unwalled()):
        if around & EAST:
            bits.append(mask >> 1 & 1)
        if around & SOUTH:
            bits.append(mask >> 2 & 1)
    bits.extend(bytes(-len(bits) % 6))
    six = [iter(bits)] * 6
    sextets = [a << 5 | b << 4 | c << 3 | d << 2 | e << 1 | f for a, b, c, d, e, f in zip(*six)]
    return seal(bytes([ALPHABET[value] for value in sextets]))


class _Reader:
    def __init__(self, body: bytes) -> None:
        self._body = body
        self.place = 0

    def bit(self) -> int:
        place = self.place
        if place >= 6 * len(self._body):
            raise MazeError(_INVALID)
        self.place += 1
        return VALUES[self._body[place // 6]] >> (5 - place % 6) & 1

    def number(self, count: int) -> int:
        number = 0
        for _ in range(count):
            number = number << 1 | self.bit()
        return number

    def cells(self, size: int) -> set[int]:
        if not self.bit():
            return {cell for cell in range(size) if self.bit()}
        width = _cell_bits(size)
        found = {self.number(width) for _ in range(self.number(width))}
        if max(found, default=0) >= size:
            raise MazeError(_INVALID)
        return found


def decode_maze(text: str, limits: Limits) -> Grid:
    body = unseal(text, "maze")
    reader = _Reader(body)
    width, height = reader.number(SIDE_BITS), reader.number(SIDE_BITS)
    check_sides(width, height, limits.searched, "a drawn maze")
    if not 0 < width * height <= 400 * len(body):  # even a maze of holes takes more room than this
        raise MazeError(_INVALID)
    grid = Grid(width, height)
    grid.start = reader.number(_cell_bits(grid.size)) - 1
    grid.exits = sorted(reader.cells(grid.size))
    grid.holes = reader.cells(grid.size)
    if grid.start >= grid.size or any(end in grid.holes for end in grid.exits + [grid.start]):
        raise MazeError(_INVALID)
    for cell, around in enumerate(grid.unwalled()):
        if around & EAST and reader.bit():
            grid.join(cell, cell + 1)
        if around & SOUTH and reader.bit():
            grid.join(cell, cell + width)
    if (reader.place + 5) // 6 != len(body):
        raise MazeError(_INVALID)
    return grid
