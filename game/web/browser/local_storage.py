"""Reads and writes the game's keys in `localStorage`, which may be blocked, full or cleared."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from game.web.browser.dom import attempt, long_text, window
from game.web.browser.notices import Notices

PREFIX = "shortest-path:"  # other sites of the same owner may share this origin
ASIDE = "set-aside:"  # the key prefix of a save section that could not be read
NOT_SAVING = (
    "The game is not saving, because this browser's storage is %s. You can play on, and export "
    "your progress from the menu."
)
# Firefox asks the user before it promises to keep the storage. Other browsers decide in silence.
ASKING_SHOWS_A_PROMPT = "Firefox/" in window.navigator.userAgent
# JavaScript's own `Object` function. Passing `window.Object` would route each call through Python.
_BOX = window.Reflect.get(window, "Object")


class JsString:
    """The string that a JavaScript method returns, kept in JavaScript as copying it is slow.

    A save can be a megabyte long.
    """

    def __init__(self, target: Any, method: str, *values: object) -> None:
        self._array = window.Object.values(attempt(target, method, *values)).slice(1)  # [text]
        self.empty = bool(self._array.includes(None))
        # A String object, unlike a primitive string, is not copied into Python.
        self.boxed = self._array.map(_BOX).at(0)
        self.length = 0 if self.empty else int(self.boxed.length)

    def matches(self, other: JsString) -> bool:
        return bool(window.Set.new(self._array.concat(other._array)).size == 1)

    def text(self) -> str:
        return "" if self.empty else str(long_text(lambda: self.boxed.toString()))

    def extended(self, opening: str, closing: str, more: str) -> JsString | None:
        """Return the text with `more` inserted before `closing`.

        Return None unless the text starts with `opening`, ends with `closing`, and has the first
        character of `closing` nowhere earlier.
        """
        if self.empty or not self.boxed.startsWith(opening):
            return None
        end = self.length - len(closing)
        if self.boxed.indexOf(closing[0]) != end or not self.boxed.endsWith(closing):
            return None
        return JsString(JsString(self.boxed, "slice", 0, end).boxed, "concat", more, closing)


class LocalStorage:
    """The game's part of `localStorage`. Its methods take and return keys without PREFIX."""

    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self._storage = attempt(window.Reflect, "get", window, "localStorage").value
        self._warned = False

    def js_string(self, key: str) -> JsString:
        return JsString(self._storage, "getItem", PREFIX + key)

    def get(self, key: str) -> str:
        return self.js_string(key).text()

    def set(self, key: str, text: str | JsString) -> bool:
        value = text if isinstance(text, str) else text.boxed
        done = bool(attempt(self._storage, "setItem", PREFIX + key, value).ok)
        if not done and not self._warned:
            self._warned = True
            why = "blocked" if self._storage is None else "full or blocked"
            self._notices.standing(NOT_SAVING % why, True)
        return done

    def remove(self, key: str) -> None:
        attempt(self._storage, "removeItem", PREFIX + key)

    def keys_starting(self, start: str) -> list[str]:
        keys = attempt(window.Reflect, "ownKeys", self._storage).value
        found = [key for key in (() if keys is None else keys) if key.startswith(PREFIX + start)]
        return sorted([key[len(PREFIX) :] for key in found])


def persistence(answered: Callable[[bool], object], ask: bool = False) -> None:
    """Tell `answered` whether the browser promises never to clear the storage by itself.

    With `ask`, request that promise first.
    """
    manager = attempt(window.Reflect, "get", window.navigator, "storage").value
    promise = attempt(manager, "persist" if ask else "persisted").value
    if promise is None:
        answered(False)
    else:
        promise.then(answered, lambda *_: answered(False))
