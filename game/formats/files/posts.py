"""Post-and-wall text: `o---o` micromouse files, `+--+` and `+---+`."""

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

# Stands for an en or em dash, which an editor made from a number of hyphens that is now unknown.
LONG_DASH = "\x01"
_DASHES = b"-\x01"
_POSTS = b"+oO"
_ON_ROUTE = b".*+"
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
    """Loosely, so that a damaged line is reported and does not pass for a note."""
    text = line.strip()
    if not among(text[0], _POSTS) or count_of(text, _POSTS) < 2 or b"#" in text:
        return False
    foreign = len(text) - count_of(text, _POSTS + _DASHES + b" ")
    return foreign <= min(2, len(text) // 4) and count_of(text, _DASHES + b" ") > 0


def _is_row(line: bytes) -> bool:
    """A row of cells, as against a note or a table that also begins with a bar."""
    text = line.strip()
    return text[0] == _BAR and len(text) - count_of(text, b"| #" + END_MARKS + _ON_ROUTE) <= 1


def _post_lines(lines: list[Line]) -> list[int]:
    places = [place for place, (_, line) in enumerate(lines) if _is_post_line(line)]
    if any(count_of(lines[place][1], _POSTS) > 2 for place in places):
        for end in (0, -1):  # the box around a title or a note
            while count_of(lines[places[end]][1], _POSTS) == 2:
                places.pop(end)
    return places


def locate(lines: list[Line]) -> int | None:
    places = _post_lines(lines)
    near = [p + step for p in places[:3] for step in (-1, 1) if 0 <= p + step < len(lines)]
    return places[0] if any(_is_row(lines[place][1]) for place in near) else None


def _segments(line: Line) -> list[bytes]:
    """What lies between the posts."""
    number, text = line
    pieces = text.strip().replace(b"o", b"+").replace(b"O", b"+").split(b"+")
    if pieces[0] or len(pieces) < 2:
        raise fault(number, "expected a line of posts and walls here.")
    if pieces[-1]:
        raise fault(number, "the line does not end with a post. It may be cut short.")
    return pieces[1:-1]


def decode(lines: list[Line], first: int, limits: Limits) -> Work[Grid]:
    last = _post_lines(lines)[-1]
    width, height = count_of(lines[first][1], _POSTS) - 1, (last - first) // 2
    check_size(lines[first][0], width, max(1, height), limits)
    if first and _is_row(lines[first - 1][1]):
        raise fault(lines[first - 1][0], "the top wall, above this row, is missing or damaged.")
    if last + 1 < len(lines) and _is_row(lines[last + 1][1]):
        raise fault(lines[last + 1][0], "no line of posts follows. The file may be cut short.")
    for place in range(first + 1, last + 1):
        if _is_post_line(lines[place][1]) != ((place - first) % 2 == 0):
            if (place - first) % 2:
                raise fault(lines[place][0], "a row is missing above, or a second maze begins.")
            raise fault(lines[place][0], "expected a line of posts and walls here.")
    check_size(lines[first][0], width, height, limits)
    grid = Grid(Square(width, height))
    marks = Marks(grid)
    pitch = _pitch(lines[first : last + 1], width)
    for y in range(height + 1):
        _read_posts(lines[first + 2 * y], y, pitch, grid, marks)
        if y < height:
            # The line below sets the indent: pasting often trims it off the very first line.
            indent = indent_of(lines[first + 2 * y + 2][1])
            _read_row(lines[first + 2 * y + 1], y, pitch, indent, grid, marks)
        yield y / height
    return marks.finish()


def _pitch(lines: list[Line], width: int) -> int:
    """The characters from one post to the next."""
    for place in range(0, len(lines), 2):
        for segment in _segments(lines[place]):
            if segment and b"\x01" not in segment:
                return len(segment) + 1
    return max(2, (len(lines[1][1].strip()) - 1) // width)


def _read_posts(line: Line, y: int, pitch: int, grid: Grid, marks: Marks) -> None:
    number, width = line[0], grid.shape.width
    if count_of(line[1], _POSTS) != width + 1:
        posts = count_of(line[1], _POSTS)
        raise fault(number, f"{posts} posts, where the top has {width + 1}. It may be cut short.")
    wall, opening = b"-" * (pitch - 1), b" " * (pitch - 1)
    outer = y in (0, grid.shape.height)
    for x, segment in enumerate(_segments(line)):
        cell = min(y, grid.shape.height - 1) * width + x
        if segment == wall or (b"\x01" in segment and not segment.strip(_DASHES)):
            continue
        if len(segment) != pitch - 1:
            raise fault(number, f"the posts are unevenly spaced at cell {x}. {CUT_SHORT}")
        mark = segment.strip()
        if outer and len(mark) == 1 and mark in END_MARKS:
            marks.end(number, cell, mark[0])
        elif segment != opening and mark.strip(b".*"):
            raise fault(number, f"the piece at cell {x} is neither a whole wall nor an opening.")
        elif outer:
            marks.gap(number, cell)
        else:
            grid.join(cell - width, cell)


def _read_row(line: Line, y: int, pitch: int, indent: int, grid: Grid, marks: Marks) -> None:
    number, text = line
    if text.lstrip()[0] == _BAR and len(text.strip()) == grid.shape.width * pitch + 1:
        indent = indent_of(text)  # a whole row cannot be misread, wherever it begins
    end = indent + grid.shape.width * pitch + 1
    if indent_of(text) < indent or len(text) > end:
        raise fault(number, "the row does not line up with the posts around it.")
    text += b" " * (end - len(text))
    empty, row = b" " * (pitch - 1), y * grid.shape.width
    for x in range(grid.shape.width + 1):
        column = indent + x * pitch
        side, cell = text[column], row + min(x, grid.shape.width - 1)
        if side != _BAR:
            outer = x in (0, grid.shape.width)
            if outer and among(side, END_MARKS):
                marks.end(number, cell, side)
            elif side != SPACE and not among(side, _ON_ROUTE):
                raise stray(number, text, column)
            elif outer:
                marks.gap(number, cell)
            else:
                grid.join(cell - 1, cell)
        if x < grid.shape.width and text[column + 1 : column + pitch] != empty:
            for place in range(column + 1, column + pitch):
                byte = text[place]
                if byte == SOLID:
                    grid.holes.add(cell)
                elif among(byte, END_MARKS):
                    marks.end(number, cell, byte)
                elif byte == _BAR:
                    raise fault(number, f"a wall is not under a post. {CUT_SHORT}")
                elif byte != SPACE and not among(byte, _ON_ROUTE):
                    raise stray(number, text, place)
