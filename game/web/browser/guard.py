"""No input that began before the screen changed may act on the new one.

The pad moves on the way down, so the finger that wins lifts over the result's buttons, and a key
that is held goes on repeating into whichever button takes the focus.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.web.browser.dom import now, window

if TYPE_CHECKING:
    from typing import Any

RHYTHM_MS = 300  # a tap this soon after the last, and this near it, was on its way already
RHYTHM_PIXELS = 30


class Guard:
    def __init__(self) -> None:
        self._stale_tap = self._stale_key = False
        self._steering = False  # whether the last tap that counted was a move
        self._tap = (-RHYTHM_MS * 2.0, 0.0, 0.0)  # when and where the last one landed
        for event, handler in (
            ("pointerdown", self._pointer_down),
            ("click", self._click),
            ("keydown", self._key_down),
        ):
            window.addEventListener(event, handler, True)

    def screen_changed(self) -> None:
        self._stale_tap = self._stale_key = True

    def _pointer_down(self, event: Any) -> None:
        then, x, y = self._tap
        self._tap = (now(), event.clientX, event.clientY)
        near = max(abs(self._tap[1] - x), abs(self._tap[2] - y)) < RHYTHM_PIXELS
        in_rhythm = near and self._tap[0] - then < RHYTHM_MS and event.pointerType != "mouse"
        if not (self._stale_tap and self._steering and in_rhythm):
            self._stale_tap = False
            self._steering = event.target.closest("#pad, #maze") is not None

    def _click(self, event: Any) -> None:
        # Only steering is held against a click: a screen reader's has no pointer that went down.
        if self._stale_tap and self._steering and event.detail and event.isTrusted:
            self._steering = now() - self._tap[0] < RHYTHM_MS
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
