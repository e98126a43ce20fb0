"""The save in the browser's storage: one key for each section, each a save document of its own.

Every change reads the stored value first, so two tabs add to each other's results. A long history
is read and rewritten in slices, in the background, so that reading it and adding to it are cheap.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from game.formats.save import Save
from game.formats.save_sections import SECTIONS
from game.maze.errors import MazeError
from game.maze.steps import Work, run_to_end
from game.play.runs.results import Result
from game.web.browser.dom import Timer, body, on, window
from game.web.browser.local_storage import ASIDE, PREFIX, JsString, LocalStorage, persistence
from game.web.browser.notices import Notices
from game.web.browser.tasks import Worker

PRECIOUS = ("results", "draft")
QUIET_MS = 250  # for another tab to finish a change that takes several writes


class SaveStore:
    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self._storage = LocalStorage(notices)
        self._parsed: dict[str, tuple[JsString, Any]] = {}  # the text last seen, and its value
        self._parsing: dict[str, tuple[JsString, Work[None]]] = {}
        self._unsaved: dict[str, Any] = {}
        self._stuck: set[str] = set()  # unreadable, and with no room to be set aside
        self._own: list[Result] = []  # this tab's latest results
        self._untidy = False  # whether the results need to be written afresh
        self._checked = self._asked = False
        self._chores = Worker(notices.passing, lambda _: None, slice_ms=6)
        self._later = Timer(lambda: self._chores.start(self._tend(), at_once=False))
        self.watchers: list[Callable[[], object]] = []  # told when the background work has news
        on(window, "storage", self._changed_elsewhere)

    def check(self) -> None:
        """Find out now, not at the first win, whether saving works, and read ahead."""
        if self._storage.set("probe", "1"):
            self._storage.remove("probe")
        self._checked = True
        self._chores.start(self._tend())

    def load(self) -> Work[None]:
        """Read everything in slices, after which `read` is quick, and take back what can be."""
        for name in SECTIONS:
            yield from self._load(name)
        if self._storage.starting(ASIDE):
            from game.web.browser.save_recovery import take_back

            if (yield from take_back(self._storage, self._merge_for_good)):
                self._tell()

    def read(self, name: str) -> Any:
        """A section's value, which the caller must not change."""
        stored = run_to_end(self._load(name))
        return self._unsaved.get(name, stored)

    def results_of(self, link: str) -> list[Result]:
        """One level's results, oldest first. Quick even before the others have been read."""
        if "results" not in self._parsed and "results" not in self._unsaved:
            text = self._storage.get("results")
            if not text:
                return []
            from game.formats.save import find_results

            try:
                return find_results(text, link)
            except MazeError:
                pass
        return [result for result in self.read("results") if result["level"] == link]

    def setting(self, name: str, default: bool) -> bool:
        return bool(self.read("settings").get(name, default))

    def holds_progress(self) -> bool:
        return not all([self._storage.js_string(name).empty for name in PRECIOUS])

    def write(self, name: str, value: Any) -> None:
        from game.formats.save import encode_save

        self.read(name)  # sets aside whatever must not be overwritten
        self._put(name, encode_save({name: value}), value)

    def add_results(self, results: list[Result]) -> None:
        """A few that have just been played. They go on the end of the stored text."""
        from game.formats.save import RESULTS_BYTES, appending, encode_save

        self._own = (self._own + results)[-5:]
        known = self.read("results")
        text: str | JsString | None = None
        if not known:
            text = encode_save({"results": results})
        elif "results" not in self._unsaved:
            text = self._storage.js_string("results").extended(*appending(results))
        self._put("results", text, known + results)
        times = [result["at"] for result in known[-1:] + results]
        too_long = self._storage.js_string("results").length > RESULTS_BYTES
        if not text or too_long or times != sorted(set(times)):
            self._untidy = True
            self._chores.start(self._tend(), at_once=not text)

    def merge(self, save: Save) -> Work[int]:
        """Add another save to this one. Gives the number of results that were new."""
        from game.formats.save import merge_sections

        added = (yield from self._rewrite(save["results"])) if save.get("results") else 0
        ours = {name: self.read(name) for name in SECTIONS if name != "results"}
        for name, value in merge_sections(ours, save).items():
            if value != ours[name]:
                self.write(name, value)
        return added

    def set_aside(self, name: str, why: str = "damaged") -> None:
        """Move a section that cannot be read to a key of its own, where nothing writes over it."""
        from binascii import crc32

        text = self._storage.get(name)
        if self._storage.set(f"{ASIDE}{name}:{crc32(text.encode()):08x}", text):
            self._storage.remove(name)
            self._later.start(QUIET_MS)  # some of it may be sound
        else:
            self._stuck.add(name)
        message = f"Part of your save is {why}. It has been set aside, "
        self._notices.standing(message + "and you can download it from the menu.", True)

    def saves_set_aside(self) -> dict[str, str]:
        for name in SECTIONS:
            self.read(name)  # which is what finds damage
        keys = self._storage.starting(ASIDE) + sorted(self._stuck)
        return {PREFIX + key: self._storage.get(key) for key in keys}

    def _load(self, name: str) -> Work[Any]:
        """The stored value. Whoever needs it first carries on the parsing that another began."""
        while True:
            seen = self._storage.js_string(name)
            if seen.empty or name in self._stuck:
                return SECTIONS[name]()
            if name in self._parsed and seen.matches(self._parsed[name][0]):
                return self._parsed[name][1]
            if name not in self._parsing or not seen.matches(self._parsing[name][0]):
                self._parsing[name] = (seen, self._parse(name, seen))
            for done in self._parsing[name][1]:  # noqa: UP028 (`yield from` would own it)
                yield done
            self._parsing.pop(name, None)

    def _parse(self, name: str, seen: JsString) -> Work[None]:
        from game.formats.save import NewerSaveError, decoding
        from game.play.runs.results import merging

        try:
            value = (yield from decoding(seen.text()))[name]
        except (MazeError, KeyError) as error:
            if seen.matches(self._storage.js_string(name)):
                newer = isinstance(error, NewerSaveError)
                self.set_aside(name, "from a newer version of the game" if newer else "damaged")
            return
        while name == "results" and name in self._unsaved:  # they must include what is stored
            unsaved = self._unsaved[name]
            merged = yield from merging(value, unsaved)
            if self._unsaved.get(name) is unsaved:
                self._unsaved[name] = merged
                break
        self._parsed[name] = (seen, value)

    def _put(self, name: str, text: str | JsString | None, value: Any) -> None:
        """Without a text, or if the storage refuses it, the value is kept in memory."""
        if text and name not in self._stuck and self._storage.set(name, text):
            self._parsed[name] = (self._storage.js_string(name), value)
            self._unsaved.pop(name, None)
            if name in PRECIOUS and not self._asked:
                self._asked = True
                persistence(lambda _: self._tell(), ask=True)
        else:
            self._unsaved[name] = value
        body.toggleAttribute("data-unsaved", bool(self._unsaved))

    def _rewrite(self, more: list[Result]) -> Work[int]:
        """Store the results in order and within their budget. Gives the number that were new."""
        from game.formats.save import encoding, fitting
        from game.play.runs.results import merging

        while True:
            yield from self._load("results")
            known = self.read("results")
            merged = yield from merging(known, more)
            kept = yield from fitting(merged)
            text = yield from encoding({"results": kept})
            yield 1.0
            yield from self._load("results")
            latest = self.read("results")
            if latest is known or not (latest or known):  # else a result came in meanwhile
                self._put("results", text, kept)
                self._untidy = False
                return max(0, len(merged) - len(known))

    def _tend(self) -> Work[None]:
        """The background work. It can be dropped at any point, and begun again."""
        # Until the check, the page may not have the code that takes sections back.
        yield from self.load() if self._checked else self._load("results")
        # Storage has no lock, so two tabs can write at once. The one that lost writes again.
        known = self.read("results")
        lost = [own for own in self._own if known and not _is_among(own, known)]
        if lost or self._untidy:
            yield from self._rewrite(lost)
        if lost:
            self._own = []  # once only, so that two tabs can never trade writes for ever

    def _merge_for_good(self, save: Save) -> Work[Save | None]:
        """Gives the sections as they are then stored, or None if the storage refused any."""
        yield from self.merge(save)
        return None if self._unsaved else {name: self.read(name) for name in SECTIONS}

    def _tell(self) -> None:
        for watcher in self.watchers:
            watcher()

    def _changed_elsewhere(self, event: Any) -> None:
        if (event.key or "").startswith((PREFIX + "results", PREFIX + ASIDE)):
            self._later.start(QUIET_MS)


def _is_among(result: Result, results: list[Result]) -> bool:
    from game.play.runs.results import identity

    at = result["at"]
    return identity(result) in [identity(other) for other in results if other["at"] == at]
