"""Converts a maze to numpy arrays."""

import numpy as np
from numpy.typing import NDArray

from game.formats.files.format_support import check_squares
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.shapes.square import EAST, SOUTH

MOST_MATRIX_CELLS = 40_000  # the matrix takes the square of this in bytes: 1.6 GB


def masks_of(grid: Grid) -> NDArray[np.uint8]:
    """Return a view of the cells' masks of open sides, indexed by [y, x]."""
    check_squares(grid, "A mask array", "Use passages() or adjacency_matrix().")
    return np.frombuffer(grid.cells, np.uint8).reshape(grid.shape.height, grid.shape.width)


def block_grid(grid: Grid) -> NDArray[np.uint8]:
    """Return the maze in mazelib's layout: 1 for a wall, and cell (x, y) at [2y + 1, 2x + 1]."""
    check_squares(grid, "A block array", "Use passages() or adjacency_matrix().")
    masks = masks_of(grid)
    blocks = np.ones((2 * grid.shape.height + 1, 2 * grid.shape.width + 1), np.uint8)
    blocks[1::2, 1::2] = 0
    blocks[1::2, 2::2] = masks & EAST == 0
    blocks[2::2, 1::2] = masks & SOUTH == 0
    for x, y in grid.shape.points(grid.holes):
        blocks[2 * y + 1, 2 * x + 1] = 1
    return blocks


def adjacency_matrix(grid: Grid) -> NDArray[np.uint8]:
    if grid.size > MOST_MATRIX_CELLS:
        raise MazeError(f"An adjacency matrix is limited to {MOST_MATRIX_CELLS:,} cells.")
    matrix = np.zeros((grid.size, grid.size), np.uint8)
    a, b = np.array(list(grid.passages()), np.intp).reshape(-1, 2).T
    matrix[a, b] = matrix[b, a] = 1
    return matrix
