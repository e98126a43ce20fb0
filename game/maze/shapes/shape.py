"""The base class of cell shapes: which cells touch, and where a cell and its walls lie.

A subclass implements `strides`, `integer_centre`, `centre` and `corners`, and the rest follows from
those. Lengths are in cell widths, so that the same symbols fit on every shape, and lines are SVG
path data. Anything that decides a maze uses integers only, since runtimes round sines differently.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol

from game.maze.cells import NOWHERE, SIDES, Place, Point, Rect, Ways, as_point
from game.maze.errors import MazeError
from game.maze.steps import BATCH, Work, run_to_end


class Walled(Protocol):
    """The part of a maze's interface that is needed to draw its walls."""

    holes: set[int]

    def sides(self, cell: int) -> int:
        """Return the mask of a cell's open sides."""

    def window(self, rect: Rect) -> bytearray:
        """Return the masks of a rectangle of square cells, row by row."""


TILE = 16  # Walls are made and drawn in square tiles, this many cell widths on a side.
FINE = 16  # `integer_centre` counts this many units to a cell width.
# A shape with at most this many cells caches its path data, and is reused for the next level.
SMALL = 1000
STRAIGHT = 35  # A corridor that bends by fewer degrees than this counts as straight.


def turn(a: float, b: float) -> float:
    """Return the angle between two headings, from 0 to 180 degrees."""
    return abs((a - b + 180) % 360 - 180)


def bearing(source: Place, target: Place) -> float:
    """Return the direction from `source` to `target`, in degrees clockwise from up."""
    return math.degrees(math.atan2(target[0] - source[0], source[1] - target[1])) % 360


class _StrideTable:
    """Lookup tables that are shared by all the cells with the same strides."""

    def __init__(self, strides: tuple[int, ...]) -> None:
        self.strides = strides
        self.inner_sides = sum([1 << side for side, stride in enumerate(strides) if stride])
        self.by_mask: dict[int, tuple[int, ...]] = {}

    def ways(self, mask: int) -> tuple[int, ...]:
        self.by_mask[mask] = ways = tuple([self.strides[side] for side in SIDES[mask]])
        return ways


class Shape:
    """The layout of a maze's cells, without any walls. It never changes once made."""

    name = ""
    most_sides = 4
    plain = False  # whether it is the square lattice, which has fast paths and text formats
    compass: tuple[int, ...] = (0, 90, 180, 270)  # the headings that a direction pad offers
    crossings: tuple[tuple[int, int], ...] = ()  # see weave.py

    def __init__(self, width: int, height: int, extent: Place) -> None:
        self.width = width  # cells in the longest row
        self.height = height  # rows
        self.size = width * height
        self.dimensions = (width, height)  # as given to `create`
        self.extent = extent  # the size of the picture, whose top left corner is at 0, 0
        self._strides: Ways = []
        self._tables: dict[tuple[int, ...], _StrideTable] = {}
        self._table_of: list[_StrideTable] = []
        self._tiles: dict[Point, list[int]] = {}
        self._tiled_count = 0  # how many cells have been sorted into `_tiles`
        self._lines: dict[int, tuple[str, str]] = {}  # keyed by 8 * cell + side
        self._headings: dict[int, float] = {}  # keyed in the same way
        # The cell whose corners were last needed, and those corners.
        self._last_corners: tuple[int, list[Place]] = NOWHERE, []

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Shape) and self._comparable() == other._comparable()

    def _comparable(self) -> tuple[object, ...]:
        return self.name, self.dimensions, self.crossings

    # Converting between cells and coordinates.

    def row(self, y: int) -> range:
        return range(y * self.width, (y + 1) * self.width)

    def point(self, cell: int) -> Point:
        return cell % self.width, cell // self.width

    def points(self, cells: Iterable[int]) -> list[Point]:
        return [self.point(cell) for cell in cells]

    def cell(self, point: object, what: str = "cell") -> int:
        """Return the cell at `point`, or raise MazeError if it lies outside the shape."""
        x, y = as_point(point, what)
        if not (0 <= y < self.height and 0 <= x < len(self.row(y))):
            raise MazeError(f"The {what} {x},{y} is outside the {self.bounds(y)}.")
        return self.row(y)[x]

    def bounds(self, y: int) -> str:
        """Describe the valid coordinates, for an error message about a cell in row `y`."""
        last = f"{self.width - 1},{self.height - 1}"
        return f"{self.width}x{self.height} maze, whose cells run from 0,0 to {last}"

    def ends(self) -> tuple[int, int]:
        """Return the default start and exit."""
        return 0, self.size - 1

    # Which cells touch.

    def strides(self, cell: int) -> tuple[int, ...]:
        """Return, for each side, what to add to the cell to get its neighbour, or 0 if none."""
        raise NotImplementedError

    def prepare(self) -> Work[None]:
        """Fill the lookup tables that `all_strides`, `ways` and `unwalled` use."""
        while len(self._strides) < self.size:  # This resumes an earlier call that was abandoned.
            first = len(self._strides)
            for cell in range(first, min(first + BATCH, self.size)):
                strides = self.strides(cell)
                table = self._tables.get(strides)
                if table is None:
                    table = self._tables[strides] = _StrideTable(strides)
                self._strides.append(table.strides)
                self._table_of.append(table)
            yield first / self.size

    def all_strides(self) -> Ways:
        if len(self._strides) < self.size:
            run_to_end(Shape.prepare(self))
        return self._strides

    def beside(self, cell: int, side: int) -> int:
        """Return the neighbour beyond a side, ignoring walls.

        It is NOWHERE if no cell lies there, or if the cell has no such side.
        """
        strides = self.strides(cell)
        return cell + strides[side] if side < len(strides) and strides[side] else NOWHERE

    def side_to(self, cell: int, other: int) -> int:
        """Return the side of `cell` that faces `other`, or NOWHERE if they do not touch."""
        strides = self.strides(cell)
        return strides.index(other - cell) if other != cell and other - cell in strides else NOWHERE

    def reach(self, cell: int, mask: int) -> list[int]:
        """Return the neighbours beyond the sides in `mask`, in clockwise order."""
        strides = self.all_strides()[cell]
        return [cell + strides[side] for side in SIDES[mask]]

    def ways(self, masks: bytearray) -> Ways:
        """Return every cell's open strides at once, for loops that cannot afford a call each."""
        self.all_strides()
        return [
            table.by_mask.get(mask) or table.ways(mask)
            for table, mask in zip(self._table_of, masks)
        ]

    def join(self, masks: bytearray, a: int, b: int) -> None:
        """Open the wall between two cells that touch."""
        strides = self.all_strides()
        masks[a] |= 1 << strides[a].index(b - a)
        masks[b] |= 1 << strides[b].index(a - b)

    def separate(self, masks: bytearray, a: int, b: int) -> None:
        """Close the wall between two cells that touch."""
        strides = self.all_strides()
        masks[a] &= ~(1 << strides[a].index(b - a))
        masks[b] &= ~(1 << strides[b].index(a - b))

    def unwalled(self) -> bytearray:
        """Return the masks that the cells have when every inner wall is open."""
        self.all_strides()
        return bytearray([table.inner_sides for table in self._table_of])

    def span(self, a: int, b: int) -> int:
        """Return a lower bound on the steps between two cells, even if there were no walls."""
        (x, y), (to_x, to_y) = self.point(a), self.point(b)
        return abs(x - to_x) + abs(y - to_y)

    def lattice(self, cell: int) -> Point:
        """Return coordinates that follow the shape's own lines, along which chambers are cut."""
        return self.point(cell)

    def onward(self, cell: int, side: int) -> int:
        """Return the side by which a straight line through `side` leaves the next cell.

        It is NOWHERE if there is no single way straight on.
        """
        heading, ahead = self.heading(cell, side), self.beside(cell, side)
        straight = [
            way
            for way in range(len(self.strides(ahead)))
            if turn(self.heading(ahead, way), heading) < STRAIGHT
        ]
        return straight[0] if len(straight) == 1 else NOWHERE

    # Where a cell lies.

    def integer_centre(self, cell: int) -> Point:
        """Return a cell's centre in integer units, FINE of them to a cell width."""
        raise NotImplementedError

    def apart(self, a: int, b: int) -> int:
        """Return the squared straight-line distance between two cells' integer centres."""
        (x, y), (to_x, to_y) = self.integer_centre(a), self.integer_centre(b)
        return (x - to_x) * (x - to_x) + (y - to_y) * (y - to_y)

    def centre(self, cell: int) -> Place:
        raise NotImplementedError

    def corners(self, cell: int) -> list[Place]:
        """Return a cell's corners, clockwise. Side k runs from corner k to the next."""
        raise NotImplementedError

    def middle(self, cell: int, side: int) -> Place:
        """Return the midpoint of one side of a cell."""
        corners = self.corners(cell)
        (x, y), (to_x, to_y) = corners[side], corners[(side + 1) % len(corners)]
        return (x + to_x) / 2, (y + to_y) / 2

    def heading(self, cell: int, side: int) -> float:
        """Return the direction of a step through a side, in degrees clockwise from up."""
        degrees = self._headings.get(8 * cell + side)
        if degrees is None:
            other = self.beside(cell, side)
            target = self.centre(other) if other >= 0 else self.middle(cell, side)
            degrees = round(bearing(self.centre(cell), target), 3) % 360
            if len(self._headings) > 64:  # A small cache is enough: one move repeats a few lookups.
                self._headings.clear()
            self._headings[8 * cell + side] = degrees
        return degrees

    def cell_at(self, x: float, y: float) -> int:
        """Return the cell at a position in the picture, or NOWHERE."""
        row = int(y / self.extent[1] * self.height)
        column = int(x / self.extent[0] * self.width)
        for near_y in range(max(0, row - 1), min(self.height, row + 2)):
            for near_x in range(max(0, column - 1), min(self.width, column + 2)):
                corners = self.corners(near_y * self.width + near_x)
                edges = zip(corners, corners[1:] + corners[:1])
                if all([(d - b) * (x - a) <= (c - a) * (y - b) + 1e-9 for (a, b), (c, d) in edges]):
                    return near_y * self.width + near_x
        return NOWHERE

    def tile_of(self, cell: int) -> Point:
        """Return the column and row of the tile that holds a cell's centre."""
        x, y = self.integer_centre(cell)
        return x // (FINE * TILE), y // (FINE * TILE)

    def tile_cells(self, tile: Point) -> Sequence[int]:
        run_to_end(self.sort_into_tiles())
        return self._tiles.get(tile, ())

    def sort_into_tiles(self) -> Work[None]:
        while self._tiled_count < self.size:
            for cell in range(self._tiled_count, min(self._tiled_count + BATCH, self.size)):
                self._tiles.setdefault(self.tile_of(cell), []).append(cell)
            self._tiled_count += BATCH
            yield 0.0

    def tiles(self) -> list[Point]:
        columns, rows = [range(math.ceil(length / TILE)) for length in self.extent]
        return [(column, row) for row in rows for column in columns]

    # SVG path data.

    def edge(self, cell: int, side: int, corner: Place) -> str:
        """Return path data that continues along a side to `corner`, where the side ends."""
        return "L%.3f %.3f" % corner

    def _side_line(self, cell: int, side: int) -> tuple[str, str]:
        """Return two pieces of path data: the move to a side's first corner, and its line."""
        line = self._lines.get(8 * cell + side)
        if line is None:
            latest, corners = self._last_corners
            if latest != cell:
                corners = self.corners(cell)
                self._last_corners = cell, corners
            end = corners[(side + 1) % len(corners)]
            line = "M%.3f %.3f" % corners[side], self.edge(cell, side, end)
            if self.size <= SMALL:
                self._lines[8 * cell + side] = line
        return line

    def side_path(self, cell: int, side: int) -> str:
        return "".join(self._side_line(cell, side))

    def cell_path(self, cell: int) -> str:
        lines = [self._side_line(cell, side) for side in range(len(self.strides(cell)))]
        return lines[0][0] + "".join([line for _, line in lines]) + "z"

    def step_path(self, a: int, b: int) -> str:
        """Return path data that continues from the centre of cell `a` to that of cell `b`."""
        return "L%.3f %.3f" % self.centre(b)

    def cell_walls(self, maze: Walled, cell: int) -> str:
        """Return path data for all the walls around one cell."""
        sides = range(len(self.strides(cell)))
        closed = [side for side in sides if not maze.sides(cell) >> side & 1]
        return "".join([self.side_path(cell, side) for side in closed])

    def wall_path(self, maze: Walled, tile: Point) -> str:
        """Return path data for a tile's walls. A wall belongs to the later of its two cells."""
        pieces, holes, all_strides = [], maze.holes, self.all_strides()
        for cell in self.tile_cells(tile):
            if cell in holes:
                continue
            mask, drawn = maze.sides(cell), -2
            for side, stride in enumerate(all_strides[cell]):
                if not mask >> side & 1 and (stride <= 0 or cell + stride in holes):
                    begin, line = self._side_line(cell, side)
                    pieces.append(line if drawn == side - 1 else begin + line)
                    drawn = side
        return "".join(pieces)

    def joints_path(self, view: Rect) -> str:
        """Return path data for the lines between all cells in a view, whether walled or not.

        A view is its first and last column and row, in cell widths. The lines may run past the
        edge of the maze, so paint them only over its floor.
        """
        return "".join([self.cell_path(cell) for cell in range(self.size)])

    def checker_path(self, view: Rect) -> str:
        """Return lines along rows, on which dashes of one cell width make a checkerboard."""
        return ""

    def bridge_path(self) -> str:
        """Return a line along the middle of each bridge, on a shape that has any."""
        return ""

    def verge_path(self, maze: Walled, tile: Point) -> str:
        """Return path data down the middle of the gaps between corridors, as on a weave."""
        return ""

    def wall_paths(self, maze: Walled) -> Iterator[str]:
        """Yield path data for all the walls, in pieces of a manageable size."""
        for tile in self.tiles():
            yield self.wall_path(maze, tile)

    def floor_path(self, holes: set[int]) -> str:
        """Return the floor's boundary as closed paths. Filling them at once leaves no seams."""
        rim: dict[Point, list[tuple[Place, str, Point]]] = {}  # the sides that leave each corner
        first_keys = []
        for cell, strides in enumerate(self.all_strides()):
            if (holes or 0 in strides) and cell not in holes:
                for side, stride in enumerate(strides):
                    if not stride or cell + stride in holes:
                        corners = self.corners(cell)
                        begin, end = corners[side], corners[(side + 1) % len(corners)]
                        first_keys.append(_corner_key(begin))
                        edge = (begin, self.edge(cell, side, end), _corner_key(end))
                        rim.setdefault(first_keys[-1], []).append(edge)
        pieces = []
        for key in first_keys:
            if rim[key]:
                pieces.append("M%.3f %.3f" % rim[key][-1][0])
                while rim.get(key):
                    _, line, key = rim[key].pop()
                    pieces.append(line)
                pieces.append("z")
        return "".join(pieces)


def _corner_key(corner: Place) -> Point:
    """Return a key that is the same for every cell that shares this corner.

    The odd offset keeps coordinates away from the round numbers where rounding errors would matter.
    """
    return int(corner[0] * 8 + 0.3719), int(corner[1] * 8 + 0.3719)
