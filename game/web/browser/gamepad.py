"""Gamepad input. Buttons send no events, so gamepads are polled while one is connected."""

from collections.abc import Callable
from typing import Any, Protocol

from game.maze.shapes.shape import bearing, turn
from game.web.browser.dom import Timer, attempt, body, by_id, document, on, window


class Steerable(Protocol):
    compass: tuple[int, ...]

    def press(self, source: str, heading: float, dash: bool, keyed: bool) -> None: ...

    def release(self, source: str) -> None: ...


A, B, X, Y, LEFT_SHOULDER, SELECT, START = 0, 1, 2, 3, 4, 8, 9  # in the standard mapping
D_PAD = (12, 15, 13, 14)  # up, right, down, left
# A stick counts as pushed beyond the first fraction of its travel, and as released within the
# second. Between the two it keeps its state.
PUSHED, RELEASED = 0.6, 0.3
# A stick changes heading only once it is this many degrees past the midpoint of two headings.
TURN_MARGIN = 14
POLL_MS = 16
_PLAY_BUTTON_IDS = {X: "hint", Y: "restart", LEFT_SHOULDER: "undo-move", SELECT: "open-more"}
_WATCHED = (A, B, X, Y, LEFT_SHOULDER, SELECT, START) + D_PAD
_IN_CLOSED_DETAILS = "details:not([open]) > :not(summary), details:not([open]) > :not(summary) *"
_FOCUSABLE = "a[href], button:enabled, input[type=checkbox], input[type=radio], summary"


def _is_standard(pad: Any) -> bool:
    return bool(getattr(pad, "mapping", "standard") == "standard")


def _pressed(pad: Any) -> list[int]:
    """Return the buttons held down. Their numbers mean something only in the standard mapping."""
    buttons = pad.buttons
    return [n for n in _WATCHED if _is_standard(pad) and n < buttons.length and buttons[n].pressed]


class _Stick:
    """Turns the first two axes of one gamepad into a compass heading."""

    def __init__(self) -> None:
        self.heading: int | None = None
        # An unknown pad's axis may be a pedal, which rests at one end of its travel. Such a pad is
        # ignored until its axes have been centred once.
        self._has_rested = False

    def read(self, pad: Any, compass: tuple[int, ...]) -> int | None:
        x, y = (pad.axes[0], pad.axes[1]) if pad.axes.length > 1 else (0, 0)
        travel = (x * x + y * y) ** 0.5
        if travel < RELEASED:
            self.heading, self._has_rested = None, True
        elif travel > PUSHED and (self._has_rested or _is_standard(pad)):
            aim = bearing((0, 0), (x, y))
            if self.heading is None or turn(self.heading, aim) > 180 / len(compass) + TURN_MARGIN:
                self.heading = min([(turn(heading, aim), heading) for heading in compass])[1]
        return self.heading


def _is_visible(element: Any) -> bool:
    return element.offsetParent is not None and not element.matches(_IN_CLOSED_DETAILS)


def _move_focus(heading: float) -> None:
    scope = document.querySelector("dialog[open]") or body
    stops = [e for e in scope.querySelectorAll(_FOCUSABLE) if _is_visible(e)]
    here = [index for index, stop in enumerate(stops) if stop.matches(":focus")]
    if stops:
        stops[(here[0] + (1 if 45 < heading < 225 else -1)) % len(stops) if here else 0].focus()


class _Gamepads:
    def __init__(self, controls: Callable[[], Steerable | None]) -> None:
        self._controls = controls
        self._down: set[int] = set()
        self._stick: int | None = None
        self._sticks: list[_Stick] = []
        self._timer = Timer(self.poll)

    def poll(self) -> None:
        pads = attempt(window.navigator, "getGamepads").value
        connected = [pad for pad in (() if pads is None else pads) if pad is not None]
        controls = self._controls()
        down = {button for pad in connected for button in _pressed(pad)}
        stick = self._stick_heading(connected, controls.compass if controls else (0, 90, 180, 270))
        down_before, stick_before, self._down, self._stick = self._down, self._stick, down, stick
        if connected:
            self._timer.start(POLL_MS)
        if (down, stick) == (down_before, stick_before):
            return
        body.classList.add("gamepad")
        if controls:
            for source in list(down_before - down) + ([] if stick == stick_before else ["stick"]):
                controls.release(f"gamepad {source}")
        if stick is not None and stick != stick_before:
            self._steer("stick", stick)
        for button in down - down_before:
            if button in D_PAD:
                self._steer(button, 90 * D_PAD.index(button))
            else:
                self._on_button(button)

    def _stick_heading(self, pads: list[Any], compass: tuple[int, ...]) -> int | None:
        if len(pads) != len(self._sticks):
            self._sticks = [_Stick() for _ in pads]
        headings = [stick.read(pad, compass) for stick, pad in zip(self._sticks, pads)]
        pushed = [heading for heading in headings if heading is not None]
        return pushed[0] if pushed else None

    def _in_play(self) -> bool:
        playing = body.dataset.state in ("playing", "caught")
        return playing and document.querySelector("dialog[open]") is None

    def _steer(self, source: object, heading: int) -> None:
        controls = self._controls()
        if controls and self._in_play():
            keyed = source != "stick" or len(controls.compass) == 4
            controls.press(f"gamepad {source}", heading, A in self._down, keyed)
        else:
            _move_focus(heading)

    def _on_button(self, button: int) -> None:
        dialog = document.querySelector("dialog[open]")
        if button == START:
            by_id("back" if body.dataset.screen == "menu" else "open-menu").click()
        elif self._in_play():
            if button in _PLAY_BUTTON_IDS:
                by_id(_PLAY_BUTTON_IDS[button]).click()
            elif button == A:  # accepts an offer to go back, if one is on show
                for offer in document.querySelectorAll("#setback:not([hidden]) .primary"):
                    offer.click()
            elif button == B:  # the action that the level's rules bring, if there is one
                for action in document.querySelectorAll("button[data-rule]:not([hidden])"):
                    action.click()
        elif button == A:
            document.activeElement.click()
        elif button == B and dialog is not None:
            dialog.close()
        elif button == B:
            by_id("retry" if body.dataset.state == "won" else "back").click()


def watch(controls: Callable[[], Steerable | None]) -> None:
    """Start listening to gamepads. `controls` returns the current screen's controls, if any."""
    pads = _Gamepads(controls)
    on(window, "gamepadconnected", lambda _: pads.poll())
    pads.poll()
