"""Bringing a maze into the editor: typed, pasted, picked or dropped. A bad one changes nothing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files.maze_file import decode_maze_file
from game.formats.links.address import decode_address, find_link
from game.maze.limits import PAGE
from game.web.browser.dom import by_id, is_typing, long_text, on, on_click, put, window
from game.web.browser.files import on_pick, read_text
from game.web.browser.tasks import Worker

if TYPE_CHECKING:
    from typing import Any

    from game.web.browser.tasks import Job
    from game.web.editor.screen import EditorScreen


class Importer:
    def __init__(self, screen: EditorScreen) -> None:
        self._screen = screen
        self._dialog = by_id("import")
        self._worker = Worker(self._ask)
        on_click("editor-import", lambda: self._ask(""))
        on_click("import-cancel", lambda: self._dialog.close())
        on_click(
            "import-go",
            lambda: self._worker.start(self._text(long_text(lambda: by_id("import-text").value))),
        )
        on_pick("import-pick", "import-file", lambda file: self._worker.start(self._file(file)))
        on(window, "paste", self._pasted)
        on(window, "dragover dragleave drop", self._dragged)

    def _ask(self, problem: str) -> None:
        if self._screen.active:
            put("import-error", problem and problem + " Your draft is unchanged.")
            if not self._dialog.open:
                self._dialog.showModal()

    def _pasted(self, event: Any) -> None:
        if self._screen.active and not is_typing(event):
            event.preventDefault()
            self._receive(event.clipboardData)

    def _dragged(self, event: Any) -> None:
        if self._screen.active:
            event.preventDefault()
            by_id("editor-screen").classList.toggle("dropping", event.type == "dragover")
            if event.type == "drop":
                self._receive(event.dataTransfer)

    def _receive(self, transfer: Any) -> None:
        if transfer.files.length:
            self._worker.start(self._file(transfer.files.item(0)))
        else:
            text = long_text(lambda: transfer.getData("text/plain"))
            if len(text) < 200_000:  # so that a message's line can be found, and mended
                by_id("import-text").value = text
            self._worker.start(self._text(text))

    def _file(self, file: Any) -> Job:
        yield from self._text((yield from read_text(file)))

    def _text(self, text: str) -> Job:
        screen = self._screen
        PAGE.check_file(len(text))
        if link := find_link(text):
            grid = yield from screen.linked(decode_address(link))
        else:
            grid = yield from decode_maze_file(text, PAGE)
        if screen.active:
            self._dialog.close()
            screen.take(grid)
