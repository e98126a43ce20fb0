"""The lab's heat map of distances from one cell, and its Floyd tab for the route between two."""

from __future__ import annotations

from array import array
from typing import Any

from game.maze.cells import NOWHERE
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.search import distances
from game.maze.solvers import SOLVERS
from game.maze.solvers.floyd import AllPairs
from game.maze.steps import DIM, WALK
from game.play.levels.option_values import decode_point, encode_point
from game.play.text.plurals import counted
from game.web.board.floor import HEAT, SHADES
from game.web.board.maze_view import MazeView
from game.web.browser.dom import by_id, on, put
from game.web.browser.keys import ARROWS
from game.web.browser.tasks import Job, Worker
from game.web.lab.lab_state import LabState, set_caption

PICKING = "Click a cell, or move with the arrow keys and press Enter."
HEAT_ABOUT = "Each cell is shaded by its number of steps from the chosen one. "
NO_RULES = " The level's rules play no part here."


class DistanceTabs:
    def __init__(self, lab: LabState, maze_view: MazeView) -> None:
        self._lab = lab
        self._maze_view = maze_view
        self._worker = Worker(set_caption)
        self._source = self._target = NOWHERE
        self._distance: array[int] | None = None
        self._pairs: tuple[Grid, AllPairs] | None = None
        canvas = self._maze_view.canvas
        on(canvas, "click", lambda event: self._pick(self._cell_under(event)))
        on(canvas, "pointermove", lambda event: self._describe_distance(self._cell_under(event)))
        on(canvas, "keydown", self._key)

    def open(self, fields: dict[str, str]) -> None:
        lab, grid = self._lab, self._lab.grid
        self._source, self._target = [
            grid.cell(decode_point(fields[key])) if key in fields else default
            for key, default in (("from", grid.start), ("to", grid.exits[0]))
        ]
        self._maze_view.load(grid)
        about = (
            HEAT_ABOUT if lab.tab == "heat" else SOLVERS.module("floyd").ABOUT + " Pick two cells. "
        )
        put("lab-about", about + PICKING + (NO_RULES if grid.rules else ""))
        self._update()

    def cancel(self) -> None:
        self._worker.cancel()

    def set_pickable(self, pickable: bool) -> None:
        canvas = self._maze_view.canvas
        canvas.tabIndex = 0 if pickable else -1
        canvas.setAttribute("role", "application" if pickable else "img")
        by_id("lab-stage").classList.toggle("pick", pickable)

    def _cell_under(self, event: Any) -> int:
        return self._maze_view.grid.shape.cell_at(*self._maze_view.place(event))

    def _name(self, cell: int) -> str:
        return encode_point(self._lab.grid.shape.point(cell))

    def _key(self, event: Any) -> None:
        maze_view = self._maze_view
        if self._lab.tab == "watch" or event.altKey or event.ctrlKey or event.metaKey:
            return
        if event.key in ARROWS:
            event.preventDefault()
            maze_view.move_cursor(90 * ARROWS[event.key])
            hole = maze_view.cursor in maze_view.grid.holes
            name = self._name(maze_view.cursor)
            self._lab.notices.announce(f"No cell at {name}" if hole else f"Cell {name}")
            self._describe_distance(maze_view.cursor)
        elif event.key in ("Enter", " "):
            event.preventDefault()
            self._pick(maze_view.cursor)

    def _describe_distance(self, cell: int) -> None:
        is_cell = cell >= 0 and cell not in self._maze_view.grid.holes
        if self._lab.tab == "heat" and is_cell and self._distance is not None:
            steps = self._distance[cell]
            far = counted(steps, "step") if steps >= 0 else "out of reach"
            source = self._name(self._source)
            set_caption(f"Cell {self._name(cell)} is {far} from {source}.")

    def _pick(self, cell: int) -> None:
        lab = self._lab
        if lab.tab == "watch" or cell < 0 or cell in lab.grid.holes:
            return
        if lab.tab == "floyd" and self._target < 0:
            self._target = cell
        else:
            self._source, self._target = cell, NOWHERE
        self._update()

    def _update(self) -> None:
        lab = self._lab
        targets = [self._target] if lab.tab == "floyd" and self._target >= 0 else []
        lab.update_address(
            [("from", self._name(self._source))] + [("to", self._name(c)) for c in targets]
        )
        self._maze_view.ends = (self._source, targets)
        self._maze_view.set_route([])
        if lab.tab == "heat":
            self._worker.start(self._heat())
        elif not self._worker.busy:
            # A job already running is left to finish, and then uses the latest cells picked.
            self._worker.start(self._floyd())

    def _heat(self) -> Job:
        grid, self._distance = self._lab.grid, None
        distance = yield from distances(grid.ways(), [self._source])
        most = max(distance)
        shades: dict[int, list[int]] = {}
        for cell, steps in enumerate(distance):
            role = DIM if steps < 0 else HEAT + steps * (SHADES - 1) // max(1, most)
            shades.setdefault(role, []).append(cell)
            if not cell & 1023:
                yield 1.0
        # The floor paints the cells marked last first, so in this order the heat spreads outwards.
        for role in sorted(shades, reverse=True):
            self._maze_view.floor.mark(shades[role], role)
            yield 1.0
        self._distance = distance
        self._maze_view.frames.request()
        put("heat-most", counted(most, "step"))
        set_caption(
            f"The farthest cell is {counted(most, 'step')} from {self._name(self._source)}."
        )

    def _floyd(self) -> Job:
        grid = self._lab.grid
        if self._pairs is None or self._pairs[0] is not grid:
            set_caption("Floyd is working out the route between every pair of cells.")
            pairs, rounds = SOLVERS.module("floyd").AllPairs(grid), 0
            for step in pairs.compute(set(), PAGE):
                rounds += step[0] == WALK
                yield rounds / max(1, pairs.nodes)
            self._pairs = (grid, pairs)
        source, pairs = self._name(self._source), self._pairs[1]
        if self._target < 0:
            set_caption(f"From {source}. Now pick the second cell.")
            return
        route = pairs.route(self._source, self._target)
        self._maze_view.set_route(route or [])
        found = counted(len(route) - 1, "step") if route else "no route"
        table = f"Looked up in the table of {counted(pairs.nodes, 'node')}."
        set_caption(f"From {source} to {self._name(self._target)}: {found}. {table}")
