"""Keyboard and on-screen pad controls. A key that is held repeats at the game's own pace."""

from collections.abc import Callable
from typing import Any

from game.play.runs.game import DASH, STEP, Game
from game.web.browser.dom import Timer, attempt, by_id, is_typing, now, on, window
from game.web.browser.keys import ARROWS, is_shifted, letter_of

FIRST_REPEAT_MS = 280  # longer than a slow tap, since a step too many costs points
REPEAT_MS = 95
LINGER_MS = 420  # A held key pauses this long at a junction, so that it can be let go in time.
TOGETHER_MS = 50  # two presses closer than this are one diagonal
_BY_PLACE = {"KeyW": 0, "KeyD": 1, "KeyS": 2, "KeyA": 3}  # the same four keys on any layout
_BY_LETTER = {"k": 0, "l": 1, "j": 2, "h": 3}
# By place, so that NumLock does not matter. The corners are for shapes that have diagonals.
_NUMBER_PAD = {"Numpad%d" % key: 45 * turn for turn, key in enumerate((8, 9, 6, 3, 2, 1, 4, 7))}
_PAD = (0, 90, 180, 270, 45, 135, 225, 315)  # the headings of pad-0 to pad-7
_LOOKING = {"PageUp": 0, "End": 1, "PageDown": 2, "Home": 3}
# The buttons that keys press. Some layouts have R or U among their WASD, hence the second keys.
_LETTERS = {"r": "restart", "n": "new", "?": "hint", "m": "toggle-map", "u": "undo-move"}
_LETTERS.update(z="undo-move", c="recentre")
_ALWAYS = {"backspace": "undo-move", "delete": "restart", "escape": "recentre"}
_ALWAYS.update({"+": "zoom-in", "=": "zoom-in", "-": "zoom-out", "_": "zoom-out"})


class Controls:
    def __init__(
        self,
        say_where: Callable[[], object],
        look: Callable[[int], bool],
        letters: Callable[[], bool],
    ) -> None:
        """`look` moves the view, if it can. `letters` tells whether letters are shortcuts."""
        self.game: Game | None = None  # while one takes moves
        self.active = False  # whether the board is on show
        self.compass: tuple[int, ...] = _PAD[:4]
        self._action_keys: dict[str, str] = {}  # the button of each key that a rule brings
        self._say_where = say_where
        self._look = look
        self._letters = letters
        self._held: list[
            tuple[str, float, bool]
        ] = []  # the inputs that are down; the last one steers
        self._pressed = (0.0, 0)  # when the latest went down, and the moves made before it
        self._due = 0.0
        self._repeat = Timer(self._repeat_held)
        on(window, "keydown", self._key_down)
        on(window, "keyup", self._key_up)
        on(window, "blur", lambda _: self.release_all())
        on("pad", "contextmenu", lambda event: event.preventDefault())
        for number, heading in enumerate(_PAD):
            self._wire_pad(f"pad-{number}", heading)

    def attach(self, game: Game | None) -> None:
        self.release_all()
        self.game = game
        if game:
            self.compass = game.course.shape.compass
            self._action_keys = {action.key: action.name for action in game.run.machine.actions}
            by_id("pad").dataset.ways = len(self.compass)

    def press(self, source: str, heading: float, dash: bool = False, keyed: bool = True) -> None:
        """`keyed` is for inputs that have only four directions."""
        self.release(source)
        game, time = self.game, now()
        if game is None:
            return
        (then, before), self._pressed = self._pressed, (time, len(game.run.moves))
        together = self._held and time - then < TOGETHER_MS and keyed and self._held[-1][2]
        if together and game.blend(self._held[-1][1], heading, len(game.run.moves) > before):
            self.release_all()
        elif game.steer(heading, DASH if dash else STEP, keyed) and not dash:
            self._held.append((source, heading, keyed))
            wait = LINGER_MS if game.at_decision else FIRST_REPEAT_MS
            self._due = time + wait
            self._repeat.start(wait)
        else:
            self.release_all()

    def release(self, source: str) -> None:
        self._held = [held for held in self._held if held[0] != source]
        if not self._held:
            self._repeat.stop()

    def release_all(self) -> None:
        self._held = []
        self._repeat.stop()

    def _repeat_held(self) -> None:
        game, time = self.game, now()
        if game is None or not self._held:
            return
        # Far too late means that the page was busy, and the key's release may still be queued.
        on_time = time - self._due < REPEAT_MS
        lingers = on_time and game.hold(self._held[-1][1], self._held[-1][2]) and game.at_decision
        self._due = (self._due if on_time else time) + (LINGER_MS if lingers else REPEAT_MS)
        if self._held:
            self._repeat.start(self._due - time)

    def _key_down(self, event: Any) -> None:
        if not self.active or not hasattr(event, "code") or is_typing(event):
            return
        key, code = event.key, event.code
        letter = letter_of(key, code)
        if event.ctrlKey or event.metaKey or event.altKey:
            self.release_all()  # macOS reports no key's release while Command is down
            if letter == "z" and not (event.altKey or event.shiftKey):
                self._click(event, "undo-move")
            elif event.ctrlKey and key in ARROWS and self._look(ARROWS[key]):
                event.preventDefault()
            return
        quarter = ARROWS.get(key, _BY_PLACE.get(code, _BY_LETTER.get(letter)))
        heading = _NUMBER_PAD.get(code, None if quarter is None else 90 * quarter)
        if heading is not None:
            if self.game or event.repeat:  # after a win, arrows may scroll the result
                event.preventDefault()
            if not event.repeat and (heading % 90 == 0 or len(self.compass) > 4):
                self.press(code, heading, is_shifted(event), heading % 90 == 0)
                if not event.isTrusted:  # sent by a script, which may never send the release
                    self.release(code)
        elif key in _LOOKING and self.game and self._look(_LOOKING[key]):
            event.preventDefault()
        elif key == " " and event.target.matches("body, canvas"):
            event.preventDefault()
            self._say_where()
        elif letter in self._action_keys:
            self._click(event, self._action_keys[letter])
        elif letter in _ALWAYS and not code.startswith("NumpadDec"):  # which can be Delete
            self._click(event, _ALWAYS[letter])
        elif letter in _LETTERS and self._letters():
            self._click(event, _LETTERS[letter])

    def _click(self, event: Any, button: str) -> None:
        event.preventDefault()
        if not event.repeat or button.startswith("zoom"):
            by_id(button).click()

    def _key_up(self, event: Any) -> None:
        if self._held and hasattr(event, "code"):
            self.release(event.code)

    def _wire_pad(self, name: str, heading: int) -> None:
        def down(event: Any) -> None:
            attempt(event.currentTarget, "setPointerCapture", event.pointerId)
            self.press(name, heading, False, len(self.compass) == 4)

        def clicked(event: Any) -> None:
            if event.detail == 0:  # by keyboard or screen reader, with no pointer going down first
                self.press(name, heading, False, len(self.compass) == 4)
                self.release(name)

        on(name, "pointerdown", down)
        on(name, "pointerup pointercancel lostpointercapture", lambda _: self.release(name))
        on(name, "click", clicked)
