"""`load` and `loads`, which read a maze from a link, a file or a picture."""

from __future__ import annotations

import datetime
import warnings

from game.formats.files.encoding import decode_bytes
from game.formats.files.maze_file import KINDS, decode_maze_file
from game.formats.links.address import LEVEL_KEYS, decode_address, find_link
from game.formats.links.link import EDITED, decode_level, was_edited
from game.library.arguments import optional_choice
from game.library.files import File, read_file
from game.library.generating import random_seed
from game.library.maze import Maze, drawn_maze
from game.library.progress import run_with_progress
from game.maze.errors import MazeError, quote
from game.maze.limits import LIBRARY
from game.play.levels.level import Level


def link_fields(link: str) -> dict[str, str]:
    """Return the keys and values of a link, which must name a maze."""
    fields = decode_address(link)
    if not any(key in fields for key in LEVEL_KEYS):
        raise MazeError(f"{quote(link)} names no maze. A link looks like '#seed=hello&size=20x15'.")
    return fields


def level_from_fields(fields: dict[str, str]) -> Level:
    return decode_level(fields, LIBRARY, random_seed(), datetime.date.today().isoformat())


def maze_from_fields(fields: dict[str, str]) -> Maze:
    """Build the maze of a link's fields, and warn if the link has been edited."""
    maze = Maze(level_from_fields(fields))
    if was_edited(fields, maze.par):
        warnings.warn(EDITED, stacklevel=3)
    return maze


def loads(text: str | bytes, kind: str | None = None) -> Maze:
    """Read a maze from a link, or from the contents of a maze file or a picture.

    The format is detected, unless `kind` names it. "tiles" counts each square of a grid of walls
    and floor, and "blocks" only the cells, which lie in every second row and column.
    """
    kind = optional_choice("kind of maze file", kind, KINDS)
    if isinstance(text, (bytes, bytearray, memoryview)):
        from game.library.pictures import PictureReading, is_picture  # deferred: slow to import

        LIBRARY.check_file(len(data := bytes(text)))
        if is_picture(data):
            return drawn_maze(PictureReading(data, kind).grid)
        text = decode_bytes(data)
    if not isinstance(text, str):
        raise MazeError("loads() takes text or bytes. Use load() for a path or an open file.")
    if link := find_link(text):
        if kind:
            raise MazeError(f"A link cannot be read as {kind}: it names its maze exactly.")
        return maze_from_fields(link_fields(link))
    return drawn_maze(run_with_progress(decode_maze_file(text, LIBRARY, kind), "reading"))


def load(file: File, kind: str | None = None) -> Maze:
    """Read a maze from a path or an open file. `kind` is as for `loads`."""
    return loads(read_file(file), kind)
