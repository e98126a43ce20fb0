"""Outlines made from text, in a bold, narrow font whose letters have wide inner spaces.

A letter is drawn with a pen one unit wide, on a lattice seven units high. Each pair of digits is a
point, across and then down, and a comma lifts the pen.
"""

from game.maze.cells import Point
from game.maze.errors import MazeError, quote
from game.maze.outlines.figure import Figure, Loop

LONGEST = 24  # characters
MARKS = "!?.,'-+&"
_RING, _BOWL = "10 20 31 35 26 16 05 01 10", "06 00 20 31 32 23 03"
_LETTERS = {
    "A": "06 01 10 20 31 36, 03 33",
    "B": _BOWL + ", 23 34 35 26 06",
    "C": "31 20 10 01 05 16 26 35",
    "D": "00 20 31 35 26 06 00",
    "E": "30 00 06 36, 03 23",
    "F": "30 00 06, 03 23",
    "G": "31 20 10 01 05 16 36 33 23",
    "H": "00 06, 30 36, 03 33",
    "I": "00 20, 10 16, 06 26",
    "J": "20 30 35 26 16 05 04",
    "K": "00 06, 40 13 46, 03 13",
    "L": "00 06 36",
    "M": "06 00 33 60 66",
    "N": "06 00 46 40",
    "O": _RING,
    "P": _BOWL,
    "Q": "10 30 41 44 26 16 05 01 10, 24 46",
    "R": _BOWL + ", 23 34 36",
    "S": "31 20 10 01 02 13 23 34 35 26 16 05",
    "T": "00 40, 20 26",
    "U": "00 05 16 26 35 30",
    "V": "00 02 26 42 40",
    "W": "00 06 33 66 60",
    "X": "00 01 45 46, 40 41 05 06",
    "Y": "00 01 23 41 40, 23 26",
    "Z": "00 30 31 05 06 36",
    "0": _RING,
    "1": "01 10 16, 06 26",
    "2": "01 10 20 31 32 05 06 36",
    "3": "01 10 20 31 32 23 13, 23 34 35 26 16 05",
    "4": "00 04 44, 31 36",
    "5": "30 00 03 23 34 35 26 06",
    "6": "20 10 01 05 16 26 35 34 23 03",
    "7": "00 30 31 15 16",
    "8": "13 02 01 10 20 31 32 23 13 04 05 16 26 35 34 23",
    "9": "16 26 35 31 20 10 01 02 13 33",
    "!": "00 04, 06 06",
    "?": "01 10 20 31 32 14, 16 16",
    ".": "06 06",
    ",": "15 06",
    "'": "00 01",
    "-": "03 23",
    "+": "03 43, 21 25",
    "&": "56 12 11 20 31 32 04 05 16 36 54",
}
_UNIT, _LETTER_HEIGHT = 12, 7
_PEN = [(2, 0), (10, 0), (12, 2), (12, 10), (10, 12), (2, 12), (0, 10), (0, 2)]
# In lattice units: the gap after a letter, the extra gap after a word, and the gap between lines.
_GAP, _SPACE, _LINE_GAP = 1, 2, 2
_LINE_LENGTH = 8  # A word that would take a line past this many characters begins a new line.


def clean_text(text: str) -> str:
    """Validate an outline's text, and return it in capitals with single spaces."""
    text = " ".join([word for word in text.replace("’", "'").split(" ") if word])
    if not text:
        raise MazeError("The outline's text is empty. Write it as in text:HELLO.")
    if len(text) > LONGEST:
        raise MazeError(f"The outline's text is too long: the limit is {LONGEST} characters.")
    for letter in text:
        if not (letter in _LETTERS or letter == " " or "a" <= letter <= "z"):
            raise MazeError(
                f"An outline has no letter {quote(letter)}. "
                f"Use A to Z, digits, spaces and the marks {' '.join(MARKS)}"
            )
    return text.upper()


def _lines(text: str) -> list[str]:
    lines: list[str] = []
    longest = max([_LINE_LENGTH] + [len(word) for word in text.split()])
    for word in text.split():
        if lines and len(lines[-1]) + 1 + len(word) <= longest:
            lines[-1] += " " + word
        else:
            lines.append(word)
    return lines


def _strokes(line: str) -> tuple[list[tuple[Point, Point]], int]:
    """Return the straight strokes of a line of text, and the line's width."""
    strokes: list[tuple[Point, Point]] = []
    left = 0
    for letter in line:
        if letter == " ":
            left += _SPACE
            continue
        right = left
        for path in _LETTERS[letter].split(","):
            points = [(left + int(pair[0]), int(pair[1])) for pair in path.split()]
            strokes += list(zip(points, points[1:]))
            right = max(right, max(points)[0])
        left = right + 1 + _GAP
    return strokes, left - _GAP


def _sweep(begin: Point, end: Point, left: int, top: int) -> Loop:
    """Return the polygon that the pen covers in moving from `begin` to `end`.

    It has the pen's leading edges at the end of the stroke, and its other edges at the beginning.
    """
    loop: Loop = []
    across, down = end[0] - begin[0], end[1] - begin[1]
    for (x, y), (to_x, to_y) in zip(_PEN, _PEN[1:] + _PEN[:1]):
        at = end if (to_y - y) * across > (to_x - x) * down else begin
        pen_x, pen_y = (left + at[0]) * _UNIT, (top + at[1]) * _UNIT
        loop += [(pen_x + x, pen_y + y), (pen_x + to_x, pen_y + to_y)]
    return loop


def text_figure(text: str) -> Figure:
    lines = [_strokes(line) for line in _lines(text)]
    width = max([wide for _, wide in lines])
    height = len(lines) * (_LETTER_HEIGHT + _LINE_GAP) - _LINE_GAP
    loops = [
        _sweep(begin, end, (width - wide) // 2, number * (_LETTER_HEIGHT + _LINE_GAP))
        for number, (strokes, wide) in enumerate(lines)
        for begin, end in strokes
    ]
    # Strokes are two to three cells wide. Narrower ones would leave no choice of route.
    rows = [quarters * height // 4 for quarters in (12, 11, 10, 9, 8)]
    return Figure((width * _UNIT, height * _UNIT), loops, [], rows, _UNIT)
