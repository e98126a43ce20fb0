"""Paths cut into squares, so that a frame costs what is in view and not what is in the maze."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.paths import wall_path
from game.maze.cache import Cache
from game.maze.grid import TILE
from game.web.canvas import path

if TYPE_CHECKING:
    from typing import Any

    from game.maze.grid import Rect
    from game.maze.steps import Work
    from game.play.course import Course

CHUNK = 64  # cells a side
PATHS_KEPT = 400  # more than a view and the ring around it can hold


class Layer:
    """Lines or cells that only ever grow: the trail, the route, what the fog has revealed."""

    def __init__(self, width: int) -> None:
        self._width = width
        self._chunks: dict[int, Any] = {}
        self._end = (-1, -1)  # the chunk and the cell at which the last line stopped

    def at(self, cell: int) -> Any:
        """The path of the square that holds a cell."""
        key = (cell // self._width // CHUNK) << 8 | cell % self._width // CHUNK
        chunk = self._chunks.get(key)
        if chunk is None:
            chunk = self._chunks[key] = path()
        return chunk

    def line(self, a: int, b: int) -> None:
        chunk, width = self.at(a), self._width
        if self._end != (id(chunk), a):
            chunk.moveTo(a % width + 0.5, a // width + 0.5)
        chunk.lineTo(b % width + 0.5, b // width + 0.5)
        self._end = (id(chunk), b)

    def within(self, view: Rect) -> list[Any]:
        if not self._chunks:
            return []
        found = []
        for row in range(view[1] // CHUNK, view[3] // CHUNK + 1):
            for column in range(view[0] // CHUNK, view[2] // CHUNK + 1):
                chunk = self._chunks.get(row << 8 | column)
                if chunk is not None:
                    found.append(chunk)
        return found


class Walls:
    """The walls in view, as one path made of cached tiles."""

    def __init__(self, course: Course) -> None:
        self._course = course
        self._tiles = Cache(PATHS_KEPT)
        self._range = (0, 0, -1, -1)
        self._joined: Any = None

    def _keys(self, ring: int) -> list[int]:
        left, top, right, bottom = self._range
        columns, rows = (self._course.width - 1) // TILE, (self._course.height - 1) // TILE
        return [
            row << 8 | column
            for row in range(max(0, top - ring), min(rows, bottom + ring) + 1)
            for column in range(max(0, left - ring), min(columns, right + ring) + 1)
        ]

    def look_at(self, view: Rect) -> bool:
        """Whether other tiles have come into view."""
        tiles = (view[0] // TILE, view[1] // TILE, view[2] // TILE, view[3] // TILE)
        if tiles == self._range:
            return False
        self._range, self._joined = tiles, None
        return True

    def make(self, ring: int) -> Work[None]:
        """Make the missing tiles of the view, and of so many rings of tiles around it."""
        course, keys = self._course, self._keys(ring)
        for place, key in enumerate(keys):
            if self._tiles.get(key) is None:
                rect = course.tile(key & 255, key >> 8)
                masks = course.masks(rect)
                yield place / len(keys)
                self._tiles.put(key, path(wall_path(course, rect, masks, course.holes)))
                if not ring:
                    self._joined = None
                yield place / len(keys)

    def path(self) -> Any:
        if self._joined is None:
            self._joined = path()
            for key in self._keys(0):
                tile = self._tiles.get(key)
                if tile is not None:
                    self._joined.addPath(tile)
        return self._joined
