"""Tile grids, in which each character or number is one square."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.files import blocks
from game.formats.files.lines import check_size
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.shapes.square import Square

if TYPE_CHECKING:
    from game.maze.limits import Limits
    from game.maze.steps import Work


def from_matrix(rows: list[bytes], kind: str, limits: Limits) -> Work[Grid]:
    """The maze in rows of 1 for wall and 0 for floor. `kind` is "tiles", "blocks", or "" to guess."""
    if kind == "blocks":
        drawn = [row.replace(b"\1", b"#").replace(b"\0", b" ").rstrip() for row in rows]
        return (yield from blocks.decode(list(enumerate(drawn, 1)), 0, limits))
    if not rows or any([len(row) != len(rows[0]) for row in rows]):
        raise MazeError("The rows must all have one length.")
    width, height = len(rows[0]), len(rows)
    check_size(1, width, height, limits)
    grid = Grid(Square(width, height))
    grid.unit = "tiles"
    grid.holes = {cell for cell, tile in enumerate(b"".join(rows)) if tile}
    grid.cells = grid.unwalled()
    edge = [
        c
        for c in range(grid.size)
        if not (0 < c % width < width - 1 and width < c < grid.size - width)
    ]
    gaps = [cell for cell in edge if cell not in grid.holes]
    if len(gaps) == 2:
        grid.start, grid.exits = gaps[0], [gaps[1]]
    return grid
