"""The editor screen, with the buttons that change, replace, play, share and export the draft."""

from collections.abc import Callable
from typing import Any

from game.formats.links.address import LEVEL_KEYS
from game.formats.links.link import EDITED, decode_level, encode_link, was_edited, without_version
from game.maze.cells import NOWHERE
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.shapes import SHAPES
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.levels.option_values import decode_size
from game.play.rules.rule import Rule
from game.play.runs.run import why_unplayable
from game.web.app import App
from game.web.board.samples import ShapePicker
from game.web.browser.dom import add, by_id, fresh_seed, is_typing, on, on_click, put, today, window
from game.web.browser.keys import letter_of
from game.web.browser.shown_routes import mark_shown
from game.web.browser.tasks import Job
from game.web.editor.draft_saver import DraftSaver
from game.web.editor.draft_view import SWITCHES, DraftView
from game.web.editor.importing import Importer, is_editing
from game.web.editor.pinch import Pinch
from game.web.editor.tools import Tools
from game.workshop.editing import Editor, blank, check_editable

STARTER_SIZE, BLANK_SIZE = (8, 6), (12, 9)
BLANK_SIZES = {"hex": "11x9", "triangle": "15x7", "circle": "6"}


def _checked(level: Level) -> Level:
    check_editable(level.shape, PAGE)
    return level


def _starter_maze() -> Grid:
    """Return the example maze that the editor shows when there is no saved draft."""
    editor = Editor(blank(STARTER_SIZE, PAGE), PAGE)
    run_to_end(editor.fill("kruskal", "editor"))
    return editor.grid


class EditorScreen:
    def __init__(self, app: App) -> None:
        self._app, notices = app, app.notices
        self._starter = starter = _starter_maze()
        self._drafts = DraftSaver(app.store, starter, self._set_draft, notices.passing)
        self._view = view = DraftView(
            starter,
            self._drafts.save,
            notices.passing,
            lambda course: mark_shown(app.store, course),
        )
        self._editor = view.editor
        self._tools = Tools(view, notices)
        self._pinch = Pinch(by_id("editor-stage"), view.maze_view)
        self._importer = Importer(self._maze_from_link, self._set_draft)
        self._shapes = ShapePicker("blank-shapes", notices.passing)
        edits: dict[str, Callable[[], object]] = {
            "undo": view.editor.undo,
            "redo": view.editor.redo,
            "clear": self._clear,
            "open-all": view.editor.open_all,
            "blank": self._blank,
            "add-row": lambda: self._resize(True, 1),
            "remove-row": lambda: self._resize(True, -1),
            "add-column": lambda: self._resize(False, 1),
            "remove-column": lambda: self._resize(False, -1),
        }
        for name, edit in edits.items():
            self._bind_edit(name, edit)
        for rule in SWITCHES:
            self._add_switch(rule)
        on_click("fill", lambda: view.worker.start(self._fill()))
        on_click("from-level", self._ask_level)
        on_click("editor-in", lambda: self._zoom(1.5))
        on_click("editor-out", lambda: self._zoom(1 / 1.5))
        on_click("editor-play", lambda: view.worker.start(self._send_to("play")))
        on_click("editor-lab", lambda: view.worker.start(self._send_to("lab")))
        on_click("editor-share", lambda: view.worker.start(self._send_to("share")))
        on_click("editor-export", lambda: app.export(self.level))
        on("blank-shapes", "change", lambda _: self._suggest_size())
        on(window, "keydown", self._shortcut)

    def _add_switch(self, rule: type[Rule]) -> None:
        label = add(by_id("editor-switches"), "label", rule.switch_label, "check")
        box = add(label, "input", type="checkbox", id="editor-" + rule.name)
        label.prepend(box)
        self._bind_edit(box.id, lambda: self._editor.set_switch(rule.name, bool(box.checked)))

    @property
    def level(self) -> Level:
        return Level("", drawn=self._editor.grid.copy())

    def open(self, fields: dict[str, str]) -> Job:
        app, editor = self._app, self._editor
        if (saved := self._drafts.load()) is not None:
            untouched = not editor.past and editor.grid == self._starter
            editor.replace(saved)
            editor.commit()
            if untouched:
                editor.past.clear()
        if any(key in fields for key in LEVEL_KEYS):
            self._set_draft((yield from self._maze_from_link(fields)))
        app.set_address("#editor")
        app.opened("editor", "Editor")
        self._view.refresh(save=False)
        app.hand_focus("editor-canvas")

    def leave(self) -> None:
        self._tools.end_drag()
        self._view.stop()
        self._importer.cancel()

    def _set_draft(self, grid: Grid) -> None:
        """Make another maze the draft, and say if it lacks an end or the old draft was archived."""
        self._view.worker.cancel()
        archived = self._replace(grid)
        self._editor.grid.exits.sort()
        self._view.refresh()
        if grid.start < 0 or not grid.exits:
            self._tools.choose("start" if grid.start < 0 else "exit")
            self._app.notices.passing(
                "This maze does not mark both ends. Click cells to place them."
            )
        elif archived:
            self._app.notices.passing("The maze that you had is kept under Earlier drafts.")

    def _replace(self, grid: Grid) -> bool:
        """Put a maze in the draft's place, and return whether the old draft was archived."""
        old = self._editor.grid
        self._editor.replace(grid)
        self._view.maze_view.zoom, self._view.maze_view.cursor = 1, NOWHERE
        self._view.maze_view.reveal()
        return old != grid and self._drafts.archive(old)

    def _maze_from_link(self, fields: dict[str, str]) -> Job:
        course = yield from build(_checked(decode_level(fields, PAGE, fresh_seed(), today())))
        if was_edited(fields, course.par):
            self._app.notices.standing(EDITED)
        return (yield from course.grid())

    def _edit_level(self, level: Level) -> Job:
        course = yield from build(level)
        self._set_draft((yield from course.grid()))

    def _bind_edit(self, name: str, edit: Callable[[], object]) -> None:
        def clicked() -> None:
            self._view.worker.cancel()
            try:
                edit()
            except MazeError as error:
                self._app.notices.passing(str(error))
            self._view.refresh()

        on_click(name, clicked)

    def _shortcut(self, event: Any) -> None:
        if is_editing() and hasattr(event, "code") and (event.ctrlKey or event.metaKey):
            key = letter_of(event.key, event.code)
            if key in ("z", "y") and not event.altKey and not is_typing(event):
                event.preventDefault()
                by_id("redo" if key == "y" or event.shiftKey else "undo").click()

    def _suggest_size(self) -> None:
        name = self._shapes.picked().value
        put("blank-unit", "Rings" if SHAPES.has(name, "rings") else "Size")
        by_id("blank-size").value = BLANK_SIZES.get(name, "%dx%d" % BLANK_SIZE)

    def _blank(self) -> None:
        size = decode_size(by_id("blank-size").value)
        self._replace(blank(size, PAGE, self._shapes.picked().value))

    def _clear(self) -> None:
        self._drafts.archive(self._editor.grid)
        self._editor.clear()

    def _resize(self, rows: bool, change: int) -> None:
        """Add a row or column after the selected cell, or remove the one that holds it.

        With no selection, the last cell counts as selected.
        """
        grid, cursor = self._editor.grid, self._view.maze_view.cursor
        x, y = grid.shape.point(cursor if cursor >= 0 else grid.size - 1)
        self._editor.resize(rows, (y if rows else x) + (change > 0), change)

    def _fill(self) -> Job:
        yield from self._editor.fill(by_id("fill-algo").value, fresh_seed())
        self._view.refresh()

    def _ask_level(self) -> None:
        def chosen(level: Level) -> None:
            self._view.worker.start(self._edit_level(_checked(level)))

        last = self._app.level
        usable = last and not last.drawn and max(last.size) <= PAGE.drawn
        self._app.ask_options(last if last and usable else Level(fresh_seed()), "Edit", chosen)

    def _zoom(self, factor: float) -> None:
        maze_view = self._view.maze_view
        maze_view.stretch(maze_view.zoom * factor)
        maze_view.fit()

    def _send_to(self, where: str) -> Job:
        """Play the draft, open it in the lab or share it: `where` is "play", "lab" or "share"."""
        app, level = self._app, self.level
        course = yield from build(level)
        reason = why_unplayable(course)
        if where == "share":  # a maze that cannot be played opens in the friend's editor
            link = encode_link(level, course.par, [("editor", "")] if reason else [])
            app.share(link, "I drew a maze.")
        elif where == "lab" and course.start >= 0 and course.exits:
            app.go(without_version(encode_link(level, None, [("lab", "watch")])))
        elif reason:
            raise MazeError(reason + " The draft is kept, but it cannot be played yet.")
        else:
            app.play(level)


def create(app: App) -> EditorScreen:
    return EditorScreen(app)
