"""The save in the browser's storage: one key for each section, each a save document of its own.

Every change reads the stored value first, so two tabs add to each other's results.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.save_sections import SECTIONS
from game.maze.errors import MazeError
from game.web.browser.dom import attempt, long_text, on, window

if TYPE_CHECKING:
    from typing import Any

    from game.play.progress import Result
    from game.web.browser.notices import Notices

PREFIX = "shortest-path:"  # sites of one owner share an origin
ASIDE = PREFIX + "set-aside:"
NOT_SAVING = (
    "The game is not saving, because this browser's storage is %s. You can play on, and export "
    "your progress from the menu."
)


class Store:
    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self._storage = attempt(window.Reflect, "get", window, "localStorage").value
        self._parsed: dict[str, tuple[str, Any]] = {}  # the text last seen, and its value
        self._unsaved: dict[str, Any] = {}
        self._stuck: set[str] = set()  # unreadable, and with no room to be set aside
        self._own: list[Result] = []  # this tab's latest results
        self._warned = False
        on(window, "storage", self._changed_elsewhere)

    def check(self) -> None:
        """Find out now, not at the first win, whether saving works."""
        self._read_all()
        if self._set(PREFIX + "probe", "1"):
            attempt(self._storage, "removeItem", PREFIX + "probe")

    def read(self, name: str) -> Any:
        """A section's value, which the caller must not change."""
        stored = self._stored(name)
        if name not in self._unsaved:
            return stored
        if name == "results":
            from game.play.progress import merge_results

            return merge_results(stored, self._unsaved[name])
        return self._unsaved[name]

    def write(self, name: str, value: Any) -> None:
        from game.formats.save import encode_save

        self._stored(name)  # sets aside whatever must not be overwritten
        text = encode_save({name: value})
        if name not in self._stuck and self._set(PREFIX + name, text):
            self._parsed[name] = (text, value)
            self._unsaved.pop(name, None)
        else:
            self._unsaved[name] = value

    def add_results(self, results: list[Result]) -> None:
        from game.formats.save import fit_results
        from game.play.progress import merge_results

        self._own = (self._own + results[-5:])[-5:]
        self.write("results", fit_results(merge_results(self.read("results"), results)))

    def setting(self, name: str, default: bool) -> bool:
        return bool(self.read("settings").get(name, default))

    def set_aside(self, name: str, why: str = "damaged") -> None:
        """Move a section that cannot be read to a key of its own, where nothing writes over it."""
        from binascii import crc32

        text = self._get(PREFIX + name) or ""
        if self._set(f"{ASIDE}{name}:{crc32(text.encode()):08x}", text):
            attempt(self._storage, "removeItem", PREFIX + name)
        else:
            self._stuck.add(name)
        message = f"Part of your save is {why}. It has been set aside, "
        self._notices.standing(message + "and you can download it from the menu.", True)

    def saves_set_aside(self) -> dict[str, str]:
        self._read_all()
        keys = attempt(window.Reflect, "ownKeys", self._storage).value
        names = [key for key in (() if keys is None else keys) if key.startswith(ASIDE)]
        return {key: self._get(key) for key in names + [PREFIX + name for name in self._stuck]}

    def _read_all(self) -> None:
        """Reading is what finds damage."""
        for name in SECTIONS:
            self._stored(name)

    def _stored(self, name: str) -> Any:
        text = self._get(PREFIX + name)
        if text is None or name in self._stuck:
            return SECTIONS[name]()
        if self._parsed.get(name, (None,))[0] != text:
            from game.formats.save import NewerSaveError, decode_save

            try:
                self._parsed[name] = (text, decode_save(text)[name])
            except (MazeError, KeyError) as error:
                newer = isinstance(error, NewerSaveError)
                self.set_aside(name, "from a newer version of the game" if newer else "damaged")
                return SECTIONS[name]()
        return self._parsed[name][1]

    def _get(self, key: str) -> Any:
        return long_text(lambda: attempt(self._storage, "getItem", key).value)

    def _set(self, key: str, text: str) -> bool:
        done = bool(attempt(self._storage, "setItem", key, text).ok)
        if not done and not self._warned:
            self._warned = True
            why = "blocked" if self._storage is None else "full or blocked"
            self._notices.standing(NOT_SAVING % why, True)
        return done

    def _changed_elsewhere(self, event: Any) -> None:
        """Storage has no lock, so two tabs can write at once. The one that lost writes again."""
        if self._own and event.key == PREFIX + "results" and self._get(event.key):
            from game.play.progress import identity

            stored = {identity(result) for result in self.read("results")}
            lost = [result for result in self._own if identity(result) not in stored]
            if lost:
                self.add_results(lost)
                self._own = []  # once only, so that two tabs can never trade writes for ever
