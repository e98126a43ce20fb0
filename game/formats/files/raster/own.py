"""Reads the pictures that this game writes, whose size tells where every grid line lies.

Nothing has to be measured, so open fields and outlines of any form read exactly. Files with these
layouts have been released, so the numbers here must stay even if the writers change.
"""

from game.formats.files.raster.measuring import UnsureError, np
from game.formats.files.raster.thin import INK, Axis, read_cells
from game.formats.files.raster.tones import Picture, inked, paper_colour
from game.formats.files.raster.walls import Walls
from game.maze.steps import Work


def _layouts(picture: Picture) -> list[list[Axis]]:
    """Return both axes of each layout that fits the picture's size and where its walls begin."""
    found, colour = [], bytes(paper_colour("wall"))
    for pitch in range(4, 33):
        wall, margin = max(1, pitch // 8), pitch // 2
        # The library begins a wall at the margin, and the page centres it there.
        for is_page in (False,) if pitch % 8 else (False, True):
            first, spare = (margin - wall // 2, pitch) if is_page else (margin, 2 * margin + wall)
            sides = [picture.width - spare, picture.height - spare]
            if min(sides) < 2 * pitch or sides[0] % pitch or sides[1] % pitch:
                continue
            starts = [range(first, first + side + 1, pitch) for side in sides]
            if not is_page and pitch != max(4, min(32, 1600 * pitch // max(sides))):
                continue
            begins = {picture.rows[y].find(colour) // picture.depth for y in starts[1]} - {-1}
            if begins and begins <= set(starts[0]):
                found.append([Axis([(at, at + wall) for at in axis], 0, 0) for axis in starts])
    return found


def _has_centred_ends(picture: Picture, walls: Walls) -> bool:
    """Return whether there are ends, and each lies exactly in the middle of its cell."""
    ends, checks = (paper_colour("player"), paper_colour("exit")), []
    for x, y in [(walls.xs[x], walls.ys[y]) for x, y in walls.marked]:
        for reach in range(int(walls.xs[1] - walls.xs[0])) if picture.colour(x, y) in ends else ():
            left, right = [picture.colour(x + way * (reach + 0.25), y) for way in (-1, 1)]
            checks.append((left in ends) == (right in ends))
    return bool(checks) and all(checks)


def read_own(picture: Picture) -> Work[Walls | None]:
    """Return the walls of a picture that we wrote, or None if it does not fit any layout."""
    found, part = [], None
    for across, down in _layouts(picture):
        tones = paper_colour("floor"), paper_colour("wall")
        part = part or (yield from inked(picture, picture.whole, *tones))
        margins = [part.ink[: down.lines[0][0], :], part.ink[down.lines[-1][1] :, :]]
        margins += [part.ink[:, : across.lines[0][0]], part.ink[:, across.lines[-1][1] :]]
        try:
            if max([np.max(margin) for margin in margins]) <= INK:
                found.append((yield from read_cells(part, across, down, 0))[1])
        except UnsureError:
            continue
    if len(found) > 1:  # An open field can fit two sizes of cell.
        found = [walls for walls in found if _has_centred_ends(picture, walls)]
        if len(found) != 1:
            raise UnsureError("cell size")
    return found[0] if found else None
