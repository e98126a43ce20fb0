"""Drawing on the maze with mouse, touch and keyboard."""

from __future__ import annotations

from typing import Any

from game.maze.cells import NOWHERE, Place
from game.maze.errors import MazeError
from game.play.runs.steering import answers
from game.play.text.spoken_text import key_name, side_names
from game.web.board.cursor import inner_sides
from game.web.browser.dom import attempt, by_id, document, on, put
from game.web.browser.keys import ARROWS
from game.web.browser.notices import Notices
from game.web.editor.draft_view import DraftView
from game.web.editor.strokes import Digging, Walling, places_between, wall_at

# In the order of their number keys.
HELP = (
    ("passage", "Drag from cell to cell to dig, or click a wall to open it."),
    ("wall", "Drag along the lines between cells, or click one."),
    ("start", "Click the cell to start from."),
    ("exit", "Click a cell to make it an exit, and again to take that back."),
    ("delete", "Drag over cells to cut them out of the outline."),
    ("add", "Drag over cut-out places to bring cells back."),
    ("select", "Click a cell to select it. On a touch screen, drag to scroll."),
    ("gem", "Click a cell to put a gem there, and again to take it away."),
)
_ON_WALLS = ("passage", "wall")
_TOGGLES = ("exit", "gem")  # a drag would switch every cell on its way


class Tools:
    _stroke: Digging | Walling

    def __init__(self, view: DraftView, notices: Notices) -> None:
        self._view, self._stage, self._notices = view, view.stage, notices
        self._tool = ""
        self._at: Place | None = None  # the pointer, while it is down
        self._last = NOWHERE  # the cell that it came by last
        self._dragged = self._edited = False
        canvas = view.stage.canvas
        canvas.id, canvas.tabIndex = "editor-canvas", 0
        canvas.setAttribute("role", "application")
        canvas.setAttribute("aria-describedby", "editor-keys")
        on(canvas, "pointerdown", self._press)
        on(canvas, "pointermove", self._drag)
        on(canvas, "pointerup", self._release)
        on(canvas, "pointercancel", lambda _: self.lift())
        on(canvas, "keydown", self._key)
        on("editor-tools", "change", lambda event: self.choose(event.target.value))
        self.choose("passage")

    def choose(self, tool: str) -> None:
        self.lift()
        self._tool, self._stage.choices = tool, []
        self._stage.frames.request()
        document.querySelector(f"#editor-tools [value={tool}]").checked = True
        by_id("editor-stage").classList.toggle("scrolling", tool == "select")
        put("tool-help", dict(HELP)[tool])

    def lift(self) -> None:
        if self._at:
            self._at = None
            self._view.commit()

    # What the tools do.

    def _set_wall(self, a: int, b: int) -> None:
        self._view.editor.set_wall(a, b, self._tool != "wall")
        self._view.touched(a)
        self._edited = True

    def _dig(self, cell: int) -> None:
        """Among tiles, the wall that a passage goes through is a whole tile."""
        editor = self._view.editor
        if self._tool == "passage" and editor.grid.unit == "tiles" and cell in editor.grid.holes:
            editor.add_cell(cell)
            self._view.touched(cell)
            self._edited = True

    def _use(self, cell: int) -> None:
        editor, tool = self._view.editor, self._tool
        edit = {
            "start": editor.set_start,
            "exit": editor.remove_exit if cell in editor.grid.exits else editor.add_exit,
            "delete": editor.delete_cell,
            "add": editor.add_cell,
            "gem": editor.remove_gem if cell in editor.grid.gems else editor.add_gem,
        }.get(tool)
        if edit:
            try:
                edit(cell)
            except MazeError as error:
                self._notices.passing(str(error))
            self._view.touched(cell)
            self._edited = True

    def _show(self) -> None:
        """Once for each event, however much it changed."""
        self._stage.frames.request()
        if self._edited:
            self._edited = False
            self._view.worker.cancel()
            self._view.inspect()

    # Mouse and touch.

    def _press(self, event: Any) -> None:
        if event.button == 0 and event.isPrimary:
            stage = self._stage
            attempt(stage.canvas, "setPointerCapture", event.pointerId)
            self._grid = stage.grid
            self._stroke = (Walling if self._tool == "wall" else Digging)(stage.grid.shape)
            self._at, self._last, self._dragged = stage.place(event), NOWHERE, False
            stage.choices = []
            self._visit(self._at)
            self._show()

    def _is_drawing(self) -> bool:
        """An undo in mid-drag ends the drag, since it may bring another shape."""
        if self._at and self._grid is not self._stage.grid:
            self._at = None
        return self._at is not None

    def _drag(self, event: Any) -> None:
        if self._is_drawing() and self._at and event.isPrimary:
            before, self._at = self._at, self._stage.place(event)
            for place in places_between(before, self._at):
                self._visit(place)
            self._show()

    def _release(self, _: Any) -> None:
        if self._is_drawing() and self._at and not self._dragged and self._tool in _ON_WALLS:
            if wall := wall_at(self._grid.shape, self._at):
                self._set_wall(*wall)
            self._show()
        self.lift()

    def _visit(self, place: Place) -> None:
        cell = self._grid.shape.cell_at(*place)
        if self._tool in _ON_WALLS:
            self._dig(cell)
            for wall in self._stroke.visit(place):
                self._set_wall(*wall)
                self._dragged = True
        elif cell >= 0 and cell != self._last and (self._last < 0 or self._tool not in _TOGGLES):
            self._use(cell)
        if cell >= 0:
            self._stage.cursor = self._last = cell

    # The keyboard.

    def _key(self, event: Any) -> None:
        stage, key = self._stage, event.key
        if event.ctrlKey or event.metaKey or event.altKey:
            return
        if len(key) == 1 and "1" <= key <= str(len(HELP)):
            self.choose(HELP[int(key) - 1][0])
            self._notices.announce(self._tool + " tool")
            return
        if key not in ARROWS and key not in (" ", "Enter", "Escape"):
            return
        event.preventDefault()
        if stage.cursor < 0:
            stage.move_cursor(0)
        offered, stage.choices = dict(stage.choices), []
        heading = 90 * ARROWS[key] if key in ARROWS else NOWHERE
        if heading in offered:
            self._cross(offered[heading])
        elif heading >= 0 and event.shiftKey:
            self._aim(heading)
        elif heading >= 0:
            stage.move_cursor(heading)
        elif key != "Escape":
            self._use(stage.cursor)
        edited = self._edited
        self._show()
        if edited:
            self._view.commit()
        self._notices.announce(self._describe(stage.cursor))

    def _aim(self, heading: int) -> None:
        """As in play, a key that fits two walls shows them, and the next key picks one."""
        stage, shape = self._stage, self._stage.grid.shape
        sides = inner_sides(shape, stage.cursor, heading)
        if len(sides) > 1:
            stage.choices = answers(shape, stage.cursor, sides, heading)
        elif sides:
            self._cross(sides[0])

    def _cross(self, side: int) -> None:
        stage = self._stage
        other = stage.grid.shape.beside(stage.cursor, side)
        self._dig(other)
        self._set_wall(stage.cursor, other)
        if self._tool != "wall":
            stage.put_cursor(other)

    def _describe(self, cell: int) -> str:
        grid = self._stage.grid
        if self._stage.choices:
            keys = [key_name(heading) for heading, _ in self._stage.choices]
            return f"Which wall? Press {keys[0]} or {keys[1]}."
        name = "%d,%d. " % grid.shape.point(cell)
        if cell in grid.holes:
            return name + ("Wall." if grid.unit == "tiles" else "No cell.")
        for cells, what in (
            ([grid.start], "Start. "),
            (grid.exits, "Exit. "),
            (grid.gems, "Gem. "),
        ):
            if cell in cells:
                name += what
        return f"{name}Open: {side_names(grid.shape, cell, grid.cells[cell])}."
