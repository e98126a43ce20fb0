"""The editor and the program in it, which is saved as it is typed.

The page only ever replaces a version that it has written itself since it was loaded. What another
tab, a file or a starter would replace stays in the save as an earlier version.
"""

from collections.abc import Callable

from game.formats.saved_programs import merge_programs
from game.web.browser.dom import Timer, attempt, by_id, document, long_text, on, timestamp, window
from game.web.browser.local_storage import PREFIX
from game.web.browser.save_store import SaveStore
from game.web.browser.tasks import Worker

SAVE_MS = 250


class ProgramEditor:
    def __init__(self, store: SaveStore, file_reader: Worker, run: Callable[[], object]) -> None:
        self._store = store
        self.file_reader = file_reader  # it is busy while a file is on its way into the editor
        self.name = self.starter = ""
        self.edits = 0  # it rises with every change of the text
        self._saved_text = ""
        self._own: dict[str, int] = {}  # by name, the time of the version that this page wrote
        # The tab's session storage has those times too, so that a reload finds the same version.
        self._session = attempt(window.Reflect, "get", window, "sessionStorage").value
        self._timer = Timer(self.save)
        self._marked = (0, "")
        self._view = window.codeTools.createEditor(by_id("code-editor"), self._changed, run)
        on(window, "pagehide blur", lambda _: self.save())
        on(document, "visibilitychange", lambda _: self.save())

    def open(self, name: str, starter: str) -> None:
        """Show the program of this name: this tab's version, or the latest, or else the starter."""
        self.save()
        is_same, self.name, self.starter = name == self.name, name, starter
        if is_same and name in self._own:
            return
        at = str(self._own.get(name) or attempt(self._session, "getItem", PREFIX + name).value)
        versions = [version for version in self._store.read("programs") if version["name"] == name]
        versions += [version for version in versions if str(version["at"]) == at]
        self._show(versions[-1]["source"] if versions else starter)
        self._saved_text = self.text()

    def text(self) -> str:
        return str(long_text(self._view.text))

    def replace(self, source: str) -> None:
        """Show another text, and keep the present one as an earlier version."""
        self.save()
        self._own.pop(self.name, None)
        self._show(source)
        self.save()

    def mark_line(self, number: int, style: str = "") -> None:
        """Give one line a CSS class, or with 0 none."""
        if (number, style) != self._marked:
            self._marked = (number, style)
            self._view.mark(number, style)

    def save(self) -> None:
        self._timer.stop()
        if not self.name or (text := self.text()) == self._saved_text:
            return
        stored = self._store.read("programs")
        at = max([timestamp()] + [v["at"] + 1 for v in stored if v["name"] == self.name])
        own = (self.name, self._own.get(self.name))
        others = [version for version in stored if (version["name"], version["at"]) != own]
        latest = {"name": self.name, "source": text, "at": at}
        self._store.write("programs", merge_programs(others, [latest]))
        self._saved_text, self._own[self.name] = text, at
        attempt(self._session, "setItem", PREFIX + self.name, str(at))

    def _show(self, source: str) -> None:
        self._view.open(source)
        self.edits, self._marked = self.edits + 1, (0, "")

    def _changed(self) -> None:
        self.edits, self._marked = self.edits + 1, (0, "")
        if not self._timer.running:
            self._timer.start(SAVE_MS)
