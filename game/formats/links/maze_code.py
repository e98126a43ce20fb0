"""A drawn maze packed into the `maze` key of a link. docs/links.md gives the layout."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.links.sextets import ALPHABET, VALUES, seal, unseal
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import check_sides
from game.maze.shapes import SHAPES, make_shape
from game.play.rules import MOST

if TYPE_CHECKING:
    from game.maze.limits import Limits

SIDE_BITS, SHAPE_BITS = 12, 4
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
    shape, size = grid.shape, grid.size
    width, height = shape.dimensions
    check_sides(width, height, (1 << SIDE_BITS) - 1, "a maze in a link")
    bits, extended = bytearray(), grid.ruled or not shape.plain
    if extended:
        _put(bits, 0, SIDE_BITS)  # a width that version 1 refuses
        _put(bits, SHAPES.names.index(shape.name), SHAPE_BITS)
    _put(bits, width, SIDE_BITS)
    _put(bits, height, SIDE_BITS)
    _put(bits, grid.start + 1, _cell_bits(size))
    _put_cells(bits, grid.exits, size)
    _put_cells(bits, list(grid.holes), size)
    if extended:
        _put_cells(bits, grid.gems, size)
        bits.append(grid.hammer)
        for bridge in range(2):
            _put_cells(bits, [cell for cell, side in shape.crossings if side == bridge], size)
    around = shape.ways(grid.unwalled())
    for open_, strides in zip(grid.ways(), around):
        for stride in strides:
            if stride > 0:
                bits.append(int(stride in open_))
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
    width, name = reader.number(SIDE_BITS), ""
    if not width:
        name = (SHAPES.names + [""] * (1 << SHAPE_BITS))[reader.number(SHAPE_BITS)]
        width = reader.number(SIDE_BITS) if name else 0
    height = reader.number(SIDE_BITS)
    check_sides(width, height, limits.searched, "a drawn maze")
    if not 0 < width * height <= 400 * len(body):  # even a maze of holes takes more room than this
        raise MazeError(_INVALID)
    shape = make_shape(name or "square", (width, height))
    if name:
        limits.check_cells(shape.size, "a drawn maze with a rule or another shape")
    grid = Grid(shape)
    grid.start = reader.number(_cell_bits(grid.size)) - 1
    grid.exits = sorted(reader.cells(grid.size))
    grid.holes = reader.cells(grid.size)
    if name:
        _read_extension(reader, grid)
    ends = grid.exits + [grid.start]
    if grid.start >= grid.size or any(end in grid.holes for end in ends):
        raise MazeError(_INVALID)
    if len(grid.gems) > MOST["gems"] or any(g in grid.holes or g in ends for g in grid.gems):
        raise MazeError(_INVALID)
    for a, b in grid.inner_walls():
        if reader.bit():
            grid.join(a, b)
    if (reader.place + 5) // 6 != len(body):
        raise MazeError(_INVALID)
    return grid


def _read_extension(reader: _Reader, grid: Grid) -> None:
    grid.gems, grid.hammer = sorted(reader.cells(grid.size)), reader.bit()
    crossings = [(cell, bridge) for bridge in range(2) for cell in reader.cells(grid.size)]
    if crossings:
        if not grid.shape.plain:
            raise MazeError(_INVALID)
        from game.maze.shapes.weave import Weave

        grid.shape = Weave(grid.shape.width, grid.shape.height, crossings)
