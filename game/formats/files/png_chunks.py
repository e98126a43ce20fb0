"""PNG chunks, including our `maZE` chunk, which stores a maze that pixels cannot give back.

Our chunk follows the header and holds the same maze code as a link. The final capital of its name
tells any program that changes the pixels to drop it, so it never describes a different picture.
"""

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
_MAZE_CHUNK = b"maZE"


def chunk(kind: bytes, data: bytes) -> bytes:
    return len(data).to_bytes(4, "big") + kind + data + crc32(kind + data).to_bytes(4, "big")


def maze_chunk(grid: Grid) -> bytes:
    """Return the `maZE` chunk, or no bytes if the maze needs none or is too large to read back.

    A maze of plain square cells needs none, because it is read from its pixels.
    """
    is_plain = grid.shape.plain and not grid.rules and grid.unit == "cells"
    if is_plain or max(grid.shape.dimensions) > LIBRARY.drawn:
        return b""
    return chunk(_MAZE_CHUNK, encode_maze(grid).encode())


def code_length(head: bytes) -> int:
    """Return the length of the maze code at CODE_BEGINS, given a file's first bytes, or 0."""
    if not head.startswith(SIGNATURE) or head[HEADER_END + 4 : CODE_BEGINS] != _MAZE_CHUNK:
        return 0
    return int.from_bytes(head[HEADER_END : HEADER_END + 4], "big")


def held_maze(code: str, limits: Limits) -> Work[Grid]:
    """Decode the maze code that was found in a `maZE` chunk."""
    try:
        unseal(code, "maze")
    except MazeError:
        raise MazeError("The picture is damaged or cut short.") from None
    return (yield from reading_maze(code, limits))
