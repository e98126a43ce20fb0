"""Painting a turn-based level: its floor, its pursuers, and what each move would lead to."""

import math
from typing import Any

from game.formats.pictures import paths
from game.formats.pictures.roles import Role
from game.maze.cells import Place, Rect
from game.play.levels.course import Course
from game.play.rules.drawing import filled, line
from game.play.rules.pursuer import Pursuer
from game.play.rules.rule import WAIT
from game.play.runs.game import Game
from game.web.board.camera import Camera
from game.web.board.painter import Painter
from game.web.board.pen import Pen, path
from game.web.board.scene import Scene
from game.web.board.turn_scene import KNOCKED_ASIDE, TurnScene

PREVIEW_LEVELS = (41, 42, 43, 61)  # of the packs: these show a pursuer's answer to each move
PREVIEW_LEGEND = "Dots show where he will go after each move. A cross means he catches you."
_GLINTS = ("m-.3-.08l.22-.22m-.18 .36l.14-.14", "m.06 .3l.24-.24m-.06 .24l.08-.08", "")
# A badge names a move. These are drawn around the origin, and the arrow points up.
_BADGE = path("M0 0" + paths.disc(0.36))
_ARROW = path("M0 .19V-.19M-.16-.03L0-.19L.16-.03")
_PAUSE = path("M-.1-.15v.3M.1-.15v.3")
_CROSS = path("M-.2-.2l.4 .4M.2-.2l-.4 .4")


def shows_preview(course: Course) -> bool:
    return course.level.number_in("pack") in PREVIEW_LEVELS


def _towards(move: int, place: Place, distance: float) -> Place:
    """Return the point that lies so far from a place in a move's direction. A wait has none."""
    angle, distance = math.radians(90 * move), 0 if move == WAIT else distance
    return place[0] + distance * math.sin(angle), place[1] - distance * math.cos(angle)


class TurnPainter(Painter):
    def __init__(self, pen: Pen, camera: Camera, course: Course) -> None:
        super().__init__(pen, camera, course)
        self._portraits: dict[tuple[str, bool, bool], list[tuple[Role, Any]]] = {}
        self._floors = [rule.floor for rule in course.machine.rules if rule.floor]
        shape, glints = course.shape, []
        for cell in range(course.machine.maze.size if self._floors else 0):
            x, y = shape.point(cell)
            if cell not in course.holes:
                glints.append(paths.pieces(shape, [cell], _GLINTS[(x + 2 * y + x * y // 3) % 3]))
        self._glints = path("".join(glints))

    def paint(self, scene: Scene, game: Game | None, view: Rect) -> list[int]:
        assert isinstance(scene, TurnScene)
        exits = super().paint(scene, game, view)
        for cell in scene.route_waits:
            x, y = scene.shape.centre(cell)
            self._paint_badge(WAIT, (x + 0.24, y - 0.24), 0.5, "route")
        self._paint_pursuers(scene)
        if game and len(game.hint) > 1 and scene.state == game.run.state:
            self._paint_next_move(scene, game.hint[1])
        return exits

    def _paint_over_walls(self, scene: Scene, game: Game | None) -> None:
        assert isinstance(scene, TurnScene)
        super()._paint_over_walls(scene, game)
        is_deciding = game and scene.at_rest and not scene.machine.is_over(scene.state)
        if is_deciding and shows_preview(scene.course):
            self._paint_preview(scene)
            self._pen.at(0, 0)

    def _paint_tiling(self, scene: Scene, view: Rect) -> None:
        """Paint a rule's own floor, with glints that tell it from stone in any colours."""
        super()._paint_tiling(scene, view)
        pen = self._pen
        for colour in self._floors:
            pen.paint(filled(colour), self._floor)
            if pen.illustrated:
                pen.paint_on_floor(line(colour + "-line", 0.025), self._tiling[2])
            pen.paint(line(colour + "-line", 0.045), self._glints)

    def _paint_pursuers(self, scene: TurnScene) -> None:
        pen, hero = self._pen, scene.player
        for _, rule, figure in scene.pursuers:
            x, y = figure.place()
            stuck = not (figure.ahead or hero.caught or rule.turn_cells(figure.cell, hero.cell))
            if hero.caught:
                pen.at(x + KNOCKED_ASIDE, y - KNOCKED_ASIDE / 2, 1.1, -14)
            else:
                stuck = stuck and figure.cell != hero.cell
                pen.at(x, y - 0.16 * figure.hop(), 0.92 if stuck else 1, 12 if stuck else 0)
            for coats, lines in self._portrait(rule, stuck):
                pen.paint(coats, lines)

    def _portrait(self, rule: Pursuer, stuck: bool) -> list[tuple[Role, Any]]:
        key = (rule.name, self._pen.illustrated, stuck)
        if key not in self._portraits:
            layers = rule.portrait(self._pen.illustrated, stuck)
            self._portraits[key] = [(coats, path(data)) for coats, data, _ in layers]
        return self._portraits[key]

    def _paint_preview(self, scene: TurnScene) -> None:
        """Show each pursuer's way after each move, and cross out the moves that would lose."""
        pen, machine, state, shape = self._pen, scene.machine, scene.state, scene.shape
        outcomes = [(move, machine.after(state, move)) for move in machine.moves(state)]
        badges = []
        for index, rule, figure in scene.pursuers:
            for move, after in outcomes:
                if after[1][index] != figure.cell:
                    way = [figure.cell] + rule.turn_cells(figure.cell, after[0])
                    pen.paint(((rule.colour, 0.07, (0.0, 0.143)),), paths.route_path(shape, way))
                    if not machine.is_lost(after):
                        badges.append((move, shape.centre(way[-1]), rule.colour))
        for move, place, colour in badges:
            self._paint_badge(move, _towards(move, place, 0.27), 0.38, colour)
        for move, after in outcomes:
            if machine.is_lost(after):
                x, y = shape.centre(after[0])
                if move == WAIT:
                    x, y = x + 0.3, y - 0.3
                pen.at(x, y, 0.45 if move == WAIT else 0.8)
                pen.paint(line("floor", 0.2) + line("problem", 0.11), _CROSS)

    def _paint_next_move(self, scene: TurnScene, target: int) -> None:
        """Name a hint's next move, since its line may double back, and cannot show a wait."""
        move = scene.machine.move_to(scene.state, target)
        x, y = _towards(move, scene.shape.centre(scene.state[0]), 0.75)
        self._paint_badge(move, (x + 0.3, y - 0.3) if move == WAIT else (x, y), 0.7, "route")

    def _paint_badge(self, move: int, place: Place, size: float, colour: str) -> None:
        pen = self._pen
        pen.at(place[0], place[1], size, 0 if move == WAIT else 90 * move)
        pen.paint(line("floor", 0.1) + filled(colour), _BADGE)
        pen.paint(line("floor", 0.1), _PAUSE if move == WAIT else _ARROW)


CLASSES: tuple[type[Scene], type[Painter]] = (TurnScene, TurnPainter)
