"""Splits a file into numbered lines, repairs damage from pasting, and makes line errors."""

from collections.abc import Iterable
from typing import TypeAlias

from game.maze.errors import MazeError, quote
from game.maze.limits import Limits
from game.maze.steps import BATCH, Work

Line: TypeAlias = tuple[int, bytes]  # its number in the file, and its text

NOTES = 300  # At most this many lines of titles and notes may come before a maze.
SPACE, SOLID = 32, 35
CUT_SHORT = "The line may be cut short, or its spaces collapsed by a web page or chat."
SECOND_MAZE = "the maze breaks off here, or a second one follows."
# This stands for an en or em dash, which an editor made from an unknown number of hyphens.
LONG_DASH = "\x01"
_REPAIRS = (
    (("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029", "\x0b", "\x0c"), "\n"),
    (("<br>\n", "<br/>\n", "<br />\n", "<br>", "<br/>", "<br />"), "\n"),
    (("\ufeff", "\u200b", "\u200c", "\u200d", "\u200e", "\u200f", "\u2060", "\xad", "\x1a"), ""),
    (("\u202a", "\u202c", "\ufe0f", "`", "<pre>", "</pre>", "<code>", "</code>"), ""),
    (("\xa0", "\u2002", "\u2003", "\u2007", "\u2009", "\u202f", "\u3000"), " "),
    (("&nbsp;", "&#160;", "&#xa0;"), " "),
    (("\u2010", "\u2011", "\u2212"), "-"),
    (("\u2013", "\u2014", "\u2015"), LONG_DASH),
    (("\u201c", "\u201d", "\u201e", "&quot;"), '"'),
    (("\xa6", "\\|"), "|"),
    (("\u2588", "\\#"), "#"),
    (("\\+",), "+"),
    (("\\-",), "-"),
    (("\u2192",), ">"),
    (("\xd7",), "x"),
)
# `narrow` turns every character into one byte. A box-drawing character becomes BOX plus the mask of
# the sides that its lines reach.
BLOCK, BOX, OTHER = 127, 128, 144
_ARMS = " /╵╹/╶╺/└┗╚╰╘╙/╷╻/│┃║/┌┏╔╭╒╓/├┣╠╞╟┠┝/╴╸/┘┛╝╯╛╜/─━═/┴┻╩╧╨┷┸/┐┓╗╮╕╖/┤┫╣╡╢┨┥/┬┳╦╤╥┯┰/┼╋╬╪╫┿╂"
_LOOKALIKES = (("▓▒■▇▉◼⬛＃", BLOCK), ("←⬅", 60), ("➡", 62), ("↑⬆", 94), ("↓⬇", 118))
LONGEST_ROW = 120_000  # No maze within the size limits has a row this long.


def fault(number: int, cause: object) -> MazeError:
    return MazeError(f"Line {number}: {cause}")


def among(byte: int, letters: bytes) -> bool:
    return bytes([byte]) in letters


def shown(byte: int) -> str:
    """Return how an error message names a byte."""
    return f"'{chr(byte)}'" if 32 < byte < 127 else "character"


def quote_bytes(word: bytes) -> str:
    """Quote a word of a file for an error message, with "?" for each byte that is not ASCII."""
    return quote("".join([chr(byte) if byte < 128 else "?" for byte in word[:41]]))


def count_of(line: bytes, letters: Iterable[int]) -> int:
    return sum([line.count(bytes([letter])) for letter in letters])


def indent_of(line: bytes) -> int:
    return len(line) - len(line.lstrip())


def commonest(values: list[int]) -> int:
    """Return the commonest value, or the greatest of them if there is a tie."""
    return max([(values.count(value), value) for value in set(values)])[1]


def check_size(number: int, width: int, height: int, limits: Limits, unit: str = "cells") -> None:
    if width < 1 or height < 1:
        raise fault(number, f"the maze that begins here has no {unit}.")
    if max(width, height) > limits.drawn:
        raise fault(number, f"the maze is too large: the limit is {limits.drawn:,} {unit} a side.")


def split_lines(text: str, limits: Limits) -> Work[tuple[list[Line], dict[int, int]]]:
    """Return the lines that are not blank, as bytes, which MicroPython can index quickly.

    Also return how many trailing spaces were trimmed from each line that had any, by line number.
    """
    for damaged, repaired in _REPAIRS:
        for piece in damaged:
            if piece in text:
                text = text.replace(piece, repaired)
            yield 0.0
    if text.count("\n") > most_lines(limits):
        raise MazeError(f"The file has too many lines: the limit is {most_lines(limits):,}.")
    try:
        data = text.encode()
    except UnicodeError:
        raise MazeError("The text is not valid Unicode.") from None
    found, trimmed = [], {}
    for number, line in enumerate(data.split(b"\n")):
        if line.lstrip().startswith(b">"):  # quoted in a mail or a chat
            body = line.lstrip(b"> \t")
            line = b" " * (len(line) - len(body)) + body
        if line.strip():
            found.append((number + 1, _expand_tabs(line.rstrip())))
        if line.endswith(b" "):
            trimmed[number + 1] = len(line) - len(line.rstrip())
        if not number & BATCH:
            yield 0.0
    return found, trimmed


def most_lines(limits: Limits) -> int:
    return limits.file_bytes // 12


def _expand_tabs(line: bytes) -> bytes:
    if b"\t" not in line or len(line) > 20000:
        return line
    wide = bytearray()
    for piece in line.split(b"\t"):
        wide.extend(piece)
        wide.extend(b" " * (8 - len(wide) % 8))
    return bytes(wide).rstrip()


def narrow(lines: list[Line]) -> Work[list[Line]]:
    """Return the lines with one byte for each character, so that columns can be counted."""
    codes = {char: code for chars, code in _LOOKALIKES for char in chars}
    for arms, chars in enumerate(_ARMS.split("/")[1:]):
        codes.update(dict.fromkeys(chars, BOX + arms + 1))
    found, spare = [], OTHER
    for number, line in lines:
        text = line.decode()
        if len(text) != len(line):
            row = bytearray()
            for char in text[:LONGEST_ROW]:
                if char > "\x7f" and char not in codes:
                    codes[char] = spare
                    spare = spare + 1 if spare < 255 else OTHER
                row.append(codes.get(char) or ord(char))
            line = bytes(row)
            yield 0.0
        found.append((number, line[:LONGEST_ROW]))
    return found


def blanks_between(lines: list[Line]) -> list[int]:
    """Return how many blank lines lie above each line, not counting those of double spacing."""
    steps = [below[0] - above[0] for above, below in zip(lines, lines[1:])]
    usual = min(steps) if steps else 1
    return [0] + [step // usual - 1 for step in steps]
