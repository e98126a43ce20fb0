"""Outlines made from pictures, and their encoding in links, which docs/shapes.md defines.

A picture is a list of rows. A row is a list of its edges: the x positions at which it alternately
enters and leaves the figure.
"""

from binascii import crc32
from collections.abc import Iterator
from typing import TypeAlias

from game.maze.errors import MazeError, quote
from game.maze.outlines.figure import Figure

Rows: TypeAlias = list[list[int]]

# The longest side in pixels. Callers put a picture on a white background and scale it down to this.
SIDE = 96
_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
_LONGEST_CODE = 4 * SIDE * SIDE // 6  # No valid code has this many characters.
# A default size gives about this many cells, and lines about this many cells wide.
_TARGET_CELLS, _TARGET_LINE_WIDTH = 450, 4


def automatic_threshold(grey: bytes) -> int:
    """Return the grey level that best separates dark pixels from light, by Otsu's method."""
    counts = [0] * 256
    for value in grey:
        counts[value] += 1
    levels = [value for value in range(256) if counts[value]]
    total = sum([value * counts[value] for value in levels])
    best, threshold, dark, dark_total = 0, 128, 0, 0
    for value, lighter in zip(levels, levels[1:]):
        dark, dark_total = dark + counts[value], dark_total + value * counts[value]
        spread = (total * dark - dark_total * len(grey)) ** 2 // (dark * (len(grey) - dark))
        if spread > best:
            best, threshold = spread, (value + lighter + 1) // 2
    return threshold


def picture_outline(
    width: int, height: int, grey: bytes, threshold: int | None = None, invert: bool = False
) -> str:
    """Return the outline of the pixels darker than `threshold`, or with `invert`, of the rest.

    `grey` has a byte for each pixel, row by row, from 0 for black to 255 for white.
    """
    if not (0 < width <= SIDE and 0 < height <= SIDE):
        raise MazeError(f"A picture must be 1 to {SIDE} pixels a side, not {width}x{height}.")
    if len(grey) != width * height:
        raise MazeError(f"A {width}x{height} picture cannot have {len(grey):,} pixels.")
    if threshold is None:
        threshold = automatic_threshold(grey)
    if type(threshold) is not int or not 0 <= threshold <= 255:
        raise MazeError(f"The threshold must be from 0 to 255, not {quote(threshold)}.")
    rows: Rows = []
    for first in range(0, len(grey), width):
        inside = [(value < threshold) != bool(invert) for value in grey[first : first + width]]
        pairs = zip([False] + inside, inside + [False])
        rows.append([x for x, (before, here) in enumerate(pairs) if before != here])
    if not any(rows):
        raise MazeError(
            f"No part of the picture is {'light' if invert else 'dark'} enough to hold a maze. "
            "Change the threshold, or invert it."
        )
    return "picture:" + encode_picture(rows)


def encode_picture(rows: Rows) -> str:
    """Return the code of a picture, leaving out its blank margins."""
    used = [y for y, edges in enumerate(rows) if edges]
    left = min([rows[y][0] for y in used])
    numbers, above = [used[-1] - used[0] + 1], [-1]
    for row in rows[used[0] : used[-1] + 1]:
        edges = [x - left for x in row]
        # Most rows are like the one above, with their edges moved a little.
        if len(edges) == len(above):
            numbers += [1] + [2 * abs(x - old) + (x <= old) for x, old in zip(edges, above)]
        else:
            numbers += [len(edges) // 2 + 2] + [x - old for x, old in zip(edges, [-1] + edges)]
        above = edges
    digits = [bin(number)[2:] for number in numbers]
    bits = "".join(["0" * (len(binary) - 1) + binary for binary in digits]).encode() + b"00000"
    body = "".join([_ALPHABET[int(bits[k : k + 6], 2)] for k in range(0, len(bits) - 5, 6)])
    check = crc32(body.encode()) & 0xFFFFFF
    return body + "".join([_ALPHABET[check >> shift & 63] for shift in (18, 12, 6, 0)])


def _numbers(code: str) -> Iterator[int]:
    """Yield the numbers in a code, which uses Elias gamma coding.

    Each number is written in binary, after one zero for every digit but its first.
    """
    zeros = number = 0
    for letter in code:
        sextet = _ALPHABET.index(letter)
        for shift in (5, 4, 3, 2, 1, 0):
            number = number << 1 | sextet >> shift & 1
            zeros += -1 if number else 1
            if zeros < 0:
                yield number
                zeros = number = 0


def _read_rows(numbers: list[int]) -> Rows:
    """Decode numbers into rows. Raise ValueError or IndexError if they are not a picture."""
    numbers.reverse()
    rows: Rows = []
    for _ in range(min(numbers.pop(), SIDE)):
        kind = numbers.pop()
        if kind == 1:
            moves = [numbers.pop() for _ in rows[-1]]
            edges = [x + (-(m >> 1) if m & 1 else m >> 1) for x, m in zip(rows[-1], moves)]
        else:
            edges = []
            for _ in range(2 * min(kind - 2, SIDE)):
                edges.append((edges[-1] if edges else -1) + numbers.pop())
        if any([a >= b for a, b in zip([-1] + edges, edges + [SIDE + 1])]):
            raise ValueError
        rows.append(edges)
    return rows


def decode_picture(code: str) -> Rows:
    """Decode a picture. Its rows must encode back to exactly this code, checksum included."""
    try:
        rows = _read_rows(list(_numbers(code[:_LONGEST_CODE])))
        if any(rows) and encode_picture(rows) == code:
            return rows
    except (ValueError, IndexError):
        pass
    raise MazeError("The picture in this outline is damaged or was cut short.")


def picture_figure(code: str) -> Figure:
    rows = _read_rows(list(_numbers(code)))
    runs = [(y, row[k], row[k + 1]) for y, row in enumerate(rows) for k in range(0, len(row), 2)]
    loops = [[(left, y), (right, y), (right, y + 1), (left, y + 1)] for y, left, right in runs]
    area, height = sum([right - left for _, left, right in runs]), len(rows)
    # Thin lines are enlarged by up to two cells a pixel. The average length of a run of pixels
    # estimates how wide the lines are.
    best = min(2 * height, _TARGET_LINE_WIDTH * height * len(runs) // area)
    while area * best * best < _TARGET_CELLS * height * height and best < 2 * SIDE:
        best += 1
    size = (max([right for _, _, right in runs]), height)
    return Figure(size, loops, [], list(range(best, 0, -1 - best // 16)))
