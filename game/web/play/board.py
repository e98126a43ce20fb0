"""The canvas: it sizes itself, follows the player, and draws frames only while something moves."""

from collections.abc import Callable, Iterator, Sequence

from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.runs.game import Game
from game.web.board.layers import Walls
from game.web.board.palette import palette
from game.web.board.pen import Pen
from game.web.browser.dom import Frames, by_id, focus, now, on, on_click, show, window
from game.web.browser.tasks import Worker
from game.web.play.camera import SMALLEST_FIT, ZOOM_STEP, Camera
from game.web.play.minimap import Minimap
from game.web.play.painter import Painter
from game.web.play.scene import Scene

LOOK_SHARE = 0.25  # of the view, that one key press pans
REVEAL_MS = 1100  # for the route to draw itself
ZOOM_IN_MS = 260  # for the view to close in on the player, from a whole outline
MOST_REVEALED = 250  # cells of it in one frame


class Board:
    """The board of the play screen. Call `load` before anything else."""

    scene: Scene
    _walls: Walls
    _painter: Painter

    def __init__(self, failed: Callable[[str], object]) -> None:
        self.canvas = by_id("maze")
        self.camera = Camera()
        self.frames = Frames(self._frame)
        self.visible = False
        self._pen = Pen(self.canvas, palette)
        self._game: Game | None = None
        self._course: Course | None = None
        self._minimap = Minimap(failed, self.frames.request)
        self._wants_map, self._shows_map = True, False
        self._reduced_motion = window.matchMedia("(prefers-reduced-motion: reduce)")
        self._tile_worker = Worker(failed, lambda _: None, slice_ms=1)
        self._last_frame = 0.0
        self.last_walk: Sequence[
            int
        ] = ()  # an earlier try, which `load` leaves faintly on the floor
        self._showing_outline = False  # whether the view is wide only until the first move
        self._zoom_target = 0.0  # the cell size that the view is closing in to
        palette.watch(self.canvas, self.resize)
        on_click("zoom-in", lambda: self.zoom(ZOOM_STEP))
        on_click("zoom-out", lambda: self.zoom(1 / ZOOM_STEP))
        on_click("recentre", self.come_back)
        on_click("toggle-map", self.toggle_map)
        on(self.canvas, "blur", lambda _: self.canvas.classList.remove("unmarked"))

    def load(self, course: Course, game: Game | None, same_view: bool = False) -> Work[None]:
        """Begin a new scene and draw it. It shows a game's moves so far, and follows the rest."""
        self.hide()
        scene_class, painter_class = Scene, Painter
        if course.machine.turn_based:
            from game.web.play import turn_painter  # deferred: in a later bundle

            scene_class, painter_class = turn_painter.CLASSES
        if course is not self._course:
            whole = yield from course.wall_lines()
            self._course, self._walls = course, Walls(course.shape, course, whole)
            self._painter = painter_class(self._pen, self.camera, course)
        elif self.scene.gaps:
            self._walls.maze = course
            self._walls.changed([cell for gap in self.scene.gaps for cell in gap])
        self._game, ghost_playback = game, game.ghost_playback if game else None
        self.scene = scene = scene_class(course, self._walls, ghost_playback is not None)
        if ghost_playback and scene.ghost:
            scene.ghost.cell = ghost_playback.run.walk[ghost_playback.made]
        self._minimap.load(course)
        scene.trace = self._minimap.trace
        if game:
            yield from scene.leave_last_walk(self.last_walk)
            yield from scene.lay_down(game.run)
        if not same_view:
            self._showing_outline = bool(course.holes and game and not len(game.run.moves))
            self._zoom_target = 0
            self.camera.chosen, self.camera.close = int(self._showing_outline), course.level.fog
        self.camera.looking = None
        self._measure(centre=not same_view)
        self._walls.look_at(self.camera.view())
        yield from self._walls.make(0)
        self.visible = True
        self._measure(centre=not same_view)
        self._draw()
        self.frames.request()
        self._tile_worker.start(self._walls.make(1), at_once=False)

    def bump(self, heading: float) -> None:
        self.scene.player.heading = heading
        self.scene.effects.bump(heading)

    def focus(self) -> None:
        """Take the focus with no focus ring, which is for someone who tabs to the board."""
        focus(self.canvas)
        self.canvas.classList.add("unmarked")

    def move_ghost(self, cells: list[int]) -> None:
        if self.scene.ghost:
            self.scene.ghost.ahead.extend(cells)
            self.frames.request()

    def reveal(self, route: Iterator[int]) -> None:
        """Let a route draw itself over the whole maze."""
        self.scene.reveal(route)
        self.camera.close = False
        self.zoom_out()
        self.frames.request()

    def hide(self) -> None:
        self.visible = False
        self._tile_worker.cancel()
        self._minimap.stop()

    def resize(self) -> None:
        if self.visible:
            self._measure()
            self._draw()

    def zoom(self, factor: float) -> None:
        self._showing_outline, self._zoom_target = False, 0
        self.camera.zoom(factor)
        self.resize()

    def zoom_out(self) -> None:
        """Show the whole maze, if it can be shown at all."""
        self._showing_outline, self._zoom_target = False, 0
        self.camera.chosen = 1
        self._measure()
        if self.camera.following:
            self.camera.chosen = 0
        self.resize()

    def pan(self, across: float, down: float) -> None:
        """Look elsewhere, at no cost in moves. The maze goes by so many CSS pixels."""
        camera = self.camera
        if self.visible and camera.following:
            camera.pan(across, down)
            camera.follow(0, 0)
            show("recentre")
            self.frames.request()

    def look(self, quarter: int) -> bool:
        """Pan by a key's step, up, right, down or left. Gives whether there is anywhere to go."""
        step = LOOK_SHARE * min(self.camera.width, self.camera.height) / self.camera.ratio
        self.pan((0, -step, 0, step)[quarter], (step, 0, -step, 0)[quarter])
        return self.camera.following

    def come_back(self) -> None:
        if self.camera.looking:
            self.camera.looking = None
            self.focus()
            self.resize()

    def toggle_map(self) -> None:
        self._wants_map = not self._wants_map
        by_id("toggle-map").setAttribute("aria-pressed", "true" if self._wants_map else "false")
        self.resize()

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
        self._shows_map = camera.following and self._wants_map
        self._minimap.refresh()
        show("map", self._shows_map)
        show("recentre", camera.looking)
        show("toggle-map", camera.following)
        show("zoom", camera.following or camera.scale < SMALLEST_FIT * ratio)

    def _frame(self) -> bool:
        if not self.visible:
            return False
        scene, time = self.scene, now()
        passed = time - self._last_frame if self._last_frame else 16
        scene.effects.enabled = not self._reduced_motion.matches
        if not scene.effects.enabled:
            passed = REVEAL_MS
        if self._game:
            scene.follow(self._game.run, len(self._game.run.moves))
        scene.player.glide(passed)
        if scene.ghost:
            scene.ghost.glide(passed)
        moving = bool(scene.player.ahead)
        if not moving:
            steps = 1 + int((scene.course.par or 0) * passed / REVEAL_MS)
            moving = scene.extend_route(
                min(steps, MOST_REVEALED * (1 + 7 * self._reduced_motion.matches))
            )
        moving = moving or bool(scene.ghost and scene.ghost.ahead)
        moving = scene.advance(passed) or moving
        moving = self._close_in(passed) or moving
        self._last_frame = time if moving else 0
        self._draw()
        return moving

    def _close_in(self, milliseconds: float) -> bool:
        """At the first move, zoom in from a whole outline if it is too small to play."""
        camera = self.camera
        if self._showing_outline and self._game and len(self._game.run.moves):
            size, self._showing_outline, camera.chosen = camera.scale / camera.ratio, False, 0
            camera.frame(self.scene.shape, camera.width, camera.height, camera.ratio)
            self._zoom_target, camera.chosen = camera.scale / camera.ratio, size
        if self._zoom_target:
            camera.chosen += self._zoom_target * milliseconds / ZOOM_IN_MS
            if camera.chosen >= self._zoom_target:
                camera.chosen = self._zoom_target = 0
            self._measure()
        return bool(self._zoom_target)

    def _draw(self) -> None:
        camera, scene = self.camera, self.scene
        x, y = scene.player.place()
        camera.follow(x, y)
        view = camera.view()
        if self._walls.look_at(view):
            self._tile_worker.start(self._make_tiles(), at_once=False)
        exits = self._painter.paint(scene, self._game, view)
        if self._shows_map:
            self._minimap.draw(camera, x, y, exits, scene.state)

    def _make_tiles(self) -> Work[None]:
        """Make wall tiles between frames: those missing from the view, and then those around it."""
        for done in self._walls.make(0):
            self.frames.request()
            yield done
        yield from self._walls.make(1)
