"""Reads and writes a maze as a list of passages, one a line, such as `0,0 1,0`.

Other lines may give the size, the start, exits and holes.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator

from game.formats.files.lines import Line, check_size, fault, quote_bytes
from game.formats.files.marks import EXIT, START, Marks
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, SOUTH, Square
from game.maze.steps import Work
from game.play.levels.option_values import encode_point

_KEYWORDS = {
    b"size": b"size",
    b"start": b"start",
    b"entrance": b"start",
    b"exit": b"exit",
    b"exits": b"exit",
    b"goal": b"exit",
    b"end": b"exit",
    b"hole": b"hole",
    b"passage": b"",
}
_SEPARATORS = [b"->", b"--", b")-", b"]-"] + [bytes([byte]) for byte in b",;:=()[]\"'|<>\x01"]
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
    words = _words(line[:200])
    if not words or (line.count(b"-") == 2 and len(words[0]) == 4 and b"," not in line[:10]):
        return False  # nothing, or a date
    numbers = sum([word.lstrip(b"-")[:1].isdigit() for word in words])
    if words[0] in _KEYWORDS:
        return numbers > 0 and 2 * numbers >= len(words) - 1
    leading = sum([word.lstrip(b"-").isdigit() for word in words[:2]])
    return (
        leading == 2 or numbers == len(words) or (numbers >= 3 and len(words) <= 5 and b"," in line)
    )


def locate(lines: list[Line]) -> int | None:
    for index, (_, line) in enumerate(lines):
        if is_entry(line) and (
            len(words := _words(line[:200])) > 3 or words[0] in _KEYWORDS or b"," in line
        ):
            return index
    return None


def _coordinate(number: int, word: bytes) -> int:
    """Parse a whole number, also in the forms that data tools write: `3.0` and `3.000e+00`."""
    if word.isdigit() and len(word) <= 9:
        return int(word)
    try:
        value = float(word.decode()) if len(word) < 40 and not word.strip(b"0123456789.e+") else -1
    except ValueError:
        value = -1
    if not 0 <= value < 1e9 or value % 1:
        shown = quote_bytes(word)
        raise fault(number, f"{shown} is not a coordinate: those are whole numbers from 0.")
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


def heading(line: bytes) -> list[tuple[bytes, bytes]]:
    """Return the four columns if this line heads a table of passages, or else an empty list."""
    columns = [_axis(name) for name in _words(line[:200])]
    return columns if len(columns) == 4 and all([axis for axis, _ in columns]) else []


def _check_heading(line: Line) -> None:
    """Refuse a heading with its columns in another order, since the table would be misread."""
    columns = heading(line[1])
    in_order = [axis for axis, _ in columns] == [b"x", b"y"] * 2
    if columns and not (in_order and columns[0][1] == columns[1][1]):
        raise fault(line[0], "the columns must be in the order x1, y1, x2, y2.")


def _entry(number: int, words: list[bytes]) -> tuple[bytes, list[int]]:
    keyword = _KEYWORDS[words.pop(0)] if words[0] in _KEYWORDS else b""
    values = [_coordinate(number, word) for word in words]
    if keyword in (b"size", b"start") and len(words) != 2:
        raise fault(number, f"'{keyword.decode()}' takes two numbers.")
    if len(words) % 2 or len(words) < (2 if keyword else 4):
        raise fault(number, "expected whole cells, such as the passage 0,0 1,0.")
    return keyword, values


def decode(lines: list[Line], first: int, limits: Limits) -> Work[Grid]:
    for above in lines[:first]:
        _check_heading(above)
    last = len(lines) - 1
    while not is_entry(lines[last][1]):
        last -= 1
        yield 0.0
    passages = array("i")  # line, x, y, x, y
    named: list[tuple[bytes, int, int, int]] = []
    size, extent = None, [1, 1]
    for number, line in lines[first : last + 1]:
        yield 0.9 * number / lines[last][0]
        if len(line) > _LONGEST_LINE:
            raise fault(number, f"the line is over the limit of {_LONGEST_LINE:,} characters.")
        if not (words := _words(line)):
            continue
        keyword, values = _entry(number, words)
        if keyword == b"size":
            if (
                size not in (None, values)
                or min(values) < 1
                or extent[0] > values[0]
                or extent[1] > values[1]
            ):
                raise fault(number, "this size is 0, or disagrees with a line above.")
            size = extent = values
        for i in range(0, 0 if keyword == b"size" else len(values), 2):
            x, y = values[i], values[i + 1]
            if size and (x >= size[0] or y >= size[1]):
                raise fault(number, f"{x},{y} is outside the {size[0]}x{size[1]} maze.")
            extent = [max(extent[0], x + 1), max(extent[1], y + 1)]
            if keyword:
                named.append((keyword, number, x, y))
            elif i:
                passages.extend(array("i", [number] + values[i - 2 : i + 2]))
        check_size(number, extent[0], extent[1], limits)
    if not passages and not size:
        raise fault(lines[first][0], "no passages follow. Write one a line, such as 0,0 1,0.")
    grid = Grid(Square(extent[0], extent[1]))
    marks = Marks(grid)
    for keyword, number, x, y in named:
        if keyword == b"hole":
            grid.holes.add(y * grid.shape.width + x)
        else:
            marks.end(number, y * grid.shape.width + x, START if keyword == b"start" else EXIT)
    yield from _carve(grid, passages)
    return marks.finish()


def _carve(grid: Grid, passages: array[int]) -> Work[None]:
    # This bounds the work at about two passes over every wall.
    allowance = 4 * grid.size + len(passages)
    for index in range(0, len(passages), 5):
        number, x, y, to_x, to_y = passages[index : index + 5]
        if (x == to_x) == (y == to_y):
            raise fault(
                number, f"{x},{y} and {to_x},{to_y} are not two cells of one row or column."
            )
        a, b = sorted([y * grid.shape.width + x, to_y * grid.shape.width + to_x])
        stride = 1 if y == to_y else grid.shape.width
        allowance -= (b - a) // stride
        if allowance < 0:
            raise fault(number, "the list goes over the same passages too many times.")
        for cell in range(a, b, stride):
            if cell in grid.holes or cell + stride in grid.holes:
                raise fault(number, "the passage runs through a hole.")
            grid.join(cell, cell + stride)
        yield 0.9 + 0.1 * index / len(passages)
