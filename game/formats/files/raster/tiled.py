"""Pictures in which wall and floor are squares of one size, from one pixel up."""

from __future__ import annotations

import math

from game.formats.files.raster.measuring import (
    Plane,
    Span,
    UnsureError,
    check_clear,
    flags,
    main_block,
    np,
    places_of,
    pool,
    ranked,
    run_lengths,
    typical,
)
from game.formats.files.raster.tones import Inked
from game.formats.files.raster.walls import Walls
from game.maze.steps import Work

INK = 127
_DOUBT = 24  # a tile's middle must be this far from INK, all over
_FEWEST = 5  # tiles a side
_WIDEST = 3.5  # tiles, across even the narrower walls or corridors


def _changes(ink: Plane) -> Work[list[tuple[int, float]]]:
    """Each column that differs from the one before it, and by how much in all."""
    total = np.zeros(ink.shape[1] - 1)
    for top in range(0, ink.shape[0], 32):
        left, right = ink[top : top + 32, :-1], ink[top : top + 32, 1:]
        most, least = np.maximum(left, right), np.minimum(left, right)
        # By size, or noise would count wherever a row runs along a blurred edge.
        total += np.mean((most - least) * (most > INK) * (least <= INK), axis=0) * left.shape[0]
        yield 0.5
    return [(x + 1, change) for x, change in enumerate(total.tolist()) if change]


def _count(changes: list[tuple[int, float]], length: int, pitch: float) -> Work[int]:
    """How many tiles lie across: the number whose edges fall where the picture changes."""
    if not changes:
        raise UnsureError("grid")
    places, weights = [np.array([change[at] * 1.0 for change in changes]) for at in (0, 1)]
    best, count = 0.0, 0
    for tried in range(
        int(0.75 * length / pitch), min(int(1.3 * length / pitch) + 1, length // 2) + 1
    ):
        fit = np.sum(np.cos(places * (2 * math.pi * tried / length)) * weights) / np.sum(weights)
        if fit > best and tried >= _FEWEST:
            best, count = fit, tried
        yield 0.5
    if best < 0.5:
        raise UnsureError("grid")
    pitch = length / count
    astray = [n for x, n in changes if abs(x - round(x / pitch) * pitch) > 0.6 + 0.15 * pitch]
    if sum(astray) > 0.02 * np.sum(weights):
        raise UnsureError("grid")
    return count


def _middles(length: int, count: int) -> list[Span]:
    """The pixels of each tile that are clear of the blur at its edges."""
    pitch = length / count
    half = max(0.5, 0.3 * pitch - 0.5)
    return [
        (int((n + 0.5) * pitch - half + 0.5), int((n + 0.5) * pitch + half + 0.5))
        for n in range(count)
    ]


def _wide_share(tiles: Plane) -> float:
    """How many of them lie in squares of four, as hardly any do in corridors and their walls."""
    pairs = tiles[1:, :] * tiles[:-1, :]
    fours = flags(pairs[:, 1:] * pairs[:, :-1] > 0).count(b"\1")
    return fours / max(1, flags(tiles).count(b"\1"))


def read_tiled(whole: Inked, is_told: bool) -> Work[Walls]:
    """Any crisp picture is tiles of one pixel, so they must form corridors unless `is_told`."""
    part = whole.within((yield from main_block(whole.ink, INK)))
    ink, (height, width) = part.ink, part.ink.shape
    if min(width, height) < _FEWEST:
        raise UnsureError("grid")
    inks, floors = yield from run_lengths(ink, INK)
    pitch = typical(inks + floors, min(ranked(inks, 0.25), ranked(floors, 0.25)))
    if not is_told and max(ranked(inks, 0.25), ranked(floors, 0.25)) > _WIDEST * pitch:
        raise UnsureError("grid")
    changes = [(yield from _changes(ink)), (yield from _changes(ink.transpose()))]
    if 20 * (inks + floors).count(1) > len(inks + floors):
        columns, rows = width, height
        # Stretching by less than twice repeats some columns and rows, which would count as steps.
        if all([len(found) < found[-1][0] - found[0][0] + 1 for found in changes if found]):
            raise UnsureError("grid")
    else:
        columns = yield from _count(changes[0], width, pitch)
        rows = yield from _count(changes[1], height, pitch)
        # Tiles a little under two pixels fit as well as a few less of a little over two.
        if 1 in inks + floors and pitch < 2.5:
            raise UnsureError("grid")
    across, down = _middles(width, columns), _middles(height, rows)
    xs = [part.left + (x + 0.5) * width / columns for x in range(columns)]
    ys = [part.top + (y + 0.5) * height / rows for y in range(rows)]

    least = yield from pool((yield from pool(ink, down, np.min)), across, np.min)
    most = yield from pool((yield from pool(ink, down, np.max)), across, np.max)
    doubt = _DOUBT if width >= 2 * columns else 3 * _DOUBT
    is_wall, is_floor = least > INK + doubt, most < INK - doubt
    if not is_told and (_wide_share(is_floor) > 0.25 or _wide_share(is_wall) > 0.5):
        raise UnsureError("grid")
    unclear = is_wall * 1 + is_floor * 1 < 1
    if 10 * flags(unclear).count(b"\1") > columns * rows:
        raise UnsureError("grid")
    check_clear(unclear, xs, ys)

    dots = yield from pool((yield from pool(part.tint, down, np.max)), across, np.max)
    is_crisp = np.max(np.minimum(most, 255 - least)) < 16
    if width < 6 * columns and not is_crisp:  # so small a wall takes on the hue of a mark beside it
        check_clear(dots > 0, xs, ys)
    return Walls([flags(least[y, :] > INK) for y in range(rows)], xs, ys, False, places_of(dots))
