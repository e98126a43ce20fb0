"""Finding the maze in a picture: each way to see it is tried, and checked against the pixels."""

from __future__ import annotations

from game.formats.files.raster.ends import find_ends
from game.formats.files.raster.measuring import Box, UnsureError, flags, main_block, np, runs
from game.formats.files.raster.thin import INK, read_thin
from game.formats.files.raster.tiled import read_tiled
from game.formats.files.raster.tones import (
    Colour,
    Picture,
    apart,
    brightness,
    inked,
    two_tones,
    unlike,
)
from game.formats.files.raster.walls import MOST_GAPS, Walls
from game.maze.steps import Work

_LARGE = 60_000  # pixels
_LINES = 34  # that are sampled each way


def _is_full(picture: Picture, box: Box, colour: Colour) -> Work[bool]:
    """Whether a few lines show that no row or column is all of this colour."""
    for lines in picture.lines(box, _LINES):
        if not np.min(np.max((yield from unlike(lines, lines.whole, colour)), axis=0)):
            return False
    return True


def _unframed(picture: Picture, box: Box, inset: int) -> Work[Box]:
    """What lies within a frame of the corner's colour, such as a viewer's background."""
    (left, right), (top, bottom) = [(first + inset, end - inset) for first, end in box]
    if min(right - left, bottom - top) < 5:
        raise UnsureError("tones")
    within, corner = ((left, right), (top, bottom)), picture.colour(left, top)
    if (right - left) * (bottom - top) >= _LARGE and (yield from _is_full(picture, within, corner)):
        raise UnsureError("tones")
    plane = yield from unlike(picture, within, corner)
    across, down = yield from main_block(plane, 0)
    inner = (left + across[0], left + across[1]), (top + down[0], top + down[1])
    is_framed = across[0] and down[0] and inner[0][1] < right and inner[1][1] < bottom
    if inner == box or (inset and not is_framed):
        raise UnsureError("tones")
    return inner


def _has_wide_frame(picture: Picture) -> bool:
    """As a screenshot has. Reading the whole of such a picture would only take longer."""
    x, corner = picture.width // 8, picture.colour(0, 0)
    if picture.width * picture.height < 4 * _LARGE:
        return False
    return all([apart(picture.colour(x, y), corner) < 24 for y in range(picture.height)])


def _edges(lines: Picture, ground: Colour, drawn: Colour) -> Work[list[set[int]]]:
    """Where ink begins and ends, along each of the lines that cross several things."""
    ink = (yield from inked(lines, lines.whole, ground, drawn)).ink
    crossed = [runs(flags(ink[y, :] > INK)) for y in range(lines.height)]
    return [{x for span in spans for x in span} for spans in crossed if len(spans) > 2]


def _is_square(edges: list[set[int]]) -> bool:
    """Whether lines meet their edges at the same places, as they do on a grid of squares."""
    shared = [
        3 * len([x for x in a if x in b or x - 1 in b or x + 1 in b]) >= min(len(a), len(b))
        for a, b in zip(edges, edges[1:])
    ]
    return len(shared) < 6 or 2 * sum(shared) >= len(shared)


def _tones(picture: Picture, box: Box) -> Work[tuple[Colour, Colour]]:
    """A few lines tell most large pictures from a maze, and spare the work on all the rest."""
    ground, drawn = yield from two_tones(picture, box)
    (left, right), (top, bottom) = box
    if (right - left) * (bottom - top) >= _LARGE:
        found = []
        for lines in picture.lines(box, _LINES):
            found.append((yield from _edges(lines, ground, drawn)))
        if not any(found) or not all(map(_is_square, found)):
            raise UnsureError("grid")
    return ground, drawn


def _pieces(picture: Picture, walls: Walls) -> Work[int]:
    """How many parts its floor has. Refuses what is no maze, such as a table or a QR code."""
    yield from find_ends(picture, walls)
    gaps = len(walls.gaps())
    has_outline = walls.thin and walls.start
    if gaps > MOST_GAPS and not has_outline:
        raise UnsureError("outer wall")
    if walls.is_framed():
        raise UnsureError("several")
    areas = yield from walls.pieces()
    least = 0 if has_outline else 0.5 if gaps else 0.9
    inner_walls = sum([row[1:-1].count(b"\1") for row in walls.rows[1:-1]])
    if walls.thin:
        inner_walls -= (len(walls.xs) // 2 - 1) * (len(walls.ys) // 2 - 1)  # the posts
    # More marks than that would be walls of another colour.
    if not areas or max(areas) < least * sum(areas) or 4 * inner_walls <= len(walls.marked):
        raise UnsureError("corridors")
    # Narrow corridors between thick walls pass for lines, and the margin for their outer wall.
    if walls.thin and not walls.start and walls.stands_clear(1):
        raise UnsureError("polarity")
    return len(areas)


def _check_margin(walls: Walls, box: Box) -> None:
    """Inside a frame, a margin one cell wide may be a thick outer wall, and the lines its floor."""
    sides = zip((walls.xs, walls.ys), box)
    is_one_cell = all([0.75 < (at[0] - first) / (at[2] - at[0]) < 1 for at, (first, _) in sides])
    if walls.thin and is_one_cell and not walls.start and len(walls.gaps()) != 2:
        raise UnsureError("polarity")


def _likeliest(found: list[tuple[int, bool, Walls]]) -> Walls:
    """Tiles in a margin one tile wide can also be read in reverse, with the margin as outer wall.

    The gaps then part the floor. With just one gap they do not, and dark is taken for wall.
    """

    def doubts(reading: tuple[int, bool, Walls]) -> tuple[int, bool, bool, int]:
        pieces, is_dark, walls = reading
        gaps = len(walls.gaps())  # more than two, where a side was cut off as if it were a frame
        return pieces, gaps > 2, not is_dark and gaps == 1, len(walls.xs) * len(walls.ys)

    pieces, is_dark, walls = min(found, key=doubts)
    if pieces > 1 and any([other[1] != is_dark for other in found]):
        raise UnsureError("polarity")
    return walls


def find_walls(picture: Picture, kind: str = "") -> Work[Walls]:
    """Raises UnsureError rather than guess. With the `kind` "tiles", they may form open rooms."""
    box = picture.whole
    tiled, refusals, framed = [], [], None
    # The whole picture; then without a frame; then without the frame's blur and a second margin.
    for inset in (0, 2) if _has_wide_frame(picture) else (None, 0, 2):
        try:
            if inset is not None:
                box = yield from _unframed(picture, box, inset)
                framed = framed or box
        except UnsureError as error:
            refusals.append(error)
            break
        try:
            ground, drawn = yield from _tones(picture, box)
        except UnsureError as error:
            refusals.append(error)
            continue
        for floor, wall in ((ground, drawn), (drawn, ground)):
            part = yield from inked(picture, box, floor, wall)
            for reading in (read_thin(part), read_tiled(part, kind == "tiles")):
                try:
                    walls = yield from reading
                    pieces = yield from _pieces(picture, walls)
                    if framed:
                        _check_margin(walls, framed)
                except UnsureError as error:
                    refusals.append(error)
                    continue
                if walls.thin or (pieces, len(walls.gaps())) == (1, 2):  # none could be likelier
                    return walls
                tiled.append((pieces, brightness(wall) < brightness(floor), walls))
    if not tiled:
        raise max(refusals, key=lambda error: error.rank)
    return _likeliest(tiled)
