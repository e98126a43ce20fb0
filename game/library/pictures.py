"""Decodes picture files with Pillow, reads the maze in them, and draws what was read."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from game.formats.files.format_support import beyond_squares
from game.formats.files.png_chunks import CODE_BEGINS, SIGNATURE, chunk, code_length, held_maze
from game.formats.files.raster.measuring import UnsureError
from game.formats.files.raster.reading import overlay, read_maze
from game.formats.files.raster.search import find_walls
from game.formats.files.raster.tones import Picture
from game.library.progress import run_with_progress
from game.maze.errors import MazeError, quote
from game.maze.grid import Grid
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end

if TYPE_CHECKING:
    from PIL.Image import Image

    from game.formats.files.raster.walls import Walls

MOST_PIXELS, _LONGEST_SIDE = 64_000_000, 65_535
_STRIP_ROWS = 8  # Rows are converted a few at a time, so that no second whole picture is made.
# Only these formats are opened, so that no file reaches a rarely used decoder, or starts an outside
# program as EPS would.
_PICTURE_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF", "PPM", "ICO")
_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_DAMAGED = "The picture is damaged or cut short"
_SAMPLE_SIDE = 251  # of the small copy on which colours are judged. A prime matches no grid.
_OVERLAY_PIXELS = 1000  # An overlay enlarges a small picture up to this many pixels a side.


def is_picture(data: bytes) -> bool:
    is_bmp = data.startswith(b"BM") and data[6:10] == bytes(4)
    return data.startswith(_SIGNATURES) or is_bmp or (data[:4], data[8:12]) == (b"RIFF", b"WEBP")


def _without_metadata(data: bytes) -> tuple[bytes, bytes]:
    """Split a PNG or a JPEG into what its pixels need and its EXIF tags, and drop the rest.

    Pillow refuses a whole file for a damaged comment, but does not check a PNG's pixel data.
    """
    kept, exif, at = bytearray(), b"", 0
    if data.startswith(SIGNATURE):
        kept += data[: (at := len(SIGNATURE))]
        while (name := data[at + 4 : at + 8]) not in (b"IEND", b""):
            whole = data[at : at + 12 + int.from_bytes(data[at : at + 4], "big")]
            if name in (b"IHDR", b"PLTE", b"tRNS", b"IDAT"):
                if whole != chunk(name, whole[8:-4]):
                    raise MazeError(f"{_DAMAGED}.")
                kept += whole
            exif, at = whole[8:-4] if name == b"eXIf" else exif, at + len(whole)
        return bytes(kept), exif
    if not data.startswith(b"\xff\xd8"):
        return data, b""
    kept += data[: (at := 2)]
    while re.match(b"\xff[\xe0-\xef\xfe]", data[at : at + 2]):
        whole = data[at : at + 2 + int.from_bytes(data[at + 2 : at + 4], "big")]
        kept += whole if whole[4:9] == b"Adobe" else b""  # It says how colours are stored.
        exif, at = whole[4:] if whole[4:8] == b"Exif" else exif, at + len(whole)
    return bytes(kept) + data[at:], exif


def open_picture(source: bytes | Image) -> Image:
    """Decode a picture and turn it upright. Any failure is raised as a MazeError."""
    from PIL import Image, ImageOps, UnidentifiedImageError  # deferred: slow to import

    try:
        with warnings.catch_warnings():
            # Pillow warns about odd tags, and about the size, which is checked below.
            warnings.simplefilter("ignore")
            image, exif = source, b""
            if isinstance(image, bytes):
                data, exif = _without_metadata(image)
                image = Image.open(io.BytesIO(data), formats=_PICTURE_FORMATS)  # only the header
            if image.width * image.height > MOST_PIXELS or max(image.size) > _LONGEST_SIDE:
                raise Image.DecompressionBombError
            if image is not source:
                image.info.pop("xmp", None)  # A TIFF parses this while it loads.
            image.load()
            image = image.copy() if image is source else image
            image.info.update({"exif": exif} if exif else {})
            with suppress(Exception):  # Damaged tags can raise anything, and the pixels are sound.
                ImageOps.exif_transpose(image, in_place=True)
            flattened(image.crop((0, 0, 1, 1)), "L", "white")  # fails if the colours are damaged
            return image
    except MazeError:
        raise
    except Image.DecompressionBombError:
        limit = f"{MOST_PIXELS:,} pixels, and {_LONGEST_SIDE:,} on a side"
        raise MazeError(f"The picture is too large: the limit is {limit}.") from None
    except UnidentifiedImageError:
        if isinstance(source, bytes) and is_picture(source):
            raise MazeError(f"{_DAMAGED}.") from None
        kinds = ", ".join(_PICTURE_FORMATS)
        raise MazeError(f"The file is not a picture of a kind that is read: {kinds}.") from None
    except Exception as error:  # Pillow's decoders raise errors of many classes on damaged data.
        raise MazeError(f"{_DAMAGED}: {quote(error)}.") from None


def is_light_on_transparent(image: Image) -> bool:
    """Return whether a picture is a light figure on a transparent background."""
    if not image.has_transparency_data:
        return False
    sample = image.resize((_SAMPLE_SIDE, _SAMPLE_SIDE), 0).convert("RGBA")  # 0 is NEAREST
    grey, alpha = np.array(sample.convert("L"), int), np.array(sample.getchannel("A"), int)
    return bool(alpha.min() == 0 and (grey * alpha).sum() > 200 * alpha.sum())


def flattened(image: Image, mode: str, background: str, ink: str = "") -> Image:
    """Return a picture in an 8-bit mode on a background. `ink` recolours a cut-out figure."""
    import PIL.Image  # deferred: slow to import

    if image.mode.startswith("I"):  # 16 bits, which a plain conversion would clip
        image = image.convert("I").point(lambda value: value / 257).convert("L")
    if not image.has_transparency_data:
        return image.convert(mode)
    figure, flat = image.convert("RGBA"), PIL.Image.new(mode, image.size, background)
    flat.paste(ink or figure.convert(mode), mask=figure)
    return flat


def pixel_rows(image: Image, mode: str, background: str, ink: str = "") -> list[bytes]:
    """Return the rows of the `flattened` picture. Equal rows share their memory."""
    rows, previous, pixels, length = [b""], None, b"", image.width * len(mode)
    for top in range(0, image.height, _STRIP_ROWS):
        strip = image.crop((0, top, image.width, min(top + _STRIP_ROWS, image.height)))
        if previous != (previous := strip.tobytes()):
            pixels = flattened(strip, mode, background, ink).tobytes()
        for at in range(0, len(pixels), length):
            rows.append(rows[-1] if (row := pixels[at : at + length]) == rows[-1] else row)
    return rows[1:]


class PictureReading:
    """Reads the maze in a picture file into `grid`, and can draw how it was read."""

    def __init__(self, data: bytes, kind: str) -> None:
        self._data, self._walls = data, None
        if length := code_length(data):
            code = data[CODE_BEGINS : CODE_BEGINS + length].decode(errors="replace")
            self.grid = run_to_end(held_maze(code, LIBRARY))
            if kind in ("", self.grid.unit):
                return
            if what := beyond_squares(self.grid):
                raise MazeError(f"A picture with {what} cannot be read as {kind}. Leave out --as.")
        try:
            self._walls = self._find_walls("white", kind)
        except UnsureError:
            if not self._is_light:
                raise
            self._walls = self._find_walls("black", kind)
        self.grid = run_to_end(read_maze(self._walls, kind, LIBRARY))

    def _find_walls(self, background: str, kind: str) -> Walls:
        image = open_picture(self._data)
        self._background, self._is_light = background, is_light_on_transparent(image)
        mode = "L" if image.mode in ("1", "L", "LA", "I", "I;16") else "RGB"
        picture = Picture(pixel_rows(image, mode, background), len(mode))
        del image  # to free its memory for the search
        return run_with_progress(find_walls(picture, kind), "reading")

    def overlay(self, grid: Grid, route: Iterable[int]) -> bytes:
        """Return a PNG of the faded picture with the walls found, `grid`'s ends and a route."""
        from PIL import Image, ImageDraw  # deferred: slow to import

        if not self._walls:
            raise MazeError("This picture holds its maze exactly, so there is no reading to check.")
        image = flattened(open_picture(self._data), "RGB", self._background)
        scale = max(1, _OVERLAY_PIXELS // max(image.size))
        size = image.width * scale, image.height * scale
        image = image.resize(size, Image.Resampling.NEAREST).point(lambda value: 128 + value // 2)
        draw = ImageDraw.Draw(image)
        for colour, width, lines in run_to_end(overlay(self._walls, grid, route)):
            width = max(1, round(width * scale))
            for line in lines:
                places = [(x * scale - 0.5, y * scale - 0.5) for x, y in line]
                if len(set(places)) == 1:
                    (x, y), half = places[0], width / 2
                    draw.ellipse((x - half, y - half, x + half, y + half), colour)
                elif places:
                    draw.line(places, colour, width, "curve")
        file = io.BytesIO()
        image.save(file, "PNG")
        return file.getvalue()
