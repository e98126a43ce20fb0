"""Keys and the on-screen pad. Whatever is held repeats at the game's own pace."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.web.browser.dom import Timer, attempt, by_id, is_typing, now, on, window
from game.web.play.camera import ZOOM_STEP

if TYPE_CHECKING:
    from typing import Any

    from game.web.play.screen import PlayScreen

FIRST_REPEAT_MS = 280  # longer than a slow tap, since a step too many costs points
REPEAT_MS = 95
ARROWS = {"ArrowUp": 0, "ArrowRight": 1, "ArrowDown": 2, "ArrowLeft": 3}
_BY_PLACE = {"KeyW": 0, "KeyD": 1, "KeyS": 2, "KeyA": 3}  # the same four keys on any layout
_BY_LETTER = {"k": 0, "l": 1, "j": 2, "h": 3}
_BUTTONS = {"r": "restart", "n": "new", "?": "hint", "m": "toggle-map"}
_ZOOM = {"+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP, "_": 1 / ZOOM_STEP}


class Controls:
    def __init__(self, screen: PlayScreen) -> None:
        self._screen = screen
        self._held: list[tuple[str, int]] = []  # the latest steers
        self._due = 0.0
        self._repeat = Timer(self._again)
        on(window, "keydown", self._key_down)
        on(window, "keyup", self._key_up)
        on(window, "blur", lambda _: self.release_all())
        on("pad", "contextmenu", lambda event: event.preventDefault())
        for direction in range(4):
            self._wire_pad(direction)

    def press(self, source: str, direction: int, dash: bool = False) -> None:
        self.release(source)
        if dash:
            self._screen.dash(direction, True)
            return
        self._held.append((source, direction))
        self._due = now() + FIRST_REPEAT_MS
        self._repeat.start(FIRST_REPEAT_MS)
        self._screen.move([direction])

    def release(self, source: str) -> None:
        self._held = [held for held in self._held if held[0] != source]
        if not self._held:
            self._repeat.stop()

    def release_all(self) -> None:
        self._held = []
        self._repeat.stop()

    def _again(self) -> None:
        time = now()
        # Far too late means that the page was busy, and the key's release may still be queued.
        on_time = time - self._due < REPEAT_MS
        self._due = self._due + REPEAT_MS if on_time else time + REPEAT_MS
        self._repeat.start(self._due - time)
        if on_time and self._held:
            self._screen.move([self._held[-1][1]], held=True)

    def _key_down(self, event: Any) -> None:
        screen = self._screen
        if not screen.active or not hasattr(event, "code") or is_typing(event):
            return
        if event.ctrlKey or event.metaKey or event.altKey:
            self.release_all()  # macOS reports no key's release while Command is down
            return
        key, code = event.key, event.code
        letter = key.lower()
        if len(key) == 1 and key > "\u036f" and code.startswith("Key"):
            letter = code[3:].lower()  # a script without Latin letters
        direction = ARROWS.get(key, _BY_PLACE.get(code, _BY_LETTER.get(letter)))
        if direction is not None:
            if screen.playing or event.repeat:  # after a win, arrows may scroll the result
                event.preventDefault()
            if not event.repeat:
                self.press(code, direction, event.shiftKey)
                if not event.isTrusted:  # sent by a script, which may never send the release
                    self.release(code)
        elif key in _ZOOM:
            screen.board.zoom(_ZOOM[key])
        elif key == " " and event.target.matches("body, canvas"):
            event.preventDefault()
            screen.say_where()
        elif letter in _BUTTONS and not event.repeat and screen.app.store.setting("letters", True):
            event.preventDefault()
            by_id(_BUTTONS[letter]).click()

    def _key_up(self, event: Any) -> None:
        if self._held and hasattr(event, "code"):
            self.release(event.code)

    def _wire_pad(self, direction: int) -> None:
        name = f"pad-{direction}"

        def down(event: Any) -> None:
            attempt(event.currentTarget, "setPointerCapture", event.pointerId)
            self.press(name, direction)

        def clicked(event: Any) -> None:
            if event.detail == 0:  # by keyboard or screen reader, with no pointer going down first
                self._screen.move([direction])

        on(name, "pointerdown", down)
        on(name, "pointerup pointercancel lostpointercapture", lambda _: self.release(name))
        on(name, "click", clicked)
