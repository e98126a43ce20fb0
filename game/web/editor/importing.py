"""Imports a maze into the editor from text or a file that is typed, pasted, picked or dropped.

A picture is read as a maze if it shows one, and otherwise serves as the outline of a new maze. A
bad file leaves the draft unchanged.
"""

from collections.abc import Callable
from typing import Any

from game.formats.files.maze_file import decode_maze_file
from game.formats.links.address import decode_address, find_link
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.web.browser.dom import body, by_id, is_typing, long_text, on, on_click, put, window
from game.web.browser.files import on_pick, read_text
from game.web.browser.tasks import Job, Worker
from game.web.editor.outline_dialog import OutlineDialog
from game.web.editor.picture_review import ReviewDialog
from game.web.editor.pictures import embedded_maze, picture_format


def is_editing() -> bool:
    return bool(body.dataset.state == "editor")


class Importer:
    def __init__(
        self, maze_from_link: Callable[[dict[str, str]], Job], set_draft: Callable[[Grid], None]
    ) -> None:
        """`maze_from_link` builds the maze that a link's fields describe."""
        self._maze_from_link = maze_from_link
        self._set_draft = set_draft
        self._outline_dialog: OutlineDialog | None = None
        self._review_dialog: ReviewDialog | None = None
        self._last_picture: Any = None
        self._dialog = by_id("import")
        # Garbage is collected after each slice, which is slow while a picture is in memory.
        self._worker = Worker(self._show_dialog, slice_ms=40)
        on_click("editor-import", lambda: self._show_dialog(""))
        on_click("import-cancel", lambda: self._dialog.close())
        on_click("import-go", lambda: self._start_text_import(lambda: by_id("import-text").value))
        on_pick(
            "import-pick", "import-file", lambda file: self._worker.start(self._import_file(file))
        )
        on_pick(
            "from-picture",
            "picture-file",
            lambda file: self._worker.start(self._import_picture(file)),
        )
        on_click("reading-outline", lambda: self._worker.start(self._open_outline("")))
        on_click("trace-read", self._open_review)
        on(window, "paste", self._on_paste)
        on(window, "dragover dragleave drop", self._on_drag)

    def cancel(self) -> None:
        self._worker.cancel()

    def _show_dialog(self, problem: str) -> None:
        put("import-error", problem and problem + " Your draft is unchanged.")
        if not self._dialog.open:
            by_id("import-kind").value = ""
            self._dialog.showModal()

    def _chosen_format(self) -> str:
        """Return the format chosen in the import dialog, or "" while the dialog is closed."""
        return str(by_id("import-kind").value) if self._dialog.open else ""

    def _close_all(self) -> None:
        for name in ("import", "reading", "trace"):
            by_id(name).close()

    def _on_paste(self, event: Any) -> None:
        for_a_field = is_typing(event) and event.clipboardData.types.includes("text/plain")
        if is_editing() and not for_a_field:
            event.preventDefault()
            self._receive(event.clipboardData)

    def _on_drag(self, event: Any) -> None:
        if is_editing():
            event.preventDefault()
            by_id("editor-screen").classList.toggle("dropping", event.type == "dragover")
            if event.type == "drop":
                self._receive(event.dataTransfer)

    def _receive(self, transfer: Any) -> None:
        if transfer.files.length:
            self._worker.start(self._import_file(transfer.files.item(0)))
        else:
            self._start_text_import(lambda: transfer.getData("text/plain"))

    def _start_text_import(self, text: Callable[[], str]) -> None:
        self._worker.start(self._import_text(long_text(text)), at_once=False)

    def _import_file(self, file: Any) -> Job:
        if (yield from picture_format(file)):
            yield from self._import_picture(file)
        else:
            yield from self._import_text((yield from read_text(file)))

    def _import_picture(self, file: Any) -> Job:
        from game.formats.files.raster import measuring  # deferred: the editor opens sooner
        from game.web.editor import picture_review  # deferred: the editor opens sooner

        self._review_dialog = self._review_dialog or picture_review.ReviewDialog(self._set_draft)
        kind, self._last_picture = self._chosen_format(), file
        self._close_all()
        if not kind and (grid := (yield from embedded_maze(file))):
            self._set_draft(grid)
            return
        try:
            yield from self._review_dialog.read(file, kind)
        except measuring.UnsureError as error:
            yield from self._open_outline(str(error))
        else:
            self._open_review()

    def _open_review(self) -> None:
        self._close_all()
        if self._review_dialog:
            self._review_dialog.open()

    def _open_outline(self, why_no_maze: str) -> Job:
        from game.web.editor import outline_dialog  # deferred: the editor opens sooner

        self._outline_dialog = self._outline_dialog or outline_dialog.OutlineDialog(self._set_draft)
        self._close_all()
        yield from self._outline_dialog.open(self._last_picture, why_no_maze)

    def _import_text(self, text: str) -> Job:
        PAGE.check_file(len(text))
        # Show the text, so that it can be corrected or read again in another format.
        if len(text) < 200_000:
            by_id("import-text").value = text
        if link := find_link(text):
            grid = yield from self._maze_from_link(decode_address(link))
        else:
            grid = yield from decode_maze_file(text, PAGE, self._chosen_format())
        self._set_draft(grid)
        self._close_all()
