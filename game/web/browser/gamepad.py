"""Gamepads. Their buttons send no events, so they are polled, but only while one is connected."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.web.browser.dom import Timer, attempt, body, by_id, document, on, window

if TYPE_CHECKING:
    from typing import Any

    from game.web.app import App

A, B, X, Y, START = 0, 1, 2, 3, 9  # in the standard mapping
PAD = (12, 15, 13, 14)  # up, right, down, left
STICK = 0.55
POLL_MS = 16
_FOCUSABLE = "a[href], button:enabled, input[type=checkbox], summary"


def _pressed(pad: Any) -> set[int]:
    buttons, axes = pad.buttons, pad.axes
    down = {n for n in (A, B, X, Y, START) + PAD if n < buttons.length and buttons[n].pressed}
    x, y = (axes[0], axes[1]) if axes.length > 1 else (0, 0)
    if max(abs(x), abs(y)) > STICK:
        down.add(PAD[(1 if x > 0 else 3) if abs(x) > abs(y) else (2 if y > 0 else 0)])
    return down


def _move_focus(step: int) -> None:
    scope = document.querySelector("dialog[open]") or body
    stops = [e for e in scope.querySelectorAll(_FOCUSABLE) if e.offsetParent is not None]
    here = [place for place, stop in enumerate(stops) if stop.matches(":focus")]
    if stops:
        stops[(here[0] + step) % len(stops) if here else 0].focus()


class _Gamepads:
    def __init__(self, app: App) -> None:
        self._app = app
        self._down: set[int] = set()
        self._timer = Timer(self.poll)

    def poll(self) -> None:
        pads = attempt(window.navigator, "getGamepads").value
        connected = [pad for pad in (() if pads is None else pads) if pad is not None]
        down = {button for pad in connected for button in _pressed(pad)}
        before, self._down = self._down, down
        if connected:
            self._timer.start(POLL_MS)
        if down == before:
            return
        body.classList.add("gamepad")
        controls = getattr(self._app.screen, "controls", None)
        for button in before - down:
            if controls:
                controls.release(f"gamepad {button}")
        for button in down - before:
            dialog = document.querySelector("dialog[open]")
            if button == START:
                by_id("back" if body.dataset.screen == "menu" else "open-menu").click()
            elif controls and body.dataset.state == "playing" and dialog is None:
                if button in PAD:
                    controls.press(f"gamepad {button}", PAD.index(button), A in down)
                elif button in (X, Y):
                    by_id("hint" if button == X else "restart").click()
            elif button in PAD:
                _move_focus(1 if PAD.index(button) in (1, 2) else -1)
            elif button == A:
                document.activeElement.click()
            elif button == B and dialog is not None:
                dialog.close()
            elif button == B:
                by_id("retry" if body.dataset.state == "won" else "back").click()


def watch(app: App) -> None:
    pads = _Gamepads(app)
    on(window, "gamepadconnected", lambda _: pads.poll())
    pads.poll()
