"""What every cell shape answers: which cells touch, and where a cell and its walls lie.

A shape gives `strides`, `integer_centre`, `centre` and `corners`, and the rest follows from those.
Lengths are in cell widths, so that the same pieces fit on every shape, and lines are SVG path data.
Whatever decides a maze uses whole numbers alone, since runtimes round sines differently.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol

from game.maze.cells import NOWHERE, SIDES, Place, Point, Rect, Ways, as_point
from game.maze.errors import MazeError
from game.maze.steps import BATCH, Work, run_to_end


class Walled(Protocol):
    """A maze, as far as drawing its walls goes."""

    holes: set[int]

    def sides(self, cell: int) -> int:
        """The mask of a cell's open sides."""

    def window(self, rect: Rect) -> bytearray:
        """On square cells, the masks of a tile, row by row."""


TILE = 16  # cell widths a side of the squares in which walls are made and drawn
FINE = 16  # units of a `integer_centre` in one cell width
SMALL = 1000  # cells: such a shape keeps its lines, and is itself kept for the next level
STRAIGHT = 35  # degrees that a corridor may bend and still run straight on


def turn(a: float, b: float) -> float:
    """The angle between two headings."""
    return abs((a - b + 180) % 360 - 180)


def bearing(source: Place, target: Place) -> float:
    """In degrees, clockwise from up."""
    return math.degrees(math.atan2(target[0] - source[0], source[1] - target[1])) % 360


class _Kind:
    """What all the cells with the same strides have in common."""

    def __init__(self, strides: tuple[int, ...]) -> None:
        self.strides = strides
        self.inner = sum([1 << side for side, stride in enumerate(strides) if stride])
        self.known: dict[int, tuple[int, ...]] = {}

    def ways(self, mask: int) -> tuple[int, ...]:
        self.known[mask] = ways = tuple([self.strides[side] for side in SIDES[mask]])
        return ways


class Shape:
    """Cells without their walls. It never changes once made."""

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
        self.extent = extent  # of the picture, whose top left corner is at 0, 0
        self._strides: Ways = []
        self._kinds: dict[tuple[int, ...], _Kind] = {}
        self._kind_of: list[_Kind] = []
        self._tiles: dict[Point, list[int]] = {}
        self._tiled = 0  # cells that have been sorted into them
        self._lines: dict[int, tuple[str, str]] = {}  # by 8 * cell + side
        self._headings: dict[int, float] = {}  # likewise
        self._cornered: tuple[int, list[Place]] = NOWHERE, []  # the latest cell, and its corners

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Shape) and self._comparable() == other._comparable()

    def _comparable(self) -> tuple[object, ...]:
        return self.name, self.dimensions, self.crossings

    # Naming cells.

    def row(self, y: int) -> range:
        return range(y * self.width, (y + 1) * self.width)

    def point(self, cell: int) -> Point:
        return cell % self.width, cell // self.width

    def points(self, cells: Iterable[int]) -> list[Point]:
        return [self.point(cell) for cell in cells]

    def cell(self, point: object, what: str = "cell") -> int:
        """The cell at `point`, which must lie inside."""
        x, y = as_point(point, what)
        if not (0 <= y < self.height and 0 <= x < len(self.row(y))):
            raise MazeError(f"The {what} {x},{y} is outside the {self.bounds(y)}.")
        return self.row(y)[x]

    def bounds(self, y: int) -> str:
        """The maze and its cells, in words, for someone who asked for a cell in row `y`."""
        last = f"{self.width - 1},{self.height - 1}"
        return f"{self.width}x{self.height} maze, whose cells run from 0,0 to {last}"

    def ends(self) -> tuple[int, int]:
        """The usual start and exit."""
        return 0, self.size - 1

    # Which cells touch.

    def strides(self, cell: int) -> tuple[int, ...]:
        """For each side, what to add to the cell to cross it; 0 where no cell lies beyond."""
        raise NotImplementedError

    def prepare(self) -> Work[None]:
        """Fill the tables that the answers for many cells at once come from."""
        while len(self._strides) < self.size:  # from wherever an earlier call was dropped
            first = len(self._strides)
            for cell in range(first, min(first + BATCH, self.size)):
                strides = self.strides(cell)
                kind = self._kinds.get(strides) or self._kinds.setdefault(strides, _Kind(strides))
                self._strides.append(kind.strides)
                self._kind_of.append(kind)
            yield first / self.size

    def all_strides(self) -> Ways:
        if len(self._strides) < self.size:
            run_to_end(Shape.prepare(self))
        return self._strides

    def beside(self, cell: int, side: int) -> int:
        """The cell beyond a side, wall or no wall; NOWHERE if there is none, or no such side."""
        strides = self.strides(cell)
        return cell + strides[side] if side < len(strides) and strides[side] else NOWHERE

    def side_to(self, cell: int, other: int) -> int:
        """The side of `cell` that `other` lies beyond; NOWHERE if they do not touch."""
        strides = self.strides(cell)
        return strides.index(other - cell) if other != cell and other - cell in strides else NOWHERE

    def reach(self, cell: int, mask: int) -> list[int]:
        """The cells beyond some sides, in clockwise order."""
        strides = self.all_strides()[cell]
        return [cell + strides[side] for side in SIDES[mask]]

    def ways(self, masks: bytearray) -> Ways:
        """Every cell's open sides at once, for loops that cannot afford a call for each."""
        self.all_strides()
        return [kind.known.get(mask) or kind.ways(mask) for kind, mask in zip(self._kind_of, masks)]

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
        """The masks with every inner wall open."""
        self.all_strides()
        return bytearray([kind.inner for kind in self._kind_of])

    def span(self, a: int, b: int) -> int:
        """No more than the steps between two cells if there were no walls."""
        (x, y), (to_x, to_y) = self.point(a), self.point(b)
        return abs(x - to_x) + abs(y - to_y)

    def lattice(self, cell: int) -> Point:
        """Two numbers that grow along the shape's own lines. Chambers are cut by them."""
        return self.point(cell)

    def onward(self, cell: int, side: int) -> int:
        """The side by which a straight line through `side` leaves the next cell, or NOWHERE."""
        heading, ahead = self.heading(cell, side), self.beside(cell, side)
        straight = [
            way
            for way in range(len(self.strides(ahead)))
            if turn(self.heading(ahead, way), heading) < STRAIGHT
        ]
        return straight[0] if len(straight) == 1 else NOWHERE

    # Where a cell lies.

    def integer_centre(self, cell: int) -> Point:
        """Its centre, in whole units of which FINE make a cell width."""
        raise NotImplementedError

    def apart(self, a: int, b: int) -> int:
        """The square of the distance between two spots, as the crow flies."""
        (x, y), (to_x, to_y) = self.integer_centre(a), self.integer_centre(b)
        return (x - to_x) * (x - to_x) + (y - to_y) * (y - to_y)

    def centre(self, cell: int) -> Place:
        raise NotImplementedError

    def corners(self, cell: int) -> list[Place]:
        """Clockwise. Side k runs from corner k to the next."""
        raise NotImplementedError

    def middle(self, cell: int, side: int) -> Place:
        """Of a side."""
        corners = self.corners(cell)
        (x, y), (to_x, to_y) = corners[side], corners[(side + 1) % len(corners)]
        return (x + to_x) / 2, (y + to_y) / 2

    def heading(self, cell: int, side: int) -> float:
        """Which way a step through a side goes, in degrees clockwise from up."""
        degrees = self._headings.get(8 * cell + side)
        if degrees is None:
            other = self.beside(cell, side)
            target = self.centre(other) if other >= 0 else self.middle(cell, side)
            degrees = round(bearing(self.centre(cell), target), 3) % 360
            if len(self._headings) > 64:  # one move asks for the same few many times
                self._headings.clear()
            self._headings[8 * cell + side] = degrees
        return degrees

    def cell_at(self, x: float, y: float) -> int:
        """The cell at a point of the picture, or NOWHERE."""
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
        """The column and row of the tile that holds a cell's centre."""
        x, y = self.integer_centre(cell)
        return x // (FINE * TILE), y // (FINE * TILE)

    def tile_cells(self, tile: Point) -> Sequence[int]:
        run_to_end(self.sort_into_tiles())
        return self._tiles.get(tile, ())

    def sort_into_tiles(self) -> Work[None]:
        while self._tiled < self.size:
            for cell in range(self._tiled, min(self._tiled + BATCH, self.size)):
                self._tiles.setdefault(self.tile_of(cell), []).append(cell)
            self._tiled += BATCH
            yield 0.0

    def tiles(self) -> list[Point]:
        columns, rows = [range(math.ceil(length / TILE)) for length in self.extent]
        return [(column, row) for row in rows for column in columns]

    # Its lines.

    def edge(self, cell: int, side: int, corner: Place) -> str:
        """Path data that goes on along a side, to the corner at its end."""
        return "L%.3f %.3f" % corner

    def _side_line(self, cell: int, side: int) -> tuple[str, str]:
        """The move to a side's first corner, and the line from there."""
        line = self._lines.get(8 * cell + side)
        if line is None:
            latest, corners = self._cornered
            if latest != cell:
                corners = self.corners(cell)
                self._cornered = cell, corners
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
        """Path data that goes on from the centre of one cell to that of another."""
        return "L%.3f %.3f" % self.centre(b)

    def cell_walls(self, maze: Walled, cell: int) -> str:
        """All the walls around one cell."""
        shut = [side for side in range(len(self.strides(cell))) if not maze.sides(cell) >> side & 1]
        return "".join([self.side_path(cell, side) for side in shut])

    def wall_path(self, maze: Walled, tile: Point) -> str:
        """The walls of a tile. A wall belongs to the later of its two cells."""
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

    def verge_path(self, maze: Walled, tile: Point) -> str:
        """The middles of the gaps between corridors, on a shape that leaves any."""
        return ""

    def wall_paths(self, maze: Walled) -> Iterator[str]:
        """All the walls, in pieces of a handy size."""
        for tile in self.tiles():
            yield self.wall_path(maze, tile)

    def floor_path(self, holes: set[int]) -> str:
        """The rim of all the cells, as closed lines to fill. One fill shows no seams."""
        rim: dict[Point, list[tuple[Place, str, Point]]] = {}  # the sides that leave each corner
        firsts = []
        for cell, strides in enumerate(self.all_strides()):
            if (holes or 0 in strides) and cell not in holes:
                for side, stride in enumerate(strides):
                    if not stride or cell + stride in holes:
                        corners = self.corners(cell)
                        begin, end = corners[side], corners[(side + 1) % len(corners)]
                        firsts.append(_post(begin))
                        edge = (begin, self.edge(cell, side, end), _post(end))
                        rim.setdefault(firsts[-1], []).append(edge)
        pieces = []
        for post in firsts:
            if rim[post]:
                pieces.append("M%.3f %.3f" % rim[post][-1][0])
                while rim.get(post):
                    _, line, post = rim[post].pop()
                    pieces.append(line)
                pieces.append("z")
        return "".join(pieces)


def _post(corner: Place) -> Point:
    """The same for every cell that shares the corner. The odd offset keeps off round numbers."""
    return int(corner[0] * 8 + 0.3719), int(corner[1] * 8 + 0.3719)
