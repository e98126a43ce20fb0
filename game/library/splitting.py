"""Splits a file that holds several mazes into one text for each."""

from __future__ import annotations

import json
import re

from game.formats.files.encoding import decode_bytes
from game.formats.files.lines import SecondMazeError, repair
from game.formats.files.maze_file import decode_maze_file
from game.formats.links.address import find_link
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end

Part = tuple[int, str]  # how many lines of the file lie above it, and its text

_BETWEEN_OBJECTS = re.compile(r"[\s,\[\]]*")


def split_mazes(content: bytes, refusal: MazeError, kind: str) -> list[Part]:
    """Return the mazes of a file that was refused as a whole, or [] if it does not hold several."""
    try:
        data = run_to_end(repair(decode_bytes(content), LIBRARY))
    except MazeError:
        return []
    text = data.decode()
    if isinstance(refusal, SecondMazeError):
        parts = _json_objects(text) or _drawings(text.split("\n"), kind)
    else:
        parts = _json_objects(text) or _links(text)
    return parts if len(parts) > 1 else []


def _links(text: str) -> list[Part]:
    if not find_link(text[:5000].lstrip().partition("\n")[0]):
        return []
    return [(above, line) for above, line in enumerate(text.split("\n")) if line.strip()]


def _json_objects(text: str) -> list[Part]:
    """Return the objects of a list, or of a file that has one after another."""
    parts: list[Part] = []
    decoder, above, begin, end = json.JSONDecoder(), 0, 0, 0
    if not re.match(r'\s*\[?\s*\{\s*"', text) or not re.search(r"\}[\s,]*\{", text):
        return []
    while (gap := _BETWEEN_OBJECTS.match(text, end)) and gap.end() < len(text):
        above += text.count("\n", begin, gap.end())
        begin = gap.end()
        try:
            end = decoder.raw_decode(text, begin)[1]
        except (ValueError, RecursionError):  # The damage is reported when the part is read.
            end = text.find("\n{", begin)
            end = end if end >= 0 else len(text)
        parts.append((above, text[begin:end]))
    return parts


def _drawings(lines: list[str], kind: str) -> list[Part]:
    """Cut the lines wherever a reader meets a second maze, unless they are one maze, broken."""
    parts: list[Part] = []
    grids: list[Grid | None] = []
    begin = 0
    while begin < len(lines):
        end, grid = _first_drawing(lines, begin, kind)
        parts.append((begin, "\n".join(lines[begin:end])))
        grids.append(grid)
        begin = end
    counts = {grid and (grid.start >= 0) + bool(grid.exits) for grid in grids}
    return parts if 2 in counts or counts == {0} else []


def _first_drawing(lines: list[str], begin: int, kind: str) -> tuple[int, Grid | None]:
    """Return where the first maze from `begin` ends, and its grid unless it is damaged.

    It reads ever more lines until it meets a second maze, so the work does not grow with the file.
    """
    end, last = min(begin + 32, len(lines)), len(lines)
    while True:
        grid = None
        try:
            grid = run_to_end(decode_maze_file("\n".join(lines[begin:end]), LIBRARY, kind))
        except SecondMazeError as error:
            if 1 < error.line <= end - begin:
                end = last = begin + error.line - 1
                continue
        except MazeError:
            pass
        if end == last:
            return end, grid
        end = min(2 * end - begin, last)
