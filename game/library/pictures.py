"""Picture files through Pillow: decoding them, and showing what was read from one."""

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
from game.library.progress import complete
from game.maze.errors import MazeError, quote
from game.maze.grid import Grid
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end

if TYPE_CHECKING:
    from PIL.Image import Image

    from game.formats.files.raster.walls import Walls

MOST_PIXELS = 64_000_000
# Named, so that no file reaches a rarely used decoder or an outside program, as EPS would.
_KINDS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF", "PPM", "ICO")
_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_OVERLAY_PIXELS = 1000  # a side, which a small picture is enlarged to


def is_picture(data: bytes) -> bool:
    is_bmp = data.startswith(b"BM") and data[6:10] == bytes(4)
    return data.startswith(_SIGNATURES) or is_bmp or (data[:4], data[8:12]) == (b"RIFF", b"WEBP")


@contextmanager
def decoded(source: bytes | Image) -> Iterator[Image]:
    """A picture as it is seen: upright, at 8 bits. Whatever goes wrong with it is a MazeError."""
    from PIL import Image, ImageOps, UnidentifiedImageError  # deferred: slow to import

    too_large = f"The picture is too large: the limit is {MOST_PIXELS:,} pixels."
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about its size, which is checked here, or its tags
            # Opening reads only the header.
            image = (
                Image.open(io.BytesIO(source), formats=_KINDS)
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
        kinds = ", ".join(_KINDS)
        raise MazeError(f"The file is not a picture of a kind that is read: {kinds}.") from None
    except (OSError, SyntaxError, ValueError, EOFError) as error:
        raise MazeError(f"The picture is damaged or cut short: {quote(error)}.") from None


def is_lost_on_white(image: Image) -> bool:
    """Whether an RGBA picture is a white figure on nothing."""
    from PIL import ImageStat  # deferred: slow to import

    alpha = image.getchannel("A")
    return alpha.getextrema()[0] == 0 and ImageStat.Stat(image.convert("L"), alpha).mean[0] > 200


def _seen_on(ground: str, figure: Image, kind: str) -> tuple[Image, Walls]:
    import PIL.Image  # deferred: slow to import

    image = figure
    if figure.mode == "RGBA":
        image = PIL.Image.new("RGB", figure.size, ground)
        image.paste(figure, mask=figure)
    rows = [image.crop((0, y, image.width, y + 1)).tobytes() for y in range(image.height)]
    return image, complete(find_walls(Picture(rows, 3), kind), "reading")


def _seen(data: bytes, kind: str) -> tuple[Image, Walls]:
    """The picture on white, or on black if it shows no maze there, with the walls that it shows."""
    with decoded(data) as image:
        figure = image.convert("RGBA" if image.has_transparency_data else "RGB")
    try:
        return _seen_on("white", figure, kind)
    except UnsureError:
        if figure.mode == "RGB" or not is_lost_on_white(figure):
            raise
        return _seen_on("black", figure, kind)


class PictureReading:
    """The maze in a picture file, as `grid`."""

    def __init__(self, data: bytes, kind: str) -> None:
        self._seen: tuple[Image, Walls] | None = None
        if not kind and (length := code_length(data)):
            code = data[CODE_BEGINS : CODE_BEGINS + length].decode(errors="replace")
            self.grid = run_to_end(held_maze(code, LIBRARY))
        else:
            self._seen = _seen(data, kind)
            self.grid = run_to_end(read_maze(self._seen[1], kind, LIBRARY))

    def overlay(self, grid: Grid, route: Iterable[int]) -> bytes:
        """A PNG of the picture, faded, under the walls as read, `grid`'s ends and a route."""
        from PIL import Image, ImageDraw  # deferred: slow to import

        if not self._seen:
            raise MazeError("This picture holds its maze exactly, so there is no reading to check.")
        image, walls = self._seen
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
