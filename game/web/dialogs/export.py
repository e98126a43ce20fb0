"""The dialog that downloads a maze or prints worksheets."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files.export import ENDINGS, encode_text
from game.formats.pictures import svg
from game.formats.pictures.worksheet import series, worksheets
from game.maze.limits import PAGE, check_sides
from game.play.building import build
from game.play.values import decode_whole
from game.web.browser.dom import body, by_id, document, mount, on, on_click, put, window
from game.web.browser.files import download
from game.web.browser.printing import lay_out
from game.web.browser.tasks import Worker, settled

if TYPE_CHECKING:
    from game.maze.grid import Grid
    from game.play.level import Level
    from game.web.browser.tasks import Job

_KINDS = {"json": "application/json", "svg": "image/svg+xml", "png": "image/png"}


def _png(grid: Grid, route: list[int]) -> Job:
    """The same picture as the SVG, painted on a canvas."""
    scale, canvas = svg.cell_pixels(grid) // 8 * 8, document.createElement("canvas")
    canvas.width, canvas.height = (grid.width + 1) * scale, (grid.height + 1) * scale
    pen = canvas.getContext("2d")
    pen.fillStyle = svg.PAPER
    pen.fillRect(0, 0, canvas.width, canvas.height)
    corner = scale / 2 + scale // 8 % 2 / 2  # lines of odd width lie on half pixels
    pen.setTransform(scale, 0, 0, scale, corner, corner)
    pen.lineJoin = "round"
    for path, colour, line in svg.layers(grid, route):
        pen.fillStyle = pen.strokeStyle = colour
        if line:
            pen.lineWidth, pen.lineCap = line, "square" if colour == svg.INK else "round"
            pen.stroke(window.Path2D.new(path))
        else:
            pen.fill(window.Path2D.new(path))
        yield 0.9
    return (yield from settled(window.Promise.new(lambda done, _: canvas.toBlob(done)))).value


class _Dialog:
    def __init__(self, level: Level) -> None:
        mount("export", body)
        self.level = level
        self._worker = Worker(self._say, lambda done: self._say(f"Working: {int(100 * done)}%"))
        on_click("export-go", lambda: self._worker.start(self._download()))
        on_click("print-go", lambda: self._worker.start(self._print()))
        on_click("export-close", lambda: by_id("export").close())
        on("export", "close", lambda _: self._worker.cancel())
        if window.navigator.language.upper().split("-")[-1] in ("US", "CA", "MX"):
            by_id("print-paper").value = "letter"

    def _say(self, text: str) -> None:
        put("export-status", text)

    def _download(self) -> Job:
        level, form = self.level, by_id("export-format").value
        course = yield from build(level)
        grid = yield from course.grid()
        route = list(course.route()) if by_id("export-solution").checked else []
        if form == "png":
            content = yield from _png(grid, route)
        else:
            pieces = []
            for piece in encode_text(course, grid, form, route):
                pieces.append(piece)
                yield 0.9
            content = "".join(pieces)
        stem = "".join([c if c.isalpha() or c.isdigit() else "-" for c in level.seed]).strip("-")
        name = f"maze-{stem or 'drawn'}-{grid.width}x{grid.height}.{ENDINGS[form]}"
        download(name, content, _KINDS.get(form, "text/plain"))
        self._say(f"Downloaded {name}.")

    def _print(self) -> Job:
        levels = series(self.level, decode_whole(by_id("print-count").value, "number of mazes"))
        each, paper = int(by_id("print-each").value), by_id("print-paper").value
        lay_out((yield from worksheets(levels, each, paper, by_id("print-key").checked)))
        self._say(f"Pages sent to the print dialog: {by_id('sheets').childElementCount}.")
        window.setTimeout(window.print.bind(window), 0)  # it blocks, so not from inside Python


_dialog: _Dialog | None = None


def open_export(level: Level) -> None:
    global _dialog
    check_sides(level.size[0], level.size[1], PAGE.searched, "export from the page")
    _dialog = _dialog or _Dialog(level)
    _dialog.level = level
    lay_out("")
    put("export-status", "")
    by_id("export").showModal()
