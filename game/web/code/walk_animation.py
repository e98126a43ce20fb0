"""Plays a marked run back on the board, a look or a move at a time."""

from collections.abc import Callable

from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.rules.drawing import filled, line
from game.play.text.plurals import counted
from game.programs.marking import Mark
from game.web.board.layers import Layer
from game.web.board.scene import Scene
from game.web.board.scene_view import SceneView
from game.web.browser.dom import put

SHADES = 6  # the colours look-1 to look-6, from the first cells looked at to the last
SECONDS = 4  # A run is played slowly if it fits into this time, and otherwise faster.
SLOWEST, FASTEST = 3, 13  # positions of the speed control that are chosen for the learner
ENDLESS_SLOW_MOVES, RUSHED_LENGTH = 120, 0.001
MOST_AHEAD = 32  # cells that the hero may lag behind before he jumps


def show_course(view: SceneView, course: Course) -> Work[Scene]:
    """Show a course with the hero at its start: whole if it can be, and with no fog."""
    scene = yield from view.new_scene(course)
    scene.fog, view.camera.chosen = None, 1
    yield from view.show()
    if view.camera.following:
        view.camera.chosen = 0
        view.resize()
    return scene


class WalkAnimation:
    _scene: Scene

    def __init__(self, view: SceneView, mark: Mark, at_line: Callable[[int, bool], object]) -> None:
        """`at_line` is told the program's line after each step, and whether the run has ended."""
        self._view = view
        self._mark = mark
        self._at_line = at_line
        self._done = self._moves = self._looked = 0
        self._shaded: set[int] = set()
        moves = len(mark.run.moves)
        looks = len(mark.steps) - moves
        self._cells = len(mark.cells_looked_at)
        # Looks are quicker than moves, so that the search takes about as long as the walk.
        self._look_length = min(1.0, max(moves, 16) / max(looks, 1))
        # An endless walk is slow at first, so that its loop can be seen, and then rushes on.
        is_endless = mark.report.ending == "moves"
        self._slow_moves = min(moves, ENDLESS_SLOW_MOVES) if is_endless else moves
        self.step_length = 1.0
        length = self._slow_moves + looks * self._look_length
        self.speed = SLOWEST
        while self.speed < FASTEST and length > SECONDS * 2**self.speed / 2:
            self.speed += 1

    def rewind(self) -> Work[None]:
        self._scene = scene = yield from show_course(self._view, self._mark.run.course)
        scene.shading = [(filled(f"look-{n + 1}"), Layer(scene.shape)) for n in range(SHADES)]
        self._done = self._moves = self._looked = 0
        self._shaded = set()

    def advance(self) -> bool:
        scene, steps = self._scene, self._mark.steps
        if self._done < len(steps):
            cell, _, count = steps[self._done]
            self._done += 1
            if count:
                self.step_length = self._look_length
                self._look(cell, count)
            else:
                self._moves += 1
                self.step_length = 1.0 if self._moves <= self._slow_moves else RUSHED_LENGTH
                scene.follow(self._mark.run, self._moves)
                if len(scene.player.ahead) > MOST_AHEAD:
                    scene.player.arrive()
        return self._done < len(steps)

    def _look(self, cell: int, count: int) -> None:
        self._looked = count
        if cell not in self._shaded:
            _, layer = self._scene.shading[SHADES * len(self._shaded) // self._cells]
            layer.add(cell, self._scene.shape.cell_path(cell))
            self._shaded.add(cell)

    def report(self) -> None:
        scene, mark, shape = self._scene, self._mark, self._scene.shape
        cell, number, count = mark.steps[self._done - 1] if self._done else (0, 0, 0)
        ended = self._done == len(mark.steps)
        del scene.shading[SHADES:]
        if count and not ended:
            scene.shading.append((line("route", 0.14), Layer(shape)))
            scene.shading[-1][1].add(cell, shape.cell_path(cell))
        if ended and mark.refused >= 0:
            side = shape.side_to(mark.run.cell, mark.refused)
            scene.mistake = (
                shape.middle(mark.run.cell, side) if side >= 0 else shape.centre(mark.refused)
            )
        looked = mark.report.looked if ended else self._looked
        words = [f"Looked at {looked:,}"] * bool(looked) + [counted(self._moves, "move")]
        words += [f"line {number}"] * bool(number and not ended)
        put("walk-caption", " · ".join(words) if mark.steps else "")
        self._view.frames.request()
        self._at_line(number, ended)
