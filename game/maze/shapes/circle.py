"""The circle shape: rings of cells around one round cell.

A cell's coordinates are `place, ring`, with places counted clockwise from the top.

A ring has twice the cells of the one inside it wherever they would otherwise grow too wide. The
sides are outwards (two of them where the next ring doubles), clockwise, inwards and anticlockwise.
The middle cell has six, all outwards.
"""

import math

from game.maze.cells import NOWHERE, Place, Point, Rect
from game.maze.errors import MazeError
from game.maze.shapes.shape import FINE, Shape, bearing

SIZE = (10, 10)
_CORE_RADIUS = 0.75  # With a smaller radius, the middle cell's doors would be too narrow to see.
_MOST_RINGS = 10_000  # This is far above every size limit. It only keeps the list of rings short.


def _sine(part: int, whole: int) -> int:
    """Return 1000 times the sine of `part / whole` of a turn, by Bhaskara's approximation."""
    angle = 2048 * part // whole % 2048
    arch = (angle & 1023) * (1024 - (angle & 1023)) >> 4
    sine = 16_000 * arch // (327_680 - 4 * arch)
    return sine if angle < 1024 else -sine


class Circle(Shape):
    name = "circle"
    most_sides = 6
    compass = (0, 45, 90, 135, 180, 225, 270, 315)

    def __init__(self, rings: int, also_rings: int) -> None:
        if rings != also_rings:
            raise MazeError("A circle's size is one number: its rings, such as 10.")
        if rings > _MOST_RINGS:
            raise MazeError(f"A circle of {rings:,} rings is far past the limit on cells.")
        counts = [1, 6][:rings]
        for ring in range(2, rings):
            counts.append(counts[-1] * (2 if 37 * (4 * ring + 1) >= 40 * counts[-1] else 1))
        self._radius = rings - 1 + _CORE_RADIUS
        super().__init__(counts[-1], rings, (2 * self._radius, 2 * self._radius))
        self.dimensions = (rings, rings)
        # The last count is repeated so that the outermost ring needs no special case.
        self._counts = counts + counts[-1:]
        self._ring_starts = [0]
        # The ring of each cell. It is filled on first use, after the size has been checked.
        self._ring_of: list[int] = []
        for count in counts:
            self._ring_starts.append(self._ring_starts[-1] + count)
        self.size = self._ring_starts[-1]

    def row(self, y: int) -> range:
        return range(self._ring_starts[y], self._ring_starts[y + 1])

    def point(self, cell: int) -> Point:
        if not self._ring_of:
            for ring in range(self.height):
                self._ring_of += [ring] * self._counts[ring]
        ring = self._ring_of[cell]
        return cell - self._ring_starts[ring], ring

    def bounds(self, y: int) -> str:
        if 0 <= y < self.height:
            return f"circle, whose ring {y} has the places 0 to {self._counts[y] - 1}"
        return f"circle, whose rings run from 0 to {self.height - 1}"

    def ends(self) -> tuple[int, int]:
        return self._ring_starts[-2], 0

    def strides(self, cell: int) -> tuple[int, ...]:
        place, ring = self.point(cell)
        counts, ring_starts = self._counts, self._ring_starts
        if not ring:
            return (1, 2, 3, 4, 5, 6) if self.height > 1 else (0,) * 6
        count = counts[ring]
        around = (
            1 if place < count - 1 else 1 - count,
            ring_starts[ring - 1] + place * counts[ring - 1] // count - cell,
            -1 if place else count - 1,
        )
        if counts[ring + 1] > count:
            return (count + place, count + place + 1) + around
        return (count if ring < self.height - 1 else 0,) + around

    def span(self, a: int, b: int) -> int:
        return abs(self.point(a)[1] - self.point(b)[1])

    def lattice(self, cell: int) -> Point:
        place, ring = self.point(cell)
        return (2 * place + 1) * self.width // self._counts[ring], ring

    def integer_centre(self, cell: int) -> Point:
        place, ring = self.point(cell)
        middle = (4 * self.height - 1) * FINE // 4
        distance = (4 * ring + 1) * FINE // 4 if ring else 0
        count = self._counts[ring]
        across, up = _sine(2 * place + 1, 2 * count), _sine(4 * place + 2 + count, 4 * count)
        return middle + distance * across // 1000, middle - distance * up // 1000

    def _from_polar(self, distance: float, fraction: float) -> Place:
        angle = 2 * math.pi * fraction
        return self._radius + distance * math.sin(angle), self._radius - distance * math.cos(angle)

    def centre(self, cell: int) -> Place:
        place, ring = self.point(cell)
        distance = ring + _CORE_RADIUS - 0.5 if ring else 0
        return self._from_polar(distance, (place + 0.5) / self._counts[ring])

    def corners(self, cell: int) -> list[Place]:
        place, ring = self.point(cell)
        if not ring:
            return [self._from_polar(_CORE_RADIUS, side / 6) for side in range(6)]
        count, distance = self._counts[ring], ring + _CORE_RADIUS
        parts = (0, 0.5, 1) if self._counts[ring + 1] > count else (0, 1)
        outer = [self._from_polar(distance, (place + part) / count) for part in parts]
        return outer + [
            self._from_polar(distance - 1, (place + 1) / count),
            self._from_polar(distance - 1, place / count),
        ]

    def cell_at(self, x: float, y: float) -> int:
        middle = self._radius
        ring = int(math.sqrt((x - middle) ** 2 + (y - middle) ** 2) + 1 - _CORE_RADIUS)
        if ring >= self.height:
            return NOWHERE
        count = self._counts[ring]
        place = int(bearing((middle, middle), (x, y)) / 360 * count) % count
        return self._ring_starts[ring] + place

    def edge(self, cell: int, side: int, corner: Place) -> str:
        ring = self.point(cell)[1]
        outer = self._counts[ring + 1] // self._counts[ring] if ring else 6
        if side < outer:
            return _arc(ring + _CORE_RADIUS, True, corner)
        if side == outer + 1:
            return _arc(ring + _CORE_RADIUS - 1, False, corner)
        return "L%.3f %.3f" % corner

    def joints_path(self, view: Rect) -> str:
        pieces, counts = [], self._counts
        for ring in range(1, self.height):
            inner = ring + _CORE_RADIUS - 1
            top, bottom = self._from_polar(inner, 0), self._from_polar(inner, 0.5)
            pieces.append("M%.3f %.3f" % top + _arc(inner, True, bottom) + _arc(inner, True, top))
            # Where a ring has more cells than the last, new spokes begin and run out to the rim.
            for place in range(counts[ring] if counts[ring] > counts[ring - 1] else 0):
                if ring == 1 or place % 2:
                    ends = [
                        self._from_polar(far, place / counts[ring]) for far in (inner, self._radius)
                    ]
                    pieces.append("M%.3f %.3fL%.3f %.3f" % (ends[0] + ends[1]))
        return "".join(pieces)

    def step_path(self, a: int, b: int) -> str:
        (place, ring), (to_place, to_ring) = self.point(a), self.point(b)
        ahead, count = to_place - place, self._counts[ring]
        if ring == to_ring and ahead % count in (1, count - 1):
            return _arc(ring + _CORE_RADIUS - 0.5, ahead % count == 1, self.centre(b))
        return super().step_path(a, b)


def _arc(radius: float, clockwise: bool, end: Place) -> str:
    return "A%g %g 0 0 %d %.3f %.3f" % (radius, radius, clockwise, end[0], end[1])


create = Circle
