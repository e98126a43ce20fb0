"""Decodes picture files with Pillow, reads the maze in them, and draws what was read."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from game.formats.files.png_chunks import CODE_BEGINS, code_length, held_maze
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

MOST_PIXELS = 64_000_000
# Only these formats are opened, so that no file reaches a rarely used decoder, or starts an outside
# program as EPS would.
_PICTURE_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF", "PPM", "ICO")
_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_OVERLAY_PIXELS = 1000  # An overlay enlarges a small picture up to this many pixels a side.


def is_picture(data: bytes) -> bool:
    is_bmp = data.startswith(b"BM") and data[6:10] == bytes(4)
    return data.startswith(_SIGNATURES) or is_bmp or (data[:4], data[8:12]) == (b"RIFF", b"WEBP")


@contextmanager
def open_picture(source: bytes | Image) -> Iterator[Image]:
    """Open a picture, turned upright and at 8 bits. Any failure is raised as a MazeError."""
    from PIL import Image, ImageOps, UnidentifiedImageError  # deferred: slow to import

    too_large = f"The picture is too large: the limit is {MOST_PIXELS:,} pixels."
    try:
        with warnings.catch_warnings():
            # Pillow warns about odd tags, and about the size, which is checked below.
            warnings.simplefilter("ignore")
            # Opening reads only the header.
            image = (
                Image.open(io.BytesIO(source), formats=_PICTURE_FORMATS)
                if isinstance(source, bytes)
                else source
            )
            if image.width * image.height > MOST_PIXELS:
                raise MazeError(too_large)
            image = ImageOps.exif_transpose(image)
            if image.mode.startswith("I"):  # 16 bits, which a plain conversion would clip
                image = image.convert("I").point(lambda value: value / 257).convert("L")
            yield image
    except MazeError:
        raise
    except Image.DecompressionBombError:
        raise MazeError(too_large) from None
    except UnidentifiedImageError:
        if isinstance(source, bytes) and is_picture(source):
            raise MazeError("The picture is damaged or cut short.") from None
        kinds = ", ".join(_PICTURE_FORMATS)
        raise MazeError(f"The file is not a picture of a kind that is read: {kinds}.") from None
    except (OSError, SyntaxError, ValueError, EOFError) as error:
        raise MazeError(f"The picture is damaged or cut short: {quote(error)}.") from None


def is_light_on_transparent(image: Image) -> bool:
    """Return whether an RGBA picture is a light figure on a transparent background."""
    from PIL import ImageStat  # deferred: slow to import

    alpha = image.getchannel("A")
    return alpha.getextrema()[0] == 0 and ImageStat.Stat(image.convert("L"), alpha).mean[0] > 200


def _find_walls_on(background: str, figure: Image, kind: str) -> tuple[Image, Walls]:
    """Put a picture on a background colour, and return it with the walls found in it."""
    import PIL.Image  # deferred: slow to import

    image = figure
    if figure.mode == "RGBA":
        image = PIL.Image.new("RGB", figure.size, background)
        image.paste(figure, mask=figure)
    rows = [image.crop((0, y, image.width, y + 1)).tobytes() for y in range(image.height)]
    return image, run_with_progress(find_walls(Picture(rows, 3), kind), "reading")


def _find_picture_walls(data: bytes, kind: str) -> tuple[Image, Walls]:
    """Return a picture and its walls. It is tried on white, and then if need be on black."""
    with open_picture(data) as image:
        figure = image.convert("RGBA" if image.has_transparency_data else "RGB")
    try:
        return _find_walls_on("white", figure, kind)
    except UnsureError:
        if figure.mode == "RGB" or not is_light_on_transparent(figure):
            raise
        return _find_walls_on("black", figure, kind)


class PictureReading:
    """Reads the maze in a picture file into `grid`, and can draw how it was read."""

    def __init__(self, data: bytes, kind: str) -> None:
        self._found: tuple[Image, Walls] | None = None
        if not kind and (length := code_length(data)):
            code = data[CODE_BEGINS : CODE_BEGINS + length].decode(errors="replace")
            self.grid = run_to_end(held_maze(code, LIBRARY))
        else:
            self._found = _find_picture_walls(data, kind)
            self.grid = run_to_end(read_maze(self._found[1], kind, LIBRARY))

    def overlay(self, grid: Grid, route: Iterable[int]) -> bytes:
        """Return a PNG of the faded picture with the walls found, `grid`'s ends and a route."""
        from PIL import Image, ImageDraw  # deferred: slow to import

        if not self._found:
            raise MazeError("This picture holds its maze exactly, so there is no reading to check.")
        image, walls = self._found
        scale = max(1, _OVERLAY_PIXELS // max(image.size))
        size = image.width * scale, image.height * scale
        image = image.resize(size, Image.Resampling.NEAREST).point(lambda value: 128 + value // 2)
        draw = ImageDraw.Draw(image)
        for colour, width, lines in run_to_end(overlay(walls, grid, route)):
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
