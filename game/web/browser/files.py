"""Downloads files, and reads the files that the player picks."""

from collections.abc import Callable
from typing import Any

from game.formats.files.encoding import SAMPLE, decode_text
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.web.browser.dom import add, attempt, body, by_id, long_text, on, options, window
from game.web.browser.tasks import Job, settled

# A sandboxed iframe silently blocks downloads and printing, and the game cannot detect a sandbox.
IFRAME_WARNING = (
    "If nothing happens, the page around the game forbids it: open the game in its own tab."
)


def download(name: str, content: Any, kind: str = "text/plain") -> str:
    """Offer text or a Blob as a download, and return the message to show the player."""
    url = window.URL.createObjectURL(window.Blob.new(window.Array.of(content), options(type=kind)))
    link = add(body, "a", href=url, download=name)
    link.click()
    link.remove()
    window.setTimeout(window.URL.revokeObjectURL.bind(window.URL, url), 60_000)
    return f"Offered {name}. {IFRAME_WARNING}" if window.framed else f"Downloaded {name}."


def on_pick(button: str, field: str, picked: Callable[[Any], object]) -> None:
    """Make a button open a file picker."""

    def changed(event: Any) -> None:
        if event.target.files.length:
            picked(event.target.files.item(0))
        event.target.value = ""  # or the same file could not be picked twice

    on(button, "click", lambda _: by_id(field).click())
    on(field, "change", changed)


def read_blob(blob: Any) -> Job:
    """Return the contents of a Blob or a File, as a JavaScript byte array."""
    loaded = yield from settled(blob.arrayBuffer())
    if loaded.failed:
        raise MazeError("The file could not be read.")
    return window.Uint8Array.new(loaded.value)


def to_bytes(array: Any) -> bytes:
    """Copy a JavaScript byte array with one call into JavaScript, rather than one per byte."""
    return bytes([int(byte) for byte in array.join(" ").split()])


def read_text(file: Any, is_maze: bool = True) -> Job:
    """Return the text of a File, in whatever encoding it was saved."""
    # `file.size` would arrive cut to 32 bits, so measure a slice just over the limit instead.
    PAGE.check_file(file.slice(0, PAGE.file_bytes + 1).size)
    data = yield from read_blob(file)

    def convert(name: str) -> str | None:
        if name.startswith("utf-32"):  # browsers have no decoder for it
            words = window.DataView.new(data.buffer)
            points = [words.getUint32(i, name.endswith("le")) for i in range(0, data.length - 3, 4)]
            valid = all([0 <= p < 0xD800 or 0xE000 <= p < 0x110000 for p in points])
            return "".join([chr(point) for point in points]) if valid else None
        decoder = window.TextDecoder.new(name, options(fatal=True))
        text: str | None = long_text(lambda: attempt(decoder, "decode", data).value)
        return text

    return decode_text(to_bytes(data.subarray(0, SAMPLE)), convert, is_maze)
