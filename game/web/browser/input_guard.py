"""No input that began before the screen changed may act on the new one.

The pad moves on the way down, so the finger that wins lifts over the result's buttons, and a key
that is held goes on repeating into whichever button takes the focus. A thumb that is tapping its
way along does not stop at once, either, nor always land on the pad.
"""

from __future__ import annotations

from typing import Any

from game.web.browser.dom import now, window

RHYTHM_MS = 300  # a tap this soon after a steering one was on its way already
RHYTHM_PIXELS = 30
_STEERING = "#pad, #maze"
_COSTLY = "#hint, #give-up"  # which mark a run as assisted for good


class InputGuard:
    def __init__(self) -> None:
        self._stale_tap = self._stale_key = False
        self._steered = (-2.0 * RHYTHM_MS, 0.0, 0.0)  # when and where a pointer last steered
        self._pressing = False  # whether the latest pointer to go down did so to steer
        self._stray = False  # whether it went down in that rhythm, on something else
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
        then, from_x, from_y = self._steered
        self._pressing = event.target.closest(_STEERING) is not None
        in_rhythm = time - then < RHYTHM_MS and event.pointerType != "mouse" and not self._pressing
        same_place = max(abs(x - from_x), abs(y - from_y)) < RHYTHM_PIXELS
        self._stray = in_rhythm and (same_place or event.target.closest(_COSTLY) is not None)
        self._stale_tap = False
        if self._pressing or (self._stray and same_place):
            self._steered = (time, x, y)

    def _click(self, event: Any) -> None:
        # A key's click has no detail, and a screen reader's follows no pointer, so each verdict
        # is spent on one click.
        unmeant = self._stray or (self._pressing and self._stale_tap)
        self._stray = self._pressing = False
        if unmeant and event.detail:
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
