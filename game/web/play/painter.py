"""Painting one frame of a scene."""

import math
from typing import Any

from game.formats.pictures import paths
from game.formats.pictures.roles import Role
from game.maze.cells import SIDES, Rect
from game.maze.shapes.shape import bearing
from game.play.levels.course import Course
from game.play.runs.game import Game
from game.play.text.spoken_text import nearest
from game.web.board.layers import Layer
from game.web.board.pen import Pen, path
from game.web.play.camera import Camera
from game.web.play.scene import Scene

LANTERN = 3.5  # cell widths that its glow reaches into fog
# Figures, drawn around the origin. Those that turn point up.
_PLAYER = path("M0 0" + paths.disc(0.31))
_POINTER = path("M0-.24L.19 .17L0 .07L-.19 .17z")
_GHOST = path("M-.34 .34V0a.34 .34 0 0 1 .68 0v.34l-.17-.12l-.17 .12l-.17-.12z")
_CHOICE = path("M0 0" + paths.disc(0.36))
_CHOICE_ARROW = path("M0 .19V-.19M-.16-.03L0-.19L.16-.03")


class Painter:
    def __init__(self, pen: Pen, camera: Camera, course: Course) -> None:
        shape, drawn = course.shape, course.level.drawn
        self._pen = pen
        self._camera = camera
        self._floor = path(shape.floor_path(course.holes))
        self._solid = shape.floor_path(set()) if drawn and drawn.unit == "tiles" else None
        self._origin = path(paths.pieces(shape, [course.start], paths.disc(0.17)))
        self._shown: object = None  # the exits and the rules' parts that `_pieces` was made for
        self._glow: Any = None
        self._mist: tuple[Rect | None, Any] = (None, None)
        self._pieces: list[tuple[Role, Any]] = []

    def paint(self, scene: Scene, game: Game | None, view: Rect) -> list[int]:
        """Paint a frame. Returns the exits that can be seen."""
        pen, camera, course, fog = self._pen, self._camera, scene.course, scene.fog
        pen.begin(scene.shape, camera.scale, camera.left, camera.top)
        pen.paint("fog" if fog else "solid", self._solid)
        pen.paint("wall", self._solid)
        pen.paint("fog" if fog else "floor", self._floor)
        if fog:
            self._paint_mist(scene, view)
            self._layer("floor", scene.seen_floor, view)
        exits = [cell for cell in course.exits if fog.seen[cell]] if fog else course.exits
        if (exits, scene.state[1]) != self._shown:
            self._make_pieces(scene, exits)
        pen.paint("glow", self._glow)
        self._paint_lines(scene, view)
        if game and len(game.hint) > 1:
            pen.paint("hint", paths.route_path(scene.shape, game.hint))
        for role, lines in self._pieces:
            pen.paint(role, lines)
        if fog:
            self._layer("wall", scene.seen_walls, view)
        else:
            scene.walls.paint(pen)
        if course.rules:
            self._paint_over_walls(scene, game)
        if scene.mistake:
            pen.paint("mistake", "M%.3f %.3f" % scene.mistake + paths.disc(0.56))
        self._paint_figures(scene, game)
        return exits

    def _layer(self, role: str, layer: Layer, view: Rect) -> None:
        for chunk in layer.within(view):
            self._pen.paint(role, chunk)

    def _paint_mist(self, scene: Scene, view: Rect) -> None:
        """A lantern's glow, and specks that show how much there is to explore."""
        pen, (left, top, right, bottom), (x, y) = self._pen, view, scene.player.place()
        if view != self._mist[0]:
            rows = ["M%d.5 %d.5H%d" % (left, row, right + 1) for row in range(top, bottom + 1)]
            self._mist = (view, path("".join(rows)))
        pen.context.globalCompositeOperation = "source-atop"  # on the floor alone
        pen.light(x, y, LANTERN, "lantern")
        pen.paint("mist", self._mist[1])
        if self._solid:
            self._layer("block", scene.seen_walls, view)
        pen.context.globalCompositeOperation = "source-over"

    def _make_pieces(self, scene: Scene, exits: list[int]) -> None:
        shape, is_open = scene.shape, scene.machine.exit_is_open(scene.state)
        self._shown = (exits, scene.state[1])
        self._glow = path(paths.cells_path(shape, exits)) if is_open else None
        parts = paths.symbol_paths(scene.machine.symbols(scene.state))
        parts.insert(0, ("exit" if is_open else "shut", paths.pieces(shape, exits, paths.DIAMOND)))
        self._pieces = [(role, path(data)) for role, data in parts if data]

    def _paint_lines(self, scene: Scene, view: Rect) -> None:
        self._layer("trail", scene.trail, view)
        if scene.judged:
            self._layer("wasted", scene.wasted, view)
            self._layer("repeated", scene.repeated, view)
        else:
            self._layer("retraced", scene.retraced, view)
        self._layer("route", scene.route, view)
        self._pen.paint("origin", self._origin)

    def _paint_over_walls(self, scene: Scene, game: Game | None) -> None:
        """Paint what the rules add to the route and the hint, and where an armed action can go."""
        machine = scene.machine
        parts = paths.symbol_paths(machine.route_symbols(machine.start, scene.route_state))
        if game and game.armed and not scene.player.ahead:
            cell, sides = game.run.cell, SIDES[machine.armed_sides(game.run.state)]
            parts.append(("armed-side", "".join([scene.shape.side_path(cell, s) for s in sides])))
        if game and len(game.hint) > 1:
            parts += paths.route_symbol_paths(machine, game.hint, game.run.state)
        for role, data in parts:
            self._pen.paint(role, data)

    def _paint_figures(self, scene: Scene, game: Game | None) -> None:
        pen, camera, ghost = self._pen, self._camera, scene.ghost
        size = max(1.0, 11 * camera.ratio / camera.scale)  # never too small to find
        if ghost and (not scene.fog or scene.fog.seen[ghost.cell]):
            x, y = ghost.place()
            pen.at(x, y, size)
            pen.paint("ghost", _GHOST)
        x, y = scene.player.place()
        pen.at(x, y, size)
        pen.paint("armed" if game and game.armed else "player", _PLAYER)
        if scene.fog or camera.following:
            self._point_to_goal(scene, x, y)
        if game:
            for heading, side in game.question:
                x, y = scene.shape.centre(scene.shape.beside(game.run.cell, side))
                pen.at(x, y, size, heading)
                pen.paint("choice", _CHOICE)
                pen.paint("choice-arrow", _CHOICE_ARROW)

    def _point_to_goal(self, scene: Scene, x: float, y: float) -> None:
        """In fog the arrow circles the player. Otherwise it waits at the edge of the view."""
        camera, shape = self._camera, scene.shape
        wanted = [(rule, rule.goals(part)) for rule, part in scene.machine.parts(scene.state)]
        wanted = [(rule, goals) for rule, goals in wanted if goals]
        goal = nearest(shape, scene.player.cell, wanted[0][1] if wanted else scene.course.exits)
        to_x, to_y = shape.centre(goal)
        left, top = camera.place((0, 0))
        right, bottom = left + camera.width / camera.scale, top + camera.height / camera.scale
        hidden = scene.fog and not wanted and not scene.fog.seen[goal]
        if not hidden and left < to_x < right and top < to_y < bottom:
            return
        heading, pixel = bearing((x, y), (to_x, to_y)), camera.ratio / camera.scale
        across, down = math.sin(math.radians(heading)), -math.cos(math.radians(heading))
        if scene.fog:
            size = max(1.0, 25 * pixel)
            reach = 0.45 + 0.24 * size
        else:
            size, inset = 50 * pixel, 24 * pixel
            reach = min(
                (right - inset - x if across > 0 else x - left - inset) / max(abs(across), 1e-6),
                (bottom - inset - y if down > 0 else y - top - inset) / max(abs(down), 1e-6),
            )
        self._pen.at(x + reach * across, y + reach * down, size, heading)
        role: Role = (("floor", 0.1, ()), (wanted[0][0].colour, 0, ())) if wanted else "pointer"
        self._pen.paint(role, _POINTER)
