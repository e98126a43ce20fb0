"""Shows the maze being edited, with its par, its faults and the state of undo and redo."""

from collections.abc import Callable

from game.maze.generators import ANYWHERE, GENERATORS
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.steps import PLAIN
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.rules import rules_with_pieces
from game.play.rules.route_details import rule_that_changes_moves
from game.play.text.plurals import counted
from game.web.board.cursor import nearest_cell
from game.web.board.floor import HOLE
from game.web.board.maze_view import MazeView
from game.web.browser.dom import add, by_id, emptied, on, put, show
from game.web.browser.tasks import Job, Worker
from game.workshop.editing import Editor, has_rows
from game.workshop.inspection import Report, inspect

# At most this many unreachable cells are marked with a cross.
MOST_CROSSES = 3000
SWITCHES = [rule for rule in rules_with_pieces() if not rule.cells_per_piece]


def _feedback(report: Report, unit: str) -> str:
    """Return the line under the maze: what is missing, or par, unreachable cells and loops."""
    course = report.course
    if course.start < 0 or not course.exits:
        wanted = ["the start"] * (course.start < 0) + ["an exit"] * (not course.exits)
        return f"Place {' and '.join(wanted)}, using the tools above."
    rules = [rule.summary for rule in course.machine.rules]
    lost = "It cannot be won" if rule_that_changes_moves(course.machine) else "No route yet"
    par = lost if course.par is None else f"Par {course.par}"
    unreachable = counted(len(report.unreachable), "unreachable " + unit[:-1])
    parts = [
        f"{par} with {' and '.join(rules)}" if rules else par,
        unreachable + " (×)" if report.unreachable else unreachable,
        counted(report.loops, "loop"),
    ]
    return " · ".join(parts)


def _subtitle(grid: Grid) -> str:
    words = Level("", drawn=grid).describe().split(" · ")
    if "×" in words[0]:  # a circle's size already says "rings"
        words[0] += " " + grid.unit
    return " · ".join(["Editor"] + words)


class DraftView:
    def __init__(
        self,
        grid: Grid,
        save: Callable[[Grid], None],
        failed: Callable[[str], object],
        route_shown: Callable[[Course], None],
    ) -> None:
        self._save = save
        self._route_shown = route_shown
        self.editor = Editor(grid, PAGE)
        self.maze_view = MazeView(by_id("editor-stage"), "The maze being drawn")
        self.worker = Worker(failed)  # runs slow edits; any other edit cancels them
        self._inspector = Worker(failed, lambda _: None, slice_ms=6)
        self._offered: list[str] = []
        on("editor-route", "change", lambda _: self.inspect())

    def stop(self) -> None:
        self.worker.cancel()
        self._inspector.cancel()

    def refresh(self, save: bool = True) -> None:
        """Redraw everything, after an edit that may have changed any part of the maze."""
        maze_view, grid = self.maze_view, self.editor.grid
        selected = maze_view.grid.shape.point(maze_view.cursor) if maze_view.cursor >= 0 else None
        maze_view.load(grid)
        maze_view.floor.mark(grid.holes, HOLE)
        if selected:
            maze_view.cursor = nearest_cell(grid.shape, selected[0], selected[1])
        for rule in SWITCHES:
            by_id("editor-" + rule.name).checked = rule.name in grid.rules
        show("editor-lines", grid.shape.plain)
        self.commit(save)
        self.inspect()

    def cell_changed(self, cell: int) -> None:
        """Redraw after an edit of one cell or of its walls."""
        maze_view, grid = self.maze_view, self.editor.grid
        maze_view.floor.mark([cell], HOLE if cell in grid.holes else PLAIN)
        maze_view.walls_changed([cell] + [cell + stride for stride in grid.shape.strides(cell)])
        maze_view.ends = (grid.start, grid.exits)
        maze_view.frames.request()

    def commit(self, save: bool = True) -> None:
        """Close the current undo step, update the controls and, by default, save the draft."""
        self.editor.commit()
        put("subtitle", _subtitle(self.editor.grid))
        by_id("undo").ariaDisabled = "false" if self.editor.past else "true"
        by_id("redo").ariaDisabled = "false" if self.editor.future else "true"
        self._offer_generators(GENERATORS.names if has_rows(self.editor.grid) else ANYWHERE)
        if save:
            self._save(self.editor.grid)

    def _offer_generators(self, names: list[str]) -> None:
        if names != self._offered:
            self._offered, chosen = names, by_id("fill-algo").value
            menu = emptied("fill-algo")
            for name in names:
                add(menu, "option", GENERATORS.title(name), value=name)
            menu.value = chosen if chosen in names else names[0]

    def inspect(self) -> None:
        """Start working out par, the route and the unreachable cells in the background."""
        self._inspector.start(self._inspect())

    def _inspect(self) -> Job:
        report = yield from inspect(self.editor.grid)
        self.maze_view.set_crosses(report.unreachable[:MOST_CROSSES])
        route = list(report.course.route()) if by_id("editor-route").checked else []
        self.maze_view.set_route(route)
        if route:
            self._route_shown(report.course)
        if by_id("feedback").textContent != (text := _feedback(report, self.editor.grid.unit)):
            put("feedback", text)
