"""A maze being drawn, with undo and redo."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.errors import MazeError
from game.maze.generators import GENERATORS, Plot
from game.maze.grid import DOWN, LEFT, NOWHERE, RIGHT, UP, Grid
from game.maze.limits import check_not_too_small, check_sides
from game.maze.random import Random
from game.maze.search import regions
from game.maze.steps import carving, part
from game.play.level import clean_seed

if TYPE_CHECKING:
    from game.maze.grid import Point
    from game.maze.limits import Limits
    from game.maze.steps import Work

HISTORY_CELLS = 5_000_000  # undo goes back 500 edits at 100x100, and farther on smaller mazes


def blank(width: int, height: int, limits: Limits) -> Grid:
    """A fully walled maze with the usual start and exit."""
    check_not_too_small(width, height)
    check_sides(width, height, limits.drawn, "a drawn maze")
    grid = Grid(width, height)
    grid.start, grid.exits = 0, [grid.size - 1]
    return grid


def line_between(grid: Grid, a: Point, b: Point) -> list[int]:
    """The cells of a straight passage."""
    first, last = grid.cell(a), grid.cell(b)
    if (a[0] == b[0]) == (a[1] == b[1]):
        raise MazeError(f"{a[0]},{a[1]} and {b[0]},{b[1]} are not two cells of one row or column.")
    stride = grid.strides[grid.direction(first, last)]
    cells = list(range(first, last + stride, stride))
    for cell in cells:
        if cell in grid.holes:
            grid.cell(grid.point(cell))  # raises, naming the hole
    return cells


class Editor:
    """Edits change `grid`. All those up to the next `commit` are undone as one."""

    def __init__(self, grid: Grid, limits: Limits) -> None:
        check_sides(grid.width, grid.height, limits.drawn, "the editor")
        self._limits = limits
        self.grid = grid.copy()
        self._committed = grid.copy()
        self.past: list[Grid] = []
        self.future: list[Grid] = []

    def commit(self) -> None:
        if self.grid != self._committed:
            self.past.append(self._committed)
            self.future.clear()
            self._committed = self.grid.copy()
            del self.past[: -max(10, min(2000, HISTORY_CELLS // self.grid.size))]

    def undo(self) -> bool:
        return self._travel(self.past, self.future)

    def redo(self) -> bool:
        return self._travel(self.future, self.past)

    def _travel(self, source: list[Grid], target: list[Grid]) -> bool:
        self.commit()
        if not source:
            return False
        target.append(self._committed)
        self._committed = source.pop()
        self.grid = self._committed.copy()
        return True

    def replace(self, grid: Grid) -> None:
        check_sides(grid.width, grid.height, self._limits.drawn, "the editor")
        self.grid = grid.copy()

    def set_side(self, cell: int, direction: int, is_open: bool) -> None:
        """Make a passage or a wall. The outer wall, and the walls of holes, stay as they are."""
        grid = self.grid
        other = grid.beside(cell, direction)
        if not is_open:
            grid.close(cell, direction)
        elif other >= 0 and cell not in grid.holes and other not in grid.holes:
            grid.join(cell, other)

    def add_cell(self, cell: int) -> None:
        self.grid.holes.discard(cell)

    def delete_cell(self, cell: int) -> None:
        grid = self.grid
        for direction in range(4):
            grid.close(cell, direction)
        grid.holes.add(cell)
        self.remove_exit(cell)
        if grid.start == cell:
            grid.start = NOWHERE

    def set_start(self, cell: int) -> None:
        self.add_cell(cell)
        self.remove_exit(cell)
        self.grid.start = cell

    def add_exit(self, cell: int) -> None:
        self.add_cell(cell)
        if cell not in self.grid.exits:
            self.grid.exits = sorted(self.grid.exits + [cell])
        if self.grid.start == cell:
            self.grid.start = NOWHERE

    def remove_exit(self, cell: int) -> None:
        self.grid.exits = [goal for goal in self.grid.exits if goal != cell]

    def clear(self) -> None:
        """Back to a plain walled rectangle, with no start and no exit."""
        self.grid = Grid(self.grid.width, self.grid.height)

    def open_all(self) -> None:
        self.grid.cells = self.grid.unwalled()

    def resize(self, rows: bool, place: int, change: int) -> None:
        """Insert (1) a row or column before `place`, or remove (-1) the one there."""
        old, what = self.grid, "row" if rows else "column"
        count = old.height if rows else old.width
        if type(place) is not int or not 0 <= place < count + (change > 0):
            raise MazeError(f"There is no {what} {place}: they run from 0 to {count - 1}.")
        if change < 0 and count <= 2:
            raise MazeError(f"A maze needs at least two {what}s.")
        width, height = old.width + change * (not rows), old.height + change * rows
        check_sides(width, height, self._limits.drawn, "the editor")

        def moved(cell: int) -> int:
            x, y = old.point(cell)
            along = y if rows else x
            if cell < 0 or (change < 0 and along == place):
                return NOWHERE
            shift = change if along >= place else 0
            return (y + shift) * width + x if rows else y * width + x + shift

        self.grid = new = Grid(width, height, _resized_cells(old.copy(), rows, place, change))
        new.start = moved(old.start)
        new.exits = [cell for cell in map(moved, old.exits) if cell >= 0]
        new.holes = {cell for cell in map(moved, old.holes) if cell >= 0}

    def fill(self, algo: str, seed: str) -> Work[None]:
        """Replace the walls with a perfect maze in each connected part of the outline."""
        algo, seed = GENERATORS.check(algo), clean_seed(seed)
        able = GENERATORS.having("outline")
        if algo not in able:
            raise MazeError(f"{algo} cannot fill an outline. Choose from: {', '.join(able)}.")
        grid = self.grid.copy()
        grid.cells = grid.unwalled()
        parts = yield from part(regions(grid), 0, 0.1)
        grid.cells = bytearray(grid.size)
        plot = Plot(grid, Random(algo, seed))
        for cells in parts:
            if len(cells) > 1:
                plot.cells = sorted(cells)
                yield from part(carving(GENERATORS.module(algo).carve(plot), len(cells)), 0.1, 1)
        self.grid = grid


def _resized_cells(old: Grid, rows: bool, place: int, change: int) -> bytearray:
    """The masks with a line inserted or removed. Passages run on through such a line."""
    width, cells = old.width, old.cells
    before, after = (UP, DOWN) if rows else (LEFT, RIGHT)
    through = 1 << before | 1 << after
    line = (
        range(place * width, (place + 1) * width) if rows else range(place, place + old.size, width)
    )
    if change < 0:
        for cell in line:
            if cells[cell] & through != through:
                old.close(cell, before)
                old.close(cell, after)
    inside = place < (old.height if rows else width)
    new = [through if inside and cells[cell] >> before & 1 else 0 for cell in line]
    if rows:
        cuts = [(0, place * width, bytes(new), width, old.size)]
    else:
        firsts = range(0, old.size, width)
        cuts = [(f, f + place, bytes([mask]), 1, f + width) for f, mask in zip(firsts, new)]
    resized = bytearray()
    for first, at, inserted, length, end in cuts:
        resized += cells[first:at]
        resized += inserted + bytes(cells[at:end]) if change > 0 else cells[at + length : end]
    return resized
