"""What the four arrow keys do to a cursor that walls do not stop. Headings are in degrees."""

from __future__ import annotations

from game.maze.shapes import SHAPES
from game.maze.shapes.shape import Shape, turn
from game.play.runs import steering

_STEPS = {0: (0, -1), 90: (1, 0), 180: (0, 1), 270: (-1, 0)}


def inner_sides(shape: Shape, cell: int, heading: int) -> list[int]:
    """The sides that a key may mean, without those of the outer wall."""
    sides = steering.meant(shape, cell, heading, True)
    return [side for side in sides if shape.beside(cell, side) >= 0]


def moved(shape: Shape, cell: int, heading: int) -> int:
    """The next cell that way, or the same one at the edge. A mere move asks no question."""
    if SHAPES.has(shape.name, "rings"):
        ways = [
            (round(turn(shape.heading(cell, side), heading)), shape.beside(cell, side))
            for side in inner_sides(shape, cell, heading)
        ]
        return min(ways)[1] if ways else cell  # in a tie, the one nearer the middle
    (x, y), (across, down) = shape.point(cell), _STEPS[heading]
    return nearest_cell(shape, x + across, y + down)


def nearest_cell(shape: Shape, x: int, y: int) -> int:
    """The cell of that name, or else the last of its row or column."""
    row = shape.row(max(0, min(y, shape.height - 1)))
    return row[max(0, min(x, len(row) - 1))]
