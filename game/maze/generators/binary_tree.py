"""The binary tree algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.grid import NORTH, WEST
from game.maze.steps import CARVE

if TYPE_CHECKING:
    from game.maze.generators import Plot
    from game.maze.steps import Steps

ABOUT = (
    "Each cell tosses a coin and opens its north or its west wall. It needs no memory at all, but "
    "every passage leans towards the top left corner."
)


def carve(plot: Plot) -> Steps:
    grid = plot.grid
    for cell in plot.cells:
        ways = grid.offsets[plot.around[cell] & (NORTH | WEST)]
        if ways:
            other = cell + ways[plot.random.below(len(ways))]
            grid.join(other, cell)
            yield CARVE, other, cell
