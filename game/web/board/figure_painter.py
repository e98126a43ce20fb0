"""Painting what moves on the board: the player, the ghost, and the arrows around them."""

import math
from typing import Any

from game.formats.pictures import figures, paths
from game.formats.pictures.roles import Role
from game.maze.shapes.shape import bearing
from game.play.runs.game import Game
from game.play.text.spoken_text import nearest
from game.web.board.camera import Camera
from game.web.board.pen import Pen, path
from game.web.board.scene import Scene

# These are drawn around the origin. Those that turn point up.
_PLAYER = path("M0 0" + paths.disc(0.31))
_POINTER = path("M0-.24L.19 .17L0 .07L-.19 .17z")
_GHOST = path("M-.34 .34V0a.34 .34 0 0 1 .68 0v.34l-.17-.12l-.17 .12l-.17-.12z")
_CHOICE = path("M0 0" + paths.disc(0.36))
_CHOICE_ARROW = path("M0 .19V-.19M-.16-.03L0-.19L.16-.03")
_SHARP_TURN_SCALE = 0.65  # These arrows need no answer, so they are smaller than a question's.
# The least size of a figure in CSS pixels, so that it is never too small to find.
SMALLEST_DISC, SMALLEST_HERO = 11, 24


class FigurePainter:
    def __init__(self, pen: Pen, camera: Camera) -> None:
        self._pen = pen
        self._camera = camera
        self._poses: dict[tuple[int, int], list[tuple[Role, Any]]] = {}

    def paint(self, scene: Scene, game: Game | None) -> None:
        pen, camera, ghost = self._pen, self._camera, scene.ghost
        least = SMALLEST_HERO if pen.illustrated else SMALLEST_DISC
        size = max(1.0, least * camera.ratio / camera.scale)
        if ghost and (not scene.fog or scene.fog.seen[ghost.cell]):
            x, y = ghost.place()
            pen.at(x, y, size)
            pen.paint("ghost", _GHOST)
        x, y = scene.player.place()
        across, down = scene.effects.hero_offset()
        armed = bool(game and game.armed)
        if pen.illustrated:
            self._paint_hero(scene, x + across, y + down, size, armed)
        else:
            pen.at(x + across, y + down, size)
            pen.paint("armed" if armed else "player", _PLAYER)
        if scene.fog or camera.following:
            self._point_to_goal(scene, x, y)
        if game:
            self._paint_choices(scene, game, size)
        scene.effects.paint(pen, size)

    def _paint_choices(self, scene: Scene, game: Game, size: float) -> None:
        pen = self._pen
        choices = game.question
        if game.uses_arrows and not choices:
            choices, size = game.sharp_turn, size * _SHARP_TURN_SCALE
        for heading, side in choices:
            x, y = scene.shape.centre(scene.shape.beside(game.run.cell, side))
            pen.at(x, y, size, heading)
            pen.paint("choice", _CHOICE)
            pen.paint("choice-arrow", _CHOICE_ARROW)

    def _paint_hero(self, scene: Scene, x: float, y: float, size: float, armed: bool) -> None:
        pen, player = self._pen, scene.player
        hop = player.hop()
        pose = (round(player.heading / 30) % 12, (player.steps % 2 * 2 - 1) if hop > 0.3 else 0)
        if pose not in self._poses:
            layers = figures.hero([], 30 * pose[0], pose[1])
            self._poses[pose] = [(coats, path(data)) for coats, data, _ in layers]
        pen.at(x, y - 0.09 * hop, size)
        for coats, lines in self._poses[pose]:
            pen.paint(coats, lines)
        for rule, part in scene.machine.parts(scene.state):
            for coats, data in rule.carried(part, armed):
                pen.paint(coats, data)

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
