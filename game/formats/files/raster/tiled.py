"""Finds the walls in a picture whose wall and floor are equal squares of one pixel or more."""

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
_INK_MARGIN = 24  # Every pixel in a tile's middle must differ from INK by this much.
_FEWEST_TILES = 5  # the fewest tiles on a side
# Even the narrower of the walls, and of the corridors, may be at most this many tiles wide.
_WIDEST = 3.5


def _changes(ink: Plane) -> Work[list[tuple[int, float]]]:
    """Return each column that differs from the one before it, with the total difference."""
    total = np.zeros(ink.shape[1] - 1)
    for top in range(0, ink.shape[0], 32):
        left, right = ink[top : top + 32, :-1], ink[top : top + 32, 1:]
        most, least = np.maximum(left, right), np.minimum(left, right)
        # Weigh each change by its size, or noise would count wherever a row runs along a blurred
        # edge.
        total += np.mean((most - least) * (most > INK) * (least <= INK), axis=0) * left.shape[0]
        yield 0.5
    return [(x + 1, change) for x, change in enumerate(total.tolist()) if change]


def _count_tiles(changes: list[tuple[int, float]], length: int, pitch: float) -> Work[int]:
    """Return the number of tiles across whose edges best match where the picture changes."""
    if not changes:
        raise UnsureError("grid")
    places, weights = [np.array([change[at] * 1.0 for change in changes]) for at in (0, 1)]
    best, count = 0.0, 0
    for tried in range(
        int(0.75 * length / pitch), min(int(1.3 * length / pitch) + 1, length // 2) + 1
    ):
        fit = np.sum(np.cos(places * (2 * math.pi * tried / length)) * weights) / np.sum(weights)
        if fit > best and tried >= _FEWEST_TILES:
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
    """Return the span of each tile's pixels that is clear of the blur at its edges."""
    pitch = length / count
    half = max(0.5, 0.3 * pitch - 0.5)
    return [
        (int((n + 0.5) * pitch - half + 0.5), int((n + 0.5) * pitch + half + 0.5))
        for n in range(count)
    ]


def _block_share(tiles: Plane, others: Plane) -> float:
    """Return the fraction of the tiles that begin a 2x2 block whose other diagonal is `others`."""
    blocks = tiles[:-1, :-1] * tiles[1:, 1:] * others[:-1, 1:] * others[1:, :-1]
    return flags(blocks > 0).count(b"\1") / max(1, flags(tiles).count(b"\1"))


def read_tiled(whole: Inked) -> Work[Walls]:
    part = whole.within((yield from main_block(whole.ink, INK)))
    ink, (height, width) = part.ink, part.ink.shape
    if min(width, height) < _FEWEST_TILES:
        raise UnsureError("grid")
    inks, floors = yield from run_lengths(ink, INK)
    pitch = typical(inks + floors, min(ranked(inks, 0.25), ranked(floors, 0.25)))
    changes = [(yield from _changes(ink)), (yield from _changes(ink.transpose()))]
    if 20 * (inks + floors).count(1) > len(inks + floors):
        columns, rows = width, height
        # Stretching by less than twice repeats some columns and rows, which would count as steps.
        if all([len(found) < found[-1][0] - found[0][0] + 1 for found in changes if found]):
            raise UnsureError("grid")
    else:
        columns = yield from _count_tiles(changes[0], width, pitch)
        rows = yield from _count_tiles(changes[1], height, pitch)
        # Tiles of just under two pixels fit as well as slightly fewer tiles of just over two.
        if 1 in inks + floors and pitch < 2.5:
            raise UnsureError("grid")
    across, down = _middles(width, columns), _middles(height, rows)
    xs = [part.left + (x + 0.5) * width / columns for x in range(columns)]
    ys = [part.top + (y + 0.5) * height / rows for y in range(rows)]

    least = yield from pool((yield from pool(ink, down, np.min)), across, np.min)
    most = yield from pool((yield from pool(ink, down, np.max)), across, np.max)
    doubt = _INK_MARGIN if width >= 2 * columns else 3 * _INK_MARGIN
    is_wall, is_floor = least > INK + doubt, most < INK - doubt
    unclear = is_wall * 1 + is_floor * 1 < 1
    is_wide = max(ranked(inks, 0.25), ranked(floors, 0.25)) > _WIDEST * pitch
    # In a maze, it is rare for tiles to form a 2x2 block, or for walls to touch only at a corner.
    odd = (is_floor, is_floor, 0.25), (is_wall, is_wall, 0.5), (is_wall, is_floor, 0.05)
    has_rooms = is_wide or any([_block_share(a, b) > limit for a, b, limit in odd])
    if flags(unclear).count(b"\1") > (0 if has_rooms else columns * rows / 10):
        raise UnsureError("grid")
    check_clear(unclear, xs, ys)

    dots = yield from pool((yield from pool(part.tint, down, np.max)), across, np.max)
    is_crisp = np.max(np.minimum(most, 255 - least)) < 16
    # A wall this small takes on the hue of a mark beside it.
    if width < 6 * columns and not is_crisp:
        check_clear(dots > 0, xs, ys)
    walls = Walls([flags(least[y, :] > INK) for y in range(rows)], xs, ys, False, places_of(dots))
    walls.has_rooms = has_rooms
    return walls
