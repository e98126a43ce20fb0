"""Paths cut into squares, so that a frame costs what is in view and not what is in the maze.

A view is the first and last column and row that can be seen, in cell widths.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from game.maze.cache import Cache
from game.maze.cells import Point, Rect
from game.maze.shapes.shape import TILE, Shape, Walled
from game.maze.steps import Work
from game.web.board.pen import Pen, path

CHUNK = 4  # tiles a side
PATHS_KEPT = 400  # more than a view and the ring around it can hold


class Layer:
    """Lines or cells that only ever grow: the trail, the route, what the fog has revealed."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._chunks: dict[Point, Any] = {}

    def add(self, cell: int, data: str) -> None:
        """Path data that lies at a cell."""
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
        """With the path data of the `whole`, which must never change, no tiles are made."""
        self.maze = maze
        self._whole = path(whole) if whole else None
        self._shape = shape
        self._tiles = Cache(PATHS_KEPT)
        self._stale: set[Point] = set()  # still shown, until they are made again
        self._range = (0, 0, -1, -1)
        self._joined: Any = None

    def _keys(self, ring: int) -> list[Point]:
        left, top, right, bottom = self._range
        columns, rows = [int(length - 0.25) // TILE for length in self._shape.extent]
        return [
            (column, row)
            for row in range(max(0, top - ring), min(rows, bottom + ring) + 1)
            for column in range(max(0, left - ring), min(columns, right + ring) + 1)
        ]

    def look_at(self, view: Rect) -> bool:
        """Whether there are tiles to make: others have come into view, or walls have changed."""
        tiles = (view[0] // TILE, view[1] // TILE, view[2] // TILE, view[3] // TILE)
        if tiles == self._range:
            return bool(self._stale)
        self._range, self._joined = tiles, None
        return True

    def changed(self, cells: Iterable[int]) -> None:
        """Name the cells on both sides of every wall that has changed."""
        for cell in cells:
            self._stale.add(self._shape.tile_of(cell))

    def make(self, ring: int) -> Work[None]:
        """Make the missing tiles of the view, and of so many rings of tiles around it."""
        yield from self._shape.sort_into_tiles()
        keys = self._keys(ring)
        if self._whole is not None:
            for column, row in keys if ring else ():  # a first step into each will need its cells
                self.maze.sides(self._shape.cell_at(column * TILE, row * TILE))
                yield 0.0
            return
        for place, key in enumerate(list(self._stale) + keys):
            if key in self._stale or self._tiles.get(key) is None:
                if not ring or key in self._stale:
                    self._joined = None
                self._stale.discard(key)
                verge = self._shape.verge_path(self.maze, key)
                walls = path(self._shape.wall_path(self.maze, key))
                self._tiles.put(key, (path(verge) if verge else None, walls))
                yield min(1.0, place / max(1, len(keys)))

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
