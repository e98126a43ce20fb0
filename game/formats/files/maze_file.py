"""Reading a maze file: undo what saving and pasting do to text, then detect its format."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files import blocks, coordinates, maze_json, posts
from game.maze.errors import MazeError, choose
from game.maze.steps import BATCH

if TYPE_CHECKING:
    from game.formats.files.lines import Line
    from game.maze.grid import Grid
    from game.maze.limits import Limits
    from game.maze.steps import Work

KINDS = ("tiles", "blocks", "text", "coordinates", "json")
NOTES = 300  # lines above a maze, at most
_REPAIRS = (
    (("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029", "\x0b", "\x0c"), "\n"),
    (("<br>\n", "<br/>\n", "<br />\n", "<br>", "<br/>", "<br />"), "\n"),
    (("\ufeff", "\u200b", "\u200c", "\u200d", "\u200e", "\u200f", "\u2060", "\xad", "\x1a"), ""),
    (("\u202a", "\u202c", "\ufe0f", "`", "<pre>", "</pre>", "<code>", "</code>"), ""),
    (("\xa0", "\u2002", "\u2003", "\u2007", "\u2009", "\u202f", "\u3000"), " "),
    (("&nbsp;", "&#160;", "&#xa0;"), " "),
    (("\u2010", "\u2011", "\u2212"), "-"),
    (("\u2013", "\u2014", "\u2015"), posts.LONG_DASH),
    (("\u201c", "\u201d", "\u201e", "&quot;"), '"'),
    (("\xa6", "\\|"), "|"),
    (("\u2588", "\\#"), "#"),
    (("\\+",), "+"),
    (("\\-",), "-"),
    (("\u2192",), ">"),
    (("\xd7",), "x"),
)


def _lines(text: str, limits: Limits) -> Work[list[Line]]:
    """The lines that are not blank, with their numbers, as bytes that can be indexed cheaply."""
    if text.count("\n") > limits.file_bytes // 12:
        raise MazeError(f"The file has too many lines: the limit is {limits.file_bytes // 12:,}.")
    try:
        data = text.encode()
    except UnicodeError:
        raise MazeError("The text is not valid Unicode.") from None
    found = []
    for number, line in enumerate(data.split(b"\n")):
        if line.lstrip().startswith(b">"):  # quoted in a mail or a chat
            body = line.lstrip(b"> \t")
            line = b" " * (len(line) - len(body)) + body
        if line.strip():
            found.append((number + 1, _expand_tabs(line.rstrip())))
        if not number & BATCH:
            yield 0.0
    return found


def _expand_tabs(line: bytes) -> bytes:
    if b"\t" not in line or len(line) > 20000:
        return line
    wide = bytearray()
    for piece in line.split(b"\t"):
        wide.extend(piece)
        wide.extend(b" " * (8 - len(wide) % 8))
    return bytes(wide).rstrip()


def decode_maze_file(text: str, limits: Limits, kind: str = "") -> Work[Grid]:
    """The maze in a text of any supported format. Raises MazeError rather than guess."""
    kind = kind and choose("kind of maze file", kind, KINDS)
    limits.check_file(len(text))
    for damaged, sound in _REPAIRS:
        for piece in damaged:
            if piece in text:
                text = text.replace(piece, sound)
            yield 0.0
    lines = yield from _lines(text, limits)
    if not lines:
        raise MazeError("The file is empty.")
    # A picture has two lines a row, so one that is within the limit lies within these.
    head = lines[: NOTES + 2 * limits.drawn + 10]
    posts_at, blocks_at = posts.locate(head), blocks.locate(head)
    if posts_at is not None and blocks_at is not None:
        first, second = sorted([lines[posts_at][0], lines[blocks_at][0]])
        raise MazeError(f"Line {second}: a second maze begins, after the one at line {first}.")
    if posts_at is not None and posts_at <= NOTES:
        return (yield from posts.decode(head, posts_at, limits))
    if blocks_at is not None and blocks_at <= NOTES:
        return (yield from blocks.decode(head, blocks_at, limits))
    if (place := maze_json.locate(lines[:NOTES])) is not None:
        return (yield from maze_json.decode(lines, place, limits))
    if (place := coordinates.locate(lines[:NOTES])) is not None:
        return (yield from coordinates.decode(lines, place, limits))
    raise MazeError(
        f"Line {lines[0][0]}: no maze begins here or in the next {NOTES} lines. Expected JSON, "
        "post-and-wall text (+---+ or o---o), block text (#) or a list of passages (0,0 1,0)."
    )
