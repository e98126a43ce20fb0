"""Reads and writes a maze as a list of passages, one a line, such as `0,0 1,0`.

Other lines may give the size, the start, exits and holes.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator

from game.formats.files.lines import (
    Line,
    check_size,
    entries,
    fault,
    second_maze,
    shown,
    split_lines,
)
from game.formats.files.marks import EXIT, EXIT_WORDS, START, START_WORDS, Marks
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST, Square
from game.maze.steps import BATCH, Work
from game.play.levels.option_values import encode_point

_KEYWORDS = {b"size": b"size", b"hole": b"hole", b"passage": b""}
_KEYWORDS.update({word.encode(): b"start" for word in START_WORDS})
_KEYWORDS.update({word.encode(): b"exit" for word in EXIT_WORDS})
_LENGTH_COLUMNS = (b"w", b"weight", b"cost", b"length", b"distance", b"steps")
_SEPARATORS = [b"->", b"--", b")-", b"]-"] + [bytes([byte]) for byte in b",;:=()[]\"'|<>\x01"]
_COLUMNS = "a list of passages has the columns x1, y1, x2, y2"
_DIGITS = set(b"0123456789")
_LONGEST_LINE = 100_000


def encode(grid: Grid) -> Iterator[str]:
    def at(cell: int) -> str:
        return encode_point(grid.shape.point(cell))

    yield f"size {grid.shape.width}x{grid.shape.height}\n"
    start = [grid.start] if grid.start >= 0 else []
    for word, cells in (("start", start), ("exit", grid.exits), ("hole", sorted(grid.holes))):
        for cell in cells:
            yield f"{word} {at(cell)}\n"
    for cell, mask in enumerate(grid.cells):
        for side, stride in ((EAST, 1), (SOUTH, grid.shape.width)):
            if mask & side:
                yield f"{at(cell)} {at(cell + stride)}\n"


def _words(line: bytes) -> list[bytes]:
    """Split a line into words. A dash separates two cells, unless it is a number's minus sign."""
    # A comment needs a space after its #, or a spreadsheet's #N/A would hide the rest of its line.
    text = (line + b" ").split(b"# ")[0].lower()
    for separator in _SEPARATORS:
        text = text.replace(separator, b" ")
    words: list[bytes] = []
    for word in text.split():
        if words[:1] == [b"size"]:
            word = word.replace(b"x", b"-").lstrip(b"-") if b"x" in word else word
        pieces = [word] if word[:1] == b"-" and word[1:2].isdigit() else word.split(b"-")
        words += [piece for piece in pieces if piece and piece != b"to"]
    return words


def is_entry(line: bytes) -> bool:
    """Return whether a line could be an entry of the list.

    The test is loose, so that a damaged entry is reported instead of being skipped as a note.
    """
    if line[:1].isdigit() and not line[:200].strip(b"0123456789,; \t\n"):
        return True
    if not set(line[:200]) & _DIGITS:
        return False
    words = _words(line[:200])
    if not words or (line.count(b"-") == 2 and len(words[0]) == 4 and b"," not in line[:10]):
        return False  # nothing, or a date
    numbers = sum([word.lstrip(b"-")[:1].isdigit() for word in words])
    if words[0] in _KEYWORDS:
        return numbers > 0 and 2 * numbers >= len(words) - 1
    leading = sum([word.lstrip(b"-").isdigit() for word in words[:2]])
    is_dirty = numbers >= 3 and b"," in line and len(words) <= (6 if line.count(b",") == 4 else 5)
    return leading == 2 or numbers == len(words) or is_dirty


def locate(lines: list[Line]) -> int | None:
    for index, (_, line) in enumerate(lines):
        if is_entry(line) and (
            len(words := _words(line[:200])) > 3 or words[0] in _KEYWORDS or b"," in line
        ):
            return index
    return None


def _coordinate(number: int, word: bytes) -> int:
    """Parse a whole number, also in the forms that data tools write: `3.0` and `3.000e+00`."""
    try:
        value = float(word.decode()) if len(word) < 40 and not word.strip(b"0123456789.e+") else -1
    except ValueError:
        value = -1
    if not 0 <= value < 1e9 or value % 1:
        raise fault(number, f"{shown(word)} is not a coordinate: those are whole numbers from 0.")
    return int(value)


def _axis(name: bytes) -> tuple[bytes, bytes]:
    """Return the axis that a column's name refers to, x or y, and the rest of the name."""
    for word, axis in ((b"column", b"x"), (b"col", b"x"), (b"row", b"y")):
        name = name.replace(word, axis)
    if (b"x" in name) != (b"y" in name):
        return b"x" if b"x" in name else b"y", name.replace(b"x", b"").replace(b"y", b"")
    for end in (b"from", b"to", b"start", b"end", b"src", b"dst", b""):
        letter = name.replace(end, b"").strip(b"_.0123456789") if end else name.strip(b"_012ab")
        if letter in (b"r", b"i", b"c", b"j"):
            return b"y" if letter in b"ri" else b"x", end + name.strip(letter + end)
    return b"", name


def heading(line: bytes) -> list[bytes]:
    """Return the columns' names if this line heads a table of passages, or else an empty list."""
    names = _words(line[:200])
    rests = [[rest for axis, rest in map(_axis, names) if axis == own] for own in (b"x", b"y")]
    is_paired = len(rests[0]) == 2 and sorted(rests[0]) == sorted(rests[1])
    return names if is_paired or len(names) == len(rests[0] + rests[1]) == 4 else []


def _has_lengths(number: int, line: bytes) -> bool:
    """Return whether a heading adds a column of lengths. Refuse any other column, or order."""
    names = heading(line)
    columns = [_axis(name) for name in names]
    has_lengths = len(names) == 5 and names[4] in _LENGTH_COLUMNS
    for name, (axis, _) in zip(names, columns):
        if not axis and name not in _LENGTH_COLUMNS:
            raise fault(number, f"unexpected column {shown(name)}: {_COLUMNS}.")
    in_order = [axis for axis, _ in columns[:4]] == [b"x", b"y"] * 2
    if columns and not (in_order and columns[0][1] == columns[1][1] and len(names) < 6):
        raise fault(number, "the columns must be in the order x1, y1, x2, y2.")
    return has_lengths


def _entry(number: int, words: list[bytes], has_lengths: bool) -> tuple[bytes, list[int]]:
    keyword = _KEYWORDS[words.pop(0)] if words[0] in _KEYWORDS else b""
    values = [int(w) if len(w) < 9 and w.isdigit() else _coordinate(number, w) for w in words]
    if has_lengths and not keyword:
        x, y, to_x, to_y = (values + [0, 0, 0])[:4]
        if len(values) != 5:
            raise fault(number, f"{len(values)} values, where the heading has 5.")
        if values.pop() != abs(to_x - x) + abs(to_y - y):
            raise fault(number, f"every step costs 1, and {_COLUMNS} and at most their distance.")
    if keyword in (b"size", b"start") and len(values) != 2:
        raise fault(number, f"'{keyword.decode()}' takes two numbers.")
    if len(values) % 2 or len(values) < (2 if keyword else 4):
        raise fault(number, f"expected whole cells, such as 0,0 1,0: {_COLUMNS}.")
    return keyword, values


def _is_plain(batch: bytes) -> bool:
    """Return whether each line is four numbers and no more, so that all can be parsed at once."""
    count, gaps = batch.count(b"\n") + 1, batch.replace(b",", b" ") + b"\n"
    is_full = len(gaps.split()) == 4 * count
    for digit in _DIGITS:
        gaps = gaps.replace(bytes([digit]), b"")
    return is_full and len(batch) < 4200 and gaps == b"   \n" * count


def decode(head: list[Line], first: int, data: bytes, limits: Limits) -> Work[Grid]:
    """Read the list that begins at `head[first]`. `data` is the whole file."""
    has_lengths = any([_has_lengths(number, line) for number, line in head[:first]])
    passages = array("i")  # line (or -1 for the line after the last), x, y, x, y
    named: list[tuple[bytes, int, int, int]] = []
    size, extent = None, [0, 0]
    lines = split_lines(data, None, None if has_lengths else _is_plain)
    for number, line in entries(lines, head[first][0], is_entry):
        yield 0.0
        if len(line) > _LONGEST_LINE:
            raise fault(number, f"the line is over the limit of {_LONGEST_LINE:,} characters.")
        if b"\n" in line:
            values = [number] + list(
                map(int, line.replace(b",", b" ").replace(b"\n", b" -1 ").split())
            )
            _grow(extent, number, values[1::5] + values[3::5], values[2::5] + values[4::5], limits)
            passages.extend(array("i", values))
        elif words := _words(line):
            if size and not is_entry(line) and (b"\n" + data).count(b"\nsize") > 1:
                raise second_maze(number)  # This is the title of another list.
            keyword, values = _entry(number, words, has_lengths)
            if keyword == b"size":
                if size and (passages or size != values):
                    raise second_maze(number)
                if min(values) < 1 or extent[0] > values[0] or extent[1] > values[1]:
                    raise fault(number, "this size is 0, or disagrees with a line above.")
                check_size(number, values[0], values[1], limits)
                size = values
                continue
            _grow(extent, number, values[::2], values[1::2], limits)
            for i in range(0, len(values), 2):
                if keyword:
                    named.append((keyword, number, values[i], values[i + 1]))
                elif i:
                    passages.extend(array("i", [number] + values[i - 2 : i + 2]))
    if not passages and not size:
        raise fault(head[first][0], "no passages follow. Write one a line, such as 0,0 1,0.")
    width, height = size or extent
    grid = Grid(Square(width, height))
    marks = Marks(grid)
    for keyword, number, x, y in named:
        if x >= width or y >= height:
            raise fault(number, f"{x},{y} is outside the {width}x{height} maze.")
        if keyword == b"hole":
            grid.holes.add(y * width + x)
        else:
            marks.end(number, y * width + x, START if keyword == b"start" else EXIT)
    yield from _carve(grid, passages)
    return marks.finish()


def _grow(extent: list[int], number: int, xs: list[int], ys: list[int], limits: Limits) -> None:
    extent[:] = [max(extent[0], max(xs) + 1), max(extent[1], max(ys) + 1)]
    check_size(number, extent[0], extent[1], limits)


def _carve(grid: Grid, passages: array[int]) -> Work[None]:
    width, height, cells, holes = grid.shape.width, grid.shape.height, grid.cells, grid.holes
    # This bounds the work at about two passes over every wall.
    allowance, number = 4 * grid.size + len(passages), 0
    for stated, x, y, to_x, to_y in zip(*[iter(passages)] * 5):
        number = stated if stated > 0 else number + 1
        if to_x < x or to_y < y:
            x, y, to_x, to_y = to_x, to_y, x, y
        if (x == to_x) == (y == to_y):
            cause = f"{x},{y} and {to_x},{to_y} are not two cells of one row or column."
            raise fault(number, cause)
        if to_x >= width or to_y >= height:
            raise fault(number, f"{to_x},{to_y} is outside the {width}x{height} maze.")
        allowance -= to_x - x + to_y - y
        if allowance < 0:
            raise fault(number, "the list goes over the same passages too many times.")
        stride, forwards, backwards = (1, EAST, WEST) if y == to_y else (width, SOUTH, NORTH)
        for cell in range(y * width + x, to_y * width + to_x, stride):
            if holes and (cell in holes or cell + stride in holes):
                raise fault(number, "the passage runs through a hole.")
            cells[cell] |= forwards
            cells[cell + stride] |= backwards
        if not number & BATCH:
            yield 0.0
