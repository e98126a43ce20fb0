"""Zooms and pans the editor's maze with two fingers."""

import math
from typing import Any

from game.maze.cells import Place
from game.web.board.maze_view import MazeView
from game.web.browser.dom import Element, on, options, window


class Pinch:
    """Keeps the same place in the maze between two fingers, one of which landed on `stage`.

    It uses touch events, since pointer events stop as soon as the browser begins to scroll.
    """

    def __init__(self, stage: Element, maze_view: MazeView) -> None:
        self._maze_view = maze_view
        self._on_stage = False  # whether a finger of this gesture landed on the stage
        self._held: Place | None = None  # the place in the maze, or None if there is no pinch
        self._middle = (0.0, 0.0)  # the point of the window between the fingers
        self._zoom_per_pixel = 0.0  # of the distance between the fingers
        on(stage, "touchstart", self._landed)
        on(window, "touchstart touchend touchcancel", self._fingers_changed)
        stage.addEventListener("touchmove", self._move, options(passive=False))

    def _landed(self, _: Any) -> None:
        self._on_stage = True

    def _fingers_changed(self, event: Any) -> None:
        maze_view, count = self._maze_view, event.touches.length
        if self._held:
            maze_view.fit()
            maze_view.scroll_to(self._held, self._middle)
            self._held = None
        self._on_stage = self._on_stage and count > 0
        if self._on_stage and count > 1:
            self._middle, distance = _middle_and_distance(event.touches)
            self._held = maze_view.place_at(self._middle)
            self._zoom_per_pixel = maze_view.zoom / distance

    def _move(self, event: Any) -> None:
        if self._held and event.touches.length > 1:
            if event.cancelable:
                event.preventDefault()
            self._middle, distance = _middle_and_distance(event.touches)
            self._maze_view.stretch(self._zoom_per_pixel * distance)
            self._maze_view.scroll_to(self._held, self._middle)


def _middle_and_distance(touches: Any) -> tuple[Place, float]:
    one, other = touches.item(0), touches.item(1)
    across, down = other.clientX - one.clientX, other.clientY - one.clientY
    middle = one.clientX + across / 2, one.clientY + down / 2
    return middle, max(1, math.sqrt(across**2 + down**2))
