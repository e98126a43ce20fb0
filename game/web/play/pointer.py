"""Mouse and touch on the board: drag the player, click along a corridor, swipe, pan, zoom."""

import math
from typing import Any

from game.maze.cells import NOWHERE, Place
from game.maze.shapes.shape import bearing, turn
from game.play.runs.game import SLIDE, Game
from game.web.browser.dom import attempt, by_id, on, options
from game.web.play.board import Board

SWIPE_PIXELS = 22  # how far a finger must travel to swipe, in CSS pixels like the others
GRAB_PIXELS = 22  # how near the player a finger must land to drag it
# A drag must come within this many cell widths of a cell's centre, so that a wobble is no move.
DRAG_RADIUS = 0.45
CLICK_PIXELS = 5  # how far a mouse may travel and still click
NEW_SWIPE_DEGREES = 45  # how far a moving finger must turn to start another swipe


def _distance(a: Place, b: Place) -> float:
    return math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2)


class Pointer:
    def __init__(self, board: Board) -> None:
        self.game: Game | None = None  # None unless a game is accepting moves
        self._board = board
        self._canvas = canvas = board.canvas
        # The last position handled for each pressed pointer. In a swipe, the next leg starts there.
        self._down: dict[int, Place] = {}
        self._gesture = ""  # drag, swipe, pinch, pan, or turn: a swipe or tap that makes one move
        self._origin = (0.0, 0.0)
        self._swipe_heading: float | None = None
        self._moved = False
        on(canvas, "pointerdown", self._press)
        on(canvas, "pointermove", self._move)
        on(canvas, "pointerup pointercancel", self._release)
        # Without this, Chromium treats a quick swipe as a fling, and uses the next tap to stop it.
        canvas.addEventListener("touchstart", lambda e: e.preventDefault(), options(passive=False))
        canvas.addEventListener("wheel", self._wheel, options(passive=False))

    def attach(self, game: Game | None) -> None:
        self.game, self._down = game, {}

    def _point(self, event: Any) -> Place:
        box = self._canvas.getBoundingClientRect()
        return event.clientX - box.left, event.clientY - box.top

    def _press(self, event: Any) -> None:
        if not self._board.visible or event.button > 1:
            return
        attempt(self._canvas, "setPointerCapture", event.pointerId)
        if event.isPrimary:
            self._down = {}
        self._origin = self._down[event.pointerId] = point = self._point(event)
        self._swipe_heading, self._moved = None, False
        if len(self._down) > 1:
            self._gesture = "pinch"
        elif event.pointerType == "mouse" and self._pans(event, point):
            event.preventDefault()  # or the middle button would scroll the page
            self._board.focus()
            self._gesture, self._moved = "pan", event.button != 0
        elif self.game and self.game.run.machine.turn_based:
            self._gesture = "turn"
        elif event.pointerType == "mouse":
            self._gesture = "drag"
            self._go_to(point, False)
        else:
            self._gesture = "drag" if self._is_near_player(point) else "swipe"

    def _pans(self, event: Any, point: Place) -> bool:
        """Return whether a mouse press pans the view.

        The middle button always does. The left one does on a maze larger than the view, unless it
        grabs the player.
        """
        return event.button != 0 or (
            self._board.camera.following and not self._is_near_player(point)
        )

    def _is_near_player(self, point: Place) -> bool:
        camera, game = self._board.camera, self.game
        reach = max(0.6, GRAB_PIXELS * camera.ratio / camera.scale)
        return bool(
            game and _distance(camera.place(point), game.run.shape.centre(game.run.cell)) <= reach
        )

    def _move(self, event: Any) -> None:
        if not self._down or event.pointerId not in self._down or not self._board.visible:
            return
        point, last = self._point(event), self._down[event.pointerId]
        if self._gesture == "pinch":
            before = self._pinch_distance()
            self._down[event.pointerId] = point
            fingers = len(self._down)
            self._board.pan((point[0] - last[0]) / fingers, (point[1] - last[1]) / fingers)
            if before:
                self._board.zoom(self._pinch_distance() / before)
        elif self._gesture == "pan":
            if self._moved or _distance(point, last) > CLICK_PIXELS:
                self._down[event.pointerId], self._moved = point, True
                self._board.pan(point[0] - last[0], point[1] - last[1])
        elif self._gesture == "drag":
            # Wait until the pointer really moves, because the view may scroll under a still one.
            if _distance(point, last) >= 3:
                self._down[event.pointerId] = point
                self._go_to(point, True)
        elif _distance(point, last) >= SWIPE_PIXELS and not (
            self._gesture == "turn" and self._moved
        ):
            self._down[event.pointerId] = point
            self._swipe(bearing(last, point))

    def _release(self, event: Any) -> None:
        if self._down.pop(event.pointerId, None) is None or not self._board.visible:
            return
        tapped = event.type == "pointerup" and (
            event.pointerType != "mouse" or self._gesture != "drag"
        )
        if tapped and self._gesture != "pinch" and not self._moved:
            point = self._point(event)
            if _distance(point, self._origin) < SWIPE_PIXELS:
                self._go_to(point, False)
            else:  # a flick that was too quick for a drag
                self._swipe(bearing(self._origin, point))

    def _pinch_distance(self) -> float:
        points = list(self._down.values())
        return _distance(points[0], points[-1])

    def _swipe(self, heading: float) -> None:
        if self.game and self.game.run.shape.name == "square":
            heading = round(heading / 90) % 4 * 90
        if self.game and (
            self._swipe_heading is None or turn(heading, self._swipe_heading) > NEW_SWIPE_DEGREES
        ):
            self._swipe_heading, self._moved = heading, True
            self.game.steer(heading, SLIDE, False)

    def _go_to(self, point: Place, dragged: bool) -> None:
        if self.game:
            shape, place = self.game.run.shape, self._board.camera.place(point)
            cell = shape.cell_at(place[0], place[1])
            if cell != NOWHERE and not (
                dragged and _distance(place, shape.centre(cell)) > DRAG_RADIUS
            ):
                self._moved = self.game.go_to(cell, dragged) or self._moved

    def _wheel(self, event: Any) -> None:
        # Zoom only while the zoom buttons show, or a stray scroll would spoil a maze that fits.
        zoomable = self._board.visible and not by_id("zoom").hidden
        if zoomable and not event.ctrlKey and event.deltaY:  # Ctrl zooms the browser
            event.preventDefault()
            pixels = event.deltaY * (30 if event.deltaMode else 1)
            self._board.zoom(math.exp(-max(-120, min(120, pixels)) / 600))
