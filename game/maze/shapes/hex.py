"""Hexagonal cells with a corner at the top, in rows. Odd rows lie half a cell to the right.

The sides are up-right, right, down-right, down-left, left and up-left.
"""

from game.maze.cells import Place, Point, Rect
from game.maze.shapes.shape import FINE, Shape

SIZE = (18, 15)
_SIDE_LENGTH = 3**-0.5
_ROW_HEIGHT = 1.5 * _SIDE_LENGTH


class Hexagons(Shape):
    name = "hex"
    most_sides = 6
    compass = (30, 90, 150, 210, 270, 330)

    def __init__(self, width: int, height: int) -> None:
        super().__init__(
            width, height, (width + 0.5 * (height > 1), height * _ROW_HEIGHT + _SIDE_LENGTH / 2)
        )

    def strides(self, cell: int) -> tuple[int, ...]:
        width = self.width
        x, y = cell % width, cell // width
        odd, above, below = y & 1, y > 0, y < self.height - 1
        # Whether the rows above and below have a cell to the left, and to the right.
        left, right = x + odd > 0, x + odd < width
        return (
            odd - width if above and right else 0,
            1 if x < width - 1 else 0,
            odd + width if below and right else 0,
            odd + width - 1 if below and left else 0,
            -1 if x else 0,
            odd - width - 1 if above and left else 0,
        )

    def span(self, a: int, b: int) -> int:
        (x, y), (to_x, to_y) = self.point(a), self.point(b)
        halves, rows = abs(2 * (x - to_x) + (y & 1) - (to_y & 1)), abs(y - to_y)
        return max(rows, (halves + rows) // 2)

    def onward(self, cell: int, side: int) -> int:
        return side

    def integer_centre(self, cell: int) -> Point:
        x, y = self.point(cell)
        return (2 * x + 1 + (y & 1)) * FINE // 2, (3 * y + 2) * FINE * 2887 // 10000

    def centre(self, cell: int) -> Place:
        y = cell // self.width
        return cell % self.width + (1 if y & 1 else 0.5), y * _ROW_HEIGHT + _SIDE_LENGTH

    def corners(self, cell: int) -> list[Place]:
        x, y = self.centre(cell)
        left, right, high, low = x - 0.5, x + 0.5, y - _SIDE_LENGTH / 2, y + _SIDE_LENGTH / 2
        return [
            (x, y - _SIDE_LENGTH),
            (right, high),
            (right, low),
            (x, y + _SIDE_LENGTH),
            (left, low),
            (left, high),
        ]

    def joints_path(self, view: Rect) -> str:
        left, top, right, bottom = view
        # The left side and the two upper sides of each cell in a row.
        row = (
            "m0 %.4fv-%.4fl.5-%.4fl.5 %.4f" % ((_SIDE_LENGTH,) * 2 + (_SIDE_LENGTH / 2,) * 2)
        ) * (right - left + 2)
        rows = range(int(top / _ROW_HEIGHT), int((bottom + 1) / _ROW_HEIGHT) + 1)
        return "".join(
            [
                "M%g %.3f" % (left - y % 2 / 2, y * _ROW_HEIGHT + _SIDE_LENGTH / 2) + row
                for y in rows
            ]
        )

    def heading(self, cell: int, side: int) -> float:
        return self.compass[side]


create = Hexagons
