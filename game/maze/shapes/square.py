"""Square cells. A cell is `y * width + x`, and its sides are north, east, south and west.

Nothing here stores data for each cell, so a giant maze costs no more than a small one.
"""

from collections.abc import Iterable, Iterator, Sequence

from game.maze.cells import NOWHERE, SIDES, Place, Point, Rect, Ways
from game.maze.shapes.shape import FINE, TILE, Shape, Walled
from game.maze.steps import Work

SIZE = (20, 15)
UP, RIGHT, DOWN, LEFT = 0, 1, 2, 3  # sides
NORTH, EAST, SOUTH, WEST = 1, 2, 4, 8  # their bits in a mask
_ROWS_PER_PATH = 64  # `wall_paths` yields one path for this many rows.


def cells_in(rect: Rect, width: int) -> list[int]:
    x, y, columns, rows = rect
    firsts = range(y * width + x, (y + rows) * width, width)
    return [cell for first in firsts for cell in range(first, first + columns)]


class Squares(Shape):
    """The geometry of square cells, shared by the plain lattice and the weave."""

    name = "square"

    def __init__(self, width: int, height: int) -> None:
        super().__init__(width, height, (width, height))

    def points(self, cells: Iterable[int]) -> list[Point]:
        width = self.width
        return [(cell % width, cell // width) for cell in cells]

    def strides(self, cell: int) -> tuple[int, ...]:
        width = self.width
        return (
            -width if cell >= width else 0,
            1 if (cell + 1) % width else 0,
            width if cell + width < self.size else 0,
            -1 if cell % width else 0,
        )

    def onward(self, cell: int, side: int) -> int:
        return side

    def integer_centre(self, cell: int) -> Point:
        return cell % self.width * FINE + FINE // 2, cell // self.width * FINE + FINE // 2

    def centre(self, cell: int) -> Place:
        return cell % self.width + 0.5, cell // self.width + 0.5

    def corners(self, cell: int) -> list[Place]:
        x, y = self.point(cell)
        return [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)]

    def heading(self, cell: int, side: int) -> float:
        return 90 * side

    def cell_at(self, x: float, y: float) -> int:
        inside = 0 <= x < self.width and 0 <= y < self.height
        return int(y) * self.width + int(x) if inside else NOWHERE

    def tile_rect(self, tile: Point) -> Rect:
        x, y = tile[0] * TILE, tile[1] * TILE
        return x, y, min(TILE, self.width - x), min(TILE, self.height - y)

    def tile_cells(self, tile: Point) -> Sequence[int]:
        return cells_in(self.tile_rect(tile), self.width)

    def sort_into_tiles(self) -> Work[None]:
        yield 1.0

    def cell_path(self, cell: int) -> str:
        return "M%d %dh1v1h-1z" % self.point(cell)

    def step_path(self, a: int, b: int) -> str:
        return "L%d.5 %d.5" % self.point(b)

    def joints_path(self, view: Rect) -> str:
        left, top, right, bottom = view
        columns = ["M%d %dV%d" % (x, top, bottom + 1) for x in range(left, right + 1)]
        return "".join(
            columns + ["M%d %dH%d" % (left, y, right + 1) for y in range(top, bottom + 1)]
        )

    def checker_path(self, view: Rect) -> str:
        left, top, right, bottom = view
        rows = range(top, bottom + 1)
        return "".join(["M%d %d.5H%d" % (left - (left + y) % 2, y, right + 1) for y in rows])

    def floor_path(self, holes: set[int]) -> str:
        if not holes:
            return "M0 0h%dv%dh-%dz" % (self.width, self.height, self.width)
        pieces = []
        for y in range(self.height):
            run = 0
            for x, cell in enumerate(range(y * self.width, (y + 1) * self.width + 1)):
                if x < self.width and cell not in holes:
                    run += 1
                elif run:
                    pieces.append("M%d %dh%dv1h-%dz" % (x - run, y, run, run))
                    run = 0
        return "".join(pieces)


class Square(Squares):
    """The plain square lattice, which replaces the general lookup tables with arithmetic."""

    plain = True

    def __init__(self, width: int, height: int) -> None:
        super().__init__(width, height)
        steps = (-width, 1, width, -1)
        self._open_strides = [tuple([steps[side] for side in sides]) for sides in SIDES[:16]]

    def prepare(self) -> Work[None]:
        yield 1.0

    def reach(self, cell: int, mask: int) -> list[int]:
        return [cell + stride for stride in self._open_strides[mask]]

    def ways(self, masks: bytearray) -> Ways:
        table = self._open_strides
        return [table[mask] for mask in masks]

    def join(self, masks: bytearray, a: int, b: int) -> None:
        if a > b:
            a, b = b, a
        if b - a == self.width:
            masks[a] |= SOUTH
            masks[b] |= NORTH
        else:
            masks[a] |= EAST
            masks[b] |= WEST

    def separate(self, masks: bytearray, a: int, b: int) -> None:
        near, far = (SOUTH, NORTH) if abs(b - a) == self.width else (EAST, WEST)
        masks[min(a, b)] &= ~near
        masks[max(a, b)] &= ~far

    def unwalled(self) -> bytearray:
        row = [0] if self.width == 1 else [EAST] + [EAST | WEST] * (self.width - 2) + [WEST]
        top, middle, bottom = [bytes([m | s for m in row]) for s in (SOUTH, NORTH | SOUTH, NORTH)]
        return bytearray(row if self.height == 1 else top + middle * (self.height - 2) + bottom)

    def wall_path(self, maze: Walled, tile: Point) -> str:
        return self._walls_in(maze, self.tile_rect(tile))

    def wall_paths(self, maze: Walled) -> Iterator[str]:
        for top in range(0, self.height, _ROWS_PER_PATH):
            yield self._walls_in(maze, (0, top, self.width, min(_ROWS_PER_PATH, self.height - top)))

    def _walls_in(self, maze: Walled, rect: Rect) -> str:
        """Return path data for the walls in `rect`, joined into long lines.

        Each cell draws its north and west walls, and its other two only at the edge of the maze.
        """
        left, top, columns, rows = rect
        masks = maze.window(rect)
        if maze.holes:
            masks = self._open_holes(rect, masks, maze.holes)
        pieces = []
        for y, first, side in _grid_lines(top, rows, columns, self.height, NORTH, SOUTH):
            run = 0
            for x in range(columns):
                if not masks[first + x] & side:
                    run += 1
                elif run:
                    pieces.append("M%d %dh%d" % (left + x - run, y, run))
                    run = 0
            if run:
                pieces.append("M%d %dh%d" % (left + columns - run, y, run))
        for x, first, side in _grid_lines(left, columns, 1, self.width, WEST, EAST):
            run = 0
            for y in range(rows):
                if not masks[first + y * columns] & side:
                    run += 1
                elif run:
                    pieces.append("M%d %dv%d" % (x, top + y - run, run))
                    run = 0
            if run:
                pieces.append("M%d %dv%d" % (x, top + rows - run, run))
        return "".join(pieces)

    def _open_holes(self, rect: Rect, masks: bytearray, holes: set[int]) -> bytearray:
        """Return the masks with holes opened up, so that a hole has walls only next to cells."""
        masks = bytearray(masks)
        for index, cell in enumerate(cells_in(rect, self.width)):
            if cell in holes:
                for side, stride in enumerate(self.strides(cell)):
                    if cell + stride in holes:  # At the edge the stride is 0, so this holds too.
                        masks[index] |= 1 << side
        return masks


def _grid_lines(
    begin: int, count: int, stride: int, edge: int, near: int, far: int
) -> list[tuple[int, int, int]]:
    """List the grid lines across `count` rows or columns, as (position, first mask, side bit)."""
    lines = [(begin + i, i * stride, near) for i in range(count)]
    return lines + [(edge, (count - 1) * stride, far)] if begin + count == edge else lines


create = Square
