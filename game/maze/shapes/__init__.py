"""The registry of cell shapes. Each module has `create(width, height)` and a default `SIZE`.

A link stores a drawn maze's shape by its index in this list, so add new shapes at the end. A shape
with the trait `rings` is sized by one number.
"""

from game.maze.cache import Cache
from game.maze.cells import Point
from game.maze.registry import Registry
from game.maze.shapes.shape import SMALL, Shape

SHAPES = Registry(
    "grid",
    "game.maze.shapes",
    [
        ("square", "Squares", ""),
        ("hex", "Hexagons", ""),
        ("triangle", "Triangles", ""),
        ("circle", "Circle", "rings"),
    ],
)
_recent = Cache(3)  # The next level usually has the same shape, so keep its lookup tables.


def make_shape(name: str, size: Point) -> Shape:
    shape: Shape | None = _recent.get((name, size))
    if shape is None:
        shape = SHAPES.module(name).create(size[0], size[1])
        if shape.size <= SMALL:
            _recent.put((name, size), shape)
    return shape
