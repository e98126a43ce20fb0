"""Makes a maze from a numpy array."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from game.formats.files.arrays import masks_of
from game.formats.files.tiles import from_matrix
from game.library.arguments import as_pair, as_pairs
from game.library.maze import Maze, drawn_maze
from game.maze.errors import MazeError, choose
from game.maze.grid import Grid
from game.maze.limits import LIBRARY, check_sides
from game.maze.shapes import make_shape
from game.maze.steps import run_to_end


def _checked_array(array: ArrayLike, kind: str) -> NDArray[np.uint8]:
    """Return the array as bytes, after checking its shape, its size and its values."""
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


def _grid_from_masks(masks: NDArray[np.uint8]) -> Grid:
    grid = Grid(make_shape("square", (masks.shape[1], masks.shape[0])))
    padded = np.pad(masks, 1)
    # For each cell, the sides on which the neighbour is open towards it.
    # The bits are north 1, east 2, south 4 and west 8.
    open_towards = (padded[:-2, 1:-1] & 4 | padded[1:-1, 2:] & 8) >> 2
    open_towards |= (padded[2:, 1:-1] & 1 | padded[1:-1, :-2] & 2) << 2
    if (masks & ~open_towards).any():
        y, x = np.argwhere(masks & ~open_towards)[0]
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
    """Make a maze from an array of `masks` (see `to_numpy`), `blocks` (`to_blocks`) or `tiles`.

    In blocks and tiles 1 is a wall, and two gaps in the outer wall are the start and the exit.
    `start` and `exits` override them. They are (x, y): column first, unlike an array index.
    """
    kind = choose("kind of array", kind, ("masks", "blocks", "tiles"))
    values = _checked_array(array, kind)
    if kind == "masks":
        grid = _grid_from_masks(values)
    else:
        grid = run_to_end(from_matrix([row.tobytes() for row in values], kind, LIBRARY))
    if start is not None:
        grid.start = grid.cell(as_pair(start, "start"), "start")
    if exits is not None:
        grid.exits = sorted({grid.cell(cell, "exit") for cell in as_pairs(exits, "exit")})
    if grid.start in grid.exits:
        raise MazeError(
            "The start is also an exit. Pass both start and exits, and keep them apart."
        )
    return drawn_maze(grid)
