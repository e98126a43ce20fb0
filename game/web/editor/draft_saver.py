"""Saves the editor's draft, and keeps and lists the earlier drafts that were replaced."""

from collections.abc import Callable
from typing import Any

from game.formats.links.maze_code import decode_maze, encode_maze
from game.formats.pictures.svg import thumbnail
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.play.levels.level import Level
from game.play.runs.results import merge_drafts
from game.web.board.palette import palette
from game.web.browser.dom import add, by_id, emptied, on, on_click, show
from game.web.browser.save_store import SaveStore
from game.web.browser.tasks import Job, Worker
from game.workshop.editing import check_editable


class DraftSaver:
    def __init__(
        self,
        store: SaveStore,
        starter: Grid,
        set_draft: Callable[[Grid], None],
        failed: Callable[[str], object],
    ) -> None:
        """`starter` is the example maze that the editor first shows. It is never archived."""
        self._starter = encode_maze(starter)
        self._store = store
        self._set_draft = set_draft
        self._code = ""  # the encoded draft, as this tab last read or wrote it
        self._listed: list[Grid] = []
        self._worker = Worker(failed)
        self._dialog = by_id("drafts")
        on_click("editor-drafts", lambda: self._worker.start(self._show_earlier()))
        on_click("drafts-close", lambda: self._dialog.close())
        on("drafts-list", "click", self._on_pick)

    def load(self) -> Grid | None:
        """Return the saved draft, or None if there is none to read or this tab has it already."""
        code = self._store.read("draft")
        if not code or code == self._code:
            return None
        try:
            grid = _decode(code)
        except MazeError:
            self._store.set_aside("draft")
            return None
        self._code = code
        return grid

    def save(self, grid: Grid) -> None:
        code, stored = encode_maze(grid), self._store.read("draft")
        if stored and code == (self._code or self._starter):
            return  # nothing new was drawn here, and another tab may have drawn since
        if stored and stored not in (self._code, self._starter):  # another tab drew it
            self._add_to_earlier(stored)
        self._code = code
        self._store.write("draft", self._code)

    def archive(self, grid: Grid) -> bool:
        """Add a draft to the earlier ones if anything was drawn on it, and return whether so."""
        code = encode_maze(grid)
        drawn_on = code != self._starter and (any(grid.cells) or bool(grid.holes or grid.rules))
        if drawn_on:
            self._add_to_earlier(code)
        return drawn_on

    def _add_to_earlier(self, code: str) -> None:
        self._store.write("earlier", merge_drafts(self._store.read("earlier"), [code]))

    def _show_earlier(self) -> Job:
        codes = [code for code in reversed(self._store.read("earlier")) if code != self._code]
        parent, self._listed = emptied("drafts-list"), []
        show("drafts-none", not codes)
        self._dialog.showModal()
        for index, code in enumerate(codes):
            try:
                grid = _decode(code)
            except MazeError:
                add(parent, "p", "A draft that cannot be read.", "soft")
                continue
            size = Level("", drawn=grid).describe()
            name = f"Draft {index + 1}, {size}"
            button = add(parent, "button", value=len(self._listed), aria_label=name)
            button.innerHTML = thumbnail(grid, (), palette.illustrated)
            add(button, "span", size)
            self._listed.append(grid)
            yield index / len(codes)
            if not self._dialog.open:
                return

    def _on_pick(self, event: Any) -> None:
        button = event.target.closest("button")
        if button is not None:
            self._dialog.close()
            self._set_draft(self._listed[int(button.value)])


def _decode(code: str) -> Grid:
    grid = decode_maze(code, PAGE)
    check_editable(grid.shape, PAGE)
    return grid
