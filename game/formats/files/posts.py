"""Reads and writes text mazes of posts and walls: `+---+`, `+--+` and micromouse `o---o`."""

from collections.abc import Iterator

from game.formats.files.lines import (
    CUT_SHORT,
    SOLID,
    SPACE,
    Line,
    among,
    blanks_between,
    check_size,
    count_of,
    fault,
    indent_of,
    second_maze,
)
from game.formats.files.marks import DOTS, ENDS, ROUTE, USUAL_ENDS, cell_marks
from game.formats.files.thin import cell_row, mark_in, plain_lines
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, SOUTH
from game.maze.steps import Work

_DASHES = b"-\x01"
_POSTS = b"+oO"
_BAR = 124


def encode(grid: Grid, route: list[int]) -> Iterator[str]:
    marks = cell_marks(grid, route, ".")
    marked: dict[int, list[int]] = {}
    for cell in marks:
        marked.setdefault(cell // grid.shape.width, []).append(cell)
    rooms = ["    " if mask & EAST else "   |" for mask in range(16)]
    floors = ["   +" if mask & SOUTH else "---+" for mask in range(16)]
    yield "+" + "---+" * grid.shape.width + "\n"
    for y in range(grid.shape.height):
        masks = grid.cells[y * grid.shape.width : (y + 1) * grid.shape.width]
        row = [rooms[mask] for mask in masks]
        for cell in marked.get(y, ()):
            x, mark = cell % grid.shape.width, marks[cell]
            row[x] = ("###" if mark == "#" else f" {mark} ") + row[x][3]
        yield "|" + "".join(row) + "\n+" + "".join([floors[mask] for mask in masks]) + "\n"


def _is_post_line(line: bytes) -> bool:
    """Return whether a line could be one of posts and horizontal walls.

    The test is loose, so that a damaged line is reported instead of being skipped as a note.
    """
    text = line.strip()
    if not among(text[0], _POSTS) or count_of(text, _POSTS) < 2 or b"##" in text:
        return False
    foreign = set(text) - set(_POSTS + _DASHES + b" ")
    is_solved = among(text[-1], _POSTS) and len(foreign - set(ROUTE)) <= 1
    is_near = SOLID not in foreign and count_of(text, foreign) <= min(2, len(text) // 4)
    return (is_solved or is_near) and count_of(text, _DASHES + b" ") > 0


def _is_row(line: bytes, loosely: bool = False) -> bool:
    """Return whether a line is a row of cells, and not a note or a table that begins with `|`."""
    text = line.strip()
    foreign = set(text) - set(b"| #" + USUAL_ENDS + DOTS)
    if loosely:
        return among(_BAR, text) and len(foreign - set(ENDS + ROUTE)) <= 1
    return text[0] == _BAR and count_of(text, foreign) <= 1


def locate(lines: list[Line], loosely: bool = False) -> tuple[int, int] | None:
    """Return the indices of the top and the bottom line. `loosely` allows any marks in a row."""
    indices = [index for index, (_, line) in enumerate(lines) if _is_post_line(line)]
    if any(count_of(lines[index][1], _POSTS) > 2 for index in indices):
        for end in (0, -1):  # the box around a title or a note
            while count_of(lines[indices[end]][1], _POSTS) == 2:
                indices.pop(end)
    near = [p + step for p in indices[:3] for step in (-1, 1) if 0 <= p + step < len(lines)]
    found = any(_is_row(lines[index][1], loosely) for index in near)
    return (indices[0], indices[-1]) if found else None


def _segments(line: Line, pitch: int = 0) -> list[bytes]:
    """Return the text between each two posts.

    Evenly spaced posts are found by position, since a route's marks may look like posts.
    """
    number, text = line[0], line[1].strip()
    if pitch and len(text) % pitch == 1 and b"\x01" not in text:
        indices = range(0, len(text), pitch)
        if not bytes([text[index] for index in indices]).strip(_POSTS):
            return [text[index - pitch + 1 : index] for index in indices if index]
    pieces = text.replace(b"o", b"+").replace(b"O", b"+").split(b"+")
    if pieces[0] or len(pieces) < 2:
        raise fault(number, "expected a line of posts and walls here.")
    if pieces[-1]:
        raise fault(number, "the line does not end with a post. It may be cut short.")
    return pieces[1:-1]


def _alternating(lines: list[Line]) -> list[Line]:
    """Check that lines of posts and rows of cells alternate, and restore rows that were blank.

    A row is blank if it is one corridor from a gap in the left wall to a gap in the right.
    """
    unmarked = not any([count_of(text, ENDS) for _, text in lines])
    found: list[Line] = []
    for (number, text), blanks in zip(lines, blanks_between(lines)):
        if len(found) % 2 and _is_post_line(text):
            is_shut = b" " not in text.strip() + found[-1][1].strip()
            if is_shut or not (blanks and unmarked):
                raise second_maze(number, "a row is missing above, or a second maze begins.")
            found.append((number - 1, b" " * indent_of(text)))
        elif b"|" not in text and len(set(text) - set(ENDS + ROUTE + _DASHES + b" #")) > 1:
            raise second_maze(number)
        elif not len(found) % 2 and not _is_post_line(text):
            raise fault(number, "expected a line of posts here: a cell is only one line high.")
        found.append((number, text))
    return found


def picture(lines: list[Line], first: int, last: int, limits: Limits) -> Work[list[Line]]:
    check_size(lines[first][0], max(1, count_of(lines[first][1], _POSTS) // 2), 1, limits)
    if first and _is_row(lines[first - 1][1]):
        raise fault(lines[first - 1][0], "the top wall, above this row, is missing or damaged.")
    below, lines = lines[last + 1 : last + 2], _alternating(lines[first : last + 1])
    if below and _is_row(below[0][1]):
        raise fault(below[0][0], "no line of posts follows. The file may be cut short.")
    check_size(lines[0][0], 1, len(lines) // 2, limits)
    pitch = _pitch(lines)
    width = len(_segments(lines[0], pitch))
    check_size(lines[0][0], width, 1, limits)
    rows = []
    for index, line in enumerate(lines):
        if index % 2:
            # The line below sets the indent: pasting often trims it off the very first line.
            rows.append((line[0], _cells(line, width, pitch, indent_of(lines[index + 1][1]))))
        else:
            rows.append((line[0], _walls(line, width, pitch)))
        yield 0.0
    return (yield from plain_lines(rows))


def _pitch(lines: list[Line]) -> int:
    """Return the number of characters from one post to the next."""
    segments = _segments(lines[0])
    for index in range(0, len(lines), 2):
        found = [s for s in _segments(lines[index]) if s and b"\x01" not in s]
        if found:
            return len(([s for s in found if not s.strip(b"-")] or found)[0]) + 1
    return max(2, (len(lines[1][1].strip()) - 1) // len(segments))


def _walls(line: Line, width: int, pitch: int) -> bytes:
    number, segments = line[0], _segments(line, pitch)
    if len(segments) != width:
        posts = len(segments) + 1
        raise fault(number, f"{posts} posts, where the top has {width + 1}. It may be cut short.")
    row, wall, opening = bytearray(b"#" * (2 * width + 1)), b"-" * (pitch - 1), b" " * (pitch - 1)
    for x, segment in enumerate(segments):
        if segment == wall or (b"\x01" in segment and not segment.strip(_DASHES)):
            continue
        if len(segment) != pitch - 1:
            raise fault(number, f"the posts are unevenly spaced at cell {x}. {CUT_SHORT}")
        mark = segment.strip()
        if count_of(mark, b"-=_") or (len(mark) > 1 and mark.strip(b".*")):
            raise fault(number, f"the piece at cell {x} is neither a whole wall nor an opening.")
        row[2 * x + 1] = SPACE if segment == opening else mark_in(number, segment + b" ")
    return bytes(row)


def _cells(line: Line, width: int, pitch: int, indent: int) -> bytes:
    number, text = line
    if text.lstrip()[:1] == b"|" and len(text.strip()) == width * pitch + 1:
        indent = indent_of(text)  # A complete row cannot be misread, however it is indented.
    end = indent + width * pitch + 1
    if indent_of(text) < indent or len(text) > end:
        raise fault(number, "the row does not line up with the posts around it.")
    return cell_row((number, (text + b" " * (end - len(text)))[indent:]), pitch, _BAR)
