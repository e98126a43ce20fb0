"""The game's keys in `localStorage`, which can be blocked or full, or cleared by the browser."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.web.browser.dom import attempt, long_text, window

if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from game.web.browser.notices import Notices

PREFIX = "shortest-path:"  # sites of one owner share an origin
ASIDE = "set-aside:"  # begins the key of a section that could not be read
NOT_SAVING = (
    "The game is not saving, because this browser's storage is %s. You can play on, and export "
    "your progress from the menu."
)


class Glimpse:
    """What a key held at one moment. It stays in JavaScript, since a megabyte is slow to fetch."""

    def __init__(self, storage: Any, key: str) -> None:
        self._held = window.Object.values(attempt(storage, "getItem", key)).slice(1)
        self.empty = bool(self._held.includes(None))

    def matches(self, other: Glimpse) -> bool:
        return bool(window.Set.new(self._held.concat(other._held)).size == 1)

    def text(self) -> str:
        return "" if self.empty else str(long_text(lambda: self._held.at(0)))


class Shelf:
    """Keys are given without the prefix."""

    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self._storage = attempt(window.Reflect, "get", window, "localStorage").value
        self._warned = False

    def glimpse(self, key: str) -> Glimpse:
        return Glimpse(self._storage, PREFIX + key)

    def get(self, key: str) -> str:
        return self.glimpse(key).text()

    def set(self, key: str, text: str) -> bool:
        done = bool(attempt(self._storage, "setItem", PREFIX + key, text).ok)
        if not done and not self._warned:
            self._warned = True
            why = "blocked" if self._storage is None else "full or blocked"
            self._notices.standing(NOT_SAVING % why, True)
        return done

    def remove(self, key: str) -> None:
        attempt(self._storage, "removeItem", PREFIX + key)

    def starting(self, start: str) -> list[str]:
        keys = attempt(window.Reflect, "ownKeys", self._storage).value
        found = [key for key in (() if keys is None else keys) if key.startswith(PREFIX + start)]
        return sorted([key[len(PREFIX) :] for key in found])


def persistence(answered: Callable[[bool], object], ask: bool = False) -> None:
    """Learn whether the browser promises never to clear the storage by itself, or ask it to."""
    manager = attempt(window.Reflect, "get", window.navigator, "storage").value
    promise = attempt(manager, "persist" if ask else "persisted").value
    if promise is None:
        answered(False)
    else:
        promise.then(answered, lambda *_: answered(False))
