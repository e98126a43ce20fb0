"""Recursive division with one wall at a time. Walls lie between cells, so none can seal a door."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.grid import DOWN, RIGHT
from game.maze.steps import AREA, CARVE, PLAIN

if TYPE_CHECKING:
    from game.maze.generators import Plot
    from game.maze.steps import Steps

ABOUT = (
    "One wall with one door cuts a chamber in two, across its longer side. Both halves are cut "
    "the same way until they are corridors one cell wide."
)


def carve(plot: Plot) -> Steps:
    grid, below = plot.grid, plot.random.below
    grid.cells[:] = plot.around
    chambers = [(0, 0, grid.width, grid.height)]
    yield AREA, chambers[0], PLAIN
    while chambers:
        x, y, width, height = chambers.pop()
        if width == 1 or height == 1:
            continue
        if width > height or (width == height and below(2)):
            left = 1 + below(width - 1)
            side, line = RIGHT, (x + left - 1, y, 1, height)
            chambers += [(x + left, y, width - left, height), (x, y, left, height)]
        else:
            top = 1 + below(height - 1)
            side, line = DOWN, (x, y + top - 1, width, 1)
            chambers += [(x, y + top, width, height - top), (x, y, width, top)]
        first, along = line[1] * grid.width + line[0], grid.width if side == RIGHT else 1
        length = line[2] * line[3]
        for cell in range(first, first + length * along, along):
            grid.close(cell, side)
        yield AREA, line, PLAIN
        door = first + below(length) * along
        grid.join(door, door + grid.strides[side])
        yield CARVE, door, door + grid.strides[side]
