"""From colours to ink: which two a picture is drawn in, and what is a mark in a third."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files.raster.measuring import UnsureError, np, ranked
from game.maze.steps import BATCH

if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from game.formats.files.raster.measuring import Box, Plane
    from game.maze.steps import Work

    Colour = tuple[int, int, int]

_SAMPLES = 4000
_BAND_PIXELS = 30_000
_LEAST_CONTRAST = 48  # in brightness, of 255
_GREY = 24  # the most by which its channels differ
_LEAST_TINT = 36  # more than JPEG's noise


class Picture:
    """Rows of pixels with `depth` bytes each, which begin with red, green and blue."""

    def __init__(self, rows: list[bytes], depth: int) -> None:
        self.rows, self.depth = rows, depth
        self.width, self.height = len(rows[0]) // depth, len(rows)

    def colour(self, x: float, y: float) -> Colour:
        row, at = self.rows[int(y)], int(x) * self.depth
        return row[at], row[at + 1], row[at + 2]

    def bands(self, box: Box) -> Iterator[tuple[int, list[Any]]]:
        """Some rows at a time: how many pixels came before, and the three channels."""
        (left, right), (top, bottom) = box
        step, depth = max(1, _BAND_PIXELS // (right - left)), self.depth
        for y in range(top, bottom, step):
            rows = self.rows[y : min(bottom, y + step)]
            data = b"".join([row[left * depth : right * depth] for row in rows])
            values = np.frombuffer(data, dtype=np.uint8)
            yield (y - top) * (right - left), [values[at::depth] for at in range(3)]


def brightness(colour: Any) -> Any:
    """Of one colour, or of three arrays."""
    return colour[0] * 0.299 + colour[1] * 0.587 + colour[2] * 0.114


def apart(a: Colour, b: Colour) -> int:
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


def _is_shade(colour: Colour, ground: Colour) -> bool:
    """Whether it is the ground made lighter or darker, rather than another hue."""
    changes = [colour[at] - ground[at] for at in range(3)]
    return 3 * (max(changes) - min(changes)) < max(max(changes), -min(changes))


def two_tones(picture: Picture, box: Box) -> Work[tuple[Colour, Colour]]:
    """The commonest colour, and the one that is drawn on it."""
    (left, right), (top, bottom) = box
    colours = []
    for count in range(_SAMPLES):  # spread evenly, and in time with no grid
        x, y = count * 0.754878 % 1 * (right - left), count * 0.56984 % 1 * (bottom - top)
        colours.append(picture.colour(left + x, top + y))
        if not count & BATCH:
            yield 0.0
    ground = _commonest(colours)
    base = brightness(ground)
    yield 0.0
    others = [colour for colour in colours if abs(brightness(colour) - base) > _LEAST_CONTRAST]
    if not others:
        raise UnsureError("tones")
    # A coloured route may cover more than the walls do, so a plain shade is preferred.
    shades = [colour for colour in others if _is_shade(colour, ground)]
    others = shades if 8 * len(shades) > len(others) else others
    yield 0.0
    contrasts = [int(abs(brightness(colour) - base)) for colour in others]
    full = ranked(contrasts, 0.8)  # the rest is the blur at the edges
    drawn = _commonest([colour for colour, contrast in zip(others, contrasts) if contrast >= full])
    near = [min(apart(colour, ground), apart(colour, drawn)) < 90 for colour in colours[:500]]
    if 5 * sum(near) < 2 * len(near) or abs(brightness(drawn) - base) < _LEAST_CONTRAST:
        raise UnsureError("tones")
    return ground, drawn


def _blank(box: Box) -> tuple[Any, Plane]:
    """A plane, and the same memory as one line."""
    (left, right), (top, bottom) = box
    data = bytearray((bottom - top) * (right - left))
    plane = np.frombuffer(data, dtype=np.uint8).reshape((bottom - top, right - left))
    return np.frombuffer(data, dtype=np.uint8), plane


def unlike(picture: Picture, box: Box, colour: Colour) -> Work[Plane]:
    """1 wherever the picture has another colour."""
    line, plane = _blank(box)
    exact = [float(value) for value in colour]  # bytes would wrap around
    for at, (red, green, blue) in picture.bands(box):
        distance = abs(red - exact[0]) + abs(green - exact[1]) + abs(blue - exact[2])
        line[at : at + len(red)] = distance > 72
        yield at / len(line)
    return plane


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
    (ink_line, ink), (tint_line, tint) = _blank(box), _blank(box)
    base, contrast = brightness(floor), brightness(wall) - brightness(floor)
    # JPEG drains the colour from narrow walls, and spills it on the floor. Neither is a mark.
    spill = max(0, sum([abs(wall[c] - floor[c] - contrast) for c in range(3)]) - 40)
    has_greys = max([max(tone) - min(tone) for tone in (floor, wall)]) <= _GREY
    for at, channels in picture.bands(box):
        yield at / len(ink_line)
        if has_greys and _is_grey(channels):  # as most bands are, and a fraction of the work
            level = (channels[1] - float(floor[1])) * (255 / (wall[1] - floor[1]))
            ink_line[at : at + len(level)] = np.minimum(np.maximum(level, 0.0), 255.0)
            continue
        share = (brightness(channels) - base) / contrast
        # How far each channel is from a blend of floor and wall that is as bright.
        off = [abs(channels[c] - share * (wall[c] - floor[c]) - floor[c]) for c in range(3)]
        share = np.minimum(np.maximum(share, 0.0), 1.0)
        # A mark's hue is smeared over the walls beside it, so the darker, the more hue it takes.
        is_mark = off[0] + off[1] + off[2] - spill > np.maximum(
            share * (0.3 * abs(contrast)), _LEAST_TINT * 1.0
        )
        tint_line[at : at + len(share)] = is_mark
        ink_line[at : at + len(share)] = share * (1.0 - is_mark * 1.0) * 255
    return Inked(ink, tint, box[0][0], box[1][0])
