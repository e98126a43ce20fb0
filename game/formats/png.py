"""A maze as a PNG picture. CPython only; the page paints its own on a canvas.

It is written a band at a time, so a 10,000x10,000 maze never has all its pixels in memory, as an
imaging library would need.
"""

from __future__ import annotations

import struct
import zlib
from typing import TYPE_CHECKING

import numpy as np

from game.formats import svg
from game.formats.arrays import block_rows

if TYPE_CHECKING:
    from collections.abc import Iterator

    from numpy.typing import NDArray

    from game.maze.grid import Grid

PAPER, WALL, ROUTE, START, EXIT, HOLE = range(6)
_PALETTE = (svg.PAPER, svg.INK, svg.ROUTE, svg.START, svg.EXIT, "#d5d9e0")
_BAND_PIXELS = 4_000_000


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def _coloured(grid: Grid, route: list[int]) -> list[tuple[int, NDArray[np.intp], NDArray[np.intp]]]:
    """Each colour with the lines and columns of its blocks, counted from below the top wall."""
    found = []
    start = [grid.start] if grid.start >= 0 else []
    groups = ((ROUTE, route), (HOLE, list(grid.holes)), (START, start), (EXIT, grid.exits))
    for colour, cells in groups:
        y, x = np.divmod(np.array(cells, np.intp), grid.width)
        found.append((colour, 2 * y, 2 * x + 1))
        if colour == ROUTE:
            found.append((colour, y[1:] + y[:-1], x[1:] + x[:-1] + 1))
    return found


def encode(grid: Grid, route: list[int]) -> Iterator[bytes]:
    pitch = svg.cell_pixels(grid) if max(grid.width, grid.height) <= 2000 else 2
    wall = max(1, pitch // 8)
    across = np.resize([wall, pitch - wall], 2 * grid.width + 1)
    margin = pitch // 2 if pitch > 2 else 0
    width = grid.width * pitch + wall + 2 * margin
    height = grid.height * pitch + wall + 2 * margin
    yield b"\x89PNG\r\n\x1a\n" + _chunk(
        b"IHDR", struct.pack(">IIBBBBB", width, height, 4, 3, 0, 0, 0)
    )
    yield _chunk(b"PLTE", bytes.fromhex("".join(_PALETTE).replace("#", "")))
    packer = zlib.compressobj(1 if pitch == 2 else 6)

    def pack(blocks: NDArray[np.uint8], heights: list[int]) -> bytes:
        # Two pixels a byte, after the filter byte of each line, which is 0.
        pixels = np.zeros((len(blocks), 2 + width + width % 2), np.uint8)
        wide = blocks if pitch == 2 else blocks.repeat(across, axis=1)
        pixels[:, 2 + margin : 2 + width - margin] = wide
        lines = (pixels[:, ::2] << 4 | pixels[:, 1::2]).repeat(heights, axis=0)
        return packer.compress(lines.tobytes())

    edge = np.zeros((2, len(across)), np.uint8)
    edge[1] = WALL
    yield _chunk(b"IDAT", pack(edge, [margin, wall]))
    coloured, rows = _coloured(grid, route), max(1, _BAND_PIXELS // (width * pitch))
    for top in range(0, grid.height, rows):
        blocks = block_rows(grid, top, top + rows)
        for colour, lines, columns in coloured:
            inside = (lines >= 2 * top) & (lines < 2 * (top + rows))
            blocks[lines[inside] - 2 * top, columns[inside]] = colour
        if data := pack(blocks, [pitch - wall, wall] * (len(blocks) // 2)):
            yield _chunk(b"IDAT", data)
    yield _chunk(b"IDAT", pack(edge[:1], [margin]) + packer.flush()) + _chunk(b"IEND", b"")
