"""Writes a maze as a PNG picture. The page paints its own on a canvas.

It is written a band at a time, so a 10,000x10,000 maze never has all its pixels in memory, as an
imaging library would need. Plain squares without rules are put together from sprites, which keeps
giant mazes quick. Any other maze is painted from its picture.
"""

import struct
import zlib
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from game.formats.files.arrays import masks_of
from game.formats.files.png_chunks import SIGNATURE, chunk, maze_chunk
from game.formats.pictures import roles, svg
from game.formats.pictures.paths import picture
from game.maze.grid import Grid
from game.maze.shapes.square import NORTH, WEST

PAPER, WALL, ROUTE, START, EXIT = range(5)
_PALETTE = [roles.PAPER[name] for name in ("floor", "wall", "route", "player", "exit")]
_BAND_PIXELS = 4_000_000
# A cell's sprite is chosen by a number. Its low four bits are the sides through which the route
# passes, and these flags are the higher bits.
_IS_START, _IS_EXIT, _IS_CELL, _IS_SOLID, _NORTH_WALL, _WEST_WALL, _POST = [
    16 << n for n in range(7)
]


def _header(width: int, height: int, bits: int, colour_type: int) -> bytes:
    header = struct.pack(">IIBBBBB", width, height, bits, colour_type, 0, 0, 0)
    return SIGNATURE + chunk(b"IHDR", header)


def _sprites(pitch: int, wall: int) -> NDArray[np.uint8]:
    """Return the pixels of every sprite, by number. A cell draws its north and west walls."""
    y, x = np.mgrid[:pitch, :pitch] + 0.5 - (pitch + wall) / 2  # from the middle of the floor
    half, edge = max(0.6, pitch / 8), (wall - pitch) / 2
    down, across = abs(x) < half, abs(y) < half
    shapes = (
        (1, down & (y < half), ROUTE),
        (2, across & (x > -half), ROUTE),
        (4, down & (y > -half), ROUTE),
        (8, across & (x < half), ROUTE),
        (_IS_START, np.hypot(x, y) <= 0.29 * pitch, START),
        (_IS_EXIT, abs(x) + abs(y) <= 0.36 * pitch, EXIT),
        (_IS_SOLID, np.full(x.shape, True), WALL),
        (_NORTH_WALL, y < edge, WALL),
        (_WEST_WALL, x < edge, WALL),
        (_POST, (x < edge) & (y < edge), WALL),
    )
    sprites = np.zeros((2 * _POST, pitch, pitch), np.uint8)
    for bit, shape, colour in shapes:
        sprites[(np.arange(2 * _POST) & bit > 0)[:, None, None] & shape] = colour
    return sprites


def _contents(grid: Grid, route: list[int]) -> NDArray[np.uint8]:
    """Return each cell's sprite number without its walls, with an empty border around the maze."""
    numbers = np.zeros((grid.shape.height + 2, grid.shape.width + 2), np.uint8)
    inner = numbers[1:-1, 1:-1]
    inner[:] = _IS_CELL
    holes = np.divmod(np.array(list(grid.holes), np.intp), grid.shape.width)
    inner[holes] = _IS_SOLID if grid.unit == "tiles" else 0
    y, x = np.divmod(np.array(route, np.intp), grid.shape.width)
    for here, there in ((slice(None, -1), slice(1, None)), (slice(1, None), slice(None, -1))):
        sides = (y[there] < y[here], x[there] > x[here], y[there] > y[here], x[there] < x[here])
        for direction, taken in enumerate(sides):
            inner[y[here][taken], x[here][taken]] |= 1 << direction
    for bit, cells in ((_IS_START, [grid.start] * (grid.start >= 0)), (_IS_EXIT, grid.exits)):
        inner[np.divmod(np.array(cells, np.intp), grid.shape.width)] |= bit
    return numbers


def _sprite_numbers(
    grid: Grid, contents: NDArray[np.uint8], top: int, bottom: int
) -> NDArray[np.uint16]:
    """Return the sprite numbers, walls included, of the rows from `top` up to `bottom`.

    The maze has one extra column and row here, which draw its east and south walls.
    """
    numbers = contents[top : bottom + 1].astype(np.uint16)  # begins with the row above
    masks = np.zeros(numbers.shape, np.uint8)
    known = masks_of(grid)[max(top - 1, 0) : bottom]
    masks[(top == 0) : (top == 0) + len(known), 1:-1] = known
    is_drawn = numbers & (_IS_CELL | _IS_SOLID) > 0
    north, west = (masks & NORTH == 0), (masks & WEST == 0)
    north[1:] &= is_drawn[1:] | is_drawn[:-1]
    west[:, 1:] &= is_drawn[:, 1:] | is_drawn[:, :-1]
    post = north[1:, 1:] | west[1:, 1:] | north[1:, :-1] | west[:-1, 1:]
    numbers = numbers[1:, 1:]
    for bit, present in ((_NORTH_WALL, north[1:, 1:]), (_WEST_WALL, west[1:, 1:]), (_POST, post)):
        numbers |= present * np.uint16(bit)
    return numbers


def encode(grid: Grid, route: list[int]) -> Iterator[bytes]:
    pieces = (_from_sprites if grid.shape.plain and not grid.rules else _painted)(grid, route)
    yield next(pieces)  # the header
    yield maze_chunk(grid)
    yield from pieces


def _painted(grid: Grid, route: list[int]) -> Iterator[bytes]:
    from game.formats.pictures.rasterize import bands  # deferred: sprites need no Pillow

    scale = max(6, svg.cell_pixels(grid.shape) // 2 * 2)  # slanting walls need more than 4
    width, height = [round((length + 1) * scale) for length in grid.shape.extent]
    yield _header(width, height, 8, 2)  # red, green and blue
    compressor = zlib.compressobj(6 if width * height < _BAND_PIXELS else 2)
    for band in bands(svg.strokes(grid.shape, picture(grid, route)), scale, width, height):
        lines = np.frombuffer(band, np.uint8).reshape(-1, 3 * width)
        yield chunk(b"IDAT", compressor.compress(np.pad(lines, ((0, 0), (1, 0))).tobytes()))
    yield chunk(b"IDAT", compressor.flush()) + chunk(b"IEND", b"")


def _from_sprites(grid: Grid, route: list[int]) -> Iterator[bytes]:
    pitch = svg.cell_pixels(grid.shape) if max(grid.shape.width, grid.shape.height) <= 2000 else 2
    wall, margin = max(1, pitch // 8), pitch // 2 if pitch > 2 else 0
    across, down = grid.shape.width * pitch + wall, grid.shape.height * pitch + wall
    width, height = across + 2 * margin, down + 2 * margin
    yield _header(width, height, 4, 3)  # 4 bits a pixel, with a palette
    yield chunk(b"PLTE", bytes.fromhex("".join(_PALETTE).replace("#", "")))
    compressor = zlib.compressobj(1 if pitch == 2 else 6)

    def pack(pixels: NDArray[np.uint8]) -> bytes:
        # Two pixels a byte, after the filter byte of each line, which is 0.
        lines = np.zeros((len(pixels), 2 + width + width % 2), np.uint8)
        lines[:, 2 + margin : 2 + margin + across] = pixels
        return compressor.compress((lines[:, ::2] << 4 | lines[:, 1::2]).tobytes())

    blank = np.zeros((margin, across), np.uint8)
    yield chunk(b"IDAT", pack(blank))
    sprites, contents = _sprites(pitch, wall), _contents(grid, route)
    rows = max(1, _BAND_PIXELS // (width * pitch))
    for top in range(0, grid.shape.height + 1, rows):
        numbers = _sprite_numbers(grid, contents, top, min(top + rows, grid.shape.height + 1))
        pixels = sprites.take(numbers, axis=0).swapaxes(1, 2).reshape(len(numbers) * pitch, -1)
        yield chunk(b"IDAT", pack(pixels[: down - top * pitch, :across]))
    yield chunk(b"IDAT", pack(blank) + compressor.flush()) + chunk(b"IEND", b"")
