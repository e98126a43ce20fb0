"""Paints paths on a canvas, in the styles that game/formats/pictures/roles.py gives each role."""

import json
import math
from typing import Any

from game.formats.pictures.roles import (
    SQUARED,
    WALL,
    Role,
    coats_of,
    illustrated_wall_width,
)
from game.maze.shapes.shape import Shape
from game.web.board.palette import palette
from game.web.browser.dom import window

# Makes a Path2D from SVG path data. A path that is painted often should be made only once.
path = window.Path2D.new
# Cell widths in CSS pixels. Below the first, the floor has no tiles. Below the second, walls are
# flat and the player is a disc.
SMALLEST_TILE, SMALLEST_ILLUSTRATED = 15, 10


def wall_pixels(scale: int) -> int:
    return max(1, min(round(scale / 10), round(4 * window.devicePixelRatio)))


def crisp_scale(shape: Shape, scale: float) -> int:
    """Round a cell width down to whole pixels: an even number if walls lie on half cells."""
    return int(scale) if shape.name == "square" else max(2, int(scale) // 2 * 2)


class Pen:
    """Paints on a canvas, caching the context's settings because JavaScript calls are slow."""

    def __init__(self, canvas: Any, colours: Any) -> None:
        """`colours` maps colour names to values. It is the page's palette or the one for print."""
        self.context = palette.context_of(canvas)
        self._canvas = canvas
        self._colours = colours
        self._dashes: dict[tuple[float, ...], Any] = {}
        self._dash: tuple[float, ...] | None = None
        self._cap = self._wall_cap = ""
        self._wall = WALL
        self._view = (1, 0.0, 0.0)
        self.illustrated = False  # the look of the picture that was begun last

    def begin(self, shape: Shape, scale: int, left: int, top: int, wall: int = 0) -> None:
        """Clear the canvas and put the picture's top left corner at the pixel (left, top).

        `wall` is the width of walls in pixels. By default it follows the scale.
        """
        large = scale >= SMALLEST_ILLUSTRATED * window.devicePixelRatio
        self.illustrated = large and self._colours is palette and palette.illustrated
        if self.illustrated and not wall:
            wall = round(scale * illustrated_wall_width(shape))
        context, wall = self.context, wall or wall_pixels(scale)
        context.resetTransform()
        context.clearRect(0, 0, self._canvas.width, self._canvas.height)
        context.lineJoin = "round"
        self._cap, self._dash = "", None  # a canvas that is resized forgets its settings
        squared = shape.name == "square" and not self.illustrated
        self._wall, self._wall_cap = wall / scale, "square" if squared else "round"
        half = wall % 2 / 2  # lines of odd width lie on half pixels
        self._view = (scale, left + half, top + half)
        self.at(0, 0)

    def at(self, x: float, y: float, size: float = 1, heading: float = 0) -> None:
        """Move the origin to a point of the picture, to paint a figure there, scaled and turned."""
        scale, left, top = self._view
        angle, size = math.radians(heading), size * scale
        cos, sin = size * math.cos(angle), size * math.sin(angle)
        self.context.setTransform(cos, sin, -sin, cos, left + x * scale, top + y * scale)

    def light(self, x: float, y: float, radius: float, colour: str) -> None:
        """Paint a glow that fades out from a point, over whatever is there already."""
        context, value = self.context, self._colours[colour]
        if value.startswith("#"):  # in forced-colours mode it is a name, which takes no alpha
            glow = context.createRadialGradient(x, y, 0, x, y, radius)
            glow.addColorStop(0, value)
            glow.addColorStop(1, value + "00")
            context.fillStyle = glow
            context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius)

    def paint(self, role: Role, lines: Any) -> None:
        """Paint a Path2D or path data in a role's style. None or empty data paints nothing."""
        if isinstance(lines, str):
            lines = path(lines) if lines else None
        if lines is None:
            return
        context = self.context
        for coat in coats_of(role, self.illustrated):
            colour, width, dash = coat[:3]
            drop = round(coat[3] * self._view[0]) / self._view[0] if coat[3:] else 0
            if drop:
                context.translate(0, drop)
            if width:
                cap = self._wall_cap if role in SQUARED else "butt" if dash and dash[0] else "round"
                self._set_line(cap, dash)
                context.strokeStyle = self._colours[colour]
                context.lineWidth = self._wall if role == "wall" else width
                context.stroke(lines)
            else:
                context.fillStyle = self._colours[colour]
                context.fill(lines)
            if drop:
                context.translate(0, -drop)

    def paint_on_floor(self, role: Role, lines: Any) -> None:
        """Paint only over what has been painted already, and only if the cells are large enough."""
        if self._view[0] >= SMALLEST_TILE * window.devicePixelRatio:
            self.context.globalCompositeOperation = "source-atop"
            self.paint(role, lines)
            self.context.globalCompositeOperation = "source-over"

    def _set_line(self, cap: str, dash: tuple[float, ...]) -> None:
        if cap != self._cap:
            self.context.lineCap = self._cap = cap
        if dash != self._dash:
            if dash not in self._dashes:
                self._dashes[dash] = window.JSON.parse(json.dumps(dash))
            self.context.setLineDash(self._dashes[dash])
            self._dash = dash

    def write(self, text: str, colour: str) -> None:
        """Write a few characters around the origin, half a cell high."""
        context = self.context
        context.scale(0.01, 0.01)  # browsers refuse a font that is less than a pixel high
        context.font, context.textAlign = "bold 46px system-ui, sans-serif", "center"
        context.fillStyle = self._colours[colour]
        context.fillText(text, 0, 16)
        context.scale(100, 100)
