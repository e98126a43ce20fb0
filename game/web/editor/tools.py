"""The editor's drawing tools, used with mouse, touch or keyboard."""

from typing import Any

from game.maze.cells import NOWHERE, Place
from game.maze.errors import MazeError
from game.play.rules import rules_with_pieces
from game.play.runs.steering import answers
from game.play.text.spoken_text import key_name, side_names
from game.web.board.cursor import inner_sides
from game.web.browser.dom import add, attempt, by_id, document, on, put, window
from game.web.browser.keys import ARROWS, is_shifted
from game.web.browser.notices import Notices
from game.web.editor.draft_view import DraftView
from game.web.editor.strokes import Digging, Walling, places_between, wall_at

# Each tool's name and help text, in the order of the number keys that select them.
HELP = [
    ("passage", "Drag from cell to cell to dig, or click a wall to open it."),
    ("wall", "Drag along the lines between cells, or click one."),
    ("start", "Click the cell to start from."),
    ("exit", "Click a cell to make it an exit, and again to take that back."),
    ("delete", "Drag over cells to cut them out of the outline."),
    ("add", "Drag over cut-out places to bring cells back."),
    ("select", "Click a cell to select it. On a touch screen, drag to scroll."),
]
# Each rule whose pieces are single cells has a tool, which is named after the piece.
_PIECE_TOOLS = [rule for rule in rules_with_pieces() if rule.cells_per_piece == 1]
_RULE_OF_TOOL = {rule.piece.lower(): rule.name for rule in _PIECE_TOOLS}
HELP += [
    (rule.piece.lower(), f"Click a cell to put a {rule.piece} there, and again to take it away.")
    for rule in _PIECE_TOOLS
]
_WALL_TOOLS = ("passage", "wall")
# These tools act only on the first cell of a drag, or they would toggle every cell on its way.
_TOGGLES = ["exit"] + list(_RULE_OF_TOOL)


def _capitalised(word: str) -> str:
    return word[0].upper() + word[1:]


class Tools:
    _stroke: Digging | Walling

    def __init__(self, view: DraftView, notices: Notices) -> None:
        self._view, self._maze_view, self._notices = view, view.maze_view, notices
        self._tool = ""
        self._pointer: Place | None = None  # None unless it is pressed
        self._last_cell = NOWHERE  # the last cell that the drag visited
        self._cursor_before = NOWHERE  # the selected cell when the drag began
        self._dragged = self._edited = False
        canvas = view.maze_view.canvas
        canvas.id, canvas.tabIndex = "editor-canvas", 0
        canvas.setAttribute("role", "application")
        canvas.setAttribute("aria-describedby", "editor-keys")
        on(canvas, "pointerdown", self._press)
        on(canvas, "pointermove", self._drag)
        on(canvas, "pointerup", self._release)
        on(canvas, "pointercancel", lambda _: self._cancel_drag())
        on(window, "pointerdown", self._other_press)
        on(canvas, "keydown", self._key)
        for rule in _PIECE_TOOLS:
            label = add(by_id("editor-tools"), "label", _capitalised(rule.piece), "button quiet")
            label.prepend(add(label, "input", type="radio", name="tool", value=rule.piece.lower()))
        on("editor-tools", "change", lambda event: self.choose(event.target.value))
        self.choose("passage")

    def choose(self, tool: str) -> None:
        self.end_drag()
        self._tool, self._maze_view.choices = tool, []
        self._maze_view.frames.request()
        document.querySelector(f"#editor-tools [value={tool}]").checked = True
        by_id("editor-stage").classList.toggle("scrolling", tool == "select")
        put("tool-help", dict(HELP)[tool])

    def end_drag(self) -> None:
        if self._pointer:
            self._pointer = None
            self._view.commit()

    # What the tools do.

    def _set_wall(self, a: int, b: int) -> None:
        self._view.editor.set_wall(a, b, self._tool != "wall")
        self._view.cell_changed(a)
        self._edited = True

    def _dig_tile(self, cell: int) -> None:
        """In a maze of tiles a wall is a whole tile, so the passage tool turns it into floor."""
        editor = self._view.editor
        if self._tool == "passage" and editor.grid.unit == "tiles" and cell in editor.grid.holes:
            editor.add_cell(cell)
            self._view.cell_changed(cell)
            self._edited = True

    def _apply_tool(self, cell: int) -> None:
        editor, tool = self._view.editor, self._tool
        edit = {
            "start": editor.set_start,
            "exit": editor.remove_exit if cell in editor.grid.exits else editor.add_exit,
            "delete": editor.delete_cell,
            "add": editor.add_cell,
        }.get(tool, self._toggle_piece if tool in _TOGGLES else None)
        if edit:
            try:
                edit(cell)
            except MazeError as error:
                self._notices.passing(str(error))
            self._view.cell_changed(cell)
            self._edited = True

    def _toggle_piece(self, cell: int) -> None:
        editor, name = self._view.editor, _RULE_OF_TOOL[self._tool]
        edit = editor.remove_piece if cell in editor.grid.piece_cells(name) else editor.add_piece
        edit(name, cell)

    def _show_changes(self) -> None:
        """Redraw and inspect the maze. Call this once per event, however many cells it changed."""
        self._maze_view.frames.request()
        if self._edited:
            self._edited = False
            self._view.worker.cancel()
            self._view.inspect()

    # Mouse and touch.

    def _press(self, event: Any) -> None:
        if event.button == 0 and event.isPrimary:
            maze_view = self._maze_view
            attempt(maze_view.canvas, "setPointerCapture", event.pointerId)
            self._grid = maze_view.grid
            self._stroke = (Walling if self._tool == "wall" else Digging)(maze_view.grid.shape)
            self._pointer, self._last_cell, self._dragged = maze_view.place(event), NOWHERE, False
            self._cursor_before, maze_view.choices = maze_view.cursor, []
            self._visit(self._pointer)
            self._show_changes()

    def _other_press(self, event: Any) -> None:
        """Cancel the drag if a second finger lands anywhere, since the two are a pinch."""
        if not event.isPrimary:
            self._cancel_drag()

    def _cancel_drag(self) -> None:
        """Take back all that a drag has done. None of it has been committed or saved yet."""
        if self._is_drawing():
            self._pointer, self._maze_view.cursor = None, self._cursor_before
            self._view.editor.discard()
            self._view.refresh(save=False)

    def _is_drawing(self) -> bool:
        """Return whether a drag is under way. An undo ends it, since the shape may change."""
        if self._pointer and self._grid is not self._maze_view.grid:
            self._pointer = None
        return self._pointer is not None

    def _drag(self, event: Any) -> None:
        if self._is_drawing() and self._pointer and event.isPrimary:
            before, self._pointer = self._pointer, self._maze_view.place(event)
            for place in places_between(before, self._pointer):
                self._visit(place)
            self._show_changes()

    def _release(self, _: Any) -> None:
        if self._is_drawing() and self._pointer and not self._dragged and self._tool in _WALL_TOOLS:
            if wall := wall_at(self._grid.shape, self._pointer):
                self._set_wall(*wall)
            self._show_changes()
        self.end_drag()

    def _visit(self, place: Place) -> None:
        cell = self._grid.shape.cell_at(*place)
        if self._tool in _WALL_TOOLS:
            self._dig_tile(cell)
            for wall in self._stroke.visit(place):
                self._set_wall(*wall)
                self._dragged = True
        elif (
            cell >= 0
            and cell != self._last_cell
            and (self._last_cell < 0 or self._tool not in _TOGGLES)
        ):
            self._apply_tool(cell)
        if cell >= 0:
            self._maze_view.cursor = self._last_cell = cell

    # The keyboard.

    def _key(self, event: Any) -> None:
        maze_view, key = self._maze_view, event.key
        if event.ctrlKey or event.metaKey or event.altKey:
            return
        if len(key) == 1 and "1" <= key <= str(len(HELP)):
            self.choose(HELP[int(key) - 1][0])
            self._notices.announce(self._tool + " tool")
            return
        if key not in ARROWS and key not in (" ", "Enter", "Escape"):
            return
        event.preventDefault()
        if maze_view.cursor < 0:
            maze_view.move_cursor(0)
        offered, maze_view.choices = dict(maze_view.choices), []
        heading = 90 * ARROWS[key] if key in ARROWS else NOWHERE
        if heading in offered:
            self._edit_side(offered[heading])
        elif heading >= 0 and is_shifted(event):
            self._edit_wall_towards(heading)
        elif heading >= 0:
            maze_view.move_cursor(heading)
        elif key != "Escape":
            self._apply_tool(maze_view.cursor)
        edited = self._edited
        self._show_changes()
        if edited:
            self._view.commit()
        self._notices.announce(self._describe(maze_view.cursor))

    def _edit_wall_towards(self, heading: int) -> None:
        """Edit the wall in an arrow key's direction.

        As in play, a key that fits two walls shows both, and the next key picks one.
        """
        maze_view, shape = self._maze_view, self._maze_view.grid.shape
        sides = inner_sides(shape, maze_view.cursor, heading)
        if len(sides) > 1:
            maze_view.choices = answers(shape, maze_view.cursor, sides, heading)
        elif sides:
            self._edit_side(sides[0])

    def _edit_side(self, side: int) -> None:
        maze_view = self._maze_view
        other = maze_view.grid.shape.beside(maze_view.cursor, side)
        self._dig_tile(other)
        self._set_wall(maze_view.cursor, other)
        if self._tool != "wall":
            maze_view.put_cursor(other)

    def _describe(self, cell: int) -> str:
        """Return what a screen reader says about the cell under the cursor."""
        grid = self._maze_view.grid
        if self._maze_view.choices:
            keys = [key_name(heading) for heading, _ in self._maze_view.choices]
            return f"Which wall? Press {keys[0]} or {keys[1]}."
        name = "%d,%d. " % grid.shape.point(cell)
        if cell in grid.holes:
            return name + ("Wall." if grid.unit == "tiles" else "No cell.")
        contents = [([grid.start], "start"), (grid.exits, "exit")]
        contents += [(grid.piece_cells(rule.name), rule.piece) for rule in rules_with_pieces()]
        name += "".join([_capitalised(what) + ". " for cells, what in contents if cell in cells])
        return f"{name}Open: {side_names(grid.shape, cell, grid.cells[cell])}."
