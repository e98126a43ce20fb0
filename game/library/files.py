"""Reads files up to the size limit, and writes files atomically."""

from __future__ import annotations

import os
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from game.maze.errors import MazeError
from game.maze.limits import LIBRARY

File = str | os.PathLike[str] | IO[Any]

_FORMAT_BY_ENDING = {".json": "json", ".svg": "svg", ".png": "png", ".pdf": "pdf"}
# These endings belong to formats that cannot be written. Any other unknown ending gets text.
_REFUSED_PICTURES = (
    ".jpg .jpeg .jfif .gif .webp .bmp .tif .tiff .avif .heic .ico .ppm .pgm .pbm .eps .ps"
)
_REFUSED_OTHERS = (
    ".csv .tsv .xls .xlsx .ods .npy .npz .mat .h5 .pkl .parquet .xml .yaml .yml .toml .jsonl"
    " .pickle .html .htm .doc .docx .odt .rtf .ppt .pptx .tex .dxf .stl .obj .dot .gml"
    " .graphml .tmx .map .maz .num .zip .gz .svgz .bz2 .xz .tar .7z .mp4"
)


def format_of(file: File) -> str:
    """Return the name of the format that a file's ending stands for."""
    name = file if isinstance(file, (str, os.PathLike)) else getattr(file, "name", "")
    ending = Path(name).suffix.lower() if isinstance(name, (str, os.PathLike)) else ""
    if ending in _REFUSED_PICTURES.split() + _REFUSED_OTHERS.split():
        instead = ".png, .svg or .pdf" if ending in _REFUSED_PICTURES.split() else ".json or .txt"
        raise MazeError(f"A maze cannot be written as {ending}. Use {instead}, or name a format.")
    return _FORMAT_BY_ENDING.get(ending, "text")


def read_file(file: File) -> Any:
    """Return a file's bytes, or its text if it was opened as text."""
    if isinstance(file, (str, os.PathLike)):
        with open(file, "rb") as stream:
            LIBRARY.check_file(os.fstat(stream.fileno()).st_size)
            return read_file(stream)
    if not hasattr(file, "read"):
        raise TypeError(f"Expected a path or an open file, not {type(file).__name__}.")
    content = file.read(LIBRARY.file_bytes + 1)
    LIBRARY.check_file(len(content))
    return content


def write_stream(stream: IO[Any], pieces: Iterable[bytes], is_text: bool) -> None:
    """Write to a file that is open for text or for bytes, and leave it open."""
    if not hasattr(stream, "write"):
        raise TypeError(f"Expected a path or an open file, not {type(stream).__name__}.")
    takes_text = hasattr(stream, "encoding")
    if takes_text and not is_text:
        raise MazeError("A PNG or a PDF needs a file that was opened for bytes, with 'wb'.")
    if not is_text and "a" in str(getattr(stream, "mode", "")) and has_contents(stream):
        raise MazeError("A PNG or a PDF cannot be appended to a file. Open the file with 'wb'.")
    for piece in pieces:
        stream.write(piece.decode() if takes_text else piece)


def regular_file_status(stream: IO[Any]) -> os.stat_result | None:
    """Return the status of the file behind a stream, or None for a pipe, a device or memory."""
    try:
        status = os.fstat(stream.fileno())
    except OSError:
        return None
    return status if stat.S_ISREG(status.st_mode) else None


def has_contents(stream: IO[Any]) -> bool:
    """Return whether a stream writes to a file that is not empty."""
    stream.flush()
    status = regular_file_status(stream)
    return bool(status and status.st_size)


def write_file(path: Path, pieces: Iterable[bytes]) -> None:
    with open_atomically(path) as stream:
        stream.writelines(pieces)


@contextmanager
def open_atomically(path: Path) -> Iterator[IO[bytes]]:
    """Open a file for writing. An existing file is replaced only once the new one is complete."""
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    partial = target.with_name(f".habuc-{secrets.token_hex(4)}.part")
    try:
        with partial.open("xb") as stream:
            yield stream
        if target.exists():
            shutil.copymode(target, partial)
        os.replace(partial, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        if partial.exists():
            partial.unlink()
