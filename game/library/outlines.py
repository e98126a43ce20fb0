"""Pictures as outlines."""

from __future__ import annotations

import io
import os
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

from game.library.arguments import whole
from game.maze.errors import MazeError, quote
from game.maze.limits import LIBRARY
from game.maze.outlines import clean_outline

if TYPE_CHECKING:
    from PIL.Image import Image

MOST_PIXELS = 64_000_000
# Named, so that no file reaches a rarely used decoder or an outside program, as EPS would.
_KINDS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF", "PPM", "ICO")


def outline_text(outline: Any, threshold: Any = None, invert: bool = False) -> Any:
    """An outline as links hold it, from a name, a word, or a picture in any form."""
    if outline is None or (isinstance(outline, str) and not _names_a_file(outline)):
        if threshold is not None or invert:
            raise MazeError("A threshold and invert apply only to an outline from a picture.")
        return outline
    from game.maze.outlines.picture import SIDE, picture_outline

    grey = read_grey(outline, SIDE)
    level = None if threshold is None else whole(threshold, "threshold")
    return picture_outline(grey.width, grey.height, grey.tobytes(), level, bool(invert))


def _names_a_file(text: str) -> bool:
    """An outline's own name wins over a file that happens to have it."""
    try:
        clean_outline(text)
    except MazeError:
        is_word = text.lower().startswith("text:")
        return not is_word and (os.path.isfile(text) or bool(Path(text).suffix))
    return False


def read_grey(source: Any, side: int) -> Image:
    """A picture as it is seen: upright, in grey, and no more than `side` pixels a side."""
    from PIL import Image, UnidentifiedImageError

    if isinstance(source, (str, os.PathLike)):
        with open(source, "rb") as stream:
            source = stream.read(LIBRARY.file_bytes + 1)
    if isinstance(source, (bytes, bytearray)):
        LIBRARY.check_file(len(source))
    elif not isinstance(source, Image.Image):
        raise MazeError(
            f"The outline {quote(source)} is not a name, a path, bytes or a Pillow image."
        )
    too_large = f"The picture is too large: the limit is {MOST_PIXELS:,} pixels."
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about its size, which is checked here, or its tags
            image = source
            if not isinstance(source, Image.Image):
                image = Image.open(io.BytesIO(source), formats=_KINDS)  # reads only the header
            if image.width * image.height > MOST_PIXELS:
                raise MazeError(too_large)
            return _flattened(image, side)
    except MazeError:
        raise
    except Image.DecompressionBombError:
        raise MazeError(too_large) from None
    except UnidentifiedImageError:
        kinds = ", ".join(_KINDS)
        raise MazeError(f"The outline is not a picture of a kind that is read: {kinds}.") from None
    except (OSError, SyntaxError, ValueError, EOFError) as error:
        raise MazeError(f"The picture is damaged or cut short: {quote(error)}.") from None


def _flattened(image: Image, side: int) -> Image:
    from PIL import Image, ImageOps, ImageStat

    image = ImageOps.exif_transpose(image)
    if image.mode.startswith("I"):  # 16 bits, which a plain conversion would clip
        image = image.convert("I").point(lambda value: value / 257).convert("L")
    if image.has_transparency_data:
        image = image.convert("RGBA")
        grey, alpha = image.convert("L"), image.getchannel("A")
        # A white figure on nothing would vanish on white, so there the figure is what is opaque.
        lost = alpha.getextrema()[0] == 0 and ImageStat.Stat(grey, alpha).mean[0] > 200
        image = Image.new("L", image.size, 255)
        image.paste(0 if lost else grey, mask=alpha)
    image = image.convert("L")
    image.thumbnail((side, side), Image.Resampling.BOX)
    return image
