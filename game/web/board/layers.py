"""Canvas paths split into tiles, so that a frame draws only the part of the maze in view.

A view is the first and last column and row that can be seen, in cell widths.
"""

from collections.abc import Iterable
from typing import Any

from game.maze.cache import Cache
from game.maze.cells import Point, Rect
from game.maze.shapes.shape import TILE, Shape, Walled
from game.maze.steps import Work
from game.web.board.pen import Pen, path

CHUNK = 4  # a layer is split into squares of this many tiles a side
PATHS_KEPT = 400  # more tiles than fit in a view and the ring around it


class Layer:
    """A drawing that is only ever added to, such as the trail, the route or the explored cells."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._chunks: dict[Point, Any] = {}

    def add(self, cell: int, data: str) -> None:
        """Add path data to the chunk that contains a cell."""
        column, row = self._shape.tile_of(cell)
        key = (column // CHUNK, row // CHUNK)
        if key in self._chunks:
            self._chunks[key].addPath(path(data))
        else:
            self._chunks[key] = path(data)

    def line(self, a: int, b: int) -> None:
        self.add(a, "M%.3f %.3f" % self._shape.centre(a) + self._shape.step_path(a, b))

    def within(self, view: Rect) -> list[Any]:
        left, top, right, bottom = (
            [edge // (CHUNK * TILE) for edge in view] if self._chunks else view
        )
        return [
            chunk
            for (column, row), chunk in self._chunks.items()
            if left <= column <= right and top <= row <= bottom
        ]


class Walls:
    """The walls in view, as one path made of cached tiles."""

    def __init__(self, shape: Shape, maze: Walled, whole: str = "") -> None:
        """Walls that never change may come as one path, `whole`. No tiles are then made."""
        self.maze = maze
        self._whole = path(whole) if whole else None
        self._shape = shape
        self._tiles = Cache(PATHS_KEPT)
        self._stale: set[Point] = set()  # outdated tiles, shown until they are remade
        self._tile_range = (0, 0, -1, -1)
        self._joined: Any = None

    def _keys(self, ring: int) -> list[Point]:
        left, top, right, bottom = self._tile_range
        columns, rows = [int(length - 0.25) // TILE for length in self._shape.extent]
        return [
            (column, row)
            for row in range(max(0, top - ring), min(rows, bottom + ring) + 1)
            for column in range(max(0, left - ring), min(columns, right + ring) + 1)
        ]

    def look_at(self, view: Rect) -> bool:
        """Set the view, and return whether new or changed tiles may need to be made."""
        tiles = (view[0] // TILE, view[1] // TILE, view[2] // TILE, view[3] // TILE)
        if tiles == self._tile_range:
            return bool(self._stale)
        self._tile_range, self._joined = tiles, None
        return True

    def changed(self, cells: Iterable[int]) -> None:
        """Mark tiles as outdated. Pass the cells on both sides of every changed wall."""
        for cell in cells:
            self._stale.add(self._shape.tile_of(cell))

    def make(self, ring: int) -> Work[None]:
        """Make the missing tiles in the view and within `ring` tiles of it."""
        yield from self._shape.sort_into_tiles()
        keys = self._keys(ring)
        if self._whole is not None:
            # Have a lazy maze build these tiles' cells now, before the player steps into them.
            for column, row in keys if ring else ():
                self.maze.sides(self._shape.cell_at(column * TILE, row * TILE))
                yield 0.0
            return
        for index, key in enumerate(list(self._stale) + keys):
            if key in self._stale or self._tiles.get(key) is None:
                if not ring or key in self._stale:
                    self._joined = None
                self._stale.discard(key)
                verge = self._shape.verge_path(self.maze, key)
                walls = path(self._shape.wall_path(self.maze, key))
                self._tiles.put(key, (path(verge) if verge else None, walls))
                yield min(1.0, index / max(1, len(keys)))

    def paint(self, pen: Pen) -> None:
        if self._whole is not None:
            self._joined = (None, self._whole)
        elif self._joined is None:
            self._joined = (path() if self._shape.crossings else None, path())
            for key in self._keys(0):
                for joined, tile in zip(self._joined, self._tiles.get(key) or ()):
                    if tile is not None:
                        joined.addPath(tile)
        pen.paint("verge", self._joined[0])
        pen.paint("wall", self._joined[1])
