"""How large a picture says that it is, so that a huge one can be refused before it is decoded."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from game.maze.cells import Point

Read: TypeAlias = Callable[
    [int, int], bytes
]  # so many bytes from an offset; fewer at the file's end

HEAD = 4096  # bytes that tell the kind of a file
_NOT_FRAMES = (0xC4, 0xC8, 0xCC)  # among JPEG's markers from C0 to CF
_MOST_SEGMENTS = 2000


def _big(data: bytes) -> int:
    return int.from_bytes(data, "big")


def _little(data: bytes) -> int:
    return int.from_bytes(data, "little")


def picture_kind(head: bytes) -> str:
    """Empty for a file that is no picture."""
    bmp = head.startswith(b"BM") and head[15:18] == b"\0\0\0" and head[6:10] == bytes(4)
    markup = head.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    for kind, found in (
        ("PNG", head.startswith(b"\x89PNG")),
        ("JPEG", head.startswith(b"\xff\xd8\xff")),
        ("GIF", head[:6] in (b"GIF87a", b"GIF89a")),
        ("WebP", head.startswith(b"RIFF") and head[8:12] == b"WEBP"),
        ("BMP", bmp),
        ("AVIF or HEIC", head[4:8] == b"ftyp" and b"ispe" in head),
        ("SVG", markup and b"<svg" in head),
    ):
        if found:
            return kind
    return ""


def stated_size(read: Read) -> Point:
    """Of a picture made of pixels. A side is 0 if the file does not say."""
    head = read(0, HEAD)
    kind = picture_kind(head)
    if kind == "PNG":
        return _big(head[16:20]), _big(head[20:24])
    if kind == "GIF":
        return _little(head[6:8]), _little(head[8:10])
    if kind == "BMP":
        if head[14] == 12:
            return _little(head[18:20]), _little(head[20:22])
        height = _little(head[22:26])  # negative if the rows run downwards
        return _little(head[18:22]), min(height, (1 << 32) - height)
    if kind == "WebP":
        return _webp_size(head)
    if kind == "JPEG":
        return _jpeg_size(read)
    # The picture, its tiles and its thumbnail each have such a box.
    sizes = [(_big(box[4:8]), _big(box[8:12])) for box in head.split(b"ispe")[1:]]
    return max(sizes + [(0, 0)], key=lambda size: size[0] * size[1])


def _webp_size(head: bytes) -> Point:
    if head[12:16] == b"VP8X":
        return _little(head[24:27]) + 1, _little(head[27:30]) + 1
    if head[12:16] == b"VP8L":
        bits = _little(head[21:25])
        return (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1
    return _little(head[26:28]) & 0x3FFF, _little(head[28:30]) & 0x3FFF


def _jpeg_size(read: Read) -> Point:
    offset = 2
    for _ in range(_MOST_SEGMENTS):
        segment = read(offset, 9)
        if len(segment) < 9:
            break
        if segment[0] != 0xFF or segment[1] == 0xFF:  # padding
            offset += 1
        elif 0xC0 <= segment[1] <= 0xCF and segment[1] not in _NOT_FRAMES:
            return _big(segment[7:9]), _big(segment[5:7])
        else:
            offset += 2 + _big(segment[2:4])
    return 0, 0
