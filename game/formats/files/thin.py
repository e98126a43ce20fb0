"""Code shared by the readers of text mazes whose walls are lines: posts.py and strokes.py."""

from game.formats.files.lines import CUT_SHORT, SOLID, SPACE, Line, count_of, fault
from game.formats.files.marks import BOTH, DOTS, ENDS, ROUTE, USUAL_ENDS, plain
from game.maze.errors import MazeError
from game.maze.steps import Work

_LONE_HASH = b"\x02"  # a `#` that does not fill its cell: a hole, or a step of a route


def mark_in(number: int, inside: bytes) -> int:
    """Return the one byte that stands for the inside of a cell or a doorway."""
    marks = set(inside) - {SPACE}
    if SOLID in marks and not count_of(inside, ENDS):
        return _LONE_HASH[0] if len(inside) > 1 and inside.count(b"#") == 1 else SOLID
    significant = (marks - set(ROUTE)) or (marks - set(DOTS)) or marks
    if len(letters := significant - set(ROUTE)) > 1:
        if letters - set(USUAL_ENDS):
            raise fault(number, "one cell holds two different marks.")
        return BOTH[0] if letters & set(b"Ss") and letters - set(b"Ss") else min(letters)
    return min(significant) if significant else SPACE


def cell_row(line: Line, pitch: int, wall: int) -> bytes:
    """Reduce a line through a row of cells to one byte for each cell and each wall.

    `pitch` is the number of characters from one wall to the next, and `wall` is the byte that draws
    one.
    """
    number, text = line
    row, empty, sides = bytearray(), b" " * (pitch - 1), {wall: SOLID, SOLID: _LONE_HASH[0]}
    walls = bytes([wall])
    for column in range(0, len(text), pitch):
        row.append(sides.get(text[column], text[column]))
        inside = text[column + 1 : column + pitch]
        if walls in inside:
            raise fault(number, f"a wall is not under a post. {CUT_SHORT}")
        if inside:
            row.append(SPACE if inside == empty else mark_in(number, inside))
    return bytes(row)


def plain_lines(rows: list[Line]) -> Work[list[Line]]:
    """Do `marks.plain`, reading lone `#` marks as a route if they form one, or else as holes."""
    try:
        return (yield from plain(rows, kept=BOTH))
    except MazeError:
        if not any([_LONE_HASH in row for _, row in rows]):
            raise
    for y, (number, row) in enumerate(rows):
        if any([not x & y & 1 for x, byte in enumerate(row) if byte == _LONE_HASH[0]]):
            raise fault(number, "unexpected '#' between two cells.")
    rows = [(number, row.replace(_LONE_HASH, b"#")) for number, row in rows]
    return (yield from plain(rows, kept=BOTH))
