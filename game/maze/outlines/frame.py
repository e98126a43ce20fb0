"""Scales a figure to fit a grid, and sizes a grid to fit a figure.

Lengths are in the units of `Shape.integer_centre`.
"""

from game.maze.cells import Point
from game.maze.outlines.figure import Figure, Placing
from game.maze.shapes import SHAPES, make_shape
from game.maze.shapes.shape import FINE, Shape


class Frame:
    """The space that a shape offers a figure: a rectangle, or the circle within a square."""

    def __init__(self, shape: Shape) -> None:
        self.round = SHAPES.has(shape.name, "rings")
        if self.round:
            self.left = self.top = 0
            self.width = self.height = 2 * shape.integer_centre(0)[0]
            self.rows = 2 * shape.height
        else:
            # Measure along the first row: if the cells have a vertical axis of symmetry, it passes
            # through the middle of that row.
            self.left = shape.integer_centre(0)[0] - FINE // 2
            self.width = shape.integer_centre(shape.width - 1)[0] + FINE // 2 - self.left
            outermost = (0, 1, shape.size - 2, shape.size - 1)
            heights = [shape.integer_centre(cell)[1] for cell in outermost]
            self.top = min(heights) - FINE // 2
            self.height = max(heights) + FINE // 2 - self.top
            self.rows = shape.height

    def needed(self, figure: Figure) -> Point:
        """Return the width and height that a figure takes up here, in the figure's own units."""
        if self.round:
            diameter = figure.diameter()
            return diameter, diameter
        return figure.width, figure.height

    def rows_spanned(self, needed: Point, height: int) -> int:
        """Return how many rows `height` figure units span, when the figure is as large as fits."""
        by_width = height * self.width * self.rows // (needed[0] * self.height)
        return min(by_width, height * self.rows // needed[1])

    def holds(self, figure: Figure) -> bool:
        """Return whether the figure's strokes, if it has any, come out wide enough."""
        if not figure.stroke:
            return True
        return self.rows_spanned(self.needed(figure), figure.height) >= figure.rows[-1]

    def place(self, figure: Figure) -> Placing:
        """Return the placing that centres the figure and makes it as large as fits."""
        wide, high = needed = self.needed(figure)
        # Put edges between cells, so that all strokes are equally wide.
        if figure.stroke and not self.round:
            thick = self.rows_spanned(needed, figure.stroke)
            grid_units, figure_units = thick * self.height, figure.stroke * self.rows
            above = (self.rows - thick * figure.height // figure.stroke) // 2
            width = figure.width * grid_units // figure_units
            left = self.left + (self.width - width) // (2 * FINE) * FINE
            top = self.top + above * self.height // self.rows
            return left + width // 2, top, grid_units, figure_units
        narrow = self.width * high < self.height * wide
        grid_units, figure_units = (self.width, wide) if narrow else (self.height, high)
        top = self.top + (self.height - figure.height * grid_units // figure_units) // 2
        return self.left + self.width // 2, top, grid_units, figure_units


def size_for(figure: Figure, grid: str, rows: int) -> Point:
    """Return the smallest grid size at which a figure is `rows` rows high."""
    frame = Frame(make_shape(grid, (2, 2)))
    needed, tall = frame.needed(figure), max(2, rows)
    low, high = 2, 2 * rows * (needed[0] // figure.height + 2)
    while low < high:
        tried = (low + high) // 2
        frame = Frame(make_shape(grid, (tried, tried if frame.round else tall)))
        if frame.rows_spanned(needed, figure.height) >= rows:
            high = tried
        else:
            low = tried + 1
    if frame.round:
        return low, low
    # An odd width gives a middle column, in which a tip can come to a point.
    return low if figure.stroke else low | 1, tall
