"""A maze being drawn, with undo and redo."""

from __future__ import annotations

from game.maze.cells import NOWHERE, Point
from game.maze.errors import MazeError
from game.maze.generators import GENERATORS, check_needs_no_rows, make_area
from game.maze.grid import Grid, Piece
from game.maze.limits import Limits, check_not_too_small, check_sides
from game.maze.random import Random
from game.maze.search import regions
from game.maze.shapes import make_shape
from game.maze.shapes.shape import Shape
from game.maze.steps import Work, carving_progress, scale_progress
from game.play.levels.level import Level
from game.play.levels.seeds import clean_seed
from game.play.rules import MOST, rule_class
from game.play.rules.pieces import drop_misplaced_pieces
from game.play.text.plurals import counted
from game.workshop.resizing import resized

HISTORY_CELLS = 5_000_000  # undo goes back 500 edits at 100x100, and farther on smaller mazes


def check_editable(shape: Shape, limits: Limits, what: str = "the editor") -> None:
    check_sides(shape.dimensions[0], shape.dimensions[1], limits.drawn, what)
    if not shape.plain:
        limits.check_cells(shape.size, what)


def _check_rules(grid: Grid) -> None:
    """Raise MazeError if a maze's rules do not suit each other, its shape or its size."""
    Level("", drawn=grid)


def has_rows(grid: Grid) -> bool:
    """Whether it suits every generator, even those that need whole rows of squares."""
    return grid.shape.plain and not grid.holes


def blank(size: Point, limits: Limits, shape_name: str = "square") -> Grid:
    """A fully walled maze with the usual start and exit."""
    check_not_too_small(*size)
    shape = make_shape(shape_name, size)
    check_editable(shape, limits, "a drawn maze")
    grid = Grid(shape)
    grid.start, goal = shape.ends()
    grid.exits = [goal]
    return grid


def line_between(grid: Grid, a: Point, b: Point) -> list[int]:
    """The cells of a straight passage, the short way round if it lies in a ring."""
    shape, first, last = grid.shape, grid.cell(a), grid.cell(b)
    lines = []
    for side in range(len(shape.strides(first))):
        cells = [first]
        while side >= 0 and cells[-1] != last and shape.beside(cells[-1], side) not in (-1, first):
            cells.append(shape.beside(cells[-1], side))
            side = shape.onward(cells[-2], side)
        if cells[-1] == last != first:
            lines.append(cells)
    if not lines:
        line = "row or column" if shape.plain else "straight line"
        raise MazeError(f"{a[0]},{a[1]} and {b[0]},{b[1]} are not two cells of one {line}.")
    cells = min(lines, key=len)
    for cell in cells:
        if cell in grid.holes:
            grid.cell(shape.point(cell))  # raises, naming the hole
    return cells


class Editor:
    """Edits change `grid`. All those up to the next `commit` are undone as one.

    Tiles stay tiles, open to all their neighbours, until a wall is put between two of them.
    """

    def __init__(self, grid: Grid, limits: Limits) -> None:
        check_editable(grid.shape, limits)
        self._limits = limits
        self.grid = grid.copy()
        self._committed = grid.copy()
        self.past: list[Grid] = []
        self.future: list[Grid] = []

    def copy(self) -> Editor:
        """A copy with the same history. The grids in that are never changed, so both share them."""
        twin = Editor(self._committed, self._limits)
        twin.grid, twin.past, twin.future = self.grid.copy(), list(self.past), list(self.future)
        return twin

    def commit(self) -> None:
        drop_misplaced_pieces(self.grid)
        if self.grid != self._committed:
            self.past.append(self._committed)
            self.future.clear()
            self._committed = self.grid.copy()
            del self.past[: -max(10, min(2000, HISTORY_CELLS // self.grid.size))]

    def discard(self) -> None:
        """Take back the edits since the last commit, leaving undo and redo as they were."""
        self.grid = self._committed.copy()

    def undo(self) -> bool:
        return self._step_through_history(self.past, self.future)

    def redo(self) -> bool:
        return self._step_through_history(self.future, self.past)

    def _step_through_history(self, source: list[Grid], target: list[Grid]) -> bool:
        self.commit()
        if not source:
            return False
        target.append(self._committed)
        self._committed = source.pop()
        self.grid = self._committed.copy()
        return True

    def replace(self, grid: Grid) -> None:
        check_editable(grid.shape, self._limits)
        _check_rules(grid)
        self.grid = grid.copy()
        if grid == self._committed:  # at most the label differs, which is no step to undo
            self._committed.unit = grid.unit

    def set_wall(self, a: int, b: int, is_open: bool) -> None:
        """Open or close the wall between two cells that touch. The walls of holes stay shut."""
        grid = self.grid
        if not is_open:
            if b in grid.neighbours(a):
                grid.unit = "cells"
            grid.separate(a, b)
        elif a not in grid.holes and b not in grid.holes:
            grid.join(a, b)

    def add_cell(self, cell: int) -> None:
        grid = self.grid
        grid.holes.discard(cell)
        for stride in grid.shape.strides(cell) if grid.unit == "tiles" else ():
            if stride:
                self.set_wall(cell, cell + stride, True)

    def _vacate(self, cell: int) -> None:
        """Take the start, an exit and every piece out of a cell."""
        self.add_cell(cell)
        self.remove_exit(cell)
        for rule in list(self.grid.rules):
            self.remove_piece(rule, cell)
        if self.grid.start == cell:
            self.grid.start = NOWHERE

    def delete_cell(self, cell: int) -> None:
        self._vacate(cell)
        self.grid.seal(cell)
        self.grid.holes.add(cell)

    def set_start(self, cell: int) -> None:
        self._vacate(cell)
        self.grid.start = cell

    def add_exit(self, cell: int) -> None:
        if cell not in self.grid.exits:
            self.add_cell(cell)
            if self.grid.start == cell:
                self.grid.start = NOWHERE
            self.grid.exits = sorted(self.grid.exits + [cell])
            drop_misplaced_pieces(self.grid)

    def remove_exit(self, cell: int) -> None:
        self.grid.exits = [goal for goal in self.grid.exits if goal != cell]

    def add_piece(self, rule: str, cell: int) -> None:
        """Put a piece of a rule into a cell. If the rule has only one, that one moves there.

        It replaces whatever the cell holds, except an exit that the rule lets it share.
        """
        grid, most = self.grid, MOST[rule]
        others = list(grid.rules.get(rule, ())) if most > 1 else []
        if (cell,) not in others:
            if len(others) >= most:
                raise MazeError(f"A maze holds {counted(most, rule_class(rule).piece)} at most.")
            self._check_pieces(rule, others + [(cell,)])
            exits = grid.exits
            self._vacate(cell)
            grid.set_pieces(rule, others + [(cell,)])
            grid.exits = exits
            try:
                rule_class(rule).check(grid, (cell,))
            except MazeError:
                self.remove_exit(cell)

    def _check_pieces(self, rule: str, pieces: list[Piece]) -> None:
        """Raise MazeError, before anything has changed, if the maze cannot take these pieces."""
        self._limits.check_cells(self.grid.size, f"the rule '{rule}'")
        trial = self.grid.copy()
        trial.set_pieces(rule, pieces)
        _check_rules(trial)

    def remove_piece(self, rule: str, cell: int) -> None:
        pieces = self.grid.rules.get(rule, ())
        self.grid.set_pieces(rule, [piece for piece in pieces if cell not in piece])

    def set_switch(self, rule: str, on: bool) -> None:
        """Switch on or off a rule whose piece lies in no cell."""
        if on:
            self._check_pieces(rule, [()])
        self.grid.set_pieces(rule, [()] * on)

    def clear(self) -> None:
        """Go back to all the cells, fully walled, with nothing on them."""
        shape = self.grid.shape
        self.grid = Grid(make_shape(shape.name, shape.dimensions))

    def open_all(self) -> None:
        self.grid.cells = self.grid.unwalled()

    def resize(self, rows: bool, place: int, change: int) -> None:
        """Insert (1) a row or column before `place`, or remove (-1) the one there."""
        grid = resized(self.grid, rows, place, change)
        if grid.rules:
            self._limits.check_cells(grid.size, "a maze with a rule")
        self.replace(grid)

    def fill(self, algo: str, seed: str) -> Work[None]:
        """Replace the walls with a perfect maze in each connected part of the outline."""
        algo, seed = GENERATORS.check(algo), clean_seed(seed)
        grid = self.grid.copy()
        if not has_rows(grid):
            check_needs_no_rows(algo, "fill an outline" if grid.shape.plain else "fill these cells")
        grid.cells = grid.unwalled()
        parts = yield from scale_progress(regions(grid), 0, 0.1)
        grid.cells, grid.unit = bytearray(grid.size), "cells"
        area = make_area(grid, Random(algo, seed))
        area.ends, area.watched, offered = [], False, set(area.cells)
        for cells in parts:
            area.cells = sorted([cell for cell in cells if cell in offered])
            if len(area.cells) > 1:
                yield from scale_progress(
                    carving_progress(GENERATORS.module(algo).carve(area), len(cells)), 0.1, 1
                )
        self.grid = grid
