"""Tables with a line for each cell: pyamaze's CSV, and the micromouse `.num` format."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files.lines import check_size, fault
from game.maze.grid import Grid
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST, Square
from game.maze.steps import BATCH

if TYPE_CHECKING:
    from game.formats.files.lines import Line
    from game.maze.limits import Limits
    from game.maze.steps import Work

    Entry = tuple[int, int, int, int]  # line, x, y, mask

_SIDES = {b"n": NORTH, b"e": EAST, b"s": SOUTH, b"w": WEST}


def _words(line: bytes) -> list[bytes]:
    text = line[:200].lower()
    for separator in b",;()\"'":
        text = text.replace(bytes([separator]), b" ")
    return text.split()


def _numbers(line: bytes) -> list[int]:
    """A cell and four flags, or nothing."""
    words = _words(line)
    if len(words) != 6 or not all([word.isdigit() and len(word) < 9 for word in words]):
        return []
    values = [int(word) for word in words]
    return values if max(values[2:]) < 2 else []


def _entries(lines: list[Line], sides: list[int], limits: Limits) -> Work[list[Entry]]:
    """The two numbers of each line, and the mask of the sides whose flag is 1."""
    while lines and not b"".join(_words(lines[-1][1])[:2]).isdigit():
        lines.pop()  # a note
    found = []
    for number, line in lines:
        if not _words(line):
            continue
        if not (values := _numbers(line)):
            raise fault(number, "expected a cell and its four sides, each 0 or 1.")
        check_size(number, max(1, values[0]), max(1, values[1]), limits)
        mask = sum([side for side, flag in zip(sides, values[2:]) if flag])
        found.append((number, values[0], values[1], mask))
        if not number & BATCH:
            yield 0.0
    return found


def _grid(entries: list[Entry], limits: Limits) -> Work[Grid]:
    width, height = [max([entry[axis] for entry in entries]) + 1 for axis in (1, 2)]
    check_size(entries[0][0], width, height, limits)
    if len(entries) < width * height:
        raise fault(
            entries[-1][0],
            f"{len(entries):,} cells of {width}x{height} are listed. The file may be cut short.",
        )
    grid, lines = Grid(Square(width, height)), [0] * (width * height)
    for number, x, y, mask in entries:
        if min(x, y) < 0 or lines[y * width + x]:
            raise fault(number, "this cell is listed twice, or lies outside the maze.")
        grid.cells[y * width + x], lines[y * width + x] = mask, number
    for cell, around in enumerate(grid.unwalled()):
        if grid.cells[cell] & ~around:
            raise fault(lines[cell], "the outer wall is open here. The file may be cut short.")
    for cell in range(grid.size):
        if not all([cell in grid.neighbours(other) for other in grid.neighbours(cell)]):
            raise fault(lines[cell], "this cell and its neighbour disagree about a wall.")
        if not cell & BATCH:
            yield cell / grid.size
    return grid


def pyamaze(lines: list[Line], notes: int, limits: Limits) -> Work[Grid | None]:
    """Rows and columns count from 1, and 1 is open. A walk goes from the last cell to the first."""
    for place, (number, line) in enumerate(lines[:notes]):
        names = _words(line)
        if names[:1] == [b"cell"] and sorted(names[1:]) == sorted(_SIDES):
            sides = [_SIDES[name] for name in names[1:]]
            entries = yield from _entries(lines[place + 1 :], sides, limits)
            if not entries:
                raise fault(number, "no cells follow. The file may be cut short.")
            grid = yield from _grid([(n, c - 1, r - 1, mask) for n, r, c, mask in entries], limits)
            grid.start, grid.exits = grid.size - 1, [0]
            return grid
    return None


def micromouse(lines: list[Line], notes: int, limits: Limits) -> Work[Grid | None]:
    """`x y N E S W`, with y upwards and 1 for a wall. A mouse runs from 0,0 to the middle."""
    head = [_numbers(line) for _, line in lines[: notes + 8]]
    listed = [values for values in head if values][:8]
    cells = {(values[0], values[1]) for values in listed}
    # Its first cell is a corner, and its numbers soon pass 1, as those of a matrix never do.
    if len(cells) < max(3, len(listed)) or listed[0][:2] + listed[0][4:] != [0, 0, 1, 1]:
        return None
    if max([max(cell) for cell in cells]) < 2:
        return None
    entries = yield from _entries(
        lines[head.index(listed[0]) :], [NORTH, EAST, SOUTH, WEST], limits
    )
    top = max([entry[2] for entry in entries])
    grid = yield from _grid([(n, x, top - y, 15 - mask) for n, x, y, mask in entries], limits)
    width = grid.shape.width
    middle = {
        y * width + x for y in (top // 2, (top + 1) // 2) for x in ((width - 1) // 2, width // 2)
    }
    grid.start, grid.exits = top * width, sorted(middle - {top * width})
    return grid
