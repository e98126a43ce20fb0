"""The dialog that downloads a maze or prints worksheets."""

from game.formats.files.export import ENDINGS, encode_text
from game.formats.files.png_chunks import HEADER_END, maze_chunk
from game.formats.links.link import encode_size
from game.formats.pictures import svg
from game.formats.pictures.paths import picture
from game.formats.pictures.roles import PAPER, WALL
from game.formats.pictures.worksheet import Printing, series
from game.maze.grid import Grid
from game.maze.limits import PAGE, check_sides
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.levels.option_values import decode_whole
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.web.board.pen import Pen
from game.web.browser.dom import body, by_id, document, mount, on, on_click, put, show, window
from game.web.browser.files import IFRAME_WARNING, download
from game.web.browser.printing import set_sheets
from game.web.browser.save_store import SaveStore
from game.web.browser.shown_routes import COST, mark_shown
from game.web.browser.tasks import Job, Worker, settled

_MIME_TYPES = {"json": "application/json", "svg": "image/svg+xml", "png": "image/png"}


def _set_status(text: str) -> None:
    put("export-status", text)


def _png(grid: Grid, route: list[int]) -> Job:
    """Return a PNG Blob with the same picture as the SVG, and with the maze embedded in it."""
    shape, canvas = grid.shape, document.createElement("canvas")
    scale = max(8, svg.cell_pixels(shape) // 8 * 8)  # so that a wall is whole pixels wide
    canvas.width, canvas.height = [round((length + 1) * scale) for length in shape.extent]
    pen = Pen(canvas, PAPER)
    pen.begin(shape, scale, scale // 2, scale // 2, round(WALL * scale))
    pen.paint("floor", "M-1-1H%dV%dH-1z" % (shape.extent[0] + 2, shape.extent[1] + 2))
    for role, path in picture(grid, route):
        pen.paint(role, path)
        yield 0.9
    file = (yield from settled(window.Promise.new(lambda done, _: canvas.toBlob(done)))).value
    chunk = window.Uint8Array.new(window.JSON.parse(str(list(maze_chunk(grid)))))
    return window.Blob.new(
        window.Array.of(file.slice(0, HEADER_END), chunk, file.slice(HEADER_END))
    )


def _chosen_printing() -> Printing:
    each, paper = int(by_id("print-each").value), by_id("print-paper").value
    here = window.location  # The browser has encoded both its host and its path as ASCII.
    site = here.origin + here.pathname if by_id("print-qr").checked else ""
    return Printing(each, paper, by_id("print-key").checked, site)


class _ExportDialog:
    def __init__(self, level: Level, store: SaveStore) -> None:
        mount("export", body)
        self.level = level
        self._store = store
        self._worker = Worker(_set_status, lambda done: _set_status(f"Working: {int(100 * done)}%"))
        on_click("export-go", lambda: self._worker.start(self._download()))
        on_click("print-go", lambda: self._worker.start(self._print()))
        on_click("export-close", lambda: by_id("export").close())
        for field in ("print-each", "print-paper"):
            on(field, "change", lambda _: self.show_warning(_chosen_printing()))
        on("export", "close", lambda _: self._worker.cancel())
        if window.navigator.language.upper().split("-")[-1] in ("US", "CA", "MX"):
            by_id("print-paper").value = "letter"

    def show_warning(self, printing: Printing) -> None:
        warning = printing.warning(self.level)
        put("print-warning", warning)
        show("print-warning", warning)

    def _download(self) -> Job:
        level, file_format = self.level, by_id("export-format").value
        course = yield from build(level)
        grid = yield from course.grid()
        route = list(course.route()) if by_id("export-solution").checked else []
        if route:
            mark_shown(self._store, course)
        if file_format == "png":
            content = yield from _png(grid, route)
        else:
            pieces = []
            for piece in encode_text(course, grid, file_format, route):
                pieces.append(piece)
                yield 0.9
            content = "".join(pieces)
        stem = "".join([c if c.isalpha() or c.isdigit() else "-" for c in level.seed]).strip("-")
        name = f"maze-{stem or 'drawn'}-{encode_size(level)}.{ENDINGS[file_format]}"
        _set_status(download(name, content, _MIME_TYPES.get(file_format, "text/plain")))

    def _print(self) -> Job:
        levels = series(self.level, decode_whole(by_id("print-count").value, "number of mazes"))
        printing = _chosen_printing()
        set_sheets("")  # or an error below would leave the previous sheets to be printed
        set_sheets((yield from printing.markup(levels)))
        if by_id("print-key").checked:
            for level in filter(has_puzzle_loop, levels):
                mark_shown(self._store, (yield from build(level)))
        self.show_warning(printing)
        sent = f"Pages sent to the print dialog: {by_id('sheets').childElementCount}."
        _set_status(f"{sent} {IFRAME_WARNING}" if window.framed else sent)
        window.setTimeout(window.print.bind(window), 0)  # `print` blocks, so call it outside Python


_dialog: _ExportDialog | None = None


def open_export(level: Level, store: SaveStore) -> None:
    global _dialog
    check_sides(level.size[0], level.size[1], PAGE.searched, "export from the page")
    _dialog = _dialog or _ExportDialog(level, store)
    _dialog.level = level
    _dialog.show_warning(_chosen_printing())
    set_sheets("")
    cost = "A solution or an answer key shows the best route. " + COST
    _set_status(cost if has_puzzle_loop(level) else "")
    by_id("export").showModal()
