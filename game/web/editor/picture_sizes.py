"""Reads a picture's format and size from its header, to refuse a huge one before decoding it."""

from collections.abc import Callable
from typing import TypeAlias

from game.maze.cells import Point

# Takes an offset and a count, and returns that many bytes, or fewer at the end of the file.
Read: TypeAlias = Callable[[int, int], bytes]

HEADER_BYTES = 4096  # enough to recognise every format
# JPEG's markers from C0 to CF start a frame, which states the size, except for these.
_NOT_FRAMES = (0xC4, 0xC8, 0xCC)
_MOST_SEGMENTS = 2000


def _big_endian(data: bytes) -> int:
    return int.from_bytes(data, "big")


def _little_endian(data: bytes) -> int:
    return int.from_bytes(data, "little")


def picture_kind(head: bytes) -> str:
    """Return the name of the picture format that a file begins with, or "" for any other file."""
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
    """Return the width and height in a bitmap's header. A side that it does not state is 0."""
    head = read(0, HEADER_BYTES)
    kind = picture_kind(head)
    if kind == "PNG":
        return _big_endian(head[16:20]), _big_endian(head[20:24])
    if kind == "GIF":
        return _little_endian(head[6:8]), _little_endian(head[8:10])
    if kind == "BMP":
        if head[14] == 12:
            return _little_endian(head[18:20]), _little_endian(head[20:22])
        height = _little_endian(head[22:26])  # negative if the rows run downwards
        return _little_endian(head[18:22]), min(height, (1 << 32) - height)
    if kind == "WebP":
        return _webp_size(head)
    if kind == "JPEG":
        return _jpeg_size(read)
    # In AVIF and HEIC, the picture, its tiles and its thumbnail each have an "ispe" size box.
    sizes = [(_big_endian(box[4:8]), _big_endian(box[8:12])) for box in head.split(b"ispe")[1:]]
    return max(sizes + [(0, 0)], key=lambda size: size[0] * size[1])


def _webp_size(head: bytes) -> Point:
    if head[12:16] == b"VP8X":
        return _little_endian(head[24:27]) + 1, _little_endian(head[27:30]) + 1
    if head[12:16] == b"VP8L":
        bits = _little_endian(head[21:25])
        return (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1
    return _little_endian(head[26:28]) & 0x3FFF, _little_endian(head[28:30]) & 0x3FFF


def _jpeg_size(read: Read) -> Point:
    offset = 2
    for _ in range(_MOST_SEGMENTS):
        segment = read(offset, 9)
        if len(segment) < 9:
            break
        if segment[0] != 0xFF or segment[1] == 0xFF:  # padding
            offset += 1
        elif 0xC0 <= segment[1] <= 0xCF and segment[1] not in _NOT_FRAMES:
            return _big_endian(segment[7:9]), _big_endian(segment[5:7])
        else:
            offset += 2 + _big_endian(segment[2:4])
    return 0, 0
