"""Reads tables of each cell's walls: pyamaze's CSV, micromouse `.num`, and hex digits."""

from typing import TypeAlias

from game.formats.files.lines import NOTES, Line, check_size, fault
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST, Square
from game.maze.steps import BATCH, Work

Entry: TypeAlias = tuple[int, int, int, int]  # line, x, y, mask

_SIDES = {b"n": NORTH, b"e": EAST, b"s": SOUTH, b"w": WEST}


def _words(line: bytes) -> list[bytes]:
    text = line[:200].lower()
    for separator in b",;()\"'":
        text = text.replace(bytes([separator]), b" ")
    return [word[:-2] if word.endswith(b".0") else word for word in text.split()]


def _numbers(line: bytes) -> list[int]:
    """Return a line's two coordinates and four flags, or an empty list if it has other values."""
    words = _words(line)
    if len(words) != 6 or not all([word.isdigit() and len(word) < 9 for word in words]):
        return []
    values = [int(word) for word in words]
    return values if max(values[2:]) < 2 else []


def _entries(lines: list[Line], sides: list[int], limits: Limits) -> Work[list[Entry]]:
    """Return each line's number, its two coordinates, and the mask of the sides flagged 1."""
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


def pyamaze(lines: list[Line], limits: Limits) -> Work[Grid | None]:
    """Read pyamaze's CSV, in which rows and columns count from 1, and 1 means open.

    The start is the last cell, and the exit is the first.
    """
    for index, (number, line) in enumerate(lines[:NOTES]):
        names = _words(line)
        if b"cell" in names and len([name for name in names if name in _SIDES]) > max(
            2, len(names) - 4
        ):
            if sorted(names[1:]) != sorted(_SIDES):
                raise fault(number, "pyamaze's columns are cell, E, W, N and S.")
            sides = [_SIDES[name] for name in names[1:]]
            entries = yield from _entries(lines[index + 1 :], sides, limits)
            if not entries:
                raise fault(number, "no cells follow. The file may be cut short.")
            grid = yield from _grid([(n, c - 1, r - 1, mask) for n, r, c, mask in entries], limits)
            grid.start, grid.exits = grid.size - 1, [0]
            return grid
    return None


def micromouse(lines: list[Line], limits: Limits) -> Work[Grid | None]:
    """Read a micromouse `.num` file: lines of `x y N E S W`, with y upwards and 1 for a wall.

    The start is at 0,0, and the exits are the middle cells.
    """
    head = [_numbers(line) for _, line in lines[: NOTES + 8]]
    listed = [values for values in head if values][:8]
    cells = {(values[0], values[1]) for values in listed}
    # Such a file begins with a corner cell, and soon has numbers above 1, which a matrix never has.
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


def _is_hex_top(text: bytes) -> bool:
    """Return whether a line could be the top row: all north walls, and a side wall at each end."""
    is_walled = not text.strip(b"13579bdf") and text[:1] in b"9bdf" and text[-1:] in b"37bf"
    return is_walled and len(set(text)) > 1


def hex_digits(lines: list[Line], limits: Limits) -> Work[Grid | None]:
    """Read rows of hex digits, each the mask of a cell's walls.

    A line for the start and one for the exit may follow.
    """
    texts = [text.strip().lower() for _, text in lines[: NOTES + limits.drawn + 3]]
    tops = [index for index, text in enumerate(texts[:NOTES]) if _is_hex_top(text)]
    first = last = tops[0] if tops else len(texts)
    while last < len(texts) and not texts[last].strip(b"0123456789abcdef"):
        last += 1
    if last - first < 2:
        return None
    check_size(lines[first][0], len(texts[first]), last - first, limits)
    entries = []
    for y, text in enumerate(texts[first:last]):
        number = lines[first + y][0]
        if len(text) != len(texts[first]):
            raise fault(number, f"{len(text)} digits, where the top has {len(texts[first])}.")
        entries += [(number, x, y, 15 - int(chr(digit), 16)) for x, digit in enumerate(text)]
        yield 0.0
    grid = yield from _grid(entries, limits)
    ends = [_words(text[:20]) for text in texts[last : last + 2]]
    if len(ends) == 2 and all([len(end) == 2 and b"".join(end).isdigit() for end in ends]):
        start, end = [(int(x), int(y)) for x, y in ends]
        grid.start, grid.exits = grid.cell(start, "start"), [grid.cell(end, "exit")]
    return grid
