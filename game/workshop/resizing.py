"""Inserting and removing the rows and columns of a square maze."""

from game.maze.cells import NOWHERE
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.shapes.square import DOWN, LEFT, RIGHT, UP, Square


def resized(old: Grid, rows: bool, place: int, change: int) -> Grid:
    """A copy with a row or column inserted (1) before `place`, or the one there removed (-1)."""
    shape, what = old.shape, "row" if rows else "column"
    if not shape.plain:
        raise MazeError(f"Only a maze of plain squares can gain or lose a {what}.")
    count = shape.height if rows else shape.width
    if type(place) is not int or not 0 <= place < count + (change > 0):
        raise MazeError(f"There is no {what} {place}: they run from 0 to {count - 1}.")
    if change < 0 and count <= 2:
        raise MazeError(f"A maze needs at least two {what}s.")
    width, height = shape.width + change * (not rows), shape.height + change * rows

    def moved(cell: int) -> int:
        x, y = shape.point(cell)
        along = y if rows else x
        if cell < 0 or (change < 0 and along == place):
            return NOWHERE
        shift = change if along >= place else 0
        return (y + shift) * width + x if rows else y * width + x + shift

    new = Grid(Square(width, height), _resized_cells(old.copy(), rows, place, change))
    new.start = moved(old.start)
    new.exits = [cell for cell in map(moved, old.exits) if cell >= 0]
    new.holes = {cell for cell in map(moved, old.holes) if cell >= 0}
    for rule, pieces in old.rules.items():
        shifted = [tuple([moved(cell) for cell in piece]) for piece in pieces]
        new.set_pieces(rule, [piece for piece in shifted if NOWHERE not in piece])
    if old.unit == "tiles":  # a new tile is wall unless a passage runs through it
        kept = set(map(moved, range(old.size)))
        new.holes.update([c for c in range(new.size) if c not in kept and not new.cells[c]])
        new.cells, new.unit = new.unwalled(), "tiles"
    return new


def _resized_cells(old: Grid, rows: bool, place: int, change: int) -> bytearray:
    """The masks with a line inserted or removed. Passages run on through such a line."""
    width, cells = old.shape.width, old.cells
    before, after = (UP, DOWN) if rows else (LEFT, RIGHT)
    through = 1 << before | 1 << after
    line = (
        range(place * width, (place + 1) * width) if rows else range(place, place + old.size, width)
    )
    if change < 0:
        for cell in line:
            if cells[cell] & through != through:
                for other in old.shape.reach(cell, cells[cell] & through):
                    old.separate(cell, other)
    inside = place < (old.shape.height if rows else width)
    new = [through if inside and cells[cell] >> before & 1 else 0 for cell in line]
    if rows:
        cuts = [(0, place * width, bytes(new), width, old.size)]
    else:
        firsts = range(0, old.size, width)
        cuts = [(f, f + place, bytes([mask]), 1, f + width) for f, mask in zip(firsts, new)]
    resized = bytearray()
    for first, at, inserted, length, end in cuts:
        resized += cells[first:at]
        resized += inserted + bytes(cells[at:end]) if change > 0 else cells[at + length : end]
    return resized
