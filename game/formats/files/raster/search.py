"""Finds the maze in a picture, by trying each interpretation and checking it on the pixels."""

from game.formats.files.raster.ends import find_ends
from game.formats.files.raster.measuring import Box, UnsureError, flags, main_block, np, runs
from game.formats.files.raster.own import read_own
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
from game.maze.limits import LIBRARY, check_sides
from game.maze.steps import Work

# From this many pixels up, a few lines are checked before the whole picture.
_LARGE_PIXELS = 60_000
_SAMPLED_LINES = 34  # This many rows and this many columns are sampled.


def _is_full(picture: Picture, box: Box, colour: Colour) -> Work[bool]:
    """Return whether a few sampled lines show that no row or column is all of this colour."""
    for lines in picture.lines(box, _SAMPLED_LINES):
        if not np.min(np.max((yield from unlike(lines, lines.whole, colour)), axis=0)):
            return False
    return True


def _unframed(picture: Picture, box: Box, inset: int) -> Work[Box]:
    """Return the box inside a frame of the corner's colour, such as a viewer's background."""
    (left, right), (top, bottom) = [(first + inset, end - inset) for first, end in box]
    if min(right - left, bottom - top) < 5:
        raise UnsureError("tones")
    within, corner = ((left, right), (top, bottom)), picture.colour(left, top)
    is_large = (right - left) * (bottom - top) >= _LARGE_PIXELS
    if is_large and (yield from _is_full(picture, within, corner)):
        raise UnsureError("tones")
    plane = yield from unlike(picture, within, corner)
    across, down = yield from main_block(plane, 0)
    inner = (left + across[0], left + across[1]), (top + down[0], top + down[1])
    is_framed = across[0] and down[0] and inner[0][1] < right and inner[1][1] < bottom
    if inner == box or (inset and not is_framed):
        raise UnsureError("tones")
    return inner


def _has_wide_frame(picture: Picture) -> bool:
    """Return whether a large picture has a wide frame, as a screenshot does.

    Trying to read the whole of such a picture first would only waste time.
    """
    x, corner = picture.width // 8, picture.colour(0, 0)
    if picture.width * picture.height < 4 * _LARGE_PIXELS:
        return False
    return all([apart(picture.colour(x, y), corner) < 24 for y in range(picture.height)])


def _edges(lines: Picture, background: Colour, drawn: Colour) -> Work[list[set[int]]]:
    """Return where ink begins and ends, along each line that crosses more than two inked runs."""
    ink = (yield from inked(lines, lines.whole, background, drawn)).ink
    crossed = [runs(flags(ink[y, :] > INK)) for y in range(lines.height)]
    return [{x for span in spans for x in span} for spans in crossed if len(spans) > 2]


def _is_square(edges: list[set[int]]) -> bool:
    """Return whether the lines have edges at the same positions, as on a grid of squares."""
    shared = [
        3 * len([x for x in a if x in b or x - 1 in b or x + 1 in b]) >= min(len(a), len(b))
        for a, b in zip(edges, edges[1:])
    ]
    return len(shared) < 6 or 2 * sum(shared) >= len(shared)


def _tones(picture: Picture, box: Box) -> Work[tuple[Colour, Colour]]:
    """Return the background and the drawing colour, or raise UnsureError.

    A few sampled lines rule out most large pictures that are not mazes, which saves reading the
    rest.
    """
    background, drawn = yield from two_tones(picture, box)
    (left, right), (top, bottom) = box
    if (right - left) * (bottom - top) >= _LARGE_PIXELS:
        found = []
        for lines in picture.lines(box, _SAMPLED_LINES):
            found.append((yield from _edges(lines, background, drawn)))
        if not any(found) or not all(map(_is_square, found)):
            raise UnsureError("grid")
        if max([len(line) for line in found[0] + found[1]]) > 2 * LIBRARY.drawn + 2:
            raise UnsureError("size", f" {LIBRARY.drawn:,} cells a side")
    return background, drawn


def _count_floor_pieces(picture: Picture, walls: Walls) -> Work[int]:
    """Find the ends, and count the connected parts of the floor.

    Raise UnsureError for what is not a maze, such as a table or a QR code.
    """
    step = 1 if walls.has_rooms else 2  # Refuse what is too large to read as any kind.
    check_sides(len(walls.xs) // step, len(walls.ys) // step, LIBRARY.drawn, "an imported maze")
    inner_walls = sum([row[1:-1].count(b"\1") for row in walls.rows[1:-1]])
    if walls.thin:
        inner_walls -= (len(walls.xs) // 2 - 1) * (len(walls.ys) // 2 - 1)  # the posts
    if 4 * inner_walls <= len(walls.marked):  # So many marks would be walls of another colour.
        raise UnsureError("grid" if inner_walls else "corridors")
    yield from find_ends(picture, walls)
    gaps, has_outline = len(walls.gaps()), walls.thin and walls.start
    if gaps > MOST_GAPS and not has_outline:
        is_patterned = walls.has_rooms or len(walls.marked) > inner_walls
        raise UnsureError("grid" if is_patterned else "outer wall")
    areas = yield from walls.pieces()
    if not areas or max(areas) < (0 if has_outline else 0.5 if gaps else 0.9) * sum(areas):
        cause = "closed" if walls.thin and not gaps else "corridors"
        raise UnsureError("grid" if walls.has_rooms else cause)
    return len(areas)


def _check_one_meaning(walls: Walls, kind: str, framed: Box | None) -> None:
    """Refuse walls that could be something else, unless their ends or `kind` decide."""
    # Any crisp picture could be tiles of one pixel.
    if walls.has_rooms and kind != "tiles":
        raise UnsureError("rooms")
    if kind == "text" if walls.thin else kind:
        return
    # An end between the border and the rest shows that the border is the outer wall.
    ends, last = walls.exits + [walls.start] if walls.start else [], len(walls.xs) - 1
    if any([min(x, y, last - x, len(walls.ys) - 1 - y) < 2 for x, y in ends]):
        return
    if walls.is_framed(0) and ends:
        raise UnsureError("several")
    if walls.is_framed(MOST_GAPS) or (walls.thin and not ends and walls.stands_clear(1)):
        raise UnsureError("frame", "text" if walls.thin else "tiles")
    # A margin about one cell wide could be a thick outer wall, and the lines could be the floor.
    if walls.thin and framed and not ends and len(walls.gaps()) != 2:
        sides = zip((walls.xs, walls.ys), framed)
        if all([0.75 < (at[0] - first) / (at[2] - at[0]) < 1 for at, (first, _) in sides]):
            raise UnsureError("polarity", ". If the thin lines are, use --as text")


def _likeliest(found: list[tuple[int, bool, Walls]]) -> Walls:
    """Choose among several readings of a picture as tiles.

    Tiles in a margin one tile wide can also be read with wall and floor swapped, and the margin as
    the outer wall. The entrances then split the floor into pieces. With just one entrance they do
    not, and the darker colour is taken for wall.
    """

    def doubts(reading: tuple[int, bool, Walls]) -> tuple[int, bool, bool, int]:
        pieces, is_dark, walls = reading
        gaps = len(walls.gaps())  # There are more than two if a side was cut off as a frame.
        return pieces, gaps > 2, not is_dark and gaps == 1, len(walls.xs) * len(walls.ys)

    pieces, is_dark, walls = min(found, key=doubts)
    if pieces > 1 and any([other[1] != is_dark for other in found]):
        raise UnsureError("polarity")
    return walls


def find_walls(picture: Picture, kind: str = "") -> Work[Walls]:
    """Find the walls in a picture, raising UnsureError rather than guessing.

    If `kind` is "tiles", the floor may form open rooms. If it is "text", thin lines are the walls.
    """
    first = picture.rows[0]
    if first == first[: picture.depth] * picture.width and picture.rows == [first] * picture.height:
        raise UnsureError("blank")
    if own := (yield from read_own(picture)):
        own.is_own = True
        yield from find_ends(picture, own)
        return own
    box = picture.whole
    tiled, refusals, framed = [], [], None
    # Try the whole picture, then without a frame, then without the frame's blur and a second
    # margin.
    for inset in (0, 2) if _has_wide_frame(picture) else (None, 0, 2):
        try:
            if inset is not None:
                box = yield from _unframed(picture, box, inset)
                framed = framed or box
        except UnsureError as error:
            refusals.append(error)
            break
        try:
            background, drawn = yield from _tones(picture, box)
        except UnsureError as error:
            refusals.append(error)
            continue
        for floor, wall in ((background, drawn), (drawn, background)):
            part = yield from inked(picture, box, floor, wall)
            for reading in (read_thin(part), read_tiled(part)):
                try:
                    walls = yield from reading
                    pieces = yield from _count_floor_pieces(picture, walls)
                    _check_one_meaning(walls, kind, framed)
                except UnsureError as error:
                    if error.cause == "frame" and walls.thin:
                        raise
                    refusals.append(error)
                    continue
                if walls.thin or (pieces, len(walls.gaps())) == (1, 2):  # none could be likelier
                    return walls
                tiled.append((pieces, brightness(wall) < brightness(floor), walls))
        if not tiled and any([error.cause == "frame" for error in refusals]):
            break  # What lies inside that frame may be only part of the maze.
    if not tiled:
        furthest = max(refusals, key=lambda error: error.rank)
        if any([error.cause == "rooms" for error in refusals]):
            raise UnsureError(
                furthest.cause, furthest.where + ". For a map of tiles, use --as tiles"
            )
        raise furthest
    return _likeliest(tiled)
