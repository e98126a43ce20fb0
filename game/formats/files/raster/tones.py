"""Finds a picture's two main colours, and separates its ink from marks in other colours."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias

from game.formats.files.raster.measuring import Box, Plane, UnsureError, flags, np, ranked
from game.formats.pictures.roles import PAPER
from game.maze.steps import BATCH, Work

Colour: TypeAlias = tuple[int, int, int]

_SAMPLES = 4000
_BAND_PIXELS = 90_000
_LEAST_CONTRAST = 48  # in brightness, of 255
_GREY = 24  # A colour is grey if its channels differ by no more than this.
_UNLIKE = 72  # Colours are unlike if their differences over the three channels add up to more.
_LEAST_TINT = 36  # more than JPEG's noise


class Picture:
    """Rows of pixels with `depth` bytes each: one grey, or red, green, blue and perhaps more."""

    def __init__(self, rows: list[bytes], depth: int) -> None:
        self.rows, self.depth = rows, depth
        self.width, self.height = len(rows[0]) // depth, len(rows)
        self.whole = (0, self.width), (0, self.height)

    def colour(self, x: float, y: float) -> Colour:
        row, at = self.rows[int(y)], int(x) * self.depth
        return row[at], row[at + 1 % self.depth], row[at + 2 % self.depth]

    def lines(self, box: Box, count: int) -> tuple[Picture, Picture]:
        """Sample `count` rows and `count` columns, at intervals that match no grid's spacing.

        Each set is returned as a picture, in which the columns are laid out as rows.
        """
        (left, right), (top, bottom) = box
        rows, depth = self.rows[top:bottom], self.depth
        shares = sorted([index * 0.618034 % 1 for index in range(count)])
        across = [rows[int(share * len(rows))][left * depth : right * depth] for share in shares]
        firsts = [(left + int(share * (right - left))) * depth for share in shares]
        down = [b"".join([row[at : at + depth] for row in rows]) for at in firsts]
        return Picture(across, depth), Picture(down, depth)

    def planes(self, box: Box, convert: Callable[[list[Any]], list[Any]]) -> Work[list[Plane]]:
        """Return the planes that `convert` makes from the three channels, some rows at a time.

        A row that repeats the one above, as most in a drawing do, is not converted again.
        """
        (left, right), (top, bottom) = box
        width, depth = right - left, self.depth
        found: list[list[bytes]] = []
        y = top
        while y < bottom:
            rows: list[bytes] = []
            repeats = []
            while y < bottom and len(rows) * width < _BAND_PIXELS:
                rows.append(self.rows[y][left * depth : right * depth])
                first, y = y, y + 1
                while y < bottom and self.rows[y] == self.rows[y - 1]:
                    y += 1
                repeats.append(y - first)
            values = np.frombuffer(b"".join(rows), dtype=np.uint8)
            parts = convert([values[at % depth :: depth] for at in range(3)])
            found = found or [[] for _ in parts]
            for lines, part in zip(found, parts):
                made = flags(np.array(part, dtype=np.uint8))
                # Keep the band in one piece, since each allocation is slow in the page.
                if max(repeats) == 1:
                    lines.append(made)
                    continue
                for index, count in enumerate(repeats):
                    lines += [made[index * width : (index + 1) * width]] * count
            yield (y - top) / (bottom - top)
        shape = bottom - top, width
        return [np.frombuffer(b"".join(lines), dtype=np.uint8).reshape(shape) for lines in found]


def paper_colour(name: str) -> Colour:
    red, green, blue = bytes.fromhex(PAPER[name][1:])
    return red, green, blue


def brightness(colour: Any) -> Any:
    """Return the brightness of one colour, or of three arrays of channels."""
    return colour[0] * 0.299 + colour[1] * 0.587 + colour[2] * 0.114


def apart(a: Colour, b: Colour) -> int:
    """Return the distance between two colours, summed over their channels."""
    return abs(a[0] - b[0]) + abs(a[1] - b[1]) + abs(a[2] - b[2])


def _mean(colours: list[Colour]) -> Colour:
    red, green, blue = [sum([colour[at] for colour in colours]) // len(colours) for at in range(3)]
    return red, green, blue


def _commonest(colours: list[Colour]) -> Colour:
    groups: dict[int, list[Colour]] = {}
    for colour in colours:
        key = (colour[0] >> 5) * 64 + (colour[1] >> 5) * 8 + (colour[2] >> 5)
        groups.setdefault(key, []).append(colour)
    return _mean(groups[max(sorted(groups), key=lambda key: len(groups[key]))])


def _is_shade(colour: Colour, background: Colour) -> bool:
    """Return whether a colour is a lighter or darker background, rather than another hue."""
    changes = [colour[at] - background[at] for at in range(3)]
    return 3 * (max(changes) - min(changes)) < max(max(changes), -min(changes))


def two_tones(picture: Picture, box: Box) -> Work[tuple[Colour, Colour]]:
    """Return the commonest colour, and the colour that is drawn on it."""
    (left, right), (top, bottom) = box
    colours = []
    for count in range(_SAMPLES):  # The samples are spread evenly, in step with no grid.
        x, y = count * 0.754878 % 1 * (right - left), count * 0.56984 % 1 * (bottom - top)
        colours.append(picture.colour(left + x, top + y))
        if not count & BATCH:
            yield 0.0
    background = _commonest(colours)
    base = brightness(background)
    yield 0.0
    others = [colour for colour in colours if abs(brightness(colour) - base) > _LEAST_CONTRAST]
    if not others:
        raise UnsureError("tones")
    # A coloured route may cover more than the walls do, so a plain shade is preferred.
    shades = [colour for colour in others if _is_shade(colour, background)]
    others = shades if 8 * len(shades) > len(others) else others
    yield 0.0
    contrasts = [int(abs(brightness(colour) - base)) for colour in others]
    full = ranked(contrasts, 0.8)  # the rest is the blur at the edges
    drawn = _commonest([colour for colour, contrast in zip(others, contrasts) if contrast >= full])
    near = [min(apart(colour, background), apart(colour, drawn)) < 90 for colour in colours[:500]]
    if 5 * sum(near) < 2 * len(near) or abs(brightness(drawn) - base) < _LEAST_CONTRAST:
        raise UnsureError("tones")
    return background, drawn


def unlike(picture: Picture, box: Box, colour: Colour) -> Work[Plane]:
    """Return a plane that is 1 wherever the picture clearly differs from `colour`."""

    def convert(channels: list[Any]) -> list[Any]:
        off = [np.maximum(own, c) - np.minimum(own, c) for own, c in zip(channels, colour)]
        # Each difference is capped so that the sum fits in a byte.
        red, green, blue = [np.minimum(part, _UNLIKE + 1) for part in off]
        return [red + green + blue > _UNLIKE]

    return (yield from picture.planes(box, convert))[0]


class Inked:
    """Part of a picture. `ink` runs from 0 to 255; `tint` is 1 on marks, which have no ink."""

    def __init__(self, ink: Plane, tint: Plane, left: int, top: int) -> None:
        self.ink, self.tint, self.left, self.top = ink, tint, left, top

    def within(self, box: Box) -> Inked:
        (left, right), (top, bottom) = box
        ink, tint = [plane[top:bottom, left:right] for plane in (self.ink, self.tint)]
        return Inked(ink, tint, self.left + left, self.top + top)


def _is_grey(channels: list[Any]) -> bool:
    red, green, blue = channels
    most, least = np.maximum(np.maximum(red, green), blue), np.minimum(np.minimum(red, green), blue)
    return bool(np.max(most - least) <= _GREY)


def inked(picture: Picture, box: Box, floor: Colour, wall: Colour) -> Work[Inked]:
    base, contrast = brightness(floor), brightness(wall) - brightness(floor)
    # JPEG drains the colour from narrow walls, and spills it on the floor. Neither is a mark.
    spill = max(0, sum([abs(wall[c] - floor[c] - contrast) for c in range(3)]) - 40)
    has_greys = max([max(tone) - min(tone) for tone in (floor, wall)]) <= _GREY

    def convert(channels: list[Any]) -> list[Any]:
        if has_greys and _is_grey(channels):  # Most bands are grey, which takes far less work.
            level = (channels[1] - float(floor[1])) * (255 / (wall[1] - floor[1]))
            return [np.minimum(np.maximum(level, 0.0), 255.0), np.zeros(len(level), dtype=np.uint8)]
        share = (brightness(channels) - base) / contrast
        # How far each channel is from a blend of floor and wall that is as bright.
        off = [abs(channels[c] - share * (wall[c] - floor[c]) - floor[c]) for c in range(3)]
        share = np.minimum(np.maximum(share, 0.0), 1.0)
        # A mark's hue is smeared over the walls beside it, so a darker pixel needs more hue to
        # count as a mark.
        is_mark = off[0] + off[1] + off[2] - spill > np.maximum(
            share * (0.3 * abs(contrast)), _LEAST_TINT * 1.0
        )
        return [share * (1.0 - is_mark * 1.0) * 255, is_mark]

    ink, tint = yield from picture.planes(box, convert)
    return Inked(ink, tint, box[0][0], box[1][0])
