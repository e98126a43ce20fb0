"""`Draft`, which lets library users edit a maze as the page's editor does."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, Self

from game.library.arguments import as_bool, as_int, as_pair, as_seed, to_python
from game.library.generating import random_seed
from game.library.maze import Maze, drawn_maze
from game.library.old_pickles import old_editor_data
from game.library.options import make_level
from game.library.pickling import PickledByPublicName, grid_from_data, grid_to_data
from game.maze.cells import Point
from game.maze.errors import MazeError
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end
from game.play.levels.options import BY_NAME
from game.play.levels.stored_course import blank_area
from game.workshop.editing import Editor, check_editable, line_between
from game.workshop.inspection import inspect

Cell = Sequence[int]


class Draft(PickledByPublicName):
    """A maze that can be changed. Each edit is one step to undo, and returns the draft itself."""

    def __init__(
        self,
        source: Maze | Sequence[int] | str | int | None = None,
        *,
        grid: str = "square",
        outline: Any = None,
        threshold: int | None = None,
        invert: bool = False,
    ) -> None:
        """Start from a maze, or from a size, which gives all walls and the usual start and exit.

        The size and the other arguments are those of `generate`.
        """
        grid, invert = to_python(grid), as_bool(invert, "invert")
        if not isinstance(source, Maze):
            level = make_level("draft", source, threshold, invert, grid=grid, outline=outline)
            check_editable(level.shape, LIBRARY, "a drawn maze")
            cells = run_to_end(blank_area(level.check(LIBRARY))).grid
        elif (
            grid not in ("square", source.grid)
            or outline is not None
            or threshold is not None
            or invert
        ):
            raise MazeError("A draft of a maze keeps that maze's grid and outline.")
        else:
            cells = source._grid
        self._editor = Editor(cells, LIBRARY)

    def __copy__(self) -> Self:
        """Return an independent draft with the same undo history."""
        duplicate = object.__new__(type(self))
        duplicate._editor = self._editor.copy()
        return duplicate

    def __getstate__(self) -> dict[str, Any]:
        editor = self._editor
        history = {
            "grid": grid_to_data(editor.grid),
            "past": [grid_to_data(grid) for grid in editor.past],
            "future": [grid_to_data(grid) for grid in editor.future],
        }
        return vars(self) | {"_editor": history}

    def __setstate__(self, state: dict[str, Any]) -> None:
        history = state["_editor"]
        data = history if isinstance(history, dict) else old_editor_data(history)
        editor = Editor(grid_from_data(data["grid"]), LIBRARY)
        editor.past = [grid_from_data(grid) for grid in data["past"]]
        editor.future = [grid_from_data(grid) for grid in data["future"]]
        vars(self).update(state, _editor=editor)

    def _commit(self) -> Self:
        """End the current edit, so that it is undone as one step."""
        self._editor.commit()
        return self

    def _edit_cell(self, edit: Callable[[int], None], cell: Cell) -> Self:
        edit(self._editor.grid.shape.cell(as_pair(cell)))
        return self._commit()

    def _set_walls_along(self, lines: Iterable[Sequence[Cell]], is_open: bool) -> Self:
        grid = self._editor.grid
        ends = [[as_pair(cell) for cell in line] for line in lines]
        if any(len(line) != 2 for line in ends):
            raise MazeError("A passage is two cells, such as ((0, 0), (1, 0)).")
        for cells in [line_between(grid, a, b) for a, b in ends]:
            for a, b in zip(cells, cells[1:]):
                self._editor.set_wall(a, b, is_open)
        return self._commit()

    def _resize(self, rows: bool, index: int | None, change: int) -> Self:
        """Insert (`change` is 1) or remove (-1) a row or a column, by default the last."""
        grid = self._editor.grid
        if index is None:
            index = (grid.shape.height if rows else grid.shape.width) - (change < 0)
        self._editor.resize(rows, as_int(index, "row" if rows else "column"), change)
        return self._commit()

    def add_passage(self, a: Cell, b: Cell) -> Self:
        """Open every wall between two cells that touch, or lie in one straight line."""
        return self._set_walls_along([(a, b)], True)

    def add_passages(self, passages: Iterable[Sequence[Cell]]) -> Self:
        """Add many passages as one edit. If any of them is invalid, none is added."""
        return self._set_walls_along(passages, True)

    def add_wall(self, a: Cell, b: Cell) -> Self:
        """Close every wall between two cells that touch, or lie in one straight line."""
        return self._set_walls_along([(a, b)], False)

    def add_cell(self, cell: Cell) -> Self:
        return self._edit_cell(self._editor.add_cell, cell)

    def delete_cell(self, cell: Cell) -> Self:
        return self._edit_cell(self._editor.delete_cell, cell)

    def set_start(self, cell: Cell) -> Self:
        return self._edit_cell(self._editor.set_start, cell)

    def add_exit(self, cell: Cell) -> Self:
        return self._edit_cell(self._editor.add_exit, cell)

    def remove_exit(self, cell: Cell) -> Self:
        return self._edit_cell(self._editor.remove_exit, cell)

    def add_gem(self, cell: Cell) -> Self:
        """Put a gem on a cell. It replaces a start or an exit there."""
        return self._edit_cell(partial(self._editor.add_piece, "gems"), cell)

    def remove_gem(self, cell: Cell) -> Self:
        return self._edit_cell(partial(self._editor.remove_piece, "gems"), cell)

    def set_hammer(self, hammer: int = 1) -> Self:
        """Let the player break one inner wall, or with `hammer=0`, none."""
        self._editor.set_switch("hammer", bool(BY_NAME["hammer"].check(as_int(hammer, "hammer"))))
        return self._commit()

    def set_minotaur(self, cell: Cell | None) -> Self:
        """Put the Minotaur on a cell, or with None take him away. He replaces a start or a gem."""
        if cell is not None:
            return self._edit_cell(partial(self._editor.add_piece, "minotaur"), cell)
        self._editor.grid.set_pieces("minotaur", [])
        return self._commit()

    def set_ice(self, ice: int = 1) -> Self:
        """Freeze the floor, so that every move slides, or with `ice=0`, thaw it."""
        self._editor.set_switch("ice", bool(BY_NAME["ice"].check(as_int(ice, "ice"))))
        return self._commit()

    def add_row(self, y: int | None = None) -> Self:
        """Insert a row before row `y`, or at the bottom."""
        return self._resize(True, y, 1)

    def remove_row(self, y: int | None = None) -> Self:
        return self._resize(True, y, -1)

    def add_column(self, x: int | None = None) -> Self:
        """Insert a column before column `x`, or at the right."""
        return self._resize(False, x, 1)

    def remove_column(self, x: int | None = None) -> Self:
        return self._resize(False, x, -1)

    def fill(self, algo: str = "kruskal", seed: str | int | None = None) -> Self:
        """Replace the walls with a generated maze that fills the outline."""
        run_to_end(self._editor.fill(algo, random_seed() if seed is None else as_seed(seed)))
        return self._commit()

    def open_all(self) -> Self:
        """Take out every inner wall."""
        self._editor.open_all()
        return self._commit()

    def clear(self) -> Self:
        """Restore every cell and every wall, and remove everything that lies on the cells."""
        self._editor.clear()
        return self._commit()

    def undo(self) -> bool:
        """Undo the last edit. Return False if there was nothing to undo."""
        return self._editor.undo()

    def redo(self) -> bool:
        """Repeat the last edit that was undone. Return False if there was none."""
        return self._editor.redo()

    def unreachable(self) -> list[Point]:
        """Return the cells that cannot be reached from the start."""
        grid = self._editor.grid
        return grid.shape.points(sorted(run_to_end(inspect(grid)).unreachable))

    def loops(self) -> int:
        """Return how many passages could be closed without cutting any cell off."""
        return run_to_end(inspect(self._editor.grid)).loops

    def maze(self) -> Maze:
        """Return the draft's current state as a `Maze`, which later edits do not change."""
        return drawn_maze(self._editor.grid.copy())

    def _repr_svg_(self) -> str | None:
        return self.maze()._repr_svg_()
