"""Reads and writes block text, as mazelib does: `#` walls, and cells at odd rows and columns."""

from collections.abc import Iterator

from game.formats.files.lines import SOLID, SPACE, Line, check_size, fault
from game.formats.files.marks import Marks, cell_marks
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, SOUTH, Square
from game.maze.steps import Work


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


def read(rows: list[Line], limits: Limits, thin: bool = False) -> Work[Grid]:
    """Read a grid from rows in the form that `marks.plain` returns.

    If the walls were drawn as `thin` lines, a hole need not have walls around it.
    """
    columns = len(rows[0][1])
    check_size(rows[0][0], columns // 2, len(rows) // 2, limits)
    if columns % 2 == 0:
        raise fault(rows[0][0], f"blocks have an odd number of columns, not {columns}.")
    if len(rows) % 2 == 0:
        raise fault(rows[-1][0], f"blocks have an odd number of lines, not {len(rows)}.")
    grid = Grid(Square(columns // 2, len(rows) // 2))
    marks, picture = Marks(grid), [row for _, row in rows]
    for r, (number, row) in enumerate(rows):
        for c, byte in enumerate(row):
            if byte != (SPACE if r & c & 1 else SOLID):
                _read_block(picture, r, c, number, grid, marks)
                if byte == SOLID and not thin and _open_sides(picture, r, c):
                    raise fault(number, f"column {c + 1} is a solid cell, but a way leads into it.")
        yield r / len(rows)
    return marks.finish()


def _open_sides(rows: list[bytes], r: int, c: int) -> list[int]:
    around = [rows[r - 1][c], rows[r][c + 1], rows[r + 1][c], rows[r][c - 1]]
    return [side for side, block in enumerate(around) if block != SOLID]


def _read_block(rows: list[bytes], r: int, c: int, number: int, grid: Grid, marks: Marks) -> None:
    """Read one block that is neither an empty cell nor a wall in a wall's position."""
    byte = rows[r][c]
    x, y = min(c // 2, grid.shape.width - 1), min(r // 2, grid.shape.height - 1)
    cell = y * grid.shape.width + x
    is_end = byte not in (SPACE, SOLID)
    outer = r in (0, len(rows) - 1) or c in (0, len(rows[0]) - 1)
    if r & c & 1:
        if byte == SOLID:
            grid.holes.add(cell)
        elif is_end:
            marks.end(number, cell, byte)
    elif not (r | c) & 1:
        opened = [] if outer else _open_sides(rows, r, c)
        # A missing post (a corner between cells) is harmless only if it opens no new way between
        # the cells.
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
