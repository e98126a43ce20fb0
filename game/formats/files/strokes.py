"""Reads text mazes drawn with box-drawing characters, or with underscores and pipes."""

from collections.abc import Callable

from game.formats.files.lines import (
    BOX,
    CUT_SHORT,
    SOLID,
    SPACE,
    Line,
    among,
    check_size,
    commonest,
    count_of,
    fault,
    indent_of,
    second_maze,
    shown,
)
from game.formats.files.marks import DOTS, ENDS, ROUTE
from game.formats.files.thin import cell_row, mark_in, plain_lines
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST
from game.maze.steps import Work

_BOXES = bytes(range(BOX + 1, BOX + 16))
_HORIZONTAL, _VERTICAL = bytes([BOX + EAST + WEST]), bytes([BOX + NORTH + SOUTH])
_CROSS = bytes([BOX + 15])
# The characters of an unbranched line: light, heavy and double.
_WEIGHTS = ("─│┌┐└┘╭╮╰╯╴╵╶╷", "━┃┏┓┗┛╸╹╺╻", "═║╔╗╚╝")
UPRIGHTS = b"|" + _BOXES  # every drawing with thin walls has one of these


def mixed_weights(data: bytes) -> list[str]:
    """Return the characters of each weight of line in a file, if it has more than one."""
    weights = _WEIGHTS if b"\xe2" in data else ()  # Every such character begins with this byte.
    found = [chars for chars in weights if any(char.encode() in data for char in chars)]
    return found if len(found) + (b"|" in data) > 1 else []


def _stroke_sides(byte: int) -> int:
    return byte - BOX if BOX < byte < BOX + 16 else 0


def _has_stroke(text: bytes, side: int) -> bool:
    return any([_stroke_sides(byte) & side for byte in set(text)])


def _only_reaches(text: bytes, side: int, opposite: int) -> bool:
    return _has_stroke(text, side) and not _has_stroke(text, opposite)


def _find_drawing(lines: list[Line], strokes: bytes, is_top: Callable[[bytes], bool]) -> list[Line]:
    """Return the lines of a drawing made of `strokes`, from its top wall down, or an empty list."""
    found: list[list[Line]] = [[]]
    for number, text in lines:
        foreign = set(text) - set(strokes + b" #" + ROUTE)
        is_drawn = len(foreign - set(ENDS)) <= 1 and len(foreign) <= 2
        above = found[-1][-1][1] if found[-1] else b""
        if _only_reaches(above, NORTH, SOUTH) and _only_reaches(text, SOUTH, NORTH):
            found.append([])  # A top wall follows a bottom wall.
        if is_drawn and (found[-1] or is_top(text)):
            found[-1].append((number, text))
        elif found[-1]:
            if count_of(text, strokes) > 2:  # Keep a damaged line, so that it is reported.
                found[-1].append((number, text))
            else:
                found.append([])
    for run in found:
        while run and not count_of(run[-1][1], strokes):
            run.pop()
    found = [run for run in found if len(run) > 1 and not _is_frame(run)]
    if len(found) > 1:
        raise second_maze(found[1][0][0])
    return found[0] if found else []


def _is_frame(lines: list[Line]) -> bool:
    """Return whether the lines are only a box around a short title."""
    text = b"".join([line for _, line in lines[:3]])
    corners = [
        sides for sides in map(_stroke_sides, text) if sides not in (0, NORTH | SOUTH, EAST | WEST)
    ]
    return len(lines) == 3 and corners == [6, 12, 3, 9] and count_of(text, ENDS) < 2


def _aligned(lines: list[Line], left: int, right: int) -> list[Line]:
    """Cut the lines to the columns from `left` to `right`, where their outer walls stand."""
    for number, text in lines:
        if indent_of(text) < left or len(text) > right + 1:
            raise fault(number, f"the line does not line up with the others. {CUT_SHORT}")
    return [(number, (text + b" " * (right + 1 - len(text)))[left:]) for number, text in lines]


def _pitch(lines: list[Line], uprights: set[int], across: bytes, limits: Limits) -> Work[int]:
    """Return the number of columns from one vertical wall to the next.

    It is the largest that puts every vertical stroke at the side of a cell, and leaves each
    horizontal wall either whole or absent.
    """
    span = len(lines[0][1]) - 1
    check_size(lines[0][0], (span + 7) // 8, len(lines) // 2, limits)
    pitches = list(range(8, 0, -1))
    columns: set[int] = set()
    for _, text in lines:
        columns.update([column for column, byte in enumerate(text) if byte in uprights])
        yield 0.0
    if not columns - {0, span}:  # With no inner vertical wall, try the usual sizes first.
        pitches = [2] + pitches if across == b"_" else [4] + pitches
    for pitch in pitches:
        if span % pitch or any([column % pitch for column in columns]):
            continue
        for _, text in lines:
            pieces = {text[at + 1 : at + pitch] for at in range(0, span, pitch)}
            if any([across in piece and b" " in piece for piece in pieces]):
                break
            yield 0.0
        else:
            return pitch
    return 1


def _with_posts(pieces: list[int]) -> bytes:
    """Return a line of posts with these bytes between them."""
    return b"#" + b"".join([bytes([piece, SOLID]) for piece in pieces])


def _is_box_top(text: bytes) -> bool:
    return _has_stroke(text, SOUTH) or (b"+" in text and _HORIZONTAL in text)


def boxes(lines: list[Line], limits: Limits) -> Work[list[Line] | None]:
    """Return the picture of walls in a box-drawing maze, or None if there is none.

    The drawing may or may not have a line for the cells between each two lines of walls.
    """
    if not any([count_of(text, _BOXES) for _, text in lines]):
        return None
    if not (lines := _find_drawing(lines, _BOXES + b"+-|", _is_box_top)):
        return None
    while len(lines) > 2 and not (_has_stroke(lines[-1][1], NORTH) or b"+" in lines[-1][1]):
        lines.pop()  # a rule, or the top of a box around a note
    if any([b"+" in text[: indent_of(text) + 1] for _, text in lines]):
        lines = [(number, text.replace(b"+", _CROSS)) for number, text in lines]
    lines = [(n, text.replace(b"-", _HORIZONTAL).replace(b"|", _VERTICAL)) for n, text in lines]
    left, right = min([indent_of(text) for _, text in lines[1:]]), max([len(t) for _, t in lines])
    if len(lines[0][1].strip()) == right - left:  # pasting often trims the very first line
        lines[0] = (lines[0][0], b" " * left + lines[0][1].strip())
    lines = _aligned(lines, min(left, indent_of(lines[0][1])), right - 1)
    pitch = yield from _pitch(lines, set(_BOXES) - set(_HORIZONTAL), _HORIZONTAL, limits)
    odd = b"".join([text for index, (_, text) in enumerate(lines) if index % 2])
    has_rows = pitch > 1 and count_of(odd, _BOXES) == odd.count(_VERTICAL)
    if has_rows and len(lines) % 2 == 0:
        raise fault(lines[-1][0], "no bottom wall follows. The file may be cut short.")
    rows = []
    for index, line in enumerate(lines):
        if has_rows and index % 2:
            rows.append((line[0], cell_row(line, pitch, _VERTICAL[0])))
        else:
            if index and not has_rows:
                rows.append((line[0], _implied_cell_row(lines[index - 1][1], line, pitch)))
            rows.append((line[0], _box_walls(line, pitch)))
        yield 0.0
    if _has_stroke(lines[-1][1].replace(_CROSS, b"")[:1], SOUTH):
        raise fault(lines[-1][0], "the walls go on below. The file may be cut short.")
    return (yield from plain_lines(rows))


def _box_walls(line: Line, pitch: int) -> bytes:
    number, text = line
    pieces = []
    for at in range(0, len(text) - 1, pitch):
        inside = text[at + 1 : at + pitch]
        solid = text[at : at + 1] + inside * (_HORIZONTAL in inside) + text[-1:]
        if mark := solid.strip(_BOXES + b" #" + DOTS):
            raise fault(number, f"unexpected {shown(mark[:1])} on a wall or a corner.")
        if not inside:
            if bool(_stroke_sides(text[at]) & EAST) != bool(_stroke_sides(text[at + 1]) & WEST):
                raise fault(number, f"the walls do not meet in column {at + 1}. {CUT_SHORT}")
            pieces.append(SOLID if _stroke_sides(text[at]) & EAST else SPACE)
        else:
            pieces.append(SOLID if _HORIZONTAL in inside else mark_in(number, inside))
    return _with_posts(pieces)


def _implied_cell_row(above: bytes, line: Line, pitch: int) -> bytes:
    """Return the row of cells between two lines, with a wall wherever their strokes join."""
    number, text = line
    row = bytearray(b" " * (2 * (len(text) // pitch) + (1 if pitch > 1 else -1)))
    for at in range(0, len(text), pitch):
        if bool(_stroke_sides(above[at]) & SOUTH) != bool(_stroke_sides(text[at]) & NORTH):
            raise fault(number, f"the walls do not meet in column {at + 1}. {CUT_SHORT}")
        if _stroke_sides(text[at]) & NORTH:
            row[2 * at // pitch] = SOLID
    return bytes(row)


def underscores(lines: list[Line], limits: Limits) -> Work[list[Line] | None]:
    """Return the picture of walls in a maze that has `_` under cells and `|` beside them."""
    if not any([b"_|" in text or b"|_" in text for _, text in lines]):
        return None
    lines = _find_drawing(lines, b"_|", lambda text: b"_" in text and b"|" not in text)
    while len(lines) > 1 and b"|" not in lines[1][1]:
        lines.pop(0)  # a rule under a title
    while len(lines) > 1 and b"|" not in lines[-1][1]:
        lines.pop()
    if len(lines) < 2:
        return None
    walled = [text for _, text in lines if b"|" in text]
    left = min([text.find(b"|") for text in walled])
    right = max([text.rfind(b"|") for text in walled])
    number, top = lines[0]
    # The top wall is complete, so its indentation does not matter.
    if len(top.strip()) in (right - left - 1, right - left + 1):
        lines[0] = (number, b" " * ((left + right + 1 - len(top.strip())) // 2) + top.strip())
    elif indent_of(top) <= left and len(top) < right:
        raise fault(number, f"the top wall does not line up with the rows. {CUT_SHORT}")
    lines = _aligned(lines, left, right)
    pitch = yield from _pitch(lines, set(b"|"), b"_", limits)
    if pitch < 2:
        usual = commonest([len(text.rstrip()) for _, text in lines[1:]])
        short = [number for number, text in lines[1:] if len(text.rstrip()) != usual]
        raise fault((short + [number])[0], f"the walls are unevenly spaced. {CUT_SHORT}")
    rows = [(number, _bottom_walls(lines[0], pitch, True))]
    for line, under in _rows_with_bottoms(lines[1:], pitch):
        rows.append((line[0], cell_row((line[0], line[1].replace(b"_", b" ")), pitch, ord("|"))))
        rows.append((under[0], _bottom_walls(under, pitch, False)))
        yield 0.0
    return (yield from plain_lines(rows))


def _rows_with_bottoms(lines: list[Line], pitch: int) -> list[tuple[Line, Line]]:
    """Pair each row of cells with the line that holds its bottom walls.

    That is the same line, unless the cells are two lines high.
    """
    pairs = [(lines[index], lines[index + 1]) for index in range(0, len(lines) - 1, 2)]

    def bars(line: Line) -> list[int]:
        return [at for at in range(0, len(line[1]), pitch) if among(line[1][at], b"|")]

    tall = pitch > 2 and len(lines) % 2 == 0
    if tall and all([b"_" not in a[1] and bars(a) == bars(b) for a, b in pairs]):
        return [(b if count_of(b[1], ENDS) else a, b) for a, b in pairs]
    return [(line, line) for line in lines]


def _bottom_walls(line: Line, pitch: int, is_top: bool) -> bytes:
    number, text = line
    insides = [text[at + 1 : at + pitch] for at in range(0, len(text) - 1, pitch)]
    return _with_posts(
        [SOLID if b"_" in part else mark_in(number, part) if is_top else SPACE for part in insides]
    )
