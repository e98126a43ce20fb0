"""Opens and saves `.py` files, and lists the programs and earlier versions that the save holds."""

from typing import Any

from game.maze.errors import MazeError
from game.programs.job import clean_source
from game.web.app import App
from game.web.browser.dom import add, by_id, emptied, on, on_click, options, show, window
from game.web.browser.files import download, on_pick, read_text
from game.web.browser.tasks import Job
from game.web.code.program_editor import ProgramEditor

KEPT = "What you had is kept under Programs."
PREVIEW_LINES = 4


def _title(name: str) -> str:
    kind, _, number = name.partition("-")
    return {"lesson": "Lesson " + number, "task": "A task from a link"}.get(kind, "Any maze")


class ProgramFiles:
    def __init__(self, app: App, editor: ProgramEditor) -> None:
        self._app = app
        self._editor = editor
        self._listed: list[str] = []
        self._dialog = by_id("programs")
        on_pick("code-open", "code-file", lambda file: editor.file_reader.start(self._open(file)))
        on_click("code-save", self._download)
        on_click("code-programs", lambda: app.button_worker.start(self._show_list()))
        on_click("programs-starter", lambda: self._take(editor.starter))
        on_click("programs-close", lambda: self._dialog.close())
        on("programs-list", "click", self._pick)

    def _open(self, file: Any) -> Job:
        try:
            self._take(clean_source((yield from read_text(file, is_maze=False))))
        except MazeError as error:
            self._app.notices.standing(f"{error} Your program is unchanged.")

    def _download(self) -> None:
        name = self._editor.name
        stem = name.replace("-", "") if name.startswith("lesson") else "solver"
        self._app.notices.passing(download(stem + ".py", self._editor.text(), "text/x-python"))

    def _take(self, source: str) -> None:
        self._dialog.close()
        had_own_work = self._editor.text() not in (source, self._editor.starter)
        self._editor.replace(source)
        self._app.notices.passing(KEPT if had_own_work else "")

    def _show_list(self) -> Job:
        self._editor.save()
        parent, self._listed = emptied("programs-list"), []
        shown, style = (self._editor.name, self._editor.text()), options(dateStyle="medium")
        style.timeStyle = "short"
        versions = [
            v for v in self._app.store.read("programs") if (v["name"], v["source"]) != shown
        ]
        show("programs-none", not versions)
        self._dialog.showModal()
        for version in reversed(versions):
            when = window.Date.new(float(version["at"])).toLocaleString("en-GB", style)
            lines = [line[:80] for line in version["source"][:2000].split("\n") if line.strip()]
            button = add(parent, "button", value=len(self._listed))
            add(add(button, "span", _title(version["name"]) + " "), "small", when, "soft")
            add(button, "code", "\n".join(lines[:PREVIEW_LINES]))
            self._listed.append(version["source"])
            yield len(self._listed) / len(versions)

    def _pick(self, click: Any) -> None:
        button = click.target.closest("button")
        if button is not None:
            self._take(self._listed[int(button.value)])
