"""Mazes from numpy arrays."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from game.formats.files.arrays import masks_of
from game.formats.files.tiles import from_matrix
from game.library.arguments import pair, pairs
from game.library.maze import Maze
from game.maze.errors import MazeError, choose
from game.maze.grid import Grid
from game.maze.limits import LIBRARY, check_sides
from game.maze.shapes import make_shape
from game.maze.steps import run_to_end
from game.play.levels.level import Level


def _values(array: ArrayLike, kind: str) -> NDArray[np.uint8]:
    try:
        values = np.asarray(array)
    except ValueError:
        raise MazeError("The array's rows must all have one length.") from None
    if values.ndim != 2 or not values.size or values.dtype.kind not in "biuf":
        raise MazeError(
            f"Expected numbers in rows and columns, not an array of {values.dtype} "
            f"with the shape {values.shape}."
        )
    step = 2 if kind == "blocks" else 1
    check_sides(values.shape[1] // step, values.shape[0] // step, LIBRARY.drawn, "an array")
    is_known = np.isin(values, range(16 if kind == "masks" else 2))
    if not is_known.all():
        y, x = np.argwhere(~is_known)[0]
        known = "a mask from 0 to 15" if kind == "masks" else "1 for wall or 0 for floor"
        raise MazeError(f"The value {values[y, x]} at [{y}, {x}] is not {known}.")
    return values.astype(np.uint8)


def _from_masks(masks: NDArray[np.uint8]) -> Grid:
    grid = Grid(make_shape("square", (masks.shape[1], masks.shape[0])))
    around = np.pad(masks, 1)
    # Each side's bit, as the neighbour on that side has it: north 1, east 2, south 4, west 8.
    answers = (around[:-2, 1:-1] & 4 | around[1:-1, 2:] & 8) >> 2
    answers |= (around[2:, 1:-1] & 1 | around[1:-1, :-2] & 2) << 2
    if (masks & ~answers).any():
        y, x = np.argwhere(masks & ~answers)[0]
        raise MazeError(
            f"The mask {masks[y, x]} at [{y}, {x}] is open towards a wall. "
            "If 1 stands for a wall, pass the kind 'blocks' or 'tiles'."
        )
    masks_of(grid)[:] = masks
    return grid


def from_numpy(
    array: ArrayLike,
    kind: str = "masks",
    *,
    start: Sequence[int] | None = None,
    exits: Sequence[int] | Sequence[Sequence[int]] | None = None,
) -> Maze:
    """The maze in an array of `masks` (see `to_numpy`), `blocks` (see `to_blocks`) or `tiles`.

    In blocks and tiles 1 is a wall, and two gaps in the outer wall are the ends. `start` and
    `exits` set others, as (x, y): that is column first, unlike an index of the array.
    """
    kind = choose("kind of array", kind, ("masks", "blocks", "tiles"))
    values = _values(array, kind)
    if kind == "masks":
        grid = _from_masks(values)
    else:
        grid = run_to_end(from_matrix([row.tobytes() for row in values], kind, LIBRARY))
    if start is not None:
        grid.start = grid.cell(pair(start, "start"), "start")
    if exits is not None:
        grid.exits = sorted({grid.cell(cell, "exit") for cell in pairs(exits, "exit")})
    if grid.start in grid.exits:
        raise MazeError(
            "The start is also an exit. Pass both start and exits, and keep them apart."
        )
    return Maze(Level("", drawn=grid))
