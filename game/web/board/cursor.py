"""Moves the editor's and the lab's cell cursor, which ignores walls. Headings are in degrees."""

from game.maze.shapes import SHAPES
from game.maze.shapes.shape import Shape, turn
from game.play.runs import steering

_STEPS = {0: (0, -1), 90: (1, 0), 180: (0, 1), 270: (-1, 0)}


def inner_sides(shape: Shape, cell: int, heading: int) -> list[int]:
    """Return the sides of a cell that an arrow key may mean, except those on the outer wall."""
    sides = steering.meant(shape, cell, heading, True)
    return [side for side in sides if shape.beside(cell, side) >= 0]


def moved(shape: Shape, cell: int, heading: int) -> int:
    """Return the next cell in a direction, or the same cell at the edge.

    Where a key fits two neighbours, this picks one rather than asking the player.
    """
    if SHAPES.has(shape.name, "rings"):
        ways = [
            (round(turn(shape.heading(cell, side), heading)), shape.beside(cell, side))
            for side in inner_sides(shape, cell, heading)
        ]
        return min(ways)[1] if ways else cell  # a tie goes to the cell nearer the centre
    (x, y), (across, down) = shape.point(cell), _STEPS[heading]
    return nearest_cell(shape, x + across, y + down)


def nearest_cell(shape: Shape, x: int, y: int) -> int:
    """Return the cell at (x, y), with both coordinates clamped to the shape."""
    row = shape.row(max(0, min(y, shape.height - 1)))
    return row[max(0, min(x, len(row) - 1))]
