"""The canvas: it sizes itself, follows the player, and draws frames only while something moves."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.web.board.canvas import palette
from game.web.board.layers import Walls
from game.web.browser.dom import Frames, by_id, now, on_click, show, window
from game.web.browser.tasks import Worker
from game.web.play.camera import SMALLEST_FIT, ZOOM_STEP, Camera
from game.web.play.overview import Overview
from game.web.play.painter import Painter
from game.web.play.scene import Scene

if TYPE_CHECKING:
    from collections.abc import Callable

    from game.maze.steps import Work
    from game.play.course import Course

REVEAL_MS = 1100  # for the route to draw itself
MOST_REVEALED = 250  # cells of it in one frame


class Board:
    """Nothing but `load` may be called before the first `load`."""

    scene: Scene
    _walls: Walls
    _painter: Painter

    def __init__(self, failed: Callable[[str], object]) -> None:
        self.canvas = by_id("maze")
        self.camera = Camera()
        self.frames = Frames(self._frame)
        self.visible = False
        self._pen = self.canvas.getContext("2d")
        self._course: Course | None = None
        self._overview = Overview()
        self._wants_map, self._shows_map = True, False
        self._calm = window.matchMedia("(prefers-reduced-motion: reduce)")
        self._tiler = Worker(failed, lambda _: None, slice_ms=1)
        self._last_frame = 0.0
        palette.watch(self.canvas, self.resize)
        on_click("zoom-in", lambda: self.zoom(ZOOM_STEP))
        on_click("zoom-out", lambda: self.zoom(1 / ZOOM_STEP))
        on_click("toggle-map", self.toggle_map)

    def load(self, course: Course, walked: list[int], with_ghost: bool) -> Work[None]:
        """Begin a new scene, with the cells walked so far, and draw it."""
        self.hide()
        if course is not self._course:
            self._course, self._walls = course, Walls(course)
            self._painter = Painter(self._pen, self.camera, course)
        self.camera.chosen = 0
        self.scene = Scene(course, with_ghost)
        self._overview.load(course)
        self.scene.trace = self._overview.trace
        yield from self.scene.walk(walked)
        self._measure()
        self._walls.look_at(self.camera.view())
        yield from self._walls.make(0)
        self.visible = True
        self.resize()
        self._tiler.start(self._walls.make(1), at_once=False)

    def hide(self) -> None:
        self.visible = False
        self._tiler.cancel()

    def resize(self) -> None:
        if self.visible:
            self._measure()
            self._draw()

    def zoom(self, factor: float) -> None:
        self.camera.zoom(factor)
        self.resize()

    def zoom_out(self) -> None:
        """Show the whole maze, if it can be shown at all."""
        self.camera.chosen = 1
        self._measure()
        if self.camera.following:
            self.camera.chosen = 0
        self.resize()

    def toggle_map(self) -> None:
        self._wants_map = not self._wants_map
        by_id("toggle-map").setAttribute("aria-pressed", "true" if self._wants_map else "false")
        self.resize()

    def _measure(self) -> None:
        camera, canvas, ratio = self.camera, self.canvas, window.devicePixelRatio
        box = canvas.getBoundingClientRect()
        # The browser snaps each edge to a device pixel. Any other size would be resampled.
        width = max(1, round(box.right * ratio) - round(box.left * ratio))
        height = max(1, round(box.bottom * ratio) - round(box.top * ratio))
        if (canvas.width, canvas.height) != (width, height):
            canvas.width, canvas.height = width, height
        camera.frame(self.scene.course, width, height, ratio)
        x, y = self.scene.player.place()
        camera.follow(x, y, centre=True)
        self._shows_map = camera.following and self._wants_map
        self._overview.refresh()
        show("map", self._shows_map)
        show("toggle-map", camera.following)
        show("zoom", camera.following or camera.scale < SMALLEST_FIT * ratio)

    def _frame(self) -> bool:
        if not self.visible:
            return False
        scene, time = self.scene, now()
        passed = time - self._last_frame if self._last_frame else 16
        if self._calm.matches:
            passed = REVEAL_MS
        scene.player.glide(passed)
        if scene.ghost:
            scene.ghost.glide(passed)
        moving = bool(scene.player.ahead)
        if not moving:
            steps = 1 + int((scene.course.par or 0) * passed / REVEAL_MS)
            moving = scene.extend_route(min(steps, MOST_REVEALED * (1 + 7 * self._calm.matches)))
        moving = moving or bool(scene.ghost and scene.ghost.ahead)
        self._last_frame = time if moving else 0
        self._draw()
        return moving

    def _draw(self) -> None:
        camera, scene = self.camera, self.scene
        x, y = scene.player.place()
        camera.follow(x, y)
        view = camera.view()
        if self._walls.look_at(view):
            self._tiler.start(self._make_tiles(), at_once=False)
        exits = self._painter.paint(scene, view, self._walls.path())
        if self._shows_map:
            self._overview.draw(camera, x, y, exits)

    def _make_tiles(self) -> Work[None]:
        """Between frames: first what is missing from the view, then what may come into it next."""
        for done in self._walls.make(0):
            self.frames.request()
            yield done
        yield from self._walls.make(1)
