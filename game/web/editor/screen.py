"""The editor: the draft, its buttons, and the feedback on it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.links.address import LEVEL_KEYS
from game.formats.links.link import EDITED, decode_level, encode_link, unchecked, was_edited
from game.maze.errors import MazeError
from game.maze.generators import GENERATORS
from game.maze.limits import PAGE, check_sides
from game.play.building import build
from game.play.level import Level
from game.play.run import why_unplayable
from game.play.values import decode_size
from game.play.words import counted
from game.web.board.stage import Stage
from game.web.browser.dom import add, by_id, fresh_seed, on, on_click, put, today
from game.web.browser.tasks import Worker
from game.web.editor.drafts import Drafts
from game.web.editor.importing import Importer
from game.web.editor.tools import Tools
from game.workshop.editing import Editor, blank
from game.workshop.inspection import Report, inspect

if TYPE_CHECKING:
    from collections.abc import Callable

    from game.maze.grid import Grid
    from game.web.app import App
    from game.web.browser.tasks import Job

FIRST_SIZE = (12, 9)
MOST_CROSSES = 3000


def _fits(level: Level) -> Level:
    check_sides(level.size[0], level.size[1], PAGE.drawn, "the editor")
    return level


def _feedback(report: Report) -> str:
    course = report.course
    if course.start < 0 or not course.exits:
        wanted = ["the start"] * (course.start < 0) + ["an exit"] * (not course.exits)
        return f"Place {' and '.join(wanted)}, using the tools above."
    parts = ["No route yet" if course.par is None else f"Par {course.par}"]
    parts.append(
        counted(len(report.unreachable), "unreachable cell") + " (×)" * bool(report.unreachable)
    )
    return " · ".join(parts + [counted(report.loops, "loop")])


class EditorScreen:
    def __init__(self, app: App) -> None:
        self.app = app
        self.active = False
        self.editor = Editor(blank(FIRST_SIZE[0], FIRST_SIZE[1], PAGE), PAGE)
        self.stage = Stage(by_id("editor-stage"), "The maze being drawn")
        self.worker = Worker(app.notices.passing)
        self._inspector = Worker(app.notices.passing, lambda _: None, slice_ms=6)
        self._drafts = Drafts(app, self.take)
        self._tools = Tools(self)
        self._importer = Importer(self)
        for name in GENERATORS.having("outline"):
            add(by_id("fill-algo"), "option", GENERATORS.title(name), value=name)
        edits: dict[str, Callable[[], object]] = {
            "undo": self.editor.undo,
            "redo": self.editor.redo,
            "clear": self._clear,
            "open-all": self.editor.open_all,
            "blank": self._blank,
            "add-row": lambda: self._resize(True, 1),
            "remove-row": lambda: self._resize(True, -1),
            "add-column": lambda: self._resize(False, 1),
            "remove-column": lambda: self._resize(False, -1),
        }
        for name, edit in edits.items():
            self._wire(name, edit)
        on_click("fill", lambda: self.worker.start(self._fill()))
        on_click("from-level", self._ask_level)
        on_click("editor-in", lambda: self._zoom(1.5))
        on_click("editor-out", lambda: self._zoom(1 / 1.5))
        on_click("editor-play", lambda: self.worker.start(self._leave_for("play")))
        on_click("editor-lab", lambda: self.worker.start(self._leave_for("lab")))
        on_click("editor-share", lambda: self.worker.start(self._leave_for("share")))
        on_click("editor-export", lambda: app.export(self.level))
        on("editor-route", "change", lambda _: self.inspect())

    @property
    def level(self) -> Level:
        return Level("", drawn=self.editor.grid.copy())

    def open(self, fields: dict[str, str]) -> Job:
        app = self.app
        if (saved := self._drafts.load()) is not None:
            untouched = not self.editor.past and not any(self.editor.grid.cells)
            self.editor.replace(saved)
            self.editor.commit()
            if untouched:
                self.editor.past.clear()
        if any(key in fields for key in LEVEL_KEYS):
            self.take((yield from self.linked(fields)))
        app.set_address("#editor")
        self.active = True
        app.opened("editor", "Editor")
        self.refresh(save=False)
        app.hand_focus("editor-canvas")

    def leave(self) -> None:
        self._tools.lift()
        self.active = False
        self.worker.cancel()
        self._inspector.cancel()

    def take(self, grid: Grid) -> None:
        """Make another maze the draft."""
        self.worker.cancel()
        shelved = self._replace(grid)
        self.editor.grid.exits.sort()
        self.stage.zoom = 1
        self.refresh()
        if grid.start < 0 or not grid.exits:
            self._tools.choose("start" if grid.start < 0 else "exit")
            self.app.notices.passing(
                "This maze does not mark both ends. Click cells to place them."
            )
        elif shelved:
            self.app.notices.passing("The maze that you had is kept under Earlier drafts.")

    def _replace(self, grid: Grid) -> bool:
        """Whether there was a draft to keep."""
        old = self.editor.grid
        self.editor.replace(grid)
        return old != grid and self._drafts.shelve(old)

    def linked(self, fields: dict[str, str]) -> Job:
        """The maze that a link names."""
        course = yield from build(_fits(decode_level(fields, PAGE, fresh_seed(), today())))
        if was_edited(fields, course.par):
            self.app.notices.standing(EDITED)
        return (yield from course.grid())

    def _take_level(self, level: Level) -> Job:
        course = yield from build(level)
        self.take((yield from course.grid()))

    def refresh(self, save: bool = True) -> None:
        """After an edit that may have changed anything."""
        stage, old, grid = self.stage, self.stage.grid, self.editor.grid
        x, y = old.point(stage.cursor)
        selected = stage.cursor >= 0
        stage.load(grid)
        if selected:
            stage.cursor = min(y, grid.height - 1) * grid.width + min(x, grid.width - 1)
        put("subtitle", f"Editor · {grid.width}×{grid.height}")
        self.commit(save)
        self.inspect()

    def commit(self, save: bool = True) -> None:
        """End one step of undo, and keep the draft."""
        self.editor.commit()
        by_id("undo").ariaDisabled = "false" if self.editor.past else "true"
        by_id("redo").ariaDisabled = "false" if self.editor.future else "true"
        if save:
            self._drafts.save(self.editor.grid)

    def inspect(self) -> None:
        self._inspector.start(self._inspect())

    def _inspect(self) -> Job:
        report = yield from inspect(self.editor.grid)
        self.stage.set_crosses(report.unreachable[:MOST_CROSSES])
        self.stage.set_route(list(report.course.route()) if by_id("editor-route").checked else [])
        if by_id("feedback").textContent != (text := _feedback(report)):
            put("feedback", text)

    def _wire(self, name: str, edit: Callable[[], object]) -> None:
        def clicked() -> None:
            self.worker.cancel()
            try:
                edit()
                self.refresh()
            except MazeError as error:
                self.app.notices.passing(str(error))

        on_click(name, clicked)

    def _blank(self) -> None:
        width, height = decode_size(by_id("blank-size").value)
        self._replace(blank(width, height, PAGE))

    def _clear(self) -> None:
        self._drafts.shelve(self.editor.grid)
        self.editor.clear()

    def _resize(self, rows: bool, change: int) -> None:
        """A new line goes after the selected cell. With none selected, the last line is meant."""
        grid, cursor = self.editor.grid, self.stage.cursor
        x, y = grid.point(cursor if cursor >= 0 else grid.size - 1)
        self.editor.resize(rows, (y if rows else x) + (change > 0), change)

    def _fill(self) -> Job:
        yield from self.editor.fill(by_id("fill-algo").value, fresh_seed())
        self.refresh()

    def _ask_level(self) -> None:
        def chosen(level: Level) -> None:
            self.worker.start(self._take_level(_fits(level)))

        last = self.app.level
        usable = last and not last.drawn and max(last.size) <= PAGE.drawn
        self.app.ask_recipe(last if last and usable else Level(fresh_seed()), "Edit", chosen)

    def _zoom(self, factor: float) -> None:
        self.stage.zoom = max(1, min(12, self.stage.zoom * factor))
        self.stage.fit()

    def _leave_for(self, where: str) -> Job:
        level = self.level
        course = yield from build(level)
        reason = why_unplayable(course)
        if where == "share":  # a maze that cannot be played opens in the friend's editor
            link = encode_link(level, course.par, [("editor", "")] if reason else [])
            self.app.share(link, "I drew a maze.")
        elif where == "lab" and course.start >= 0 and course.exits:
            self.app.go(unchecked(encode_link(level, None, [("lab", "watch")])))
        elif reason:
            raise MazeError(reason + " The draft is kept, but it cannot be played yet.")
        else:
            self.app.play(level)


def create(app: App) -> EditorScreen:
    return EditorScreen(app)
