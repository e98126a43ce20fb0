"""Block text, as mazelib writes it: `#` for walls, and cells at odd rows and columns."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files.lines import (
    CUT_SHORT,
    END_MARKS,
    SOLID,
    SPACE,
    Marks,
    among,
    cell_marks,
    check_size,
    count_of,
    fault,
    indent_of,
    stray,
)
from game.maze.grid import Grid
from game.maze.shapes.square import EAST, SOUTH, Square

if TYPE_CHECKING:
    from collections.abc import Iterator

    from game.formats.files.lines import Line
    from game.maze.limits import Limits
    from game.maze.steps import Work

_FLOOR = b" +.*"
_LETTERS = b"#" + _FLOOR + END_MARKS


def encode(grid: Grid, route: list[int]) -> Iterator[str]:
    width = grid.shape.width
    drawn: dict[int, list[tuple[int, str]]] = {}  # for each line of text: column and character
    for a, b in zip(route, route[1:]):
        drawn.setdefault(a // width + b // width + 1, []).append((a % width + b % width + 1, "+"))
    for cell, mark in cell_marks(grid, route, "+").items():
        drawn.setdefault(cell // width * 2 + 1, []).append((cell % width * 2 + 1, mark))
    rooms = ["  " if mask & EAST else " #" for mask in range(16)]
    floors = [" #" if mask & SOUTH else "##" for mask in range(16)]
    yield "#" * (2 * width + 1) + "\n"
    for line in range(1, 2 * grid.shape.height + 1):
        first, pieces = (line - 1) // 2 * width, rooms if line % 2 else floors
        text = bytearray(
            ("#" + "".join([pieces[m] for m in grid.cells[first : first + width]])).encode()
        )
        for column, mark in drawn.get(line, ()):
            text[column] = ord(mark)
        yield bytes(text).decode() + "\n"


def _is_block_line(line: bytes) -> bool:
    """Loosely, so that a damaged line is reported and does not pass for a note."""
    text = line.strip()
    foreign = len(text) - count_of(text, _LETTERS)
    return b"#" in text and b"|" not in text and foreign <= min(1, len(text) // 5)


def _without_rules(lines: list[Line], first: int, last: int) -> tuple[int, int]:
    """Leave out lines ruled under a title or over a note, which have another width."""
    widths = [len(lines[place][1].strip()) for place in range(first, last + 1)]
    for end, inner in ((0, 1), (-1, -2)):
        line, wall = lines[(first, last)[end]][1].strip(), lines[(first + 1, last - 1)[end]][1]
        usual = 2 * widths.count(widths[inner]) > len(widths) > 3
        is_wall = wall.count(b"#") >= widths[inner] - 2
        if usual and is_wall and widths[end] != widths[inner] and not line.strip(b"#"):
            first, last = (first + 1, last) if end == 0 else (first, last - 1)
    return first, last


def _runs(lines: list[Line]) -> list[tuple[int, int]]:
    """The first and last place of each stretch of three or more lines that look like a maze."""
    runs: list[list[int]] = []
    for place, (_, line) in enumerate(lines):
        if _is_block_line(line):
            if runs and runs[-1][1] == place - 1:
                runs[-1][1] = place
            elif len(line.strip()) >= 3:
                runs.append([place, place])
    return [_without_rules(lines, first, last) for first, last in runs if last - first >= 2]


def locate(lines: list[Line]) -> int | None:
    runs = _runs(lines)
    return runs[0][0] if runs else None


def _rows(lines: list[Line]) -> list[bytes]:
    """The lines of the maze without their indent, padded to one width."""
    width = len(lines[0][1].strip())
    whole = [indent_of(text) for _, text in lines[1:] if len(text.strip()) == width]
    rows: list[bytes] = []
    for number, text in lines:
        indent = indent_of(text) if len(text.strip()) == width or not whole else whole[-1]
        row = text[indent:]
        # A doorway in the right wall may have been trimmed, with the spaces before it. The row
        # then ends on a wall between cells, or on a mark.
        trimmed = len(rows) % 2 == 1 and (len(row) % 2 == 1 or not row.endswith(b"#"))
        if indent_of(text) < indent or len(row) > width or (len(row) < width and not trimmed):
            raise fault(number, f"{len(row)} characters, where the top has {width}. {CUT_SHORT}")
        rows.append(row + b" " * (width - len(row)))
    return rows


def decode(lines: list[Line], first: int, limits: Limits) -> Work[Grid]:
    runs = _runs(lines)
    last = runs[0][1]
    if len(runs) > 1:
        raise fault(lines[last + 1][0], "the maze breaks off here, or a second one follows.")
    lines = lines[first : last + 1]
    columns = len(lines[0][1].strip())
    check_size(lines[0][0], columns // 2, len(lines) // 2, limits)
    rows = _rows(lines)
    if columns % 2 == 0:
        raise fault(lines[0][0], f"block text has an odd number of columns, not {columns}.")
    if len(rows) % 2 == 0:
        raise fault(
            lines[-1][0],
            f"block text has an odd number of lines, not {len(rows)}. One is missing or damaged, "
            "or there are two mazes.",
        )
    grid = Grid(Square(columns // 2, len(rows) // 2))
    marks = Marks(grid)
    for r, row in enumerate(rows):
        number, text = lines[r]
        if row.strip(_LETTERS):
            raise stray(number, text, len(text) - len(text.lstrip(_LETTERS)))
        for c, byte in enumerate(row):
            if byte != (SPACE if r & c & 1 else SOLID):
                _read_block(rows, r, c, number, grid, marks)
        yield r / len(rows)
    return marks.finish()


def _read_block(rows: list[bytes], r: int, c: int, number: int, grid: Grid, marks: Marks) -> None:
    """A block that is neither an empty cell nor a standing wall."""
    byte = rows[r][c]
    x, y = min(c // 2, grid.shape.width - 1), min(r // 2, grid.shape.height - 1)
    cell = y * grid.shape.width + x
    is_end = byte != SPACE and among(byte, END_MARKS)
    outer = r in (0, len(rows) - 1) or c in (0, len(rows[0]) - 1)
    if r & c & 1:
        if byte == SOLID:
            grid.holes.add(cell)
        elif is_end:
            marks.end(number, cell, byte)
    elif not (r | c) & 1:
        around = [] if outer else [rows[r - 1][c], rows[r][c + 1], rows[r + 1][c], rows[r][c - 1]]
        opened = [side for side, block in enumerate(around) if block != SOLID]
        # A missing post is harmless only where it opens no way that the cells do not have.
        if outer or is_end or len(opened) == 3 or opened in ([0, 2], [1, 3]):
            raise fault(
                number, f"column {c + 1} must be a wall: cells lie at odd rows and columns."
            )
    elif outer:
        if is_end:
            marks.end(number, cell, byte)
        else:
            marks.gap(number, cell)
    elif is_end:
        raise fault(number, f"the mark in column {c + 1} lies between two cells.")
    else:
        grid.join(cell, cell - (1 if r & 1 else grid.shape.width))
