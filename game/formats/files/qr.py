"""Encodes links as QR codes (ISO/IEC 18004): byte mode, error correction M, versions 1 to 20.

The page needs them too, and no Python package for them runs on MicroPython. Larger versions would
not be readable at the size that a worksheet can spare.
"""

from collections.abc import Callable

from game.maze.errors import MazeError
from game.maze.steps import Work

# For each version: its number of blocks, and the check bytes of each block.
_BLOCKS = (1, 1, 1, 2, 2, 4, 4, 4, 5, 5, 5, 8, 9, 9, 10, 10, 11, 13, 14, 16)
_CHECKS = (10, 16, 26, 18, 24, 16, 18, 22, 22, 26, 30, 22, 22, 24, 24, 28, 28, 26, 26, 26)
# A module (one square) is flipped where its mask gives 0.
_MASKS: tuple[Callable[[int, int], int], ...] = (
    lambda x, y: (x + y) % 2,
    lambda x, y: y % 2,
    lambda x, y: x % 3,
    lambda x, y: (x + y) % 3,
    lambda x, y: (x // 3 + y // 2) % 2,
    lambda x, y: x * y % 2 + x * y % 3,
    lambda x, y: (x * y % 2 + x * y % 3) % 2,
    lambda x, y: ((x + y) % 2 + x * y % 3) % 2,
)
_FREE = 2  # marks a module that is free for data; the others are 1 for dark and 0 for light
_FINDER = b"\1\0\1\1\1\0\1"

_POWERS = [1]  # the powers of 2 in the finite field GF(256)
while len(_POWERS) < 255:
    _POWERS.append(_POWERS[-1] << 1 ^ (0x11D if _POWERS[-1] & 128 else 0))
_LOGS = {power: log for log, power in enumerate(_POWERS)}


def _multiply(a: int, b: int) -> int:
    return _POWERS[(_LOGS[a] + _LOGS[b]) % 255] if a and b else 0


def _check_bytes(block: list[int], count: int) -> list[int]:
    """Return a block's Reed-Solomon check bytes: its remainder as a polynomial."""
    divisor = [1]
    for root in _POWERS[:count]:
        divisor = [a ^ _multiply(b, root) for a, b in zip(divisor + [0], [0] + divisor)]
    rest = [0] * count
    for byte in block:
        factor = byte ^ rest[0]
        rest = [a ^ _multiply(b, factor) for a, b in zip(rest[1:] + [0], divisor[1:])]
    return rest


def _with_check_bits(value: int, divisor: int, count: int) -> int:
    """Return `value` followed by `count` BCH check bits."""
    rest = value
    for _ in range(count):
        rest = rest << 1 ^ (rest >> count - 1) * divisor
    return value << count | rest


def _total_bytes(version: int) -> int:
    marks = version // 7 + 2
    taken = (25 * marks - 10) * marks - 55 if version > 1 else 0
    return ((16 * version + 128) * version + 64 - taken - (36 if version > 6 else 0)) // 8


def _data_bytes(version: int) -> int:
    return _total_bytes(version) - _BLOCKS[version - 1] * _CHECKS[version - 1]


def _capacity(version: int) -> int:
    return _data_bytes(version) - (2 if version < 10 else 3)


LONGEST = _capacity(len(_BLOCKS))


def _message(data: bytes, version: int) -> list[int]:
    """Return the data with its header, padding and check bytes, in the order of placing."""
    body = ([] if version < 10 else [len(data) >> 8]) + [len(data) & 255] + list(data)
    # Four bits name the mode, which moves all the rest by half a byte.
    words = [(a << 4 | b >> 4) & 255 for a, b in zip([4] + body, body + [0])]
    total, count = _data_bytes(version), _BLOCKS[version - 1]
    words = (words + [0xEC, 0x11] * total)[:total]
    blocks = []
    for left in range(count, 0, -1):
        length = len(words) // left
        blocks.append(words[:length])
        words = words[length:]
    checks = [_check_bytes(block, _CHECKS[version - 1]) for block in blocks]
    return [
        block[index]
        for group in (blocks, checks)
        for index in range(len(group[-1]))
        for block in group
        if index < len(block)
    ]


def _fixed_patterns(version: int) -> list[bytearray]:
    """Return a blank code with only its fixed patterns: timing, finder, alignment and version."""
    side = 17 + 4 * version
    rows = [bytearray([_FREE] * side) for _ in range(side)]

    def rings(x: int, y: int, shades: bytes) -> None:
        reach = len(shades) - 1
        for row in range(max(0, y - reach), min(side, y + reach + 1)):
            for column in range(max(0, x - reach), min(side, x + reach + 1)):
                rows[row][column] = shades[max(abs(column - x), abs(row - y))]

    for index in range(side):
        rows[6][index] = rows[index][6] = 1 - index % 2
    for x, y in ((3, 3), (side - 4, 3), (3, side - 4)):
        rings(x, y, b"\1\1\0\1\0")
    if version > 1:
        gaps, last = version // 7 + 1, side - 7
        step = (2 * version + gaps + 1) // gaps * 2
        positions = [6] + [last - step * gap for gap in range(gaps)]
        for x, y in [(x, y) for x in positions for y in positions]:
            if (x, y) not in ((6, 6), (6, last), (last, 6)):
                rings(x, y, b"\1\0\1")
    for bit in range(18 if version > 6 else 0):
        far, near = side - 11 + bit % 3, bit // 3
        rows[far][near] = rows[near][far] = _with_check_bits(version, 0x1F25, 12) >> bit & 1
    _write_format(rows, 0)
    return rows


def _write_format(rows: list[bytearray], mask: int) -> None:
    """Write the format information, which tells a scanner which mask was used."""
    side, bits = len(rows), _with_check_bits(mask, 0x537, 10) ^ 0x5412
    first = [(8, y) for y in (0, 1, 2, 3, 4, 5, 7, 8)] + [(x, 8) for x in (7, 5, 4, 3, 2, 1, 0)]
    second = [(side - 1 - n, 8) for n in range(8)] + [(8, side - 7 + n) for n in range(7)]
    for copy in (first, second):
        for bit, (x, y) in enumerate(copy):
            rows[y][x] = bits >> bit & 1
    rows[side - 8][8] = 1


def _free_modules(rows: list[bytearray]) -> list[tuple[int, int]]:
    """List the free modules in the order in which data fills them.

    The order starts at the bottom right, and goes up and down in turn, two columns at a time.
    """
    side = len(rows)
    positions = []
    for turn, right in enumerate(list(range(side - 1, 6, -2)) + [5, 3, 1]):
        for y in range(side) if turn % 2 else range(side - 1, -1, -1):
            positions += [(x, y) for x in (right, right - 1) if rows[y][x] == _FREE]
    return positions


def _penalty(rows: list[bytearray]) -> int:
    """Score how hard a code is to scan, by its long runs and its false finder patterns."""
    columns = [bytes(column) for column in zip(*rows)]
    lines = b"\2".join([bytes(row) for row in rows] + columns)
    runs = lines.count(bytes(5)) + lines.count(b"\1" * 5)
    return runs + 10 * (lines.count(_FINDER + bytes(4)) + lines.count(bytes(4) + _FINDER))


def encode(link: str) -> Work[list[bytearray]]:
    """Return rows of modules, 1 for dark. The caller must leave a white border of four modules."""
    data = link.encode()
    if len(data) > LONGEST:
        raise MazeError(
            f"This maze's link has {len(data):,} characters, and a readable QR code holds "
            f"{LONGEST}. Print it without the code."
        )
    version = min([v for v in range(1, len(_BLOCKS) + 1) if _capacity(v) >= len(data)])
    blank = _fixed_patterns(version)
    positions = _free_modules(blank)
    bits = [byte >> bit & 1 for byte in _message(data, version) + [0] for bit in range(7, -1, -1)]
    codes = []
    for mask, keeps in enumerate(_MASKS):
        yield mask / len(_MASKS)
        rows = [bytearray(row) for row in blank]
        for (x, y), bit in zip(positions, bits):
            rows[y][x] = bit if keeps(x, y) else 1 - bit
        _write_format(rows, mask)
        codes.append((_penalty(rows), mask, rows))
    return min(codes)[2]


def path(rows: list[bytearray]) -> str:
    """Return SVG path data for the dark modules, each one unit wide."""
    pieces = []
    for y, row in enumerate(rows):
        x = 0
        for run in bytes(row).split(b"\0"):
            if run:
                pieces.append("M%d %dh%dv1h-%dz" % (x, y, len(run), len(run)))
            x += len(run) + 1
    return "".join(pieces)
