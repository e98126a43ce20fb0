"""Picture files as pixels, through the browser's own decoders."""

from __future__ import annotations

from typing import Any

from game.formats.files.png_chunks import CODE_BEGINS, code_length, held_maze
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.web.browser.dom import attempt, document, long_text, options, window
from game.web.browser.files import read_text
from game.web.browser.tasks import Job, settled
from game.web.editor.picture_sizes import HEAD, picture_kind, stated_size

MOST_MEGABYTES, MOST_MEGAPIXELS = 30, 50
_BAND = 128  # rows
_SAMPLE = 40  # pixels a side


def _numbers(array: Any) -> bytes:
    """A JavaScript array of bytes, in one crossing and not one for each."""
    return bytes([int(byte) for byte in array.join(" ").split()])


def _loaded(blob: Any) -> Job:
    loaded = yield from settled(blob.arrayBuffer())
    if loaded.failed:
        raise MazeError("The file could not be read.")
    return window.Uint8Array.new(loaded.value)


def kind_of(file: Any) -> Job:
    """The kind of picture that a File holds, whatever its name says. Empty if it is none."""
    return picture_kind(_numbers((yield from _loaded(file.slice(0, HEAD)))))


def maze_held_in(file: Any) -> Job:
    """The maze that one of our own pictures holds beside its pixels. None for any other."""
    length = code_length(_numbers((yield from _loaded(file.slice(0, CODE_BEGINS)))))
    if not length:
        return None
    code = yield from read_text(file.slice(CODE_BEGINS, CODE_BEGINS + min(length, PAGE.file_bytes)))
    return (yield from held_maze(code, PAGE))


def _blank(width: int, height: int) -> tuple[Any, Any]:
    canvas = document.createElement("canvas")
    canvas.width, canvas.height = width, height
    return canvas, canvas.getContext("2d", options(willReadFrequently=True))


def painted(file: Any, side: int) -> Job:
    """A canvas with the picture, shrunk until no side is longer than `side`."""
    kind = yield from kind_of(file)
    if not kind:
        raise MazeError("The file is not a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG picture.")
    unreadable = MazeError(f"The {kind} picture is damaged, or this browser cannot decode it.")
    if kind == "SVG":
        picture = yield from _drawing(file, unreadable)
        width, height = picture.naturalWidth or side, picture.naturalHeight or side
        scale = side / max(width, height)
    else:
        picture = yield from _bitmap(file, unreadable)
        width, height = picture.width, picture.height
        scale = min(1, side / max(width, height))
    width, height = max(1, round(width * scale)), max(1, round(height * scale))
    canvas, context = _blank(width, height)
    context.imageSmoothingQuality = "high"
    drawn = attempt(context, "drawImage", picture, 0, 0, width, height)
    if kind != "SVG":
        picture.close()
    if not (drawn.ok and attempt(context, "getImageData", 0, 0, 1, 1).ok):
        raise unreadable
    return canvas


def is_lost_on_white(figure: Any) -> bool:
    """Whether a canvas holds a white figure on nothing."""
    _, context = _blank(_SAMPLE, _SAMPLE)
    context.drawImage(figure, 0, 0, _SAMPLE, _SAMPLE)
    data = _numbers(context.getImageData(0, 0, _SAMPLE, _SAMPLE).data)
    firsts = range(0, len(data), 4)
    alphas, light = (
        [data[i + 3] for i in firsts],
        sum([_grey(data, i) * data[i + 3] for i in firsts]),
    )
    return min(alphas) == 0 and light > 200 * sum(alphas)


def laid_on(figure: Any, ground: str, blackened: bool = False) -> Any:
    """A copy of a canvas, with a colour behind whatever is transparent."""
    canvas, context = _blank(figure.width, figure.height)
    context.drawImage(figure, 0, 0)
    coats = [("source-in", "black")] if blackened else []
    for operation, colour in coats + [("destination-over", ground)]:
        context.globalCompositeOperation, context.fillStyle = operation, colour
        context.fillRect(0, 0, canvas.width, canvas.height)
    return canvas


def _grey(data: bytes, at: int) -> int:
    return (77 * data[at] + 150 * data[at + 1] + 29 * data[at + 2]) >> 8


def rows_of(canvas: Any) -> Job:
    """Its rows, with four bytes a pixel. They cross from JavaScript as a file, all at once."""
    from _pyscript import interpreter

    context, width, rows = canvas.getContext("2d"), canvas.width, []
    for top in range(0, canvas.height, _BAND):
        count = min(_BAND, canvas.height - top)
        pixels = context.getImageData(0, top, width, count).data
        interpreter.FS.writeFile("pixels", window.Uint8Array.new(pixels.buffer))
        with open("pixels", "rb") as file:
            rows += [file.read(4 * width) for _ in range(count)]
        yield top / canvas.height
    return rows


def read_grey(file: Any, side: int) -> Job:
    """The width, the height, and a byte for each pixel from 0 for black, row by row."""
    figure, grey = (yield from painted(file, side)), bytearray()
    rows = yield from rows_of(laid_on(figure, "white", is_lost_on_white(figure)))
    for y, row in enumerate(rows):
        grey += bytes([_grey(row, at) for at in range(0, len(row), 4)])
        yield y / len(rows)
    return len(rows[0]) // 4, len(rows), bytes(grey)


def _bitmap(file: Any, unreadable: MazeError) -> Job:
    # The size as a number would arrive cut to 32 bits, so only a slice is measured.
    if file.slice(MOST_MEGABYTES << 20, (MOST_MEGABYTES << 20) + 1).size:
        raise MazeError(f"The picture is larger than the limit of {MOST_MEGABYTES} MB.")
    data = yield from _loaded(file)
    width, height = stated_size(lambda at, count: _numbers(data.subarray(at, at + count)))
    if not width * height:
        raise unreadable
    if width * height > MOST_MEGAPIXELS * 1_000_000:
        raise MazeError(
            f"The picture has {width}x{height} pixels: the limit is {MOST_MEGAPIXELS} million."
        )
    decoded = yield from settled(window.createImageBitmap(file))
    if decoded.failed:
        raise unreadable
    return decoded.value


def _drawing(file: Any, unreadable: MazeError) -> Job:
    """createImageBitmap takes no SVG. An image element does, and runs none of its scripts."""
    text = yield from read_text(file)
    image = document.createElement("img")
    image.src = long_text(lambda: "data:image/svg+xml," + window.encodeURIComponent(text))
    if (yield from settled(image.decode())).failed:
        raise unreadable
    return image
