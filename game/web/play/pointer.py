"""Mouse and touch on the board: drag the player, click along a corridor, swipe, and zoom."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from game.maze.cells import NOWHERE
from game.maze.shapes.square import DOWN, LEFT, RIGHT, UP
from game.web.browser.dom import attempt, by_id, on, options

if TYPE_CHECKING:
    from typing import Any

    from game.web.play.screen import PlayScreen

SWIPE = 22  # CSS pixels
GRAB = 22  # how near the player a finger must land to drag it
AIM = 0.42  # how near a cell's middle a drag must come, so that a wobble is no move


class Pointer:
    def __init__(self, screen: PlayScreen) -> None:
        self._screen = screen
        self._canvas = canvas = screen.board.canvas
        self._down: dict[int, tuple[float, float]] = {}  # for a swipe, where its last leg began
        self._gesture = ""  # drag, swipe or pinch
        self._origin = (0.0, 0.0)
        self._swiped: int | None = None
        self._moved = False
        on(canvas, "pointerdown", self._press)
        on(canvas, "pointermove", self._move)
        on(canvas, "pointerup pointercancel", self._lift)
        canvas.addEventListener("wheel", self._wheel, options(passive=False))

    def _point(self, event: Any) -> tuple[float, float]:
        box = self._canvas.getBoundingClientRect()
        return event.clientX - box.left, event.clientY - box.top

    def _cell(self, point: tuple[float, float], reach: float = 0.5) -> int:
        x, y = self._screen.board.camera.place(point[0], point[1])
        course = self._screen.run.course
        if (
            0 <= x < course.width
            and 0 <= y < course.height
            and max(abs(x % 1 - 0.5), abs(y % 1 - 0.5)) <= reach
        ):
            return int(y) * course.width + int(x)
        return NOWHERE

    def _press(self, event: Any) -> None:
        screen = self._screen
        if not screen.active or event.button != 0:
            return
        attempt(self._canvas, "setPointerCapture", event.pointerId)
        if event.isPrimary:
            self._down = {}
        self._origin = self._down[event.pointerId] = point = self._point(event)
        self._swiped, self._moved = None, False
        camera = screen.board.camera
        x, y = camera.place(point[0], point[1])
        at_x, at_y = screen.run.course.point(screen.run.cell)
        near = max(abs(x - at_x - 0.5), abs(y - at_y - 0.5)) <= max(
            0.5, GRAB * camera.ratio / camera.scale
        )
        if len(self._down) > 1:
            self._gesture = "pinch"
        elif event.pointerType == "mouse":
            self._gesture = "drag"
            self._go_to(self._cell(point))
        else:
            self._gesture = "drag" if near else "swipe"

    def _move(self, event: Any) -> None:
        if not self._down or event.pointerId not in self._down or not self._screen.active:
            return
        point, last = self._point(event), self._down[event.pointerId]
        if self._gesture == "pinch":
            before = self._spread()
            self._down[event.pointerId] = point
            if before:
                self._screen.board.zoom(self._spread() / before)
        elif self._gesture == "drag":
            # Not before the pointer has really travelled: the view may scroll under a still one.
            if abs(point[0] - last[0]) + abs(point[1] - last[1]) >= 4:
                self._down[event.pointerId] = point
                self._go_to(self._cell(point, AIM), cut_corner=True)
        elif (direction := _swipe(last, point)) is not None:
            self._down[event.pointerId] = point
            if direction != self._swiped:
                self._swiped, self._moved = direction, True
                self._screen.dash(direction, False)

    def _lift(self, event: Any) -> None:
        if self._down.pop(event.pointerId, None) is None or not self._screen.active:
            return
        tapped = event.type == "pointerup" and event.pointerType != "mouse"
        if tapped and self._gesture != "pinch" and not self._moved:
            point = self._point(event)
            direction = _swipe(self._origin, point)
            if direction is None:
                self._go_to(self._cell(point))
            else:  # a flick that was too quick for a drag
                self._screen.dash(direction, False)

    def _spread(self) -> float:
        points = list(self._down.values())
        (x0, y0), (x1, y1) = points[0], points[-1]
        return math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2)

    def _go_to(self, target: int, cut_corner: bool = False) -> None:
        """Only in a straight line, or round the one corner that a drag has cut."""
        run = self._screen.run
        if target < 0:
            return
        course, ways = run.course, run.straight_to(target)
        if not ways and cut_corner and course.span(run.cell, target) == 2:
            for first in range(4):
                corner = run.cell + course.strides[first]
                if course.sides(run.cell) >> first & 1 and course.span(corner, target) == 1:
                    second = course.direction(corner, target)
                    if course.sides(corner) >> second & 1:
                        ways = [first, second]
        if ways:
            self._moved = True
            self._screen.move(ways)

    def _wheel(self, event: Any) -> None:
        # Only where the zoom buttons show, or a stray scroll would spoil a maze that fits.
        zoomable = self._screen.active and not by_id("zoom").hidden
        if zoomable and not event.ctrlKey and event.deltaY:  # Ctrl zooms the browser
            event.preventDefault()
            pixels = event.deltaY * (30 if event.deltaMode else 1)
            self._screen.board.zoom(math.exp(-max(-120, min(120, pixels)) / 600))


def _swipe(begin: tuple[float, float], end: tuple[float, float]) -> int | None:
    across, down = end[0] - begin[0], end[1] - begin[1]
    if max(abs(across), abs(down)) < SWIPE:
        return None
    if abs(across) > abs(down):
        return RIGHT if across > 0 else LEFT
    return DOWN if down > 0 else UP
