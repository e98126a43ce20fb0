"""A canvas that shows a scene. It follows the hero, and draws frames only while something moves."""

from collections.abc import Callable

from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.runs.game import Game
from game.web.board.camera import Camera
from game.web.board.layers import Walls
from game.web.board.painter import Painter
from game.web.board.palette import palette
from game.web.board.pen import Pen
from game.web.board.scene import Scene
from game.web.browser.dom import Element, Frames, now, window
from game.web.browser.tasks import Worker

AT_ONCE_MS = 1100  # With reduced motion a frame counts as this long, which ends every animation.


class SceneView:
    """Call `new_scene` and then `show` before anything else."""

    scene: Scene
    _walls: Walls
    _painter: Painter

    def __init__(self, canvas: Element, failed: Callable[[str], object]) -> None:
        self.canvas = canvas
        self.camera = Camera()
        self.frames = Frames(self._frame)
        self.visible = False
        self._pen = Pen(canvas, palette)
        self._game: Game | None = None  # one that is being played, whose hints are drawn too
        self._course: Course | None = None
        self._reduced_motion = window.matchMedia("(prefers-reduced-motion: reduce)")
        self._tile_worker = Worker(failed, lambda _: None, slice_ms=1)
        self._last_frame = 0.0
        palette.watch(canvas, self.resize)

    def new_scene(self, course: Course, with_ghost: bool = False) -> Work[Scene]:
        """Put the hero at the start of a course. Nothing is drawn until `show`."""
        self.hide()
        scene_class, painter_class = Scene, Painter
        if course.machine.turn_based:
            from game.web.board import turn_painter  # deferred: in a later bundle

            scene_class, painter_class = turn_painter.CLASSES
        if course is not self._course:
            whole = yield from course.wall_lines()
            self._course, self._walls = course, Walls(course.shape, course, whole)
            self._painter = painter_class(self._pen, self.camera, course)
        elif self.scene.gaps:
            self._walls.maze = course
            self._walls.changed([cell for gap in self.scene.gaps for cell in gap])
        self.scene = scene_class(course, self._walls, with_ghost)
        return self.scene

    def show(self, centre: bool = True) -> Work[None]:
        self.camera.looking = None
        self._measure(centre)
        self._walls.look_at(self.camera.view())
        yield from self._walls.make(0)
        self.visible = True
        self._measure(centre)
        self._draw()
        self.frames.request()
        self._tile_worker.start(self._walls.make(1), at_once=False)

    def hide(self) -> None:
        self.visible = False
        self._tile_worker.cancel()

    def resize(self) -> None:
        if self.visible:
            self._measure()
            self._draw()

    def _measure(self, centre: bool = True) -> None:
        camera, canvas, ratio = self.camera, self.canvas, window.devicePixelRatio
        box = canvas.getBoundingClientRect()
        # The browser snaps each edge to a device pixel. Any other size would be resampled.
        width = max(1, round(box.right * ratio) - round(box.left * ratio))
        height = max(1, round(box.bottom * ratio) - round(box.top * ratio))
        if (canvas.width, canvas.height) != (width, height):
            canvas.width, canvas.height = width, height
        camera.frame(self.scene.shape, width, height, ratio)
        x, y = self.scene.player.place()
        camera.follow(x, y, centre)

    def _frame(self) -> bool:
        if not self.visible:
            return False
        time, effects = now(), self.scene.effects
        passed = time - self._last_frame if self._last_frame else 16
        effects.enabled = not self._reduced_motion.matches
        moving = self._advance(passed if effects.enabled else AT_ONCE_MS)
        self._last_frame = time if moving else 0
        self._draw()
        return moving

    def _advance(self, milliseconds: float) -> bool:
        """Let time pass in the scene, and return whether anything still moves."""
        self.scene.player.glide(milliseconds)
        return self.scene.advance(milliseconds) or bool(self.scene.player.ahead)

    def _draw(self) -> list[int]:
        """Draw the scene, and return the exits that can be seen."""
        x, y = self.scene.player.place()
        self.camera.follow(x, y)
        view = self.camera.view()
        if self._walls.look_at(view):
            self._tile_worker.start(self._make_tiles(), at_once=False)
        return self._painter.paint(self.scene, self._game, view)

    def _make_tiles(self) -> Work[None]:
        """Make wall tiles between frames: those missing from the view, and then those around it."""
        for done in self._walls.make(0):
            self.frames.request()
            yield done
        yield from self._walls.make(1)
