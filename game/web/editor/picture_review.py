"""The dialog that draws the maze read from a picture over it, to check before importing."""

from collections.abc import Callable
from typing import Any

from game.formats.files.raster.measuring import UnsureError
from game.formats.files.raster.reading import overlay, read_maze
from game.formats.files.raster.search import find_walls
from game.formats.files.raster.tones import Picture
from game.maze.cells import Place
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.play.rules.state_machine import StateMachine
from game.play.rules.state_search import best_route
from game.web.board.pen import path
from game.web.browser.dom import by_id, on, on_click, put
from game.web.browser.tasks import Job, Worker
from game.web.editor.pictures import (
    decode_picture,
    is_white_on_transparent,
    pixel_rows,
    with_background,
)

# A picture with a side of more pixels than this is shrunk before it is read.
LONGEST_SIDE = 2048
# A small picture is shown enlarged, up to this many pixels a side.
_SHOWN_SIDE = 1000


def _polyline(places: list[Place]) -> str:
    """Return path data through the points. A tiny last stroke makes a lone point show as a dot."""
    return "M" + " ".join(["%.1f %.1f" % place for place in places]) + "h.01" if places else ""


class ReviewDialog:
    def __init__(self, set_draft: Callable[[Grid], None]) -> None:
        self._set_draft = set_draft
        self._dialog, self._canvas = by_id("reading"), by_id("reading-canvas")
        self._maze: Grid | None = None
        self._worker = Worker(self._show_error)
        on("reading-kind", "change", lambda _: self._worker.start(self._build_maze()))
        on("reading-shown", "change", lambda _: self._paint())
        on_click("reading-cancel", lambda: self._dialog.close())
        on_click("reading-go", self._accept)

    def read(self, file: Any, kind: str) -> Job:
        """Find the walls in a picture file. Raise UnsureError if it shows no maze."""
        picture = yield from decode_picture(file, LONGEST_SIDE)
        try:
            yield from self._find_walls(with_background(picture, "white"), kind)
        except UnsureError:
            if not is_white_on_transparent(picture):
                raise
            yield from self._find_walls(with_background(picture, "black"), kind)
        default = "blocks" if self._walls.thin else "tiles"
        by_id("reading-kind").value = kind if kind in ("tiles", "blocks") else default
        by_id("reading-shown").checked = True

    def _find_walls(self, source: Any, kind: str) -> Job:
        self._walls = yield from find_walls(Picture((yield from pixel_rows(source)), 4), kind)
        self._source = source

    def open(self) -> None:
        if not self._dialog.open:
            self._dialog.showModal()
        self._worker.start(self._build_maze())

    def _build_maze(self) -> Job:
        self._maze = None
        self._strokes: list[tuple[str, float, Any]] = []
        self._show_status("Reading…", "")
        maze = yield from read_maze(self._walls, by_id("reading-kind").value, PAGE)
        machine = StateMachine(maze)
        route = yield from best_route(machine, machine.start)
        for colour, width, lines in (yield from overlay(self._walls, maze, route)):
            self._strokes.append((colour, width, path("".join(map(_polyline, lines)))))
        self._maze = maze
        if maze.start < 0:
            outcome = "No ends are marked: you can place them next"
        else:
            outcome = f"Par {len(route) - 1}" if route else "No route"
        self._show_status(f"{maze.shape.width}×{maze.shape.height} {maze.unit} · {outcome}", "")

    def _show_error(self, problem: str) -> None:
        self._show_status("", problem)

    def _show_status(self, status: str, problem: str) -> None:
        put("reading-status", status)
        put("reading-error", problem)
        by_id("reading-go").ariaDisabled = "true" if self._maze is None else "false"
        self._paint()

    def _paint(self) -> None:
        source, canvas = self._source, self._canvas
        scale = max(1, _SHOWN_SIDE // max(source.width, source.height))
        canvas.width, canvas.height = source.width * scale, source.height * scale
        context = canvas.getContext("2d")
        context.scale(scale, scale)
        context.imageSmoothingEnabled, context.lineCap, context.lineJoin = False, "round", "round"
        context.drawImage(source, 0, 0)
        if self._maze is not None and by_id("reading-shown").checked:
            context.fillStyle = "#ffffff80"
            context.fillRect(0, 0, source.width, source.height)
            for colour, width, lines in self._strokes:
                context.strokeStyle, context.lineWidth = colour, width
                context.stroke(lines)

    def _accept(self) -> None:
        if self._maze is not None:
            self._dialog.close()
            self._set_draft(self._maze)
