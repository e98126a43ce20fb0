"""The names by which a robot's program calls the sides of a cell."""

from game.maze.shapes import SHAPES
from game.maze.shapes.shape import Shape

_COMPASS = ("up", "up-right", "right", "down-right", "down", "down-left", "left", "up-left")


def way_names(shape: Shape, cell: int) -> list[str]:
    """Return a different name for each side of a cell, in clockwise order."""
    count = len(shape.strides(cell))
    if not SHAPES.has(shape.name, "rings"):
        return [_COMPASS[round(shape.heading(cell, side) / 45) % 8] for side in range(count)]
    others = ["clockwise", "in", "anticlockwise"] if cell else []
    outwards = [f"out-{number + 1}" for number in range(count - len(others))]
    return (outwards if len(outwards) > 1 else ["out"]) + others
