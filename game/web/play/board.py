"""The play screen's board: a scene view with zoom, an overview map, a ghost and the best route."""

from collections.abc import Callable, Iterator, Sequence

from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.runs.game import Game
from game.web.board.camera import SMALLEST_FIT, ZOOM_STEP
from game.web.board.scene_view import SceneView
from game.web.browser.dom import by_id, focus, on, on_click, show
from game.web.play.minimap import Minimap

LOOK_SHARE = 0.25  # of the view, that one key press pans
REVEAL_MS = 1100  # for the route to draw itself
ZOOM_IN_MS = 260  # for the view to close in on the player, from a whole outline
MOST_REVEALED = 250  # cells of it in one frame


class Board(SceneView):
    """Call `load` before anything else."""

    def __init__(self, failed: Callable[[str], object]) -> None:
        super().__init__(by_id("maze"), failed)
        self._minimap = Minimap(failed, self.frames.request)
        self._wants_map, self._shows_map = True, False
        self.last_walk: Sequence[int] = ()  # an earlier try, which `load` leaves on the floor
        self._showing_outline = False  # whether the view is wide only until the first move
        self._zoom_target = 0.0  # the cell size that the view is closing in to
        on_click("zoom-in", lambda: self.zoom(ZOOM_STEP))
        on_click("zoom-out", lambda: self.zoom(1 / ZOOM_STEP))
        on_click("recentre", self.come_back)
        on_click("toggle-map", self.toggle_map)
        on(self.canvas, "blur", lambda _: self.canvas.classList.remove("unmarked"))

    def load(self, course: Course, game: Game | None, same_view: bool = False) -> Work[None]:
        """Begin a new scene and draw it. It shows a game's moves so far, and follows the rest."""
        self._game, ghost_playback = game, game.ghost_playback if game else None
        scene = yield from self.new_scene(course, ghost_playback is not None)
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
        yield from self.show(centre=not same_view)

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
        super().hide()
        self._minimap.stop()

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
        super()._measure(centre)
        camera = self.camera
        self._shows_map = camera.following and self._wants_map
        self._minimap.refresh()
        show("map", self._shows_map)
        show("recentre", camera.looking)
        show("toggle-map", camera.following)
        show("zoom", camera.following or camera.scale < SMALLEST_FIT * camera.ratio)

    def _advance(self, milliseconds: float) -> bool:
        scene = self.scene
        if self._game:
            scene.follow(self._game.run, len(self._game.run.moves))
        moving = super()._advance(milliseconds)
        if scene.ghost:
            scene.ghost.glide(milliseconds)
        if not scene.player.ahead:
            steps = 1 + int((scene.course.par or 0) * milliseconds / REVEAL_MS)
            most = MOST_REVEALED * (1 if scene.effects.enabled else 8)
            moving = scene.extend_route(min(steps, most)) or moving
        return self._close_in(milliseconds) or moving or bool(scene.ghost and scene.ghost.ahead)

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

    def _draw(self) -> list[int]:
        exits = super()._draw()
        if self._shows_map:
            x, y = self.scene.player.place()
            self._minimap.draw(self.camera, x, y, exits, self.scene.state)
        return exits
