"""Reads tables of each cell's walls: pyamaze's CSV, micromouse `.num`, and hex digits."""

from __future__ import annotations

from array import array
from collections.abc import Iterable

from game.formats.files.lines import NOTES, Line, check_size, entries, fault, shown
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST, Square
from game.maze.steps import BATCH, Work

_SIDES = {b"n": NORTH, b"e": EAST, b"s": SOUTH, b"w": WEST}
_NOTE_COLUMNS = (b"note", b"notes", b"comment", b"name", b"label")


def wrong_mask(grid: Grid) -> Work[tuple[int, str] | None]:
    """Return the first cell whose mask does not fit its surroundings, and how, or else None."""
    for cell, around in enumerate(grid.unwalled()):
        if grid.cells[cell] & ~around:
            cause = "cell %d,%d is open towards the outside or a hole. The file may be cut short."
            return cell, cause % grid.shape.point(cell)
        if not cell & BATCH:
            yield 0.3 * cell / grid.size
    ways = grid.ways()
    for cell, strides in enumerate(ways):
        for stride in strides:
            if -stride not in ways[cell + stride]:
                cause = "cell %d,%d and its neighbour disagree about the wall between them."
                return cell, cause % grid.shape.point(min(cell, cell + stride))
        if not cell & BATCH:
            yield 0.3 + 0.7 * cell / grid.size
    return None


def _words(line: bytes) -> list[bytes]:
    text = line[:200].lower()
    for separator in (b",", b";", b"(", b")", b'"', b"'"):
        text = text.replace(separator, b" ")
    return (text + b" ").replace(b".0 ", b" ").split()


def _numbers(words: list[bytes]) -> list[int]:
    """Return two coordinates and four flags, or an empty list if the words are anything else."""
    if len(words) != 6 or not all([word.isdigit() and len(word) < 9 for word in words]):
        return []
    values = [int(word) for word in words]
    return values if max(values[2:]) < 2 else []


def _listed_cells(
    lines: Iterable[Line], first: int, sides: list[int], is_pyamaze: bool, limits: Limits
) -> Work[Grid]:
    """Read a line for each cell. `sides` has the side of each later column, or 0 for a note."""
    found, width, height, number = array("i"), 0, 0, first - 1  # line, x, y, mask
    for number, line in entries(lines, first, lambda line: b"".join(_words(line)[:2]).isdigit()):
        if not (words := _words(line)):
            continue
        if not (values := _numbers(words if all(sides) else words[:6])):
            raise fault(number, "expected a cell and its four sides, each 0 or 1.")
        x, y = (values[1] - 1, values[0] - 1) if is_pyamaze else values[:2]
        width, height = max(width, x + 1), max(height, y + 1)
        check_size(number, width, height, limits)
        mask = sum([side for side, flag in zip(sides, values[2:]) if flag == is_pyamaze])
        found.extend(array("i", [number, x, y, mask]))
        if len(found) > 4 * width * height:
            break  # A cell is listed twice, which is reported below.
        yield 0.0
    if len(found) < 4 * width * height or not found:
        cause = f"{len(found) // 4:,} cells of {width}x{height} are listed."
        raise fault(number, cause + " The file may be cut short.")
    grid, numbers = Grid(Square(width, height)), [0] * (width * height)
    for at in range(0, len(found), 4):
        number, x, y, mask = found[at : at + 4]
        cell = (y if is_pyamaze else height - 1 - y) * width + x
        if min(x, y) < 0 or numbers[cell]:
            raise fault(number, "this cell is listed twice, or lies outside the maze.")
        grid.cells[cell], numbers[cell] = mask, number
    if wrong := (yield from wrong_mask(grid)):
        raise fault(numbers[wrong[0]], wrong[1])
    return grid


def pyamaze(head: list[Line], lines: Iterable[Line], limits: Limits) -> Work[Grid | None]:
    """Read pyamaze's CSV, in which rows and columns count from 1, and 1 means open.

    The start is the last cell, and the exit is the first.
    """
    for number, line in head[:NOTES]:
        names = _words(line)
        if b"cell" in names and len(set(names) & set(_SIDES)) > max(2, len(names) - 4):
            others = [name for name in names[5:] if name not in _NOTE_COLUMNS]
            if others or sorted(names[1:5]) != sorted(_SIDES):
                extra = f", with no {shown(others[0])}" if others else ""
                raise fault(number, f"pyamaze's columns are cell, E, W, N and S{extra}.")
            sides = [_SIDES.get(name, 0) for name in names[1:]]
            grid = yield from _listed_cells(lines, number + 1, sides, True, limits)
            grid.start, grid.exits = grid.size - 1, [0]
            return grid
    return None


def micromouse(head: list[Line], lines: Iterable[Line], limits: Limits) -> Work[Grid | None]:
    """Read a micromouse `.num` file: lines of `x y N E S W`, with y upwards and 1 for a wall.

    The start is at 0,0, and the exits are the middle cells.
    """
    rows = [_numbers(_words(line)) for _, line in head[: NOTES + 8]]
    listed = [values for values in rows if values][:8]
    cells = {(values[0], values[1]) for values in listed}
    # Such a file begins with a corner cell, and soon has numbers above 1, which a matrix never has.
    if len(cells) < max(3, len(listed)) or listed[0][:2] + listed[0][4:] != [0, 0, 1, 1]:
        return None
    if max([max(cell) for cell in cells]) < 2:
        return None
    first = head[rows.index(listed[0])][0]
    grid = yield from _listed_cells(lines, first, [NORTH, EAST, SOUTH, WEST], False, limits)
    width, top = grid.shape.width, grid.shape.height - 1
    middle = {
        y * width + x for y in (top // 2, (top + 1) // 2) for x in ((width - 1) // 2, width // 2)
    }
    grid.start, grid.exits = top * width, sorted(middle - {top * width})
    return grid


def _is_hex_top(text: bytes) -> bool:
    """Return whether a line could be the top row: all north walls, and a side wall at each end."""
    is_walled = text[:1] in b"9bdf" and text[-1:] in b"37bf" and not text.strip(b"13579bdf")
    return is_walled and len(set(text)) > 1


def hex_digits(head: list[Line], limits: Limits) -> Work[Grid | None]:
    """Read rows of hex digits, each the mask of a cell's walls.

    A line for the start and one for the exit may follow.
    """
    tops = [at for at, (_, text) in enumerate(head[:NOTES]) if _is_hex_top(text.strip().lower())]
    lines = [(number, text.strip().lower()) for number, text in head[tops[0] :]] if tops else []
    height = 0
    while height < len(lines) and not lines[height][1].strip(b"0123456789abcdef"):
        height += 1
    if height < 2:
        return None
    width, masks = len(lines[0][1]), bytearray()
    check_size(lines[0][0], width, height, limits)
    for number, text in lines[:height]:
        if len(text) != width:
            raise fault(number, f"{len(text)} digits, where the top has {width}.")
        masks.extend(bytes([15 - int(digit, 16) for digit in text.decode()]))
        yield 0.0
    grid = Grid(Square(width, height), masks)
    if wrong := (yield from wrong_mask(grid)):
        raise fault(lines[wrong[0] // width][0], wrong[1])
    ends = [_words(text[:20]) for _, text in lines[height : height + 2]]
    if len(ends) == 2 and all([len(end) == 2 and b"".join(end).isdigit() for end in ends]):
        start, end = [(int(x), int(y)) for x, y in ends]
        grid.start, grid.exits = grid.cell(start, "start"), [grid.cell(end, "exit")]
    return grid
