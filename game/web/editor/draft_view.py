"""The draft on show: its picture, its undo history, and the feedback on it."""

from __future__ import annotations

from collections.abc import Callable

from game.maze.generators import ANYWHERE, GENERATORS
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.steps import PLAIN
from game.play.levels.level import Level
from game.play.text.spoken_text import counted
from game.web.board.cursor import nearest_cell
from game.web.board.floor import HOLE
from game.web.board.maze_view import MazeView
from game.web.browser.dom import add, by_id, emptied, on, put, show
from game.web.browser.tasks import Job, Worker
from game.workshop.editing import Editor, has_rows
from game.workshop.inspection import Report, inspect

MOST_CROSSES = 3000


def _feedback(report: Report, unit: str) -> str:
    course = report.course
    if course.start < 0 or not course.exits:
        wanted = ["the start"] * (course.start < 0) + ["an exit"] * (not course.exits)
        return f"Place {' and '.join(wanted)}, using the tools above."
    rules = [counted(len(course.gems), "gem")] if course.gems else []
    if course.hammer:
        rules.append("the hammer")
    par = "No route yet" if course.par is None else f"Par {course.par}"
    unreachable = counted(len(report.unreachable), "unreachable " + unit[:-1])
    parts = [
        f"{par} with {' and '.join(rules)}" if rules else par,
        unreachable + " (×)" if report.unreachable else unreachable,
        counted(report.loops, "loop"),
    ]
    return " · ".join(parts)


def _subtitle(grid: Grid) -> str:
    words = Level("", drawn=grid).describe().split(" · ")
    if "×" in words[0]:  # a circle's size names its own unit
        words[0] += " " + grid.unit
    return " · ".join(["Editor"] + words)


class DraftView:
    def __init__(
        self, grid: Grid, save: Callable[[Grid], None], failed: Callable[[str], object]
    ) -> None:
        self._save = save
        self.editor = Editor(grid, PAGE)
        self.stage = MazeView(by_id("editor-stage"), "The maze being drawn")
        self.worker = Worker(failed)  # for slow edits, which any other edit cancels
        self._inspector = Worker(failed, lambda _: None, slice_ms=6)
        self._offered: list[str] = []
        on("editor-route", "change", lambda _: self.inspect())

    def stop(self) -> None:
        self.worker.cancel()
        self._inspector.cancel()

    def refresh(self, save: bool = True) -> None:
        """After an edit that may have changed anything."""
        stage, grid = self.stage, self.editor.grid
        selected = stage.grid.shape.point(stage.cursor) if stage.cursor >= 0 else None
        stage.load(grid)
        stage.floor.mark(grid.holes, HOLE)
        if selected:
            stage.cursor = nearest_cell(grid.shape, selected[0], selected[1])
        by_id("editor-hammer").checked = bool(grid.hammer)
        show("editor-lines", grid.shape.plain)
        self.commit(save)
        self.inspect()

    def touched(self, cell: int) -> None:
        """After an edit of one cell, or of its walls."""
        stage, grid = self.stage, self.editor.grid
        stage.floor.mark([cell], HOLE if cell in grid.holes else PLAIN)
        stage.walls_changed([cell] + [cell + stride for stride in grid.shape.strides(cell)])
        stage.ends = (grid.start, grid.exits)
        stage.frames.request()

    def commit(self, save: bool = True) -> None:
        """End one step of undo, and keep the draft."""
        self.editor.commit()
        put("subtitle", _subtitle(self.editor.grid))
        by_id("undo").ariaDisabled = "false" if self.editor.past else "true"
        by_id("redo").ariaDisabled = "false" if self.editor.future else "true"
        self._offer(GENERATORS.names if has_rows(self.editor.grid) else ANYWHERE)
        if save:
            self._save(self.editor.grid)

    def _offer(self, names: list[str]) -> None:
        if names != self._offered:
            self._offered, chosen = names, by_id("fill-algo").value
            menu = emptied("fill-algo")
            for name in names:
                add(menu, "option", GENERATORS.title(name), value=name)
            menu.value = chosen if chosen in names else names[0]

    def inspect(self) -> None:
        self._inspector.start(self._inspect())

    def _inspect(self) -> Job:
        report = yield from inspect(self.editor.grid)
        self.stage.set_crosses(report.unreachable[:MOST_CROSSES])
        self.stage.set_route(list(report.course.route()) if by_id("editor-route").checked else [])
        if by_id("feedback").textContent != (text := _feedback(report, self.editor.grid.unit)):
            put("feedback", text)
