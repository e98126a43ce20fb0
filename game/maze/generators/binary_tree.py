"""The binary tree algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "Each cell tosses a coin and opens its north or its west wall. It needs no memory at all, but "
    "every passage leans towards the top left corner."
)


def carve(plot: Plot) -> Steps:
    near = plot.near()
    for cell in plot.cells:
        ways = [stride for stride in near[cell] if stride < 0]  # north, then west
        if ways:
            other = cell + ways[plot.random.below(len(ways))]
            yield plot.join(other, cell)
