"""Fitting a figure to a shape, and a shape to a figure, in the units of `integer_centre`."""

from __future__ import annotations

from game.maze.cells import Point
from game.maze.outlines.figure import Figure, Placing
from game.maze.shapes import SHAPES, make_shape
from game.maze.shapes.shape import FINE, Shape


class Frame:
    """The room that a shape has for a figure: a rectangle, or the circle within a square."""

    def __init__(self, shape: Shape) -> None:
        self.round = SHAPES.has(shape.name, "rings")
        if self.round:
            self.left = self.top = 0
            self.width = self.height = 2 * shape.integer_centre(0)[0]
            self.rows = 2 * shape.height
        else:
            # The middle of the first row is one about which the cells are symmetric, if any is.
            self.left = shape.integer_centre(0)[0] - FINE // 2
            self.width = shape.integer_centre(shape.width - 1)[0] + FINE // 2 - self.left
            heights = [
                shape.integer_centre(cell)[1] for cell in (0, 1, shape.size - 2, shape.size - 1)
            ]
            self.top = min(heights) - FINE // 2
            self.height = max(heights) + FINE // 2 - self.top
            self.rows = shape.height

    def needed(self, figure: Figure) -> Point:
        """The width and height that a figure takes up here, in its own units."""
        if self.round:
            diameter = figure.diameter()
            return diameter, diameter
        return figure.width, figure.height

    def room(self, needed: Point, height: int) -> int:
        """How many rows a figure's `height` spans, when it is as large as fits."""
        by_width = height * self.width * self.rows // (needed[0] * self.height)
        return min(by_width, height * self.rows // needed[1])

    def holds(self, figure: Figure) -> bool:
        """Whether the figure's strokes, if it has any, come out wide enough."""
        return not figure.stroke or self.room(self.needed(figure), figure.height) >= figure.rows[-1]

    def place(self, figure: Figure) -> Placing:
        """As large as fits, in the middle."""
        wide, high = needed = self.needed(figure)
        if figure.stroke and not self.round:  # edges fall between cells, so strokes are all alike
            thick = self.room(needed, figure.stroke)
            spots, units = thick * self.height, figure.stroke * self.rows
            above = (self.rows - thick * figure.height // figure.stroke) // 2
            width = figure.width * spots // units
            left = self.left + (self.width - width) // (2 * FINE) * FINE
            return left + width // 2, self.top + above * self.height // self.rows, spots, units
        narrow = self.width * high < self.height * wide
        spots, units = (self.width, wide) if narrow else (self.height, high)
        top = self.top + (self.height - figure.height * spots // units) // 2
        return self.left + self.width // 2, top, spots, units


def size_for(figure: Figure, grid: str, rows: int) -> Point:
    """The smallest size at which a figure is so many rows high."""
    frame = Frame(make_shape(grid, (2, 2)))
    needed, tall = frame.needed(figure), max(2, rows)
    low, high = 2, 2 * rows * (needed[0] // figure.height + 2)
    while low < high:
        tried = (low + high) // 2
        frame = Frame(make_shape(grid, (tried, tried if frame.round else tall)))
        if frame.room(needed, figure.height) >= rows:
            high = tried
        else:
            low = tried + 1
    if frame.round:
        return low, low
    return low if figure.stroke else low | 1, tall  # with a middle column, tips come to a point
