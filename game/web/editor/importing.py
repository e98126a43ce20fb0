"""Bringing a maze into the editor: typed, pasted, picked or dropped.

A picture gives an outline. A bad file changes nothing.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files.maze_file import decode_maze_file
from game.formats.links.address import decode_address, find_link
from game.maze.limits import PAGE
from game.web.browser.dom import by_id, is_typing, long_text, on, on_click, put, window
from game.web.browser.files import on_pick, read_text
from game.web.browser.tasks import Worker
from game.web.editor.pictures import kind_of

if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from game.maze.grid import Grid
    from game.web.browser.tasks import Job
    from game.web.editor.tracing import Tracer


class Importer:
    def __init__(
        self,
        is_active: Callable[[], bool],
        linked: Callable[[dict[str, str]], Job],
        take: Callable[[Grid], None],
    ) -> None:
        """`linked` builds the maze that a link's fields name, and `take` makes one the draft."""
        self._is_active, self._linked, self._take = is_active, linked, take
        self._tracer: Tracer | None = None
        self._dialog = by_id("import")
        self._worker = Worker(self._ask)
        on_click("editor-import", lambda: self._ask(""))
        on_click("import-cancel", lambda: self._dialog.close())
        on_click(
            "import-go",
            lambda: self._worker.start(self._text(long_text(lambda: by_id("import-text").value))),
        )
        on_pick("import-pick", "import-file", lambda file: self._worker.start(self._file(file)))
        on_pick(
            "from-picture", "picture-file", lambda file: self._worker.start(self._picture(file))
        )
        on(window, "paste", self._pasted)
        on(window, "dragover dragleave drop", self._dragged)

    def cancel(self) -> None:
        self._worker.cancel()

    def _ask(self, problem: str) -> None:
        put("import-error", problem and problem + " Your draft is unchanged.")
        if not self._dialog.open:
            self._dialog.showModal()

    def _pasted(self, event: Any) -> None:
        for_a_field = is_typing(event) and event.clipboardData.types.includes("text/plain")
        if self._is_active() and not for_a_field:
            event.preventDefault()
            self._receive(event.clipboardData)

    def _dragged(self, event: Any) -> None:
        if self._is_active():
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
        if (yield from kind_of(file)):
            yield from self._picture(file)
        else:
            yield from self._text((yield from read_text(file)))

    def _picture(self, file: Any) -> Job:
        if self._tracer is None:
            from game.web.editor import tracing

            self._tracer = tracing.Tracer(self._take)
        self._dialog.close()
        yield from self._tracer.open(file)

    def _text(self, text: str) -> Job:
        PAGE.check_file(len(text))
        if link := find_link(text):
            grid = yield from self._linked(decode_address(link))
        else:
            grid = yield from decode_maze_file(text, PAGE)
        self._take(grid)
        self._dialog.close()
