"""Triangular cells in rows, pointing up and down in turn. The one at 0,0 points up.

The sides are right, down and left for a triangle that points up, and right, left and up for one
that points down. A cell's width is the diameter of its inscribed circle.
"""

from game.maze.cells import NOWHERE, Place, Point, Rect
from game.maze.shapes.shape import FINE, Shape

SIZE = (23, 11)
_HALF_SIDE, _ROW_HEIGHT = 3**0.5 / 2, 1.5


class Triangles(Shape):
    name = "triangle"
    most_sides = 3

    def __init__(self, width: int, height: int) -> None:
        super().__init__(width, height, ((width + 1) * _HALF_SIDE, height * _ROW_HEIGHT))

    def _points_down(self, cell: int) -> int:
        return (cell % self.width + cell // self.width) & 1

    def strides(self, cell: int) -> tuple[int, ...]:
        width = self.width
        right, left = 1 if (cell + 1) % width else 0, -1 if cell % width else 0
        if self._points_down(cell):
            return right, left, -width if cell >= width else 0
        return right, width if cell + width < self.size else 0, left

    def onward(self, cell: int, side: int) -> int:
        """Only a row is a straight corridor, though the steps along it zigzag."""
        down = self._points_down(cell)
        return 0 if side == 0 else 1 + down if side == 2 - down else NOWHERE

    def integer_centre(self, cell: int) -> Point:
        x, y = self.point(cell)
        return (x + 1) * FINE * 866 // 1000, (3 * y + 2 - self._points_down(cell)) * FINE // 2

    def centre(self, cell: int) -> Place:
        x, y = self.point(cell)
        return (x + 1) * _HALF_SIDE, y * _ROW_HEIGHT + (0.5 if (x + y) & 1 else 1)

    def corners(self, cell: int) -> list[Place]:
        x, y = self.point(cell)
        left, middle, right = x * _HALF_SIDE, (x + 1) * _HALF_SIDE, (x + 2) * _HALF_SIDE
        top, bottom = y * _ROW_HEIGHT, (y + 1) * _ROW_HEIGHT
        if (x + y) & 1:
            return [(right, top), (middle, bottom), (left, top)]
        return [(middle, top), (right, bottom), (left, bottom)]

    def joints_path(self, view: Rect) -> str:
        left, top, right, bottom = view
        first, pieces = int(left / _HALF_SIDE) // 2 * 2, []
        zigzag = (
            "l%.4f-1.5l%.4f 1.5"
            % (_HALF_SIDE, _HALF_SIDE)
            * int((right - left) / _HALF_SIDE / 2 + 3)
        )
        for y in range(int(top / _ROW_HEIGHT), int(bottom / _ROW_HEIGHT) + 1):
            x, base = (first - y % 2) * _HALF_SIDE, (y + 1) * _ROW_HEIGHT
            pieces.append("M%d %gH%dM%.3f %g" % (left, base, right + 1, x, base) + zigzag)
        return "".join(pieces)

    def heading(self, cell: int, side: int) -> float:
        return (60 + 60 * self._points_down(cell) + 120 * side) % 360


create = Triangles
