"""Coloured cells, kept on a hidden canvas so that a frame paints only those that changed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from game.maze.grid import Grid
from game.maze.shapes.shape import Shape
from game.web.board.palette import palette
from game.web.board.pen import Pen, path
from game.web.browser.dom import document

# The roles of game/maze/steps.py, and then the floor's own.
_COLOURS = ("floor", "frontier", "seen", "spent", "lit", "dim", "fog", "page")
UNTOUCHED, HOLE = 6, 7  # no generator has come by yet; a cell could be added here
HEAT, SHADES = 8, 48  # roles from HEAT on are shades of distance
_QUEUED, _WITH_NEIGHBOURS = 1, 2


def _colour(role: int) -> str:
    if role < HEAT:
        return palette[_COLOURS[role]]
    near, far, share = palette["heat-near"], palette["heat-far"], (role - HEAT) / (SHADES - 1)
    mixed = [
        int(near[i : i + 2], 16) * (1 - share) + int(far[i : i + 2], 16) * share for i in (1, 3, 5)
    ]
    return "#%02x%02x%02x" % (int(mixed[0]), int(mixed[1]), int(mixed[2]))


def _strips(shape: Shape, cells: list[int]) -> list[tuple[int, int]]:
    """Cells that follow each other in a row of squares: the first of them, and how many."""
    strips, place, length, count = [], 0, 1, len(cells)
    while place < count:
        first = cells[place]
        room = min(count - place, shape.width - shape.point(first)[0])
        # A chamber's rows are all as long as the last, and one comparison confirms that.
        if length > 1 and (
            length > room or cells[place : place + length] != list(range(first, first + length))
        ):
            length = 1
        while length < room and cells[place + length] == first + length:
            length += 1
        strips.append((first, length))
        place += length
    return strips


def _strips_path(shape: Shape, strips: list[tuple[int, int]]) -> str:
    return "".join(["M%d %dh%dv1h-%dz" % (shape.point(first) + (n, n)) for first, n in strips])


class Floor:
    """Square cells end on whole pixels. Others share their edge pixels, which would show as seams.

    So those are painted half a pixel too large, and when one changes, its neighbours are painted
    again to cover what it had spilt on them.
    """

    def __init__(self) -> None:
        self.canvas = document.createElement("canvas")
        self._pen = Pen(self.canvas, palette)
        self._colours: dict[int, str] = {}
        self._solid = False  # whether holes are painted as walls

    def load(self, grid: Grid, role: int) -> None:
        """All cells take one role. Holes stay bare until they are marked, unless they are walls."""
        self._grid, self._base = grid, role
        self._aligned = grid.shape.name == "square"
        self._roles = bytearray(bytes([role]) * grid.size)
        self._paths: dict[int, str] = {}
        self._queue: list[int] = []
        self._waiting = bytearray(grid.size)

    def mark(self, cells: Iterable[int], role: int) -> None:
        roles, waiting, queue = self._roles, self._waiting, self._queue
        around = None if self._aligned else self._grid.shape.all_strides()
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
        """Mark a whole area. On squares that takes no more than a moment for each row."""
        if not self._aligned or len(cells) < 64:
            self.mark(cells, role)
            return
        strips, row = _strips(self._grid.shape, list(cells)), bytes([role]) * self._grid.shape.width
        for first, length in strips:
            self._roles[first : first + length] = row[:length]
        self._fill(role, _strips_path(self._grid.shape, strips))

    def lay(self, width: int, height: int, scale: int, margin: int) -> None:
        """Begin again, at another size or in other colours."""
        grid, context = self._grid, self._pen.context
        self.canvas.width, self.canvas.height = width, height
        self._solid = grid.unit == "tiles"
        self._colours = {HOLE: palette["wall"]} if self._solid else {}
        self._pen.begin(grid.shape, scale, margin, margin, wall=2)  # an even wall: no half pixels
        context.lineWidth = 1 / scale
        if self._solid:
            self._fill(HOLE, grid.shape.floor_path(set()))
        self._fill(self._base, grid.shape.floor_path(grid.holes))
        self._queue, self._waiting = [], bytearray(grid.size)
        if bytes(self._roles).count(bytes([self._base])) < grid.size:
            self._queue = [cell for cell, role in enumerate(self._roles) if role != self._base]
            for cell in self._queue:
                self._waiting[cell] = _QUEUED

    def catch_up(self) -> Iterator[None]:
        """Paint the cells that have changed, a batch at a time."""
        roles, waiting, holes = self._roles, self._waiting, self._grid.holes
        most = 1024 if self._aligned else 64
        while self._queue:
            groups: dict[int, list[int]] = {}
            for cell in self._queue[-most:]:
                waiting[cell], role = 0, roles[cell]
                if role == HOLE or cell not in holes:
                    groups.setdefault(role, []).append(cell)
            del self._queue[-most:]
            for role, cells in groups.items():
                self._paint(role, cells)
            yield None

    def _paint(self, role: int, cells: list[int]) -> None:
        shape, context = self._grid.shape, self._pen.context
        if self._aligned and (self._solid or role != HOLE):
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
