"""Colours a maze's cells on an off-screen canvas, so that a frame repaints only changed cells."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from game.maze.grid import Grid
from game.maze.shapes.shape import Shape
from game.maze.steps import PLAIN
from game.web.board.palette import palette
from game.web.board.pen import Pen, path
from game.web.browser.dom import document

# The palette colour of each role: first the roles in game/maze/steps.py, then the two below.
_COLOURS = ("floor", "frontier", "seen", "spent", "lit", "dim", "fog", "page")
UNTOUCHED = 6  # a cell that the generator has not reached yet
HOLE = 7  # a gap in the outline, where the editor can add a cell
HEAT, SHADES = 8, 48  # the roles from HEAT onwards are the heat map's shades
# A cell waits to be painted either alone, or with its neighbours queued as well.
_QUEUED, _WITH_NEIGHBOURS = 1, 2


def _colour(role: int) -> str:
    if role < HEAT:
        return palette[_COLOURS[role]]
    near, far, fraction = palette["heat-near"], palette["heat-far"], (role - HEAT) / (SHADES - 1)
    mixed = [
        int(near[i : i + 2], 16) * (1 - fraction) + int(far[i : i + 2], 16) * fraction
        for i in (1, 3, 5)
    ]
    return "#%02x%02x%02x" % (int(mixed[0]), int(mixed[1]), int(mixed[2]))


def _strips(shape: Shape, cells: list[int]) -> list[tuple[int, int]]:
    """Group square cells into horizontal runs, and return the first cell and length of each."""
    strips, index, length, count = [], 0, 1, len(cells)
    while index < count:
        first = cells[index]
        room = min(count - index, shape.width - shape.point(first)[0])
        # A chamber's rows are equally long, so try the previous length first, in one comparison.
        if length > 1 and (
            length > room or cells[index : index + length] != list(range(first, first + length))
        ):
            length = 1
        while length < room and cells[index + length] == first + length:
            length += 1
        strips.append((first, length))
        index += length
    return strips


def _strips_path(shape: Shape, strips: list[tuple[int, int]]) -> str:
    return "".join(["M%d %dh%dv1h-%dz" % (shape.point(first) + (n, n)) for first, n in strips])


class Floor:
    """The colour of every cell, and the canvas on which they are painted.

    Square cells end on whole pixels. Other shapes share their edge pixels, which would show as
    seams, so they are painted half a pixel too large. When such a cell changes, its neighbours are
    repainted to cover its old overlap.
    """

    def __init__(self) -> None:
        self.canvas = document.createElement("canvas")
        self._pen = Pen(self.canvas, palette)
        self._colours: dict[int, str] = {}
        self._holes_are_walls = False

    def load(self, grid: Grid, role: int) -> None:
        """Give every cell one role. Holes stay unpainted until marked, unless they are walls."""
        self._grid, self._base = grid, role
        self._is_square = grid.shape.name == "square"
        self._roles = bytearray(bytes([role]) * grid.size)
        self._paths: dict[int, str] = {}
        self._queue: list[int] = []
        self._waiting = bytearray(grid.size)

    def mark(self, cells: Iterable[int], role: int) -> None:
        roles, waiting, queue = self._roles, self._waiting, self._queue
        around = None if self._is_square else self._grid.shape.all_strides()
        for cell in cells:
            if roles[cell] != role:
                roles[cell] = role
                if not waiting[cell]:
                    queue.append(cell)
                before, waiting[cell] = waiting[cell], _WITH_NEIGHBOURS
                if around and before != _WITH_NEIGHBOURS:
                    for stride in around[cell]:
                        if not waiting[cell + stride]:
                            waiting[cell + stride] = _QUEUED
                            queue.append(cell + stride)

    def cover(self, cells: Sequence[int], role: int) -> None:
        """Mark a whole area. Square cells are filled a row at a time, which is much faster."""
        if not self._is_square or len(cells) < 64:
            self.mark(cells, role)
            return
        strips, row = _strips(self._grid.shape, list(cells)), bytes([role]) * self._grid.shape.width
        for first, length in strips:
            self._roles[first : first + length] = row[:length]
        self._fill(role, _strips_path(self._grid.shape, strips))

    def reset(self, width: int, height: int, scale: int, margin: int, plain: str) -> None:
        """Clear the canvas and queue a full repaint. `plain` is the colour of an unmarked cell."""
        grid, context = self._grid, self._pen.context
        self.canvas.width, self.canvas.height = width, height
        self._holes_are_walls = grid.unit == "tiles"
        self._colours = {HOLE: palette["wall"]} if self._holes_are_walls else {}
        self._colours[PLAIN] = palette[plain]
        # An even wall width keeps the pen from shifting the picture by half a pixel.
        self._pen.begin(grid.shape, scale, margin, margin, wall=2)
        context.lineWidth = 1 / scale
        if self._holes_are_walls:
            self._fill(HOLE, grid.shape.floor_path(set()))
        self._fill(self._base, grid.shape.floor_path(grid.holes))
        self._queue, self._waiting = [], bytearray(grid.size)
        if bytes(self._roles).count(bytes([self._base])) < grid.size:
            self._queue = [cell for cell, role in enumerate(self._roles) if role != self._base]
            for cell in self._queue:
                self._waiting[cell] = _QUEUED

    def paint_changes(self) -> Iterator[None]:
        """Paint the cells that have changed, a batch at a time."""
        roles, waiting, holes = self._roles, self._waiting, self._grid.holes
        batch_size = 1024 if self._is_square else 64
        while self._queue:
            groups: dict[int, list[int]] = {}
            for cell in self._queue[-batch_size:]:
                waiting[cell], role = 0, roles[cell]
                if role == HOLE or cell not in holes:
                    groups.setdefault(role, []).append(cell)
            del self._queue[-batch_size:]
            for role, cells in groups.items():
                self._paint(role, cells)
            yield None

    def _paint(self, role: int, cells: list[int]) -> None:
        shape, context = self._grid.shape, self._pen.context
        if self._is_square and (self._holes_are_walls or role != HOLE):
            self._fill(role, _strips_path(shape, _strips(shape, cells)))
        else:
            lines = self._fill(role, "".join(map(self._outline, cells)))
            context.strokeStyle = palette["line"] if role == HOLE else self._colours[role]
            context.stroke(lines)

    def _fill(self, role: int, data: str) -> Any:
        if role not in self._colours:
            self._colours[role] = _colour(role)
        context, lines = self._pen.context, path(data)
        context.fillStyle = self._colours[role]
        context.fill(lines)
        return lines

    def _outline(self, cell: int) -> str:
        if cell not in self._paths:
            self._paths[cell] = self._grid.shape.cell_path(cell)
        return self._paths[cell]
