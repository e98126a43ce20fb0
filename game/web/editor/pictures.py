"""Decodes picture files into pixels, using the browser's own decoders."""

import re
from typing import Any

from _pyscript import interpreter

from game.formats.files.png_chunks import CODE_BEGINS, code_length, held_maze
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.web.browser.dom import attempt, document, long_text, options, window
from game.web.browser.files import read_blob, read_text, to_bytes
from game.web.browser.tasks import Job, settled
from game.web.editor.picture_sizes import HEADER_BYTES, picture_kind, stated_size

MOST_MEGABYTES, MOST_MEGAPIXELS = 30, 50
_ROWS_PER_SLICE = 128
_OWN_SVG_CELL = (
    16  # At this many pixels a cell, our SVG is like an exported PNG, and reads exactly.
)
_SAMPLE_SIDE = 40  # pixels, of the small copy on which a picture's colours are judged


def picture_format(file: Any) -> Job:
    """Return a File's picture format, judged by content and not by name, or "" if it has none."""
    return picture_kind(to_bytes((yield from read_blob(file.slice(0, HEADER_BYTES)))))


def embedded_maze(file: Any) -> Job:
    """Return the maze stored inside a PNG that this game exported, or None for any other file."""
    length = code_length(to_bytes((yield from read_blob(file.slice(0, CODE_BEGINS)))))
    if not length:
        return None
    code = yield from read_text(file.slice(CODE_BEGINS, CODE_BEGINS + min(length, PAGE.file_bytes)))
    return (yield from held_maze(code, PAGE))


def _new_canvas(width: int, height: int) -> tuple[Any, Any]:
    canvas = document.createElement("canvas")
    canvas.width, canvas.height = width, height
    return canvas, canvas.getContext("2d", options(willReadFrequently=True))


def decode_picture(file: Any, side: int) -> Job:
    """Return a canvas with the picture, shrunk until no side is longer than `side`."""
    kind = yield from picture_format(file)
    if not kind:
        raise MazeError("The file is not a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG picture.")
    unreadable = MazeError(f"The {kind} picture is damaged, or this browser cannot decode it.")
    if kind == "SVG":
        picture, squares = yield from _decode_svg(file, unreadable)
        width, height = picture.naturalWidth or side, picture.naturalHeight or side
        scale = min(side, _OWN_SVG_CELL * squares or side) / max(width, height)
    else:
        picture = yield from _decode_bitmap(file, unreadable)
        width, height = picture.width, picture.height
        scale = min(1, side / max(width, height))
    width, height = max(1, round(width * scale)), max(1, round(height * scale))
    canvas, context = _new_canvas(width, height)
    context.imageSmoothingQuality = "high"
    drawn = attempt(context, "drawImage", picture, 0, 0, width, height)
    if kind != "SVG":
        picture.close()
    if not (drawn.ok and attempt(context, "getImageData", 0, 0, 1, 1).ok):
        raise unreadable
    return canvas


def is_white_on_transparent(picture: Any) -> bool:
    """Return whether a canvas holds a white figure that would vanish on a white background."""
    _, context = _new_canvas(_SAMPLE_SIDE, _SAMPLE_SIDE)
    context.drawImage(picture, 0, 0, _SAMPLE_SIDE, _SAMPLE_SIDE)
    data = to_bytes(context.getImageData(0, 0, _SAMPLE_SIDE, _SAMPLE_SIDE).data)
    offsets = range(0, len(data), 4)
    alphas = [data[i + 3] for i in offsets]
    light = sum([_grey(data, i) * data[i + 3] for i in offsets])
    return min(alphas) == 0 and light > 200 * sum(alphas)


def with_background(picture: Any, background: str, blackened: bool = False) -> Any:
    """Return a copy of a canvas on a background colour. `blackened` turns its figure black."""
    canvas, context = _new_canvas(picture.width, picture.height)
    context.drawImage(picture, 0, 0)
    fills = [("source-in", "black")] if blackened else []
    for operation, colour in fills + [("destination-over", background)]:
        context.globalCompositeOperation, context.fillStyle = operation, colour
        context.fillRect(0, 0, canvas.width, canvas.height)
    return canvas


def _grey(data: bytes, at: int) -> int:
    return (77 * data[at] + 150 * data[at + 1] + 29 * data[at + 2]) >> 8


def pixel_rows(canvas: Any) -> Job:
    """Return a canvas's rows, with four bytes a pixel.

    The pixels come from JavaScript through a file, which copies many rows in one call.
    """
    context, width, rows = canvas.getContext("2d"), canvas.width, []
    for top in range(0, canvas.height, _ROWS_PER_SLICE):
        count = min(_ROWS_PER_SLICE, canvas.height - top)
        pixels = context.getImageData(0, top, width, count).data
        interpreter.FS.writeFile("pixels", window.Uint8Array.new(pixels.buffer))
        with open("pixels", "rb") as file:
            rows += [file.read(4 * width) for _ in range(count)]
        yield top / canvas.height
    return rows


def read_grey(file: Any, side: int) -> Job:
    """Return a picture's width, its height, and one byte per pixel, row by row. Black is 0."""
    picture, grey = (yield from decode_picture(file, side)), bytearray()
    rows = yield from pixel_rows(
        with_background(picture, "white", is_white_on_transparent(picture))
    )
    for y, row in enumerate(rows):
        grey += bytes([_grey(row, at) for at in range(0, len(row), 4)])
        yield y / len(rows)
    return len(rows[0]) // 4, len(rows), bytes(grey)


def _decode_bitmap(file: Any, unreadable: MazeError) -> Job:
    # `file.size` would arrive cut to 32 bits, so look for a byte beyond the limit instead.
    if file.slice(MOST_MEGABYTES << 20, (MOST_MEGABYTES << 20) + 1).size:
        raise MazeError(f"The picture is larger than the limit of {MOST_MEGABYTES} MB.")
    data = yield from read_blob(file)
    width, height = stated_size(lambda at, count: to_bytes(data.subarray(at, at + count)))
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


def _decode_svg(file: Any, unreadable: MazeError) -> Job:
    """Return an image element, and for our own SVG its longer side in cells, or else 0.

    An image element runs no scripts, and createImageBitmap cannot read SVG.
    """
    text = yield from read_text(file)
    image = document.createElement("img")
    image.src = long_text(lambda: "data:image/svg+xml," + window.encodeURIComponent(text))
    if (yield from settled(image.decode())).failed:
        raise unreadable
    box = re.search('viewBox="-0.5 -0.5 ([0-9]+) ([0-9]+)"', text[:200])
    return image, max(int(box.group(1)), int(box.group(2))) if box else 0
