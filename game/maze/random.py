"""Seeded random numbers that are the same on every runtime. Links depend on every bit here.

Nothing exceeds 30 bits. MicroPython allocates a big integer for anything larger, and the same
expressions run unchanged on numpy `uint32` arrays.
"""

from __future__ import annotations

import hashlib
import struct
from array import array
from collections.abc import Iterator
from typing import Any, TypeAlias, TypeVar

Keys: TypeAlias = tuple[int, int]
IntOrArray = TypeVar("IntOrArray", int, Any)

# Where a chamber may be cut. PAPER: anywhere, as in Habuc's paper. EVEN: within the middle fifth.
# HALVING: like EVEN, but a slender chamber gets only the wall across it.
PAPER, EVEN, HALVING = range(3)
# A choice among this many options or fewer uses one word of the stream. A larger one uses two.
ONE_WORD = 64


def _block(secret: bytes, number: int) -> bytes:
    return hashlib.sha256(secret + struct.pack("<I", number)).digest()


def _words(secret: bytes) -> Iterator[int]:
    """Yield 16-bit words for ever, from SHA-256 of the secret and a counter."""
    block = 0
    while True:
        yield from struct.unpack("<16H", _block(secret, block))
        block += 1


class Random:
    """An independent random stream for one seed and one purpose, such as one generator."""

    def __init__(self, purpose: str, seed: str) -> None:
        self._secret = hashlib.sha256((purpose + ":" + seed).encode()).digest()
        self._words = _words(self._secret)

    def first_words(self, count: int) -> bytearray:
        """Return the stream's first `count` words as little-endian bytes, for use with numpy."""
        stream = bytearray()
        for number in range((count + 15) // 16):
            stream += _block(self._secret, number)
        return stream[: 2 * count]

    def below(self, count: int) -> int:
        """Return a random integer from 0 to `count - 1`."""
        if count <= ONE_WORD:
            return next(self._words) * count >> 16
        return (next(self._words) << 14 ^ next(self._words)) % count

    def shuffling(self, items: list[int] | array[int]) -> Iterator[int]:
        """Shuffle `items` in place (Fisher-Yates), yielding each item as it is drawn."""
        below = self.below
        for last in range(len(items) - 1, -1, -1):
            pick = below(last + 1)
            item = items[pick]
            items[pick] = items[last]
            items[last] = item
            yield item

    def keys(self) -> Keys:
        """Return the two numbers through which the seed enters `chamber_draws`."""
        return self.below(0x3FFFFFFF), self.below(0x3FFFFFFF)


def chamber_draws(
    keys: Keys,
    x: IntOrArray,
    y: IntOrArray,
    width: IntOrArray,
    height: IntOrArray,
    cuts: int = PAPER,
) -> tuple[IntOrArray, ...]:
    """Return all random choices for a chamber, or an array of them, by hashing its rectangle.

    They are the width of the left rooms, the height of the top rooms, a roll from 0 to 11, and how
    far along its arm each of the north, east, south and west doors lies. With HALVING, the rooms
    at the bottom or on the right may be empty.

    `(v & 0x7FFF) * 27978 + (v >> 15)` is a multiply-with-carry step. Four of them, with exclusive
    ors in between, mix the inputs; each further step gives 15 bits for one draw. The steps are
    written out because a call costs MicroPython more than the arithmetic does.
    """
    v = keys[0] ^ (x << 15 | y)
    v = (v & 0x7FFF) * 27978 + (v >> 15)
    v ^= v >> 11
    v = (v & 0x7FFF) * 27978 + (v >> 15)
    v ^= keys[1] ^ (width << 15 | height)
    v = (v & 0x7FFF) * 27978 + (v >> 15)
    v ^= v >> 11
    v = (v & 0x7FFF) * 27978 + (v >> 15)
    v ^= v >> 11
    a = (v := (v & 0x7FFF) * 27978 + (v >> 15)) & 0x7FFF
    b = (v := a * 27978 + (v >> 15)) & 0x7FFF
    c = (v := b * 27978 + (v >> 15)) & 0x7FFF
    d = (v := c * 27978 + (v >> 15)) & 0x7FFF
    e = (v := d * 27978 + (v >> 15)) & 0x7FFF
    f = (v := e * 27978 + (v >> 15)) & 0x7FFF
    g = (f * 27978 + (v >> 15)) & 0x7FFF
    narrowest, lowest = ((2 * width + 2) // 5, (2 * height + 2) // 5) if cuts else (1, 1)
    left = (a * (width + 1 - 2 * narrowest) >> 15) + narrowest
    top = (b * (height + 1 - 2 * lowest) >> 15) + lowest
    if cuts == HALVING:
        top = top + (height - top) * (2 * width > 3 * height)
        left = left + (width - left) * (2 * height > 3 * width)
    return (
        left,
        top,
        c * 12 >> 15,
        d * top >> 15,
        e * (width - left) >> 15,
        f * (height - top) >> 15,
        g * left >> 15,
    )
