"""Reads the `outline` argument, which is a name, a word or a picture."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from game.library.arguments import as_int
from game.library.files import read_file
from game.maze.errors import MazeError, quote
from game.maze.limits import LIBRARY
from game.maze.outlines import clean_outline

if TYPE_CHECKING:
    from PIL.Image import Image


def outline_text(outline: Any, threshold: Any = None, invert: bool = False) -> Any:
    """Return an outline in the text form that links use, given a name, a word or a picture."""
    if outline is None or (isinstance(outline, str) and not _names_a_file(outline)):
        if threshold is not None or invert:
            raise MazeError("A threshold and invert apply only to an outline from a picture.")
        return outline
    from game.maze.outlines.picture import SIDE, picture_outline  # deferred: slow to import

    grey = _read_grey(outline, SIDE)
    level = None if threshold is None else as_int(threshold, "threshold")
    return picture_outline(grey.width, grey.height, grey.tobytes(), level, bool(invert))


def _names_a_file(text: str) -> bool:
    """Return whether the text is a path. The name of a built-in outline never counts as one."""
    try:
        clean_outline(text)
    except MazeError:
        is_word = text.lower().startswith("text:")
        return not is_word and (os.path.isfile(text) or bool(Path(text).suffix))
    return False


def _read_grey(source: Any, side: int) -> Image:
    """Return a picture in greyscale, shrunk to at most `side` pixels a side."""
    from PIL import Image  # deferred: slow to import

    from game.library import pictures  # deferred: slow to import

    if isinstance(source, (str, os.PathLike)):
        source = read_file(source)
    if isinstance(source, (bytes, bytearray)):
        LIBRARY.check_file(len(source))
        source = bytes(source)
    elif not isinstance(source, Image.Image):
        raise MazeError(
            f"The outline {quote(source)} is not a name, a path, bytes or a Pillow image."
        )
    image = pictures.open_picture(source)
    ink, size = "black" if pictures.is_light_on_transparent(image) else "", image.size
    rows = pictures.pixel_rows(image, "L", "white", ink)
    del image  # to free its memory for the grey copy
    grey = Image.frombuffer("L", size, b"".join(rows), "raw", "L", 0, 1)
    grey.thumbnail((side, side), Image.Resampling.BOX)
    return grey
