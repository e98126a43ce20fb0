"""Outlines made from text: checks the text, breaks it into lines, and sets it in font.py's font."""

from unicodedata import normalize

from game.maze.cells import Point
from game.maze.errors import MazeError, quote
from game.maze.outlines.figure import Figure, Loop
from game.maze.outlines.font import ACCENTS, BASELINE, LETTERS, Stroke, bounds, glyph, moved

LONGEST, LONGEST_LINE = 40, 24  # characters, not counting accents
MARKS = "!?.,'-+&"
LINE_BREAK = "/"
_MOST_ACCENTS = 2  # on one letter
# How to write the characters that the font lacks. MicroPython's `upper` knows only a to z.
_REPLACEMENTS = dict(zip("æðđəɛħŀłŋøœɔßþŧıſ’‘ʻʼ\xa0", "ÆÐĐƏƐĦĿŁŊØŒƆẞÞŦIS'''' "))
_REPLACEMENTS.update({"ĳ": "IJ", "Ĳ": "IJ"})
_HALF_UNIT, _UNIT = 6, 12  # in the figure's own units
_PEN = [(2, 0), (10, 0), (12, 2), (12, 10), (10, 12), (2, 12), (0, 10), (0, 2)]
# In half units: the pen's width, the gap after a letter, the extra gap after a word, and the gap
# between lines.
_PEN_WIDTH, _GAP, _SPACE, _LINE_GAP = 2, 2, 4, 4
_LINE_LENGTH = 8  # A word that would take a line past this many characters begins a new line.


def clean_text(text: str) -> str:
    """Validate an outline's text, and return it in composed capitals with single spaces.

    Line breaks are kept only if the text would otherwise break in other places.
    """
    too_long = MazeError(f"The outline's text is too long: the limit is {LONGEST} characters.")
    text = _single_spaced(text)
    if len(text) > LONGEST * (1 + _MOST_ACCENTS):
        raise too_long
    text = "".join([_capital(character) for character in _characters(text)])
    lines = [line for line in map(_single_spaced, text.split(LINE_BREAK)) if line]
    if not lines:
        raise MazeError("The outline's text is empty. Write it as in text:HELLO.")
    text = " ".join(lines)
    if _length(text) > LONGEST:
        raise too_long
    if len(lines) > 1 and lines != _lines(text):
        text = LINE_BREAK.join(lines)
    if max([_length(line) for line in _lines(text)]) > LONGEST_LINE:
        raise MazeError(
            f"A line of the outline's text is too long: the limit is {LONGEST_LINE} characters. "
            f"Begin a new line with {LINE_BREAK}."
        )
    return text


def _single_spaced(text: str) -> str:
    return " ".join([word for word in text.split(" ") if word])


def _characters(text: str) -> list[str]:
    """Split text into characters, each with the combining accents that follow it."""
    characters: list[str] = []
    for code in text:
        if characters and "\u0300" <= code <= "\u036f":
            characters[-1] += code
        else:
            characters.append(code)
    return characters


def _length(text: str) -> int:
    return len(_characters(text))


def _split_accents(character: str) -> tuple[str, str]:
    """Return a Latin character's letter, and its accents in Unicode's order."""
    if "\x7f" < max(character) < "\u2200":
        character = normalize("NFD", character)
    return character[0], character[1:]


def _capital(character: str) -> str:
    """Return a character as a composed capital, or refuse it if the font cannot draw it."""
    letter, accents = _split_accents(character)
    letter = letter.upper() if "a" <= letter <= "z" else _REPLACEMENTS.get(letter, letter)
    if not accents and all([each in LETTERS or each in (" ", LINE_BREAK) for each in letter]):
        return letter
    takes_accents = letter in LETTERS and letter >= "A"  # Digits and marks come before A.
    if takes_accents and len(accents) <= _MOST_ACCENTS and all([a in ACCENTS for a in accents]):
        return normalize("NFC", letter + accents)
    codes = " ".join(["U+%04X" % ord(code) for code in list(character)[:4]])
    raise MazeError(
        f"An outline has no letter {quote(character)} ({codes}). Use Latin letters, digits, "
        f"spaces, {LINE_BREAK} for a new line, and the marks {' '.join(MARKS)}"
    )


def _lines(text: str) -> list[str]:
    """Break text at its line breaks. If it has none, break it between words."""
    if LINE_BREAK in text:
        return text.split(LINE_BREAK)
    lines: list[str] = []
    words = text.split(" ")
    longest = max([_LINE_LENGTH] + [_length(word) for word in words])
    for word in words:
        if lines and _length(lines[-1]) + 1 + _length(word) <= longest:
            lines[-1] += " " + word
        else:
            lines.append(word)
    return lines


def _set_line(line: str) -> tuple[list[Stroke], int]:
    """Return the straight strokes of a line of text, and the line's width, in half units."""
    strokes: list[Stroke] = []
    x = 0
    for character in _characters(line):
        if character == " ":
            x += _SPACE
            continue
        letter = glyph(*_split_accents(character))
        left, _, right, _ = bounds(letter)
        strokes += moved(letter, x - left, 0)
        x += right - left + _PEN_WIDTH + _GAP
    return strokes, x - _GAP


def _sweep(begin: Point, end: Point) -> Loop:
    """Return the polygon that the pen covers in moving from `begin` to `end`.

    It has the pen's leading edges at the end of the stroke, and its other edges at the beginning.
    """
    loop: Loop = []
    across, down = end[0] - begin[0], end[1] - begin[1]
    for (x, y), (to_x, to_y) in zip(_PEN, _PEN[1:] + _PEN[:1]):
        at = end if (to_y - y) * across > (to_x - x) * down else begin
        pen_x, pen_y = at[0] * _HALF_UNIT, at[1] * _HALF_UNIT
        loop += [(pen_x + x, pen_y + y), (pen_x + to_x, pen_y + to_y)]
    return loop


def text_figure(text: str) -> Figure:
    lines = [_set_line(line) for line in _lines(text)]
    width = max([wide for _, wide in lines])
    loops: list[Loop] = []
    y = 0
    for strokes, wide in lines:
        _, top, _, bottom = bounds(strokes)
        y -= min(0, top)
        indent = (width - wide) // 4 * 2  # Lines are centred to a whole unit.
        loops += [_sweep(begin, end) for begin, end in moved(strokes, indent, y)]
        y += max(BASELINE, bottom) + _PEN_WIDTH + _LINE_GAP
    height = y - _LINE_GAP
    # Strokes are two to three cells wide. Narrower ones would leave no choice of route.
    rows = [quarters * height // 8 for quarters in (12, 11, 10, 9, 8)]
    return Figure((width * _HALF_UNIT, height * _HALF_UNIT), loops, [], rows, _UNIT)
