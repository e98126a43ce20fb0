"""Painting one frame of a scene."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from game.formats.pictures.paths import DIAMOND, cells_path, route_path
from game.play.words import nearest_exit
from game.web.board.canvas import fill, palette, path, stroke, wall_pixels
from game.web.browser.dom import window

if TYPE_CHECKING:
    from typing import Any

    from game.maze.cells import Rect
    from game.play.course import Course
    from game.web.board.layers import Layer
    from game.web.play.camera import Camera
    from game.web.play.scene import Scene

_RING = "m.33 .5a.17 .17 0 1 0 .34 0a.17 .17 0 1 0-.34 0z"
_DISC = path("M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0z")
_ARROW = path("M1 0L-.7 .8L-.3 0L-.7-.8z")
_GHOST = path("M-1 1V0a1 1 0 0 1 2 0v1l-.5-.35l-.5 .35l-.5-.35z")
_SOLID, _DOTTED, _DASHED = [
    window.JSON.parse(text) for text in ("[]", "[0, 0.333]", "[0.17, 0.163]")
]


class Painter:
    def __init__(self, pen: Any, camera: Camera, course: Course) -> None:
        self._pen = pen
        self._camera = camera
        self._start = path(cells_path(course, [course.start], _RING))
        self._holes = path(cells_path(course, list(course.holes))) if course.holes else None
        self._exits: list[int] = []  # those that can be seen
        self._glow = self._diamonds = None

    def _layer(self, layer: Layer, view: Rect, colour: str, width: float) -> None:
        for chunk in layer.within(view):
            stroke(self._pen, chunk, colour, width)

    def paint(self, scene: Scene, view: Rect, walls: Any) -> list[int]:
        """Gives the exits that can be seen."""
        pen, camera, course, fog = self._pen, self._camera, scene.course, scene.fog
        scale, line = camera.scale, wall_pixels(camera.scale)
        half = line % 2 / 2  # lines of odd width lie on half pixels
        pen.resetTransform()
        pen.clearRect(0, 0, camera.width, camera.height)
        pen.setTransform(scale, 0, 0, scale, camera.left + half, camera.top + half)
        pen.fillStyle = palette["fog" if fog else "floor"]
        pen.fillRect(view[0], view[1], view[2] - view[0] + 1, view[3] - view[1] + 1)
        if fog:
            for chunk in scene.seen_floor.within(view):
                fill(pen, chunk, "floor")
        elif self._holes is not None:
            fill(pen, self._holes, "page")
            stroke(pen, self._holes, "page", 2 / scale)

        exits = [cell for cell in course.exits if fog.seen[cell]] if fog else course.exits
        if exits != self._exits:
            self._exits = exits
            self._glow, self._diamonds = (
                path(cells_path(course, exits)),
                path(cells_path(course, exits, DIAMOND)),
            )
        if exits:
            fill(pen, self._glow, "glow")
        pen.lineCap = pen.lineJoin = "round"
        self._paint_lines(scene, view)
        if exits:
            fill(pen, self._diamonds, "exit")
        pen.lineCap = "square"
        if fog:
            self._layer(scene.seen_walls, view, "wall", line / scale)
        else:
            stroke(pen, walls, "wall", line / scale)
        self._paint_figures(scene)
        return exits

    def _paint_lines(self, scene: Scene, view: Rect) -> None:
        pen = self._pen
        self._layer(scene.trail, view, "trail", 0.26)
        if scene.judged:
            self._layer(scene.wasted, view, "floor", 0.3)
            pen.lineCap = "butt"
            pen.setLineDash(_DASHED)
            self._layer(scene.wasted, view, "wasted", 0.24)
            self._layer(scene.repeated, view, "wasted", 0.5)  # wide, to show from under the route
            pen.setLineDash(_SOLID)
            pen.lineCap = "round"
        else:
            self._layer(
                scene.retraced, view, "retraced", 0.3
            )  # hollow, so that it differs in shape
            self._layer(scene.retraced, view, "floor", 0.12)
        self._layer(scene.route, view, "route", 0.24)
        fill(pen, self._start, "floor")
        stroke(pen, self._start, "player", 0.08)
        if len(scene.hint) > 1:
            pen.setLineDash(_DOTTED)
            stroke(pen, path(route_path(scene.course, scene.hint)), "route", 0.2)
            pen.setLineDash(_SOLID)

    def _at(self, x: float, y: float, size: float, angle: float = 0) -> None:
        """Make a unit shape appear at a point of the canvas."""
        cos, sin = size * math.cos(angle), size * math.sin(angle)
        self._pen.setTransform(cos, sin, -sin, cos, x, y)

    def _centre(self, place: tuple[float, float]) -> tuple[float, float]:
        camera = self._camera
        return camera.left + (place[0] + 0.5) * camera.scale, camera.top + (
            place[1] + 0.5
        ) * camera.scale

    def _paint_figures(self, scene: Scene) -> None:
        pen, camera, ghost = self._pen, self._camera, scene.ghost
        radius = max(0.31 * camera.scale, 3.5 * camera.ratio)
        pen.lineJoin = "round"
        if ghost and (not scene.fog or scene.fog.seen[ghost.cell]):
            ghost_x, ghost_y = self._centre(ghost.place())
            self._at(ghost_x, ghost_y, 1.1 * radius)
            fill(pen, _GHOST, "floor")
            stroke(pen, _GHOST, "ghost", 0.28)
        x, y = self._centre(scene.player.place())
        self._at(x, y, radius)
        stroke(pen, _DISC, "floor", 0.3)
        fill(pen, _DISC, "player")
        if scene.fog or camera.following:
            self._point_to_exit(scene, x, y)

    def _point_to_exit(self, scene: Scene, x: float, y: float) -> None:
        """In fog the arrow circles the player. Otherwise it waits at the edge of the view."""
        camera, course = self._camera, scene.course
        goal = nearest_exit(course, scene.player.cell)
        to_x, to_y = self._centre(course.point(goal))
        hidden = scene.fog and not scene.fog.seen[goal]
        if not hidden and 0 < to_x < camera.width and 0 < to_y < camera.height:
            return
        angle, inset = math.atan2(to_y - y, to_x - x), 24 * camera.ratio
        cos, sin = math.cos(angle), math.sin(angle)
        if scene.fog:
            size = max(0.24 * camera.scale, 6 * camera.ratio)
            reach = 0.45 * camera.scale + size
        else:
            size = 12 * camera.ratio
            across = (camera.width - inset - x if cos > 0 else x - inset) / max(abs(cos), 1e-6)
            down = (camera.height - inset - y if sin > 0 else y - inset) / max(abs(sin), 1e-6)
            reach = min(across, down)
        self._at(x + reach * cos, y + reach * sin, size, angle)
        stroke(self._pen, _ARROW, "floor", 0.5)
        fill(self._pen, _ARROW, "exit")
