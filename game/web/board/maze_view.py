"""Draws a whole maze on a canvas, with coloured cells and routes, for the lab and the editor."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from typing import Any

from game.formats.pictures import paths
from game.maze.cells import NOWHERE, Place, numbers
from game.maze.grid import Grid
from game.maze.shapes import make_shape
from game.maze.steps import AREA, CARVE, LINK, PLAIN, TELL, WALK, Step
from game.play.rules import rule_class
from game.play.rules.state_machine import State, StateMachine
from game.web.board.cursor import moved
from game.web.board.floor import Floor
from game.web.board.layers import Walls
from game.web.board.palette import palette
from game.web.board.pen import Pen, crisp_scale, path
from game.web.browser.dom import Frames, add, now, options, window

LARGEST_CELL, LARGEST_CANVAS = 64, 4096  # pixels
MOST_ZOOM = 12
SMALL_CELL = 7  # in cells of fewer pixels than this, lines are drawn bolder
FRAME_MS = 10
# While changes are still being drawn, the canvas is repainted only this often, because each repaint
# strokes every wall.
PARTIAL_PAINT_MS = 250
MOST_KEY_POINTS = 600
_CROSS = "m-.14-.14l.28 .28m0-.28l-.28 .28"
_HEAD = "m-.28-.28h.56v.56h-.56z"
_ARROW = "M-.2 .1l.2-.22l.2 .22"


def _work_for_a_frame(work: Iterator[Any]) -> bool:
    """Advance the work for up to FRAME_MS, and return whether time ran out before it ended."""
    end = now() + FRAME_MS
    return any(now() > end for _ in work)


class MazeView:
    """A canvas that fits a maze into `box`. After any change, call `frames.request`."""

    def __init__(self, box: Any, label: str) -> None:
        self._box = box
        self.canvas = add(box, "canvas", role="img", aria_label=label)
        self._pen = Pen(self.canvas, palette)
        self.floor = Floor()
        self._scale = self._margin = 1
        self.frames = Frames(self._draw)
        self.zoom = 1.0
        self.load(Grid(make_shape("square", (2, 2))))
        palette.watch(box, self.fit)

    def load(self, grid: Grid, role: int = PLAIN) -> None:
        self.grid, shape = grid, grid.shape
        self.floor.load(grid, role)
        self._walls = Walls(shape, grid)
        self._walls.look_at((0, 0, int(shape.extent[0]), int(shape.extent[1])))
        self._walls_behind = True
        self._first_in_tile: array[int] | None = None
        self._crosses = None
        self._tiling: list[Any] = []
        self.ends = (grid.start, grid.exits)
        self.state: State | None = None  # the one to show, in place of that at the start
        self.head = self.cursor = NOWHERE
        # When a key fits two walls: the heading of the key that picks each, and the cell's side.
        self.choices: list[tuple[int, int]] = []
        self.set_route([])
        self.fit()

    def fit(self) -> None:
        shape, ratio, box = self.grid.shape, window.devicePixelRatio, self._box
        # Large cells have thick walls, which need room. A small view has none to spare.
        self._margin = margin = int(
            (12 if min(box.offsetWidth, box.offsetHeight) > 400 else 4) * ratio
        )
        available = [side * ratio - 2 * margin - 2 for side in (box.offsetWidth, box.offsetHeight)]
        scale = min(
            available[0] / shape.extent[0], available[1] / shape.extent[1], LARGEST_CELL * ratio
        )
        largest = LARGEST_CANVAS / max(shape.extent)
        self._most_zoom = min(MOST_ZOOM, largest / max(1, scale))
        scale = min(scale * self.zoom, largest)
        self._scale = max(2, crisp_scale(shape, scale))
        width, height = [math.ceil(side * self._scale) + 2 * margin for side in shape.extent]
        if (self.canvas.width, self.canvas.height) != (width, height):
            self.canvas.width, self.canvas.height = width, height
        shrink = max(width / max(1, box.offsetWidth), height / max(1, box.offsetHeight))
        self.canvas.style.width = f"{width / (ratio if self.zoom > 1 else max(ratio, shrink))}px"
        # The floor is reset whenever this differs from the grid's unit and its floor's colour.
        self._floor_kind = ("", "")
        self.frames.request()

    def stretch(self, zoom: float) -> None:
        """Zoom at once by stretching the picture. `fit` then redraws it sharply."""
        zoom = max(1, min(self._most_zoom, zoom))
        width = self.canvas.getBoundingClientRect().width * zoom / self.zoom
        self.zoom, self.canvas.style.width = zoom, f"{width}px"

    def scroll_to(self, place: Place, point: Place) -> None:
        """Scroll so that a place in the maze lies as near as it can to a point of the window."""
        box = self.canvas.getBoundingClientRect()
        x, y = [(n * self._scale + self._margin) * box.width / self.canvas.width for n in place]
        self._box.scrollBy(box.left + x - point[0], box.top + y - point[1])

    def reveal(self) -> None:
        """Scroll the maze into view. On a phone, the button that loaded it may be far below."""
        self._box.scrollIntoView(options(block="nearest"))

    def place(self, event: Any) -> Place:
        """Return the position of a pointer event in the maze, in cell widths."""
        return self.place_at((event.clientX, event.clientY))

    def place_at(self, point: Place) -> Place:
        """Return the position in the maze of a point of the window, in cell widths."""
        box = self.canvas.getBoundingClientRect()
        ratio = self.canvas.width / box.width
        x, y = (point[0] - box.left) * ratio, (point[1] - box.top) * ratio
        return (x - self._margin) / self._scale, (y - self._margin) / self._scale

    def move_cursor(self, heading: int) -> None:
        """Move the cursor for an arrow key. The first press only shows it, on the start cell."""
        shape, cell = self.grid.shape, self.cursor
        self.put_cursor(moved(shape, cell, heading) if cell >= 0 else max(0, self.grid.start))

    def put_cursor(self, cell: int) -> None:
        """Put the cursor on a cell, and scroll to it if the view is zoomed in."""
        self.cursor, box = cell, self._box
        self.frames.request()
        if self.zoom > 1:
            x, y = [n * self._scale / window.devicePixelRatio for n in self.grid.shape.centre(cell)]
            box.scrollTo(x - box.offsetWidth / 2, y - box.offsetHeight / 2)

    def walls_changed(self, cells: Sequence[int]) -> None:
        """Have walls redrawn. Pass the cells on both sides of every wall that may have changed."""
        self._walls_behind = True
        if len(cells) < 16:
            self._walls.changed(cells)
            return
        # Looking tiles up in a table is many times faster than asking the shape for each cell.
        if self._first_in_tile is None:
            shape, self._first_in_tile = self.grid.shape, numbers(self.grid.size)
            for members in map(shape.tile_cells, shape.tiles()):
                for cell in members:
                    self._first_in_tile[cell] = members[0]
        first_in_tile = self._first_in_tile
        self._walls.changed({first_in_tile[cell] for cell in cells})

    def set_route(self, cells: list[int]) -> None:
        """Show a route, and what the rules draw on it, in place of any key points."""
        grid, shape = self.grid, self.grid.shape
        self._links: dict[int, int] = {}
        self._first_link = NOWHERE
        self._route = path(paths.route_path(shape, cells))
        self._marks = paths.route_symbol_paths(StateMachine(grid), cells)
        self.frames.request()

    def set_crosses(self, cells: list[int]) -> None:
        self._crosses = path(paths.pieces(self.grid.shape, cells, _CROSS)) if cells else None

    def apply(self, step: Step) -> None:
        """Show one step of any generator or solver."""
        kind, a, b = step
        if kind == CARVE:
            self.floor.mark((a, b), PLAIN)
            self.walls_changed((a, b))
            self.head = b
        elif kind == AREA:
            self.floor.cover(a, b)
            self.walls_changed(a)
        elif kind == LINK:
            if not self._links:
                self._first_link = a
            self._links[a], self._route = b, None
        elif kind == TELL:
            for inner in a:
                self.apply(inner)
        else:
            self.floor.mark((a,), b)
            if kind == WALK:
                self.head = a

    def _draw(self) -> bool:
        canvas = self.canvas
        # During a search the floor is plain, so that the visited cells stand out from it.
        colours = [] if self.state else [rule_class(name).floor for name in self.grid.rules]
        kind = (self.grid.unit, max(colours + [""]) or "floor")
        if self._floor_kind != kind:
            self._floor_kind, self._next_partial_paint = kind, 0.0
            self.floor.reset(canvas.width, canvas.height, self._scale, self._margin, kind[1])
        floor_behind = _work_for_a_frame(self.floor.paint_changes())
        self._walls_behind = self._walls_behind and _work_for_a_frame(self._walls.make(0))
        behind = floor_behind or self._walls_behind
        if not behind or now() > self._next_partial_paint:
            self._paint()
            self._next_partial_paint = now() + PARTIAL_PAINT_MS
        return behind

    def _paint(self) -> None:
        pen, shape = self._pen, self.grid.shape
        pen.begin(shape, self._scale, self._margin, self._margin)
        pen.context.resetTransform()
        pen.context.drawImage(self.floor.canvas, 0, 0)
        pen.at(0, 0)
        if pen.illustrated:
            view = (0, 0, int(shape.extent[0]), int(shape.extent[1]))
            self._tiling = self._tiling or [
                path(shape.joints_path(view)),
                path(shape.bridge_path()),
            ]
            pen.paint_on_floor("joints", self._tiling[0])
            pen.paint("bridge", self._tiling[1])
        self._walls.paint(pen)
        if self.grid.unit == "tiles":  # an even rim, whether floor or wall lies along it
            pen.paint("wall", shape.floor_path(set()))
        pen.paint("unreachable", self._crosses)
        self._draw_route()
        start, exits = self.ends
        machine = StateMachine(self.grid)
        if self.state:
            start, machine.start = self.state[0], self.state
        if palette.illustrated:
            parts = paths.illustrated_start(machine, start, exits)
        else:
            pen.paint("player", paths.pieces(shape, [start], paths.DISC))
            pen.paint("pointer", paths.pieces(shape, exits, paths.DIAMOND))
            parts = paths.symbol_paths(machine.symbols(machine.start))
        for role, data in parts:
            pen.paint(role, data)
        pen.paint("head", paths.pieces(shape, [self.head], _HEAD))
        if self.cursor >= 0:
            self._draw_cursor()

    def _draw_route(self) -> None:
        shape = self.grid.shape
        if self._route is None:
            points = [self._first_link]
            while points[-1] in self._links:
                points.append(self._links[points[-1]])
            self._route = path(paths.route_path(shape, points))
            few = len(points) < MOST_KEY_POINTS
            self._marks = (
                [("key-point", paths.pieces(shape, points, paths.disc(0.16)))] if few else []
            )
        line = "sketch" if self._links else "route"
        self._pen.paint("far-route" if self._scale < SMALL_CELL else line, self._route)
        for role, data in self._marks:
            self._pen.paint(role, data)

    def _draw_cursor(self) -> None:
        pen, shape = self._pen, self.grid.shape
        x, y = shape.centre(self.cursor)
        size = max(1, 2 * SMALL_CELL / self._scale)
        pen.at(x, y, size)
        pen.paint("cursor", "M0 0" + paths.disc(0.39))
        for heading, side in self.choices:
            to_x, to_y = shape.centre(shape.beside(self.cursor, side))
            pen.at(to_x, to_y, size, heading)
            pen.paint("choice", "M0 0" + paths.disc(0.36))
            pen.paint("choice-arrow", _ARROW)
