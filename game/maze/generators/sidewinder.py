"""The sidewinder algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "Each row is dug eastwards in runs of random length, and each run gets one passage north. The "
    "top row is a single corridor, so the way up never meets a dead end."
)


def carve(plot: Plot) -> Steps:
    below, width = plot.random.below, plot.grid.shape.width
    run = 0  # the first cell of the current run
    for cell in plot.cells:
        if (cell + 1) % width and (cell < width or below(2)):
            yield plot.join(cell, cell + 1)
            continue
        if cell >= width:
            door = run + below(cell - run + 1)
            yield plot.join(door, door - width)
        run = cell + 1
