"""Splits a file into numbered lines, repairs damage from pasting, and makes line errors."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from game.maze.errors import MazeError, quote
from game.maze.limits import Limits
from game.maze.steps import Work

Line: TypeAlias = tuple[int, bytes]  # its number in the file, and its text

NOTES = 300  # At most this many lines of titles and notes may come before a maze.
SPACE, SOLID = 32, 35
CUT_SHORT = "The line may be cut short, or its spaces collapsed by a web page or chat."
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
# Narrowed characters stay below the bytes that begin a UTF-8 sequence, so none is narrowed twice.
_SPARE_CODES = 48
# A message holds a narrowed character as this private character plus its byte, until `restore`.
_PLACEHOLDER = 0xE000


class SecondMazeError(MazeError):
    """Raised for a file that seems to hold more than one maze."""

    line = 0  # the number of the line before which the file can be split


def fault(number: int, cause: object) -> MazeError:
    return MazeError(f"Line {number}: {cause}")


def second_maze(
    number: int, cause: str = "the maze breaks off here, or a second one follows."
) -> MazeError:
    error = SecondMazeError(f"Line {number}: {cause}")
    error.line = number
    return error


def among(byte: int, letters: bytes) -> bool:
    return bytes([byte]) in letters


def shown(word: bytes) -> str:
    """Quote a word of a file, narrowed or not, for an error message."""
    try:
        return quote(word.decode().replace(LONG_DASH, "—").replace(chr(BLOCK), "■"))
    except UnicodeError:
        return quote("".join([chr(byte + _PLACEHOLDER * (byte >= BOX)) for byte in word[:41]]))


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


def repair(text: str, limits: Limits) -> Work[bytes]:
    """Undo the damage of pasting, and return bytes, which MicroPython can index quickly."""
    limits.check_file(len(text))
    for damaged, repaired in _REPAIRS:
        for piece in damaged:
            if piece[0] in text:
                text = text.replace(piece, repaired)
            yield 0.0
    if text.count("\n") > most_lines(limits):
        raise MazeError(f"The file has too many lines: the limit is {most_lines(limits):,}.")
    try:
        return text.encode()
    except UnicodeError:
        raise MazeError("The text is not valid Unicode.") from None


def split_lines(
    data: bytes, trimmed: dict[int, int] | None = None, keeps: Callable[[bytes], bool] | None = None
) -> Iterator[Line]:
    """Yield the numbered lines that are not blank, without holding them all.

    `trimmed` receives the count of trailing spaces of each line that had any, by line number. A
    batch of lines stays in one piece if `keeps` accepts it.
    """
    begin, number = 0, 1
    while begin < len(data):
        end = data.find(b"\n", begin + 4096) % (len(data) + 1)  # -1 becomes the end of the data
        batch, begin = data[begin:end], end + 1
        is_whole = not batch.strip(b"\n") or (keeps and keeps(batch))
        for line in [batch] if is_whole else batch.split(b"\n"):
            if line.lstrip()[:1] == b">":  # quoted in a mail or a chat
                body = line.lstrip(b"> \t")
                line = b" " * (len(line) - len(body)) + body
            text = line.rstrip()
            if trimmed is not None and line.endswith(b" "):
                trimmed[number] = len(line) - len(text)
            if text:
                yield number, text
            number += 1
        number += batch.count(b"\n") if is_whole else 0


def entries(lines: Iterable[Line], first: int, is_entry: Callable[[bytes], bool]) -> Iterator[Line]:
    """Yield the lines of a list, from line `first` to its last entry. What follows is a note."""
    held: list[Line] = []
    for line in lines:
        if line[0] >= first and is_entry(line[1]):
            while held:
                yield held.pop(0)
            yield line
        elif line[0] >= first and len(held) < NOTES:
            held.append(line)


def most_lines(limits: Limits) -> int:
    return limits.file_bytes // 12


def _expand_tabs(line: bytes) -> bytes:
    if b"\t" not in line or len(line) > 20000:
        return line
    pieces = line.split(b"\t")
    padded = {piece: piece + b" " * (8 - len(piece) % 8) for piece in set(pieces)}
    return b"".join([padded[piece] for piece in pieces]).rstrip()


def narrow(lines: list[Line], codes: dict[str, int]) -> Work[list[Line]]:
    """Return the lines with one byte for each character, so that columns can be counted.

    `codes` may fix the bytes of some characters, and receives those of all the others.
    """
    for arms, chars in enumerate(_ARMS.split("/")[1:]):
        codes.update({char: BOX + arms + 1 for char in chars if char not in codes})
    codes.update({char: code for chars, code in _LOOKALIKES for char in chars})
    found, known = [], len(codes)
    for number, line in lines:
        text = line.decode()
        if len(text) != len(line):
            # A line with more kinds of character than a drawing has is prose, so its start will do.
            text = text[: LONGEST_ROW if len(set(text)) < 2 * _SPARE_CODES else 200]
            line = text.encode()
            for char in sorted(set(text)):
                if char > "\x7f":
                    code = codes.setdefault(char, OTHER + (len(codes) - known) % _SPARE_CODES)
                    line = line.replace(char.encode(), bytes([code]))
            yield 0.0
        found.append((number, _expand_tabs(line[:LONGEST_ROW])))
    return found


def restore(message: str, lines: list[Line], codes: dict[str, int]) -> str:
    """Put the characters of the file back into a message that `shown` wrote about a line."""
    for number, line in lines:
        for char in set(line.decode()) if message.startswith(f"Line {number}:") else ():
            narrowed = chr(_PLACEHOLDER + codes.get(char, 0))
            message = message.replace(f"'{narrowed}'", f"'{char}' (U+{ord(char):04X})")
            message = message.replace(narrowed, char)
    return message


def blanks_between(lines: list[Line]) -> list[int]:
    """Return how many blank lines lie above each line, not counting those of double spacing."""
    steps = [below[0] - above[0] for above, below in zip(lines, lines[1:])]
    usual = min(steps) if steps else 1
    return [0] + [step // usual - 1 for step in steps]
