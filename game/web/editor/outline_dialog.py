"""The dialog that makes a maze in the outline of a picture."""

from collections.abc import Callable
from typing import Any

from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.outlines.picture import SIDE, automatic_threshold, picture_outline
from game.maze.shapes import SHAPES
from game.play.levels.build import build
from game.play.levels.level import Level
from game.web.board.maze_view import MazeView
from game.web.board.samples import ShapePicker
from game.web.browser.dom import by_id, fresh_seed, on, on_click, put, show
from game.web.browser.tasks import Job, Worker
from game.web.editor.pictures import read_grey


class OutlineDialog:
    def __init__(self, set_draft: Callable[[Grid], None]) -> None:
        self._set_draft = set_draft
        self._dialog = by_id("trace")
        self._picture = (0, 0, b"")
        self._seed = ""
        self._maze: Grid | None = None  # None until the current settings' maze is built
        self._worker = Worker(self._show_error, lambda _: None)
        self._maze_view = MazeView(by_id("trace-stage"), "The maze that the picture gives")
        self._shapes = ShapePicker("trace-shapes", self._show_error)
        on(self._dialog, "input", lambda _: self._worker.start(self._preview(), at_once=False))
        on(self._dialog, "close", self._closed)
        on_click("trace-cancel", lambda: self._dialog.close())
        on_click("trace-go", lambda: self._worker.start(self._accept()))

    def open(self, file: Any, why_no_maze: str) -> Job:
        """`why_no_maze` says why the picture could not be read as a maze. It may be empty."""
        self._picture = yield from read_grey(file, SIDE)
        put("trace-why", why_no_maze)
        show("trace-why", why_no_maze)
        show("trace-read", not why_no_maze)
        self._seed, self._maze = fresh_seed(), None
        by_id("trace-threshold").value = automatic_threshold(self._picture[2])
        by_id("trace-invert").checked = False
        self._show_status("Building…", "")
        if not self._dialog.open:
            self._dialog.showModal()
        self._worker.start(self._preview())

    def _closed(self, _: Any) -> None:
        # The close event arrives late, so the dialog may have reopened with another picture.
        if not self._dialog.open:
            self._worker.cancel()

    def _level(self) -> Level:
        width, height, grey = self._picture
        threshold, invert = int(by_id("trace-threshold").value), by_id("trace-invert").checked
        outline = picture_outline(width, height, grey, threshold, invert)
        default = Level(self._seed, grid=self._shapes.picked().value, outline=outline, cuts="even")
        across = int(by_id("trace-size").value)
        longest = max(default.size) * (2 if SHAPES.has(default.grid, "rings") else 1)
        size = [max(2, side * across // longest) for side in default.size]
        return default.but(size=size).check(PAGE)

    def _preview(self) -> Job:
        self._maze = None
        by_id("trace-stage").ariaBusy = "true"
        course = yield from build(self._level())
        self._maze = maze = yield from course.grid()
        self._maze_view.load(maze)
        self._show_status(f"{maze.size - len(maze.holes):,} cells · Par {course.par}", "")

    def _show_error(self, problem: str) -> None:
        self._show_status("", problem)

    def _show_status(self, status: str, problem: str) -> None:
        put("trace-status", status)
        put("trace-error", problem)
        by_id("trace-stage").ariaBusy = "false"
        self._maze_view.canvas.hidden = self._maze is None
        by_id("trace-go").ariaDisabled = "true" if problem else "false"

    def _accept(self) -> Job:
        if self._maze is None:
            yield from self._preview()
        if self._maze is not None:
            self._dialog.close()
            self._set_draft(self._maze)
