"""From a file's bytes to text, however it was saved."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.errors import MazeError

if TYPE_CHECKING:
    from collections.abc import Callable

SAMPLE = 4096
_MARKS = (
    (b"\xff\xfe\0\0", "utf-32le"),
    (b"\0\0\xfe\xff", "utf-32be"),
    (b"\xff\xfe", "utf-16le"),
    (b"\xfe\xff", "utf-16be"),
)


def _wide_encoding(head: bytes) -> str:
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    zeros = [sum([head[i] == 0 for i in range(lane, len(head), 4)]) for lane in range(4)]
    lanes = tuple([8 * count > len(head) for count in zeros])  # zero more often than not
    names = {
        (False, True, True, True): "utf-32le",
        (True, True, True, False): "utf-32be",
        (False, True, False, True): "utf-16le",
        (True, False, True, False): "utf-16be",
    }
    return names.get((lanes[0], lanes[1], lanes[2], lanes[3]), "")


def decode_text(head: bytes, convert: Callable[[str], str | None]) -> str:
    """`head` is the file's first bytes. `convert` decodes it all, or gives None where it cannot.

    Every maze format is ASCII, so which legacy code page was used matters only for notes, and for
    the no-break space, whose byte in each of the common ones is read as a space.
    """
    if name := _wide_encoding(head):
        text = convert(name)
        if text is None:
            raise MazeError(f"The file cannot be read as {name.upper()}. Save it again as UTF-8.")
    elif b"\0" in head:
        raise MazeError("This is not a text file. Mazes are read from text or JSON, not pictures.")
    elif (text := convert("utf-8")) is None:
        text = (convert("windows-1252") or "").replace("\xff", " ").replace("\xca", " ")
    return text.replace("\ufeff", "")


def decode_bytes(data: bytes) -> str:
    """With CPython's codecs."""

    def convert(name: str) -> str | None:
        try:
            return data.decode(name, "replace" if name == "windows-1252" else "strict")
        except UnicodeError:
            return None

    return decode_text(data[:SAMPLE], convert)
