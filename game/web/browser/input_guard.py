"""Stops taps and key presses that were meant for one screen from acting on the next.

The on-screen pad moves the player as soon as it is pressed, so the finger that wins is lifted over
the result's buttons. A held key goes on repeating into whichever button gets the focus. A thumb
that is tapping quickly does not stop at once, and does not always land on the pad.
"""

from typing import Any

from game.web.browser.dom import now, window

RHYTHM_MS = 300  # a tap this soon after a steering tap was probably meant to steer too
RHYTHM_PIXELS = 30  # taps this close together count as being in the same place
_STEERING = "#pad, #maze"
_COSTLY = "#hint, #give-up"  # these buttons permanently mark a run as assisted


class InputGuard:
    def __init__(self) -> None:
        self._stale_tap = self._stale_key = False
        self._last_steer = (-2.0 * RHYTHM_MS, 0.0, 0.0)  # when and where a pointer last steered
        self._pressing = False  # whether the latest press was on the pad or the maze
        self._stray = False  # whether it was probably meant to steer, but hit something else
        for event, handler in (
            ("pointerdown", self._pointer_down),
            ("click", self._click),
            ("keydown", self._key_down),
        ):
            window.addEventListener(event, handler, True)

    def screen_changed(self) -> None:
        self._stale_tap = self._stale_key = True

    def _pointer_down(self, event: Any) -> None:
        time, x, y = now(), event.clientX, event.clientY
        then, from_x, from_y = self._last_steer
        self._pressing = event.target.closest(_STEERING) is not None
        in_rhythm = time - then < RHYTHM_MS and event.pointerType != "mouse" and not self._pressing
        same_place = max(abs(x - from_x), abs(y - from_y)) < RHYTHM_PIXELS
        self._stray = in_rhythm and (same_place or event.target.closest(_COSTLY) is not None)
        self._stale_tap = False
        if self._pressing or (self._stray and same_place):
            self._last_steer = (time, x, y)

    def _click(self, event: Any) -> None:
        # A click made with a key has no `detail`, and always passes. A screen reader's click has
        # no press before it, so the flags are cleared here and apply to one click only.
        accidental = self._stray or (self._pressing and self._stale_tap)
        self._stray = self._pressing = False
        if accidental and event.detail:
            _swallow(event)

    def _key_down(self, event: Any) -> None:
        if self._stale_key:
            if not getattr(event, "repeat", False):
                self._stale_key = False
            elif event.key in ("Enter", " "):
                _swallow(event)


def _swallow(event: Any) -> None:
    event.preventDefault()
    event.stopImmediatePropagation()
