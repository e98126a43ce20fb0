"""Drawing on the maze with mouse, touch and keyboard."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.cells import SIDES
from game.maze.shapes.square import DOWN, LEFT, RIGHT, UP
from game.play.words import NAMES
from game.web.browser.dom import attempt, by_id, document, is_typing, on, put, window
from game.web.play.controls import ARROWS

if TYPE_CHECKING:
    from typing import Any

    from game.web.editor.screen import EditorScreen

HELP = (
    ("passage", "Drag from cell to cell to dig, or click a wall to open it."),
    ("wall", "Drag along the lines between cells, or click one."),
    ("start", "Click the cell to start from."),
    ("exit", "Click a cell to make it an exit, and again to take that back."),
    ("delete", "Drag over cells to cut them out of the outline."),
    ("add", "Drag over cut-out places to bring cells back."),
    ("select", "Click a cell to select it. On a touch screen, drag to scroll."),
)
STRIDE = 0.2  # a drag is followed in steps of this many cells, so that a quick one misses nothing
NEAR_POST = 0.42
NEAR_WALL = 0.3


class Tools:
    def __init__(self, screen: EditorScreen) -> None:
        self._screen = screen
        self._stage = stage = screen.stage
        self._tool = ""
        self._at: tuple[float, float] | None = None  # the pointer, while it is down
        self._last: tuple[int, int] | None = None  # the cell or post that it came by last
        self._dragged = False
        canvas = stage.canvas
        canvas.id, canvas.tabIndex = "editor-canvas", 0
        canvas.setAttribute("role", "application")
        canvas.setAttribute("aria-describedby", "editor-keys")
        on(canvas, "pointerdown", self._press)
        on(canvas, "pointermove", self._drag)
        on(canvas, "pointerup", self._release)
        on(canvas, "pointercancel", lambda _: self.lift())
        on(canvas, "keydown", self._key)
        on(window, "keydown", self._shortcut)
        on("editor-tools", "change", lambda event: self.choose(event.target.value))
        self.choose("passage")

    def choose(self, tool: str) -> None:
        self._tool = tool
        document.querySelector(f"#editor-tools [value={tool}]").checked = True
        by_id("editor-stage").classList.toggle("scrolling", tool == "select")
        put("tool-help", dict(HELP)[tool])

    def lift(self) -> None:
        if self._at:
            self._at = None
            self._screen.commit()

    def _press(self, event: Any) -> None:
        if event.button == 0 and event.isPrimary:
            attempt(self._stage.canvas, "setPointerCapture", event.pointerId)
            self._screen.worker.cancel()
            self._at = x, y = self._stage.place(event)
            self._last, self._dragged = None, False
            self._visit(x, y)
            self._changed()

    def _drag(self, event: Any) -> None:
        if self._at and event.isPrimary:
            (x0, y0), (x1, y1) = self._at, self._stage.place(event)
            steps = 1 + int(max(abs(x1 - x0), abs(y1 - y0)) / STRIDE)
            before, self._at = self._last, (x1, y1)
            for step in range(1, steps + 1):
                self._visit(x0 + (x1 - x0) * step / steps, y0 + (y1 - y0) * step / steps)
            if self._last != before:
                self._changed()

    def _release(self, _: Any) -> None:
        if self._at and not self._dragged and self._tool in ("passage", "wall"):
            x, y = self._at
            cell = self._stage.cell_at(x, y)
            gap, side = min([(y % 1, UP), (1 - x % 1, RIGHT), (1 - y % 1, DOWN), (x % 1, LEFT)])
            if cell >= 0 and gap < NEAR_WALL:
                self._set_side(cell, side)
                self._changed()
        self.lift()

    def _visit(self, x: float, y: float) -> None:
        """Walls are drawn from post to post; everything else goes from cell to cell."""
        stage, cell = self._stage, self._stage.cell_at(x, y)
        if cell >= 0:
            stage.cursor = cell
        if self._tool == "wall":
            here = (round(x), round(y))
            if max(abs(x - here[0]), abs(y - here[1])) > NEAR_POST:
                return
        elif cell < 0:
            self._last = None
            return
        else:
            here = stage.grid.point(cell)
        last, self._last = self._last, here
        if self._tool not in ("passage", "wall"):
            if last is None or (last != here and self._tool != "exit"):
                self._use(cell)
            return
        while last and last != here:  # across first, then down
            across = (here[0] > last[0]) - (here[0] < last[0])
            step = (last[0] + across, last[1] + (0 if across else 1 if here[1] > last[1] else -1))
            self._between(min(last, step), across != 0)
            last, self._dragged = step, True

    def _between(self, first: tuple[int, int], across: bool) -> None:
        """From one cell or post to the next one, to its right or below it."""
        cell = self._stage.cell_at(first[0], first[1])
        if cell >= 0 and self._tool == "wall":
            self._set_side(cell, UP if across else LEFT)
        elif cell >= 0:
            self._set_side(cell, RIGHT if across else DOWN)

    def _set_side(self, cell: int, side: int) -> None:
        self._screen.editor.set_side(cell, side, self._tool != "wall")
        self._touched(cell)

    def _use(self, cell: int) -> None:
        editor, holes = self._screen.editor, len(self._stage.grid.holes)
        if self._tool == "start":
            editor.set_start(cell)
        elif self._tool == "exit":
            (editor.remove_exit if cell in editor.grid.exits else editor.add_exit)(cell)
        elif self._tool == "delete":
            editor.delete_cell(cell)
        elif self._tool == "add":
            editor.add_cell(cell)
        if len(editor.grid.holes) != holes:
            self._stage.holes_changed()
        self._touched(cell)

    def _touched(self, cell: int) -> None:
        x, y = self._stage.grid.point(cell)
        self._stage.walls_changed((x, y, 1, 1))

    def _changed(self) -> None:
        grid = self._stage.grid
        self._stage.ends = (grid.start, grid.exits)
        self._stage.frames.request()
        self._screen.inspect()

    def _key(self, event: Any) -> None:
        stage, key = self._stage, event.key
        if event.ctrlKey or event.metaKey or event.altKey:
            return
        if len(key) == 1 and "1" <= key <= str(len(HELP)):
            self.choose(HELP[int(key) - 1][0])
            self._screen.app.notices.announce(self._tool + " tool")
            return
        if key not in ARROWS and key not in (" ", "Enter"):
            return
        event.preventDefault()
        if stage.cursor < 0:
            stage.move_cursor(0)
        if key in ARROWS:
            if event.shiftKey:
                self._set_side(stage.cursor, ARROWS[key])
            if not (event.shiftKey and self._tool == "wall"):
                stage.move_cursor(ARROWS[key])
        else:
            self._use(stage.cursor)
        if event.shiftKey or key not in ARROWS:
            self._screen.worker.cancel()
            self._changed()
            self._screen.commit()
        self._describe(stage.cursor)

    def _describe(self, cell: int) -> None:
        grid = self._stage.grid
        x, y = grid.point(cell)
        what = "Start. " if cell == grid.start else "Exit. " if cell in grid.exits else ""
        ways = ", ".join([NAMES[way] for way in SIDES[grid.cells[cell]]]) or "none"
        state = "No cell." if cell in grid.holes else f"{what}Open: {ways}."
        self._screen.app.notices.announce(f"{x},{y}. {state}")

    def _shortcut(self, event: Any) -> None:
        if self._screen.active and hasattr(event, "code") and (event.ctrlKey or event.metaKey):
            key = event.key.lower()
            if key in ("z", "y") and not event.altKey and not is_typing(event):
                event.preventDefault()
                by_id("redo" if key == "y" or event.shiftKey else "undo").click()
