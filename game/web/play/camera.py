"""Which part of the maze the canvas shows, and how large. Everything is in whole device pixels."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.maze.cells import Rect

# Cell sizes, in CSS pixels.
SMALLEST_FIT, FOLLOWING, SMALLEST, LARGEST = 12, 26, 4, 84
MOST_CELLS = 45_000  # in view at once
ZOOM_STEP = 1.3
MARGIN = 10
FREE_ZONE = 0.36  # the player may come this near an edge, as a share of the view, before it scrolls


class Camera:
    def __init__(self) -> None:
        self.width = self.height = self.scale = 1
        self.left = self.top = 0  # where the maze's top left corner is
        self.ratio = 1.0
        self.chosen = 0.0  # the cell size that the player zoomed to; 0 is automatic
        self._maze = (1, 1)

    def frame(self, maze: Frame, width: int, height: int, ratio: float) -> None:
        self._maze, self.width, self.height, self.ratio = (
            (maze.width, maze.height),
            width,
            height,
            ratio,
        )
        fit = self._fit()
        if self.chosen:
            least = max(SMALLEST * ratio, math.sqrt(width * height / MOST_CELLS), fit)
            self.scale = int(max(least, min(self.chosen, LARGEST) * ratio))
        else:
            self.scale = fit if fit >= SMALLEST_FIT * ratio else int(FOLLOWING * ratio)

    def _fit(self) -> int:
        spare = 2 * MARGIN * self.ratio
        across, down = (self.width - spare) / self._maze[0], (self.height - spare) / self._maze[1]
        return int(min(across, down, LARGEST * self.ratio))

    @property
    def following(self) -> bool:
        return self.scale > self._fit()

    def zoom(self, factor: float) -> None:
        """Takes effect at the next `frame`. Small factors add up, as those of a pinch must."""
        size = self.scale / self.ratio
        self.chosen = (self.chosen if abs(self.chosen - size) < 1 else size) * factor

    def follow(self, x: float, y: float, centre: bool = False) -> None:
        """Keep the middle of a cell well inside the view."""
        self.left = self._offset(self.left, x, self._maze[0], self.width, centre)
        self.top = self._offset(self.top, y, self._maze[1], self.height, centre)

    def _offset(self, offset: int, place: float, cells: int, view: int, centre: bool) -> int:
        length, margin = cells * self.scale, int(MARGIN * self.ratio)
        if length + 2 * margin <= view:
            return (view - length) // 2
        at, zone = (place + 0.5) * self.scale, view * (0.5 if centre else FREE_ZONE)
        offset = int(min(max(offset, zone - at), view - zone - at))
        margin *= 6  # room to bring the corners out from under the map and the zoom buttons
        return min(margin, max(offset, view - length - margin))

    def view(self) -> Rect:
        """The first and last column and row that can be seen."""
        scale = self.scale
        return (
            max(0, -self.left // scale - 1),
            max(0, -self.top // scale - 1),
            min(self._maze[0] - 1, (self.width - self.left) // scale + 1),
            min(self._maze[1] - 1, (self.height - self.top) // scale + 1),
        )

    def place(self, x: float, y: float) -> tuple[float, float]:
        """A point of the canvas, in CSS pixels, as a column and a row with fractions."""
        return (x * self.ratio - self.left) / self.scale, (y * self.ratio - self.top) / self.scale
