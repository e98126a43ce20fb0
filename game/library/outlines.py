"""Pictures as outlines."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from game.library.arguments import whole
from game.library.files import read_file
from game.maze.errors import MazeError, quote
from game.maze.limits import LIBRARY
from game.maze.outlines import clean_outline

if TYPE_CHECKING:
    from PIL.Image import Image


def outline_text(outline: Any, threshold: Any = None, invert: bool = False) -> Any:
    """An outline as links hold it, from a name, a word, or a picture in any form."""
    if outline is None or (isinstance(outline, str) and not _names_a_file(outline)):
        if threshold is not None or invert:
            raise MazeError("A threshold and invert apply only to an outline from a picture.")
        return outline
    from game.maze.outlines.picture import SIDE, picture_outline  # deferred: slow to import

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
    """A picture in grey, and no more than `side` pixels a side."""
    from PIL import Image  # deferred: slow to import

    from game.library.pictures import decoded, is_lost_on_white  # deferred: slow to import

    if isinstance(source, (str, os.PathLike)):
        source = read_file(source)
    if isinstance(source, (bytes, bytearray)):
        LIBRARY.check_file(len(source))
        source = bytes(source)
    elif not isinstance(source, Image.Image):
        raise MazeError(
            f"The outline {quote(source)} is not a name, a path, bytes or a Pillow image."
        )
    with decoded(source) as image:
        if image.has_transparency_data:
            figure, image = image.convert("RGBA"), Image.new("L", image.size, 255)
            image.paste(0 if is_lost_on_white(figure) else figure.convert("L"), mask=figure)
        image = image.convert("L")
        image.thumbnail((side, side), Image.Resampling.BOX)
        return image
