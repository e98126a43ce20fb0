"""Bringing a maze into the editor: typed, pasted, picked or dropped.

A picture gives the maze that it shows, or else an outline. A bad file changes nothing.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from game.formats.files.maze_file import decode_maze_file
from game.formats.links.address import decode_address, find_link
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.web.browser.dom import by_id, is_typing, long_text, on, on_click, put, window
from game.web.browser.files import on_pick, read_text
from game.web.browser.tasks import Job, Worker
from game.web.editor.outline_dialog import Tracer
from game.web.editor.picture_review import Checker
from game.web.editor.pictures import kind_of, maze_held_in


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
        self._checker: Checker | None = None
        self._last_picture: Any = None
        self._dialog = by_id("import")
        # Garbage is collected after each slice, which is slow while a picture is in memory.
        self._worker = Worker(self._ask, slice_ms=40)
        on_click("editor-import", lambda: self._ask(""))
        on_click("import-cancel", lambda: self._dialog.close())
        on_click("import-go", lambda: self._read(lambda: by_id("import-text").value))
        on_pick("import-pick", "import-file", lambda file: self._worker.start(self._file(file)))
        on_pick(
            "from-picture", "picture-file", lambda file: self._worker.start(self._picture(file))
        )
        on_click("reading-outline", lambda: self._worker.start(self._trace("")))
        on_click("trace-read", self._check)
        on(window, "paste", self._pasted)
        on(window, "dragover dragleave drop", self._dragged)

    def cancel(self) -> None:
        self._worker.cancel()

    def _ask(self, problem: str) -> None:
        put("import-error", problem and problem + " Your draft is unchanged.")
        if not self._dialog.open:
            by_id("import-kind").value = ""
            self._dialog.showModal()

    def _kind(self) -> str:
        """A choice that cannot be seen does not count."""
        return str(by_id("import-kind").value) if self._dialog.open else ""

    def _close_all(self) -> None:
        for name in ("import", "reading", "trace"):
            by_id(name).close()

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
            self._read(lambda: transfer.getData("text/plain"))

    def _read(self, text: Callable[[], str]) -> None:
        self._worker.start(self._text(long_text(text)), at_once=False)

    def _file(self, file: Any) -> Job:
        if (yield from kind_of(file)):
            yield from self._picture(file)
        else:
            yield from self._text((yield from read_text(file)))

    def _picture(self, file: Any) -> Job:
        from game.formats.files.raster.measuring import UnsureError
        from game.web.editor import picture_review

        self._checker = self._checker or picture_review.Checker(self._take)
        kind, self._last_picture = self._kind(), file
        self._close_all()
        if not kind and (grid := (yield from maze_held_in(file))):
            self._take(grid)
            return
        try:
            yield from self._checker.read(file, kind)
        except UnsureError as error:
            yield from self._trace(str(error))
        else:
            self._check()

    def _check(self) -> None:
        self._close_all()
        if self._checker:
            self._checker.open()

    def _trace(self, no_maze: str) -> Job:
        from game.web.editor import outline_dialog

        self._tracer = self._tracer or outline_dialog.Tracer(self._take)
        self._close_all()
        yield from self._tracer.open(self._last_picture, no_maze)

    def _text(self, text: str) -> Job:
        PAGE.check_file(len(text))
        if len(text) < 200_000:  # so that it can be mended, or read again as another kind
            by_id("import-text").value = text
        if link := find_link(text):
            grid = yield from self._linked(decode_address(link))
        else:
            grid = yield from decode_maze_file(text, PAGE, self._kind())
        self._take(grid)
        self._close_all()
