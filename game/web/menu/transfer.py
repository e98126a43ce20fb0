"""The menu's buttons that export progress to a file and merge such a file back in."""

import json
from collections.abc import Callable
from typing import Any

from game.formats.save import decoding, encoding
from game.formats.save_sections import EXPORTED, EXPORTED_IF_USED
from game.maze.errors import MazeError
from game.play.text.plurals import counted
from game.web.app import App
from game.web.browser.dom import add, body, by_id, media, on_click, show, today
from game.web.browser.files import download, on_pick, read_text
from game.web.browser.local_storage import ASKING_SHOWS_A_PROMPT, persistence
from game.web.browser.tasks import Job

AT_RISK = "This browser may clear your progress after a long time away, so export it now and then."
INSTALL_ADVICE = " If you install the game and it starts empty, import that file there."


class SaveTransfer:
    def __init__(self, app: App, changed: Callable[[], Job]) -> None:
        self._app = app
        self._changed = changed
        on_click("save-export", lambda: app.button_worker.start(self._export()))
        on_click("save-aside", self._export_set_aside)
        on_pick(
            "save-import", "save-file", lambda file: app.button_worker.start(self._import(file))
        )
        risk = AT_RISK + ("" if media("(display-mode: standalone)") else INSTALL_ADVICE)
        note = add(body, "p", risk, "soft", id="save-risk", hidden="")
        note.append(" ")
        add(note, "button", "Ask it to keep my progress", id="save-persist", hidden="")
        by_id("save-export").parentElement.parentElement.after(note)
        show("save-persist", ASKING_SHOWS_A_PROMPT)
        on_click("save-persist", lambda: persistence(self._show_risk, ask=True))
        app.store.on_change = self._store_changed
        persistence(self._show_risk)

    def _store_changed(self) -> None:
        persistence(self._show_risk)
        if body.dataset.state == "menu" and not self._app.button_worker.busy:
            self._app.button_worker.start(self._changed())

    def _show_risk(self, granted: bool) -> None:
        show("save-risk", not granted and self._app.store.holds_progress())

    def _export(self) -> Job:
        store = self._app.store
        yield from store.load()
        names = list(EXPORTED) + [name for name in EXPORTED_IF_USED if store.read(name)]
        text = yield from encoding({name: store.read(name) for name in names})
        name = f"shortest-path-{today()}.json"
        self._app.notices.passing(download(name, text, "application/json"))

    def _export_set_aside(self) -> None:
        saves = json.dumps(self._app.store.saves_set_aside())
        download("shortest-path-set-aside.json", saves, "application/json")

    def _import(self, file: Any) -> Job:
        store = self._app.store
        try:
            text = yield from read_text(file)
            yield 0.0
            save = yield from decoding(text)
        except MazeError as error:
            self._app.notices.standing(f"{error} Nothing was imported.")
            return
        added = yield from store.merge(save)
        yield 1.0
        yield from self._changed()
        displaced = save.get("draft") not in (None, "", store.read("draft"))
        note = " The file's draft is in the editor, under Earlier drafts." if displaced else ""
        self._app.notices.passing(f"Imported {counted(added, 'new result')}.{note}")
