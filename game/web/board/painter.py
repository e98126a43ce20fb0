"""Painting one frame of a scene, from the floor up."""

from typing import Any

from game.formats.pictures import paths
from game.formats.pictures.roles import Role
from game.maze.cells import SIDES, Rect
from game.play.levels.course import Course
from game.play.runs.game import Game
from game.web.board.camera import Camera
from game.web.board.figure_painter import FigurePainter
from game.web.board.layers import Layer
from game.web.board.palette import palette
from game.web.board.pen import Pen, path
from game.web.board.scene import Scene

LANTERN = 3.5  # cell widths that its glow reaches into fog
MOST_LIGHTS = 16  # With more exits than this, their cells are only tinted.
_WINDINGS = "m-.13-.04q.1-.09 .2-.08m-.2 .17q.12-.12 .26-.1m-.19 .17q.09-.09 .19-.08"


class Painter:
    def __init__(self, pen: Pen, camera: Camera, course: Course) -> None:
        shape, drawn = course.shape, course.level.drawn
        self._pen = pen
        self._camera = camera
        self._floor = path(shape.floor_path(course.holes))
        self._solid = shape.floor_path(set()) if drawn and drawn.unit == "tiles" else None
        self._figures = FigurePainter(pen, camera)
        self._origin = path(paths.pieces(shape, [course.start], paths.disc(0.17)))
        self._windings = path(paths.pieces(shape, [course.start], _WINDINGS))
        self._bridges = path(shape.bridge_path()) if shape.crossings else None
        self._tiling: tuple[Rect | None, Any, Any] = (None, None, None)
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
        self._paint_tiling(scene, view)
        for role, layer in scene.shading:
            self._layer(role, layer, view)
        if pen.illustrated and not fog:
            pen.paint("bridge", self._bridges)
        exits = [cell for cell in course.exits if fog.seen[cell]] if fog else course.exits
        if (exits, scene.state[1], palette.illustrated) != self._shown:
            self._make_pieces(scene, exits)
        self._paint_glow(scene, exits)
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
        self._paint_numbers(scene)
        self._figures.paint(scene, game)
        return exits

    def _layer(self, role: Role, layer: Layer, view: Rect) -> None:
        for chunk in layer.within(view):
            self._pen.paint(role, chunk)

    def _paint_tiling(self, scene: Scene, view: Rect) -> None:
        """Paint the joints between the cells, so that steps can be counted."""
        pen, shape = self._pen, scene.shape
        if not pen.illustrated:
            return
        if scene.fog:
            self._layer("joints", scene.seen_floor, view)
            return
        if view != self._tiling[0]:
            self._tiling = (view, path(shape.checker_path(view)), path(shape.joints_path(view)))
        pen.paint_on_floor("checker", None if self._solid else self._tiling[1])
        pen.paint_on_floor("joints", self._tiling[2])

    def _paint_glow(self, scene: Scene, exits: list[int]) -> None:
        pen = self._pen
        if palette.illustrated and self._glow is not None and len(exits) <= MOST_LIGHTS:
            for cell in exits:
                x, y = scene.shape.centre(cell)
                pen.light(x, y, max(1.25, 20 * self._camera.ratio / self._camera.scale), "glow")
        else:
            pen.paint("glow", self._glow)

    def _paint_numbers(self, scene: Scene) -> None:
        """Number the goals that the route on show has reached, in its order."""
        pen, camera = self._pen, self._camera
        for number, (cell, colour) in enumerate(scene.numbered_goals()):
            x, y = scene.shape.centre(cell)
            pen.at(x, y, max(1.0, 24 * camera.ratio / camera.scale))
            pen.paint((("floor", 0.1, ()), (colour, 0, ())), "M0 0" + paths.disc(0.33))
            pen.write(str(number + 1), "floor")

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
        self._shown = (exits, scene.state[1], palette.illustrated)
        self._glow = path(paths.cells_path(shape, exits)) if is_open else None
        parts = paths.exits_and_pieces(scene.scenery, scene.state, exits, palette.illustrated)
        self._pieces = [(role, path(data)) for role, data in parts if data]

    def _paint_lines(self, scene: Scene, view: Rect) -> None:
        player = scene.player
        self._layer("last-walk", scene.last_walk, view)
        self._layer("trail", scene.trail, view)
        if player.ahead and not scene.shape.crossings:  # the trail keeps up with the player
            self._pen.paint(
                "trail", "M%.3f %.3fL%.3f %.3f" % (scene.shape.centre(player.cell) + player.place())
            )
        if scene.judged:
            self._layer("wasted", scene.wasted, view)
            self._layer("repeated", scene.repeated, view)
        else:
            self._layer("retraced", scene.retraced, view)
        self._layer("route", scene.route, view)
        self._pen.paint("origin", self._origin)
        if self._pen.illustrated:
            self._pen.paint("windings", self._windings)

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
