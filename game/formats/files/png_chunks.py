"""The chunks of a PNG file, and our own, which holds a maze that pixels alone would not give back.

That one follows the header, and holds the maze's code as a link does. The last capital of its name
tells a program that changes the pixels to drop it, so it cannot outlive the picture that it names.
"""

from __future__ import annotations

from binascii import crc32

from game.formats.links.checked_base64 import unseal
from game.formats.links.maze_code import encode_maze, reading_maze
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import LIBRARY, Limits
from game.maze.steps import Work

SIGNATURE = b"\x89PNG\r\n\x1a\n"
HEADER_END = 33  # bytes into the file
CODE_BEGINS = HEADER_END + 8
_OURS = b"maZE"


def chunk(kind: bytes, data: bytes) -> bytes:
    return len(data).to_bytes(4, "big") + kind + data + crc32(kind + data).to_bytes(4, "big")


def maze_chunk(grid: Grid) -> bytes:
    """Empty for plain cells, which are read from their pixels, and for a maze too large to read."""
    is_plain = grid.shape.plain and not grid.ruled and grid.unit == "cells"
    if is_plain or max(grid.shape.dimensions) > LIBRARY.drawn:
        return b""
    return chunk(_OURS, encode_maze(grid).encode())


def code_length(head: bytes) -> int:
    """Of the maze's code in a file that begins so, from CODE_BEGINS on. 0 if it holds none."""
    if not head.startswith(SIGNATURE) or head[HEADER_END + 4 : CODE_BEGINS] != _OURS:
        return 0
    return int.from_bytes(head[HEADER_END : HEADER_END + 4], "big")


def held_maze(code: str, limits: Limits) -> Work[Grid]:
    try:
        unseal(code, "maze")
    except MazeError:
        raise MazeError("The picture is damaged or cut short.") from None
    return (yield from reading_maze(code, limits))
