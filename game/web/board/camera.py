"""Chooses which part of the maze the canvas shows, and how large, in whole device pixels."""

import math

from game.maze.cells import Place, Rect
from game.maze.shapes.shape import Shape
from game.web.board.pen import crisp_scale

# These are cell sizes in CSS pixels. A maze is shown whole if its cells can be at least
# SMALLEST_FIT. Otherwise the view follows the player, with cells of size FOLLOWING.
SMALLEST_FIT, FOLLOWING, SMALLEST, LARGEST = 12, 26, 4, 84
SMALLEST_FIT_IN_FOG, FOLLOWING_IN_FOG = 30, 46  # in fog, only nearby cells can be seen
MOST_CELLS = 45_000  # zooming out stops when this many are in view
ZOOM_STEP = 1.3
MARGIN = 10
# The view scrolls when the player is nearer to an edge than this fraction of its size.
SCROLL_ZONE = 0.36


class Camera:
    _shape: Shape

    def __init__(self) -> None:
        self.width = self.height = self.scale = 1
        self.left = self.top = 0  # where the maze's top left corner is
        self.ratio = 1.0
        self.chosen = 0.0  # the cell size that the player zoomed to; 0 is automatic
        self.looking: Place | None = None  # the view's centre, while panned away from the player
        self.close = False  # whether to start zoomed in on the player, as in fog
        self.following = False  # whether part of the maze is out of view

    def frame(self, shape: Shape, width: int, height: int, ratio: float) -> None:
        """Choose the scale for a shape on a canvas of this size and device pixel ratio."""
        self._shape, self.width, self.height, self.ratio = shape, width, height, ratio
        spare = 2 * MARGIN * ratio
        fit = min((width - spare) / shape.extent[0], (height - spare) / shape.extent[1])
        fit = min(fit, LARGEST * ratio)
        if self.chosen:
            least = max(SMALLEST * ratio, math.sqrt(width * height / MOST_CELLS), fit)
            scale = max(least, min(self.chosen, LARGEST) * ratio)
        else:
            least, near = (
                (SMALLEST_FIT_IN_FOG, FOLLOWING_IN_FOG) if self.close else (SMALLEST_FIT, FOLLOWING)
            )
            scale = fit if fit >= least * ratio else near * ratio
        self.scale = crisp_scale(shape, scale)
        self.following = self.scale > fit
        if not self.following:
            self.looking = None

    def zoom(self, factor: float) -> None:
        """Zoom at the next call of `frame`. Small factors accumulate, as a pinch needs."""
        size = self.scale / self.ratio
        self.chosen = (self.chosen if abs(self.chosen - size) < 2 else size) * factor

    def pan(self, across: float, down: float) -> None:
        """Drag the maze by a distance in CSS pixels, at the next call of `follow`."""
        x, y = self.width / 2 - across * self.ratio, self.height / 2 - down * self.ratio
        self.looking = self.place((x / self.ratio, y / self.ratio))

    def follow(self, x: float, y: float, centre: bool = False) -> None:
        """Keep a point of the maze well inside the view, unless the player has panned away."""
        if self.looking:
            (x, y), centre = self.looking, True
        self.left = self._offset(self.left, x, self._shape.extent[0], self.width, centre)
        self.top = self._offset(self.top, y, self._shape.extent[1], self.height, centre)

    def _offset(self, offset: int, place: float, cells: float, view: int, centre: bool) -> int:
        length, margin = int(cells * self.scale), int(MARGIN * self.ratio)
        if length + 2 * margin <= view:
            return (view - length) // 2
        at, zone = place * self.scale, view * (0.5 if centre else SCROLL_ZONE)
        offset = round(min(max(offset, zone - at), view - zone - at))
        # Allow scrolling far enough to bring the corners out from under the map and zoom buttons.
        margin = max(6 * margin, view // 4 if self.close else 0)
        return min(margin, max(offset, view - length - margin))

    def view(self) -> Rect:
        """Return the first and last column and row that can be seen."""
        scale = self.scale
        return (
            max(0, -self.left // scale - 1),
            max(0, -self.top // scale - 1),
            min(int(self._shape.extent[0]), (self.width - self.left) // scale + 1),
            min(int(self._shape.extent[1]), (self.height - self.top) // scale + 1),
        )

    def place(self, point: Place) -> Place:
        """Convert a point on the canvas, in CSS pixels, to a point in the maze, in cell widths."""
        x, y = point[0] * self.ratio - self.left, point[1] * self.ratio - self.top
        return x / self.scale, y / self.scale
