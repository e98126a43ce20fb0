"""Keeps the save in the browser's storage, with one key and one save document per section.

Every change reads the stored value first, so two tabs add to each other's results. A long history
is parsed and rewritten in slices in the background, which keeps reading it and adding to it cheap.

The save format's modules are imported on first use, so that the first frame does not wait for them.
"""

from collections.abc import Callable
from typing import Any

from game.formats.save import Save
from game.formats.save_sections import SECTIONS
from game.maze.errors import MazeError
from game.maze.steps import Work, run_to_end
from game.play.runs.results import Result
from game.web.browser.dom import Timer, body, on, window
from game.web.browser.local_storage import (
    ASIDE,
    ASKING_SHOWS_A_PROMPT,
    PREFIX,
    JsString,
    LocalStorage,
    persistence,
)
from game.web.browser.notices import Notices
from game.web.browser.tasks import Worker

PROGRESS_SECTIONS = ("results", "draft", "programs")
# Maintenance waits this long, so that another tab can finish a change of several writes.
QUIET_MS = 250


class SaveStore:
    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self._storage = LocalStorage(notices)
        self._parsed: dict[str, tuple[JsString, Any]] = {}  # the text last seen, and its value
        self._parsing: dict[str, tuple[JsString, Work[None]]] = {}
        self._unsaved: dict[str, Any] = {}
        self._stuck: set[str] = set()  # unreadable sections with no room to be set aside
        self._recent_results: list[Result] = []  # the last few played in this tab
        self._needs_rewrite = False  # whether the stored results need sorting or trimming
        self._checked = self._asked_to_persist = False
        self._worker = Worker(notices.passing, lambda _: None, slice_ms=6)
        self._maintenance_timer = Timer(lambda: self._worker.start(self._maintain(), at_once=False))
        # This is called when a section is recovered, or the browser answers about persistence.
        self.on_change: Callable[[], object] = lambda: None
        on(window, "storage", self._changed_elsewhere)

    def check(self) -> None:
        """Test saving now rather than at the first win, and start parsing the save."""
        if self._storage.set("probe", "1"):
            self._storage.remove("probe")
        self._checked = True
        self._worker.start(self._maintain())

    def load(self) -> Work[None]:
        """Parse every section in slices, so that `read` is quick, and recover set-aside ones."""
        for name in SECTIONS:
            yield from self._load(name)
        if self._storage.keys_starting(ASIDE):
            from game.web.browser.save_recovery import recover_sections  # deferred: later bundle

            if (yield from recover_sections(self._storage, self._merge_and_store)):
                self.on_change()

    def read(self, name: str) -> Any:
        """Return a section's value, which the caller must not change."""
        stored = run_to_end(self._load(name))
        return self._unsaved.get(name, stored)

    def results_of(self, link: str) -> list[Result]:
        """Return one level's results, oldest first, without waiting for all to be parsed."""
        if "results" not in self._parsed and "results" not in self._unsaved:
            text = self._storage.get("results")
            if not text:
                return []
            from game.formats.save import find_results  # deferred: start-up

            try:
                return find_results(text, link)
            except MazeError:
                pass
        return [result for result in self.read("results") if result["level"] == link]

    def setting(self, name: str, default: bool) -> bool:
        return bool(self.read("settings").get(name, default))

    def holds_progress(self) -> bool:
        return not all([self._storage.js_string(name).empty for name in PROGRESS_SECTIONS])

    def write(self, name: str, value: Any) -> None:
        from game.formats.save import encode_save  # deferred: start-up

        self.read(name)  # this sets an unreadable section aside before it is overwritten
        self._put(name, encode_save({name: value}), value)

    def add_results(self, results: list[Result]) -> None:
        """Append a few results that have just been played to the end of the stored text."""
        from game.formats.save import RESULTS_BYTES, appending, encode_save  # deferred: start-up

        self._recent_results = (self._recent_results + results)[-5:]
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
            self._needs_rewrite = True
            self._worker.start(self._maintain(), at_once=not text)

    def merge(self, save: Save) -> Work[int]:
        """Add another save to this one, and return the number of results that were new."""
        from game.formats.save import merge_sections  # deferred: start-up

        added = (yield from self._rewrite(save["results"])) if save.get("results") else 0
        ours = {name: self.read(name) for name in SECTIONS if name != "results"}
        for name, value in merge_sections(ours, save).items():
            if value != ours[name]:
                self.write(name, value)
        return added

    def set_aside(self, name: str, why: str = "damaged") -> None:
        """Move an unreadable section to a key of its own, where nothing overwrites it."""
        from binascii import crc32  # deferred: rarely needed

        text = self._storage.get(name)
        if self._storage.set(f"{ASIDE}{name}:{crc32(text.encode()):08x}", text):
            self._storage.remove(name)
            self._maintenance_timer.start(QUIET_MS)  # part of it may be recoverable
        else:
            self._stuck.add(name)
        message = f"Part of your save is {why}. It has been set aside, "
        self._notices.standing(message + "and you can download it from the menu.", True)

    def saves_set_aside(self) -> dict[str, str]:
        for name in SECTIONS:
            self.read(name)  # reading a section is what finds damage
        keys = self._storage.keys_starting(ASIDE) + sorted(self._stuck)
        return {PREFIX + key: self._storage.get(key) for key in keys}

    def _load(self, name: str) -> Work[Any]:
        """Return a section's stored value, continuing any parsing that another caller began."""
        while True:
            seen = self._storage.js_string(name)
            if seen.empty or name in self._stuck:
                return SECTIONS[name]()
            if name in self._parsed and seen.matches(self._parsed[name][0]):
                return self._parsed[name][1]
            if name not in self._parsing or not seen.matches(self._parsing[name][0]):
                self._parsing[name] = (seen, self._parse(name, seen))
            for done in self._parsing[name][1]:  # noqa: UP028 (`yield from` may close it)
                yield done
            self._parsing.pop(name, None)

    def _parse(self, name: str, seen: JsString) -> Work[None]:
        from game.formats.save import NewerSaveError, decoding, merge_sections  # deferred: start-up
        from game.play.runs.results import merging  # deferred: start-up

        try:
            value = (yield from decoding(seen.text()))[name]
        except (MazeError, KeyError) as error:
            if seen.matches(self._storage.js_string(name)):
                newer = isinstance(error, NewerSaveError)
                self.set_aside(name, "from a newer version of the game" if newer else "damaged")
            return
        # What is held only in memory must include what another tab has stored since.
        if name != "results" and name in self._unsaved:
            ours = {other: self._unsaved.get(other, kind()) for other, kind in SECTIONS.items()}
            self._unsaved[name] = merge_sections(ours, {name: value})[name]
        while name == "results" and name in self._unsaved:
            unsaved = self._unsaved[name]
            merged = yield from merging(value, unsaved)
            if self._unsaved.get(name) is unsaved:
                self._unsaved[name] = merged
                break
        self._parsed[name] = (seen, value)

    def _put(self, name: str, text: str | JsString | None, value: Any) -> None:
        """Store a section. With no text, or if the storage refuses it, keep it in memory only."""
        if text and name not in self._stuck and self._storage.set(name, text):
            self._parsed[name] = (self._storage.js_string(name), value)
            self._unsaved.pop(name, None)
            if name in PROGRESS_SECTIONS and not self._asked_to_persist:
                self._asked_to_persist = True
                persistence(lambda _: self.on_change(), ask=not ASKING_SHOWS_A_PROMPT)
        else:
            self._unsaved[name] = value
        body.toggleAttribute("data-unsaved", bool(self._unsaved))

    def _rewrite(self, more: list[Result]) -> Work[int]:
        """Store the results and `more`, sorted and trimmed to fit, and return how many were new."""
        from game.formats.save import encoding, fitting  # deferred: start-up
        from game.play.runs.results import merging  # deferred: start-up

        while True:
            yield from self._load("results")
            known = self.read("results")
            merged = yield from merging(known, more)
            kept = yield from fitting(merged)
            text = yield from encoding({"results": kept})
            yield 1.0
            yield from self._load("results")
            latest = self.read("results")
            if latest is known or not (latest or known):  # otherwise a result arrived meanwhile
                self._put("results", text, kept)
                self._needs_rewrite = False
                return max(0, len(merged) - len(known))

    def _maintain(self) -> Work[None]:
        """Parse and repair the save in the background. This is safe to cancel and restart."""
        # Before `check` is called, the bundle with the recovery code may not be loaded.
        yield from self.load() if self._checked else self._load("results")
        # Storage has no lock, so another tab may overwrite this tab's results. Write them again.
        known = self.read("results")
        lost = [own for own in self._recent_results if known and not _is_among(own, known)]
        if lost or self._needs_rewrite:
            yield from self._rewrite(lost)
        if lost:
            self._recent_results = []  # retry only once, or two tabs could take turns for ever

    def _merge_and_store(self, save: Save) -> Work[Save | None]:
        """Merge a save, and return the stored sections, or None if the storage refused any."""
        yield from self.merge(save)
        return None if self._unsaved else {name: self.read(name) for name in SECTIONS}

    def _changed_elsewhere(self, event: Any) -> None:
        if (event.key or "").startswith((PREFIX + "results", PREFIX + ASIDE)):
            self._maintenance_timer.start(QUIET_MS)


def _is_among(result: Result, results: list[Result]) -> bool:
    from game.play.runs.results import identity  # deferred: start-up

    at = result["at"]
    return identity(result) in [identity(other) for other in results if other["at"] == at]
