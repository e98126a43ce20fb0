"""A whole maze on a canvas, with coloured cells and lines over it, for the lab and the editor."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.pictures.paths import DIAMOND, DISC, cells_path, route_path, wall_path
from game.maze.cells import NOWHERE
from game.maze.grid import Grid
from game.maze.shapes.shape import TILE
from game.maze.steps import AREA, CARVE, LINK, PLAIN, TELL, WALK
from game.web.board.canvas import fill, palette, path, stroke, wall_pixels
from game.web.browser.dom import Frames, add, document, now, window

if TYPE_CHECKING:
    from typing import Any

    from game.maze.cells import Rect
    from game.maze.steps import Step

ROLE_COLOURS = ("floor", "frontier", "seen", "spent", "lit", "dim", "fog")
UNTOUCHED = 6  # a role of the stage's own: no generator has come by yet
HEAT, SHADES = 8, 48  # roles from HEAT on are shades of distance
LARGEST_CELL, LARGEST_CANVAS = 64, 4096
FRAME_MS = 10
_CROSS = "m.36 .36l.28 .28m0-.28l-.28 .28"
_HEAD = "m.2 .2h.6v.6h-.6z"


def _colour(role: int) -> str:
    if role < HEAT:
        return palette[ROLE_COLOURS[role]]
    near, far, share = palette["heat-near"], palette["heat-far"], (role - HEAT) / (SHADES - 1)
    mixed = [
        int(near[i : i + 2], 16) * (1 - share) + int(far[i : i + 2], 16) * share for i in (1, 3, 5)
    ]
    return "#%02x%02x%02x" % (int(mixed[0]), int(mixed[1]), int(mixed[2]))


class Stage:
    """The floor is a hidden canvas of one pixel a cell. The walls are one path for each tile."""

    def __init__(self, box: Any, label: str) -> None:
        self._box = box
        self.canvas = add(box, "canvas", role="img", aria_label=label)
        self._pen = self.canvas.getContext("2d")
        self._floor = document.createElement("canvas")
        self._floor_pen = self._floor.getContext("2d")
        self._colours: dict[int, str] = {}
        self._ink = -1
        self._scale = self._margin = 1
        self.frames = Frames(self._draw)
        self.zoom = 1.0
        self.load(Grid(2, 2))
        palette.watch(box, self._restyle)

    def load(self, grid: Grid, role: int = PLAIN) -> None:
        self.grid = grid
        self._tiles: dict[int, Any] = {}
        self._stale: set[int] = set()
        self._roles = bytearray(bytes([role]) * grid.size)
        self._unpainted = list(range(grid.height))  # rows of the floor
        self._links: dict[int, int] = {}
        self._route = self._crosses = self._holes = None
        self.ends = (grid.start, grid.exits)
        self.head = self.cursor = NOWHERE
        self._floor.width, self._floor.height, self._ink = grid.width, grid.height, -1
        self.walls_changed((0, 0, grid.width, grid.height))
        self.holes_changed()
        self.fit()

    def _restyle(self) -> None:
        self._colours, self._ink = {}, -1
        self._unpainted = list(range(self.grid.height))
        self.fit()

    def fit(self) -> None:
        grid, ratio, box = self.grid, window.devicePixelRatio, self._box
        self._margin = int(4 * ratio)
        width, height = [
            side * ratio - 2 * self._margin - 2 for side in (box.offsetWidth, box.offsetHeight)
        ]
        scale = min(width / grid.width, height / grid.height, LARGEST_CELL * ratio) * self.zoom
        self._scale = max(2, int(min(scale, LARGEST_CANVAS / max(grid.width, grid.height))))
        width, height = [
            side * self._scale + 2 * self._margin for side in (grid.width, grid.height)
        ]
        if (self.canvas.width, self.canvas.height) != (width, height):
            self.canvas.width, self.canvas.height = width, height
        shrink = ratio if self.zoom > 1 else max(ratio, width / max(1, box.offsetWidth))
        self.canvas.style.width = f"{width / shrink}px"
        self.frames.request()

    def place(self, event: Any) -> tuple[float, float]:
        """Where a pointer is, as a column and a row with fractions."""
        box = self.canvas.getBoundingClientRect()
        ratio = self.canvas.width / box.width
        x, y = (event.clientX - box.left) * ratio, (event.clientY - box.top) * ratio
        return (x - self._margin) / self._scale, (y - self._margin) / self._scale

    def cell_at(self, x: float, y: float) -> int:
        grid = self.grid
        return (
            int(y) * grid.width + int(x)
            if 0 <= x < grid.width and 0 <= y < grid.height
            else NOWHERE
        )

    def move_cursor(self, direction: int) -> None:
        grid = self.grid
        other = grid.beside(self.cursor, direction) if self.cursor >= 0 else max(0, grid.start)
        if other >= 0:
            self.cursor = other
            self.frames.request()
            if self.zoom > 1:
                x, y = [n * self._scale / window.devicePixelRatio for n in grid.point(other)]
                self._box.scrollTo(x - self._box.offsetWidth / 2, y - self._box.offsetHeight / 2)

    def walls_changed(self, rect: Rect) -> None:
        """The walls on any side of these cells."""
        x, y, width, height = rect
        for row in range(y // TILE, min(y + height, self.grid.height - 1) // TILE + 1):
            for column in range(x // TILE, min(x + width, self.grid.width - 1) // TILE + 1):
                self._stale.add(row << 8 | column)

    def holes_changed(self) -> None:
        holes = self.grid.holes
        self._holes = path(cells_path(self.grid, list(holes))) if holes else None

    def set_route(self, cells: list[int]) -> None:
        self._links = {}
        self._route = path(route_path(self.grid, cells)) if len(cells) > 1 else None
        self.frames.request()

    def set_crosses(self, cells: list[int]) -> None:
        self._crosses = path(cells_path(self.grid, cells, _CROSS)) if cells else None

    def set_roles(self, roles: bytearray) -> None:
        self._roles, self._unpainted = roles, list(range(self.grid.height))
        self.frames.request()

    def _paint(self, role: int, x: int, y: int, width: int = 1, height: int = 1) -> None:
        if role != self._ink:
            if role not in self._colours:
                self._colours[role] = _colour(role)
            self._floor_pen.fillStyle, self._ink = self._colours[role], role
        self._floor_pen.fillRect(x, y, width, height)

    def _mark(self, cell: int, role: int) -> None:
        if self._roles[cell] != role:
            self._roles[cell] = role
            self._paint(role, cell % self.grid.width, cell // self.grid.width)

    def apply(self, step: Step) -> None:
        """Show one step of any generator or solver."""
        kind, a, b = step
        width = self.grid.width
        if kind == CARVE:
            self._mark(a, PLAIN)
            self._mark(b, PLAIN)
            self.head, owner = b, max(a, b)  # a tile draws the north and west sides of its cells
            self._stale.add((owner // width // TILE) << 8 | owner % width // TILE)
        elif kind == AREA:
            x, y, across, down = a
            for first in range(y * width + x, (y + down) * width, width):
                self._roles[first : first + across] = bytes([b]) * across
            self._paint(b, x, y, across, down)
            self.walls_changed(a)
        elif kind == LINK:
            self._links[a], self._route = b, None
        elif kind == TELL:
            for inner in a:
                self.apply(inner)
        else:
            self._mark(a, b)
            if kind == WALK:
                self.head = a

    def _catch_up(self) -> bool:
        """Remake stale tiles and floor rows for part of a frame. Gives whether any are left."""
        grid, end = self.grid, now() + FRAME_MS
        while self._unpainted and now() < end:
            y = self._unpainted.pop()
            roles, begin = self._roles[y * grid.width : (y + 1) * grid.width], 0
            for x in range(1, grid.width + 1):
                if x == grid.width or roles[x] != roles[begin]:
                    self._paint(roles[begin], begin, y, x - begin)
                    begin = x
        for key in list(self._stale):
            self._stale.remove(key)
            rect = grid.tile(key & 255, key >> 8)
            self._tiles[key] = path(wall_path(grid, rect, grid.window(rect), grid.holes))
            if now() > end + FRAME_MS:
                break
        return bool(self._unpainted or self._stale)

    def _draw(self) -> bool:
        behind = self._catch_up()
        pen, grid, scale, line = self._pen, self.grid, self._scale, wall_pixels(self._scale)
        corner = self._margin + line % 2 / 2
        pen.resetTransform()
        pen.clearRect(0, 0, self.canvas.width, self.canvas.height)
        pen.setTransform(scale, 0, 0, scale, corner, corner)
        pen.imageSmoothingEnabled = False
        pen.drawImage(self._floor, 0, 0)
        if self._holes is not None:
            fill(pen, self._holes, "page")
            stroke(pen, self._holes, "line", 1 / scale)
        pen.lineCap = "square"
        for tile in self._tiles.values():
            stroke(pen, tile, "wall", line / scale)
        pen.lineCap = pen.lineJoin = "round"
        if self._crosses is not None:
            stroke(pen, self._crosses, "edge", 0.05)
        self._draw_route()
        start, exits = self.ends
        for cells, shape, colour in (([start], DISC, "player"), (exits, DIAMOND, "exit")):
            marks = path(cells_path(grid, [cell for cell in cells if cell >= 0], shape))
            stroke(pen, marks, "floor", 0.12)
            fill(pen, marks, colour)
        if self.head >= 0:
            fill(pen, path(cells_path(grid, [self.head], _HEAD)), "ghost")
        if self.cursor >= 0:
            cursor = path(cells_path(grid, [self.cursor], "m.12 .12h.76v.76h-.76z"))
            stroke(pen, cursor, "accent", max(0.07, 1.5 / scale))
        return behind

    def _draw_route(self) -> None:
        points = [self.grid.start] if self._links else []
        while points and points[-1] in self._links:
            points.append(self._links[points[-1]])
        if points and self._route is None:
            self._route = path(route_path(self.grid, points))
        if self._route is not None:
            stroke(self._pen, self._route, "route", max(0.12 if points else 0.2, 1.5 / self._scale))
        if 0 < len(points) < 600:
            dot = "m.34 .5a.16 .16 0 1 0 .32 0a.16 .16 0 1 0-.32 0z"
            fill(self._pen, path(cells_path(self.grid, points, dot)), "route")
