"""Exporting progress to a file, and merging such a file back in."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from game.formats.save import decode_save, encode_save
from game.formats.save_sections import SECTIONS
from game.maze.errors import MazeError
from game.play.progress import merge_drafts, merge_unfinished
from game.play.words import counted
from game.web.browser.dom import on_click, today
from game.web.browser.files import download, on_pick, read_text

if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from game.web.app import App
    from game.web.browser.tasks import Job


class Transfer:
    def __init__(self, app: App, changed: Callable[[], None]) -> None:
        self._app = app
        self._changed = changed
        on_click("save-export", self._export)
        on_click("save-aside", self._export_set_aside)
        on_pick("save-import", "save-file", lambda file: app.errands.start(self._import(file)))

    def _export(self) -> None:
        save = {name: self._app.store.read(name) for name in SECTIONS}
        name = f"shortest-path-{today()}.json"
        download(name, encode_save(save), "application/json")
        self._app.notices.passing(f"Downloaded {name}.")

    def _export_set_aside(self) -> None:
        saves = json.dumps(self._app.store.saves_set_aside())
        download("shortest-path-set-aside.json", saves, "application/json")

    def _import(self, file: Any) -> Job:
        store = self._app.store
        try:
            save = decode_save((yield from read_text(file)))
        except MazeError as error:
            self._app.notices.standing(f"{error} Nothing was imported.")
            return
        before = len(store.read("results"))
        store.add_results(save.get("results", []))
        store.write(
            "unfinished", merge_unfinished(store.read("unfinished"), save.get("unfinished", []))
        )
        for name in ("draft", "settings"):  # what this browser already has is never replaced
            if save.get(name) and not store.read(name):
                store.write(name, save[name])
        other = [save["draft"]] if save.get("draft") not in (None, "", store.read("draft")) else []
        store.write("earlier", merge_drafts(save.get("earlier", []) + other, store.read("earlier")))
        self._changed()
        added = max(0, len(store.read("results")) - before)
        note = " The file's draft is in the editor, under Earlier drafts." if other else ""
        self._app.notices.passing(f"Imported {counted(added, 'new result')}.{note}")
