"""A figure made of polygons with integer corners, and the cells whose centres it covers."""

from typing import TypeAlias

from game.maze.cells import Point
from game.maze.shapes.shape import Shape
from game.maze.steps import BATCH, Work

Loop: TypeAlias = list[Point]
# The x and y of a figure's top middle, in the units of `integer_centre`, and then its scale as a
# ratio: so many of those units to so many of the figure's own.
Placing: TypeAlias = tuple[int, int, int, int]

# Horizontal positions use finer units still, and edges get a little slack. Otherwise rounding would
# treat the two halves of a symmetric figure differently.
_FINER, _SLACK = 64, 3


class Figure:
    """The region inside any of `loops` and outside all `gaps`. Its top left corner is at 0, 0."""

    def __init__(
        self, size: Point, loops: list[Loop], gaps: list[Loop], rows: list[int], stroke: int = 0
    ) -> None:
        self.width, self.height = size
        self.loops, self.gaps = loops, gaps
        self.rows = rows  # suitable heights in rows of cells, from the best to the smallest
        self.stroke = stroke  # the width of its lines, if they are to be a whole number of rows

    def diameter(self) -> int:
        """Return the diameter of the circle around the figure's middle that contains it."""
        width, height = self.width, self.height
        squared = max(
            [(2 * x - width) ** 2 + (2 * y - height) ** 2 for loop in self.loops for x, y in loop]
        )
        root = width + height
        while root * root > squared:
            root = (root + squared // root) // 2
        return root + 1

    def cover(self, shape: Shape, placing: Placing) -> Work[bytearray]:
        """Return a byte for each cell, which is 1 if the cell's centre is inside the figure."""
        middle, top, grid_units, figure_units = placing
        # For each height, the (x, cell) pairs of the cells whose centres lie there.
        lines: dict[int, list[Point]] = {}
        for cell in range(shape.size):
            x, y = shape.integer_centre(cell)
            lines.setdefault(y - top, []).append(((x - middle) * _FINER, cell))
            if cell & BATCH == BATCH:
                yield cell / shape.size / 2
        inside, across, count = bytearray(shape.size), grid_units * _FINER // 2, 0
        for number, loop in enumerate(self.loops + self.gaps):
            placed = [
                ((2 * x - self.width) * across // figure_units, y * grid_units // figure_units)
                for x, y in loop
            ]
            value = int(number < len(self.loops))
            for y, edges in _crossings(placed, lines).items():
                edges.sort()
                for k in range(0, len(edges), 2):
                    left, right = edges[k] - _SLACK, edges[k + 1] + _SLACK
                    for x, cell in lines[y]:
                        if left <= x <= right:
                            inside[cell] = value
                count += 1
                if not count & 31:
                    yield 0.5
        return inside


def _crossings(loop: Loop, lines: dict[int, list[Point]]) -> dict[int, list[int]]:
    """Return the x positions at which a loop crosses each of the horizontal `lines`."""
    found: dict[int, list[int]] = {}
    for (x, y), (to_x, to_y) in zip(loop, loop[1:] + loop[:1]):
        for line in range(min(y, to_y), max(y, to_y)):
            if line in lines:
                found.setdefault(line, []).append(x + (to_x - x) * (line - y) // (to_y - y))
    return found
