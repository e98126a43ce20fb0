"""A drawn maze packed into the `maze` key of a link. docs/links.md gives the layout."""

from collections.abc import Iterator

from game.formats.links.checked_base64 import ALPHABET, VALUES, seal, unseal
from game.maze.errors import MazeError
from game.maze.grid import Grid, Piece
from game.maze.limits import Limits, check_sides
from game.maze.shapes import SHAPES, make_shape
from game.maze.shapes.weave import Weave
from game.maze.steps import BATCH, Work, run_to_end
from game.play.rules import RULES, VERSIONS, rule_class
from game.play.rules.pieces import set_checked_pieces

SIDE_BITS, SHAPE_BITS, RULE_BITS, COUNT_BITS = 12, 3, 5, 8
_INVALID = "The maze in this link is not valid."


def _cell_bits(size: int) -> int:
    return len(bin(size)) - 2


def _put(bits: bytearray, number: int, count: int) -> None:
    bits.extend(bytes([number >> place & 1 for place in range(count - 1, -1, -1)]))


def _list_is_shorter(count: int, size: int) -> bool:
    """Return whether a list of `count` cells takes no more bits than one for every cell."""
    return (count + 1) * _cell_bits(size) <= size


def _unit(grid: Grid, walls: bytes, is_marked: bool) -> str:
    """Return the unit that the walls suggest, or the other one if the code is marked.

    A code has no field for the unit. Its mark is to write the exits in the longer of their two
    forms, which every release reads as the same exits. `walls` has a 0 for each shut inner side.
    """
    looks_like_tiles = grid.shape.plain and bool(grid.holes) and b"\0" not in walls
    return "tiles" if looks_like_tiles != is_marked else "cells"


def _put_cells(bits: bytearray, cells: list[int], size: int, longer: bool = False) -> None:
    """Write a list of the cells or a bit for every cell, whichever is shorter, or else `longer`."""
    width = _cell_bits(size)
    as_list = _list_is_shorter(len(cells), size) != longer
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
    cells = grid.cells
    walls = bytes([cells[cell] >> side & 1 for cell, side, _ in _inner_sides(grid)])
    bits, extended = bytearray(), grid.rules or not shape.plain
    later_rules = [name for name in RULES.names if name in grid.rules and VERSIONS[name] > 2]
    if extended:
        _put(bits, 0, SIDE_BITS)  # a width that version 1 refuses
        bits.append(int(bool(later_rules)))  # with this bit, version 2 refuses the shape
        _put(bits, SHAPES.names.index(shape.name), SHAPE_BITS)
    _put(bits, width, SIDE_BITS)
    _put(bits, height, SIDE_BITS)
    _put(bits, grid.start + 1, _cell_bits(size))
    _put_cells(bits, grid.exits, size, longer=grid.unit != _unit(grid, walls, False))
    _put_cells(bits, list(grid.holes), size)
    if extended:
        _put_cells(bits, grid.piece_cells("gems"), size)  # version 2 has places for its two rules
        bits.append(int("hammer" in grid.rules))
        for bridge in range(2):
            _put_cells(bits, [cell for cell, side in shape.crossings if side == bridge], size)
    if later_rules:
        _put(bits, len(later_rules), RULE_BITS)
    for name in later_rules:
        _put(bits, RULES.names.index(name), RULE_BITS)
        _put(bits, len(grid.rules[name]), COUNT_BITS)
        for cell in grid.piece_cells(name):
            _put(bits, cell, _cell_bits(size))
    bits.extend(walls)
    bits.extend(bytes(-len(bits) % 6))
    six = [iter(bits)] * 6
    sextets = [a << 5 | b << 4 | c << 3 | d << 2 | e << 1 | f for a, b, c, d, e, f in zip(*six)]
    return seal(bytes([ALPHABET[value] for value in sextets]))


def _inner_sides(grid: Grid) -> Iterator[tuple[int, int, int]]:
    """Each side that faces a later cell: its cell, its number, and that other cell."""
    holes, strides_of = grid.holes, grid.shape.strides
    for cell in range(grid.size):
        if cell not in holes:
            for side, stride in enumerate(strides_of(cell)):
                if stride > 0 and cell + stride not in holes:
                    yield cell, side, cell + stride


class _Reader:
    def __init__(self, body: bytes) -> None:
        spelt = [bytes([value >> n & 1 for n in range(5, -1, -1)]) for value in range(64)]
        self.bits = b"".join([spelt[VALUES[letter]] for letter in body])
        self.place = 0

    def take(self, count: int) -> bytes:
        self.place += count
        if self.place > len(self.bits):
            raise MazeError(_INVALID)
        return self.bits[self.place - count : self.place]

    def number(self, count: int) -> int:
        number = 0
        for bit in self.take(count):
            number = number << 1 | bit
        return number

    def cells(self, size: int) -> Work[set[int]]:
        found, width = set(), _cell_bits(size)
        if self.number(1):
            for count in range(self.number(width)):
                found.add(self.number(width))
                if not count & BATCH:
                    yield 0.0
        else:
            for cell, bit in enumerate(self.take(size)):
                if bit:
                    found.add(cell)
                if not cell & BATCH:
                    yield 0.0
        if max(found, default=0) >= size:
            raise MazeError(_INVALID)
        return found


def decode_maze(text: str, limits: Limits) -> Grid:
    return run_to_end(reading_maze(text, limits))


def reading_maze(text: str, limits: Limits) -> Work[Grid]:
    body = unseal(text, "maze")
    yield 0.0
    reader = _Reader(body)
    width, name, has_later_rules = reader.number(SIDE_BITS), "", 0
    if not width:
        has_later_rules = reader.number(1)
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
    exits_are_listed = reader.bits[reader.place : reader.place + 1] == b"\1"
    grid.exits = sorted((yield from reader.cells(grid.size)))
    is_marked = exits_are_listed != _list_is_shorter(len(grid.exits), grid.size)
    grid.holes = yield from reader.cells(grid.size)
    rules = (yield from _read_extension(reader, grid)) if name else []
    rules += _read_later_rules(reader, grid) if has_later_rules else []
    ends = grid.exits + [grid.start]
    if grid.start >= grid.size or any(end in grid.holes for end in ends):
        raise MazeError(_INVALID)
    yield from grid.shape.prepare()
    bits, place = reader.bits, reader.place
    for cell, _, other in _inner_sides(grid):
        if place < len(bits) and bits[place]:
            grid.join(cell, other)
        place += 1
        if not place & BATCH:
            yield cell / grid.size
    if (place + 5) // 6 != len(body):
        raise MazeError(_INVALID)
    try:
        for rule, pieces in rules:
            if pieces:
                set_checked_pieces(grid, rule, pieces)
    except MazeError:
        raise MazeError(_INVALID) from None
    grid.unit = _unit(grid, bits[reader.place : place], is_marked)
    return grid


def _read_later_rules(reader: _Reader, grid: Grid) -> list[tuple[str, list[Piece]]]:
    """The name and the pieces of each rule that came after version 2."""
    rules, width = [], _cell_bits(grid.size)
    for _ in range(reader.number(RULE_BITS)):
        index = reader.number(RULE_BITS)
        if index >= len(RULES.names) or VERSIONS[RULES.names[index]] <= 2:
            raise MazeError(_INVALID)
        rule, count = rule_class(RULES.names[index]), reader.number(COUNT_BITS)
        cells = range(rule.cells_per_piece)
        pieces = [tuple([reader.number(width) for _ in cells]) for _ in range(count)]
        rules.append((rule.name, pieces))
    return rules


def _read_extension(reader: _Reader, grid: Grid) -> Work[list[tuple[str, list[Piece]]]]:
    """Read what version 2 added. The crossings go into the grid, and the rules are returned."""
    gems = yield from reader.cells(grid.size)
    rules: list[tuple[str, list[Piece]]] = [("gems", [(cell,) for cell in gems])]
    rules.append(("hammer", [()] * reader.number(1)))
    crossings = []
    for bridge in range(2):
        bridges = yield from reader.cells(grid.size)
        crossings += [(cell, bridge) for cell in bridges]
    if crossings:
        if not grid.shape.plain:
            raise MazeError(_INVALID)
        grid.shape = Weave(grid.shape.width, grid.shape.height, crossings)
    return rules
