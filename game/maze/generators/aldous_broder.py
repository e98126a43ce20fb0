"""The Aldous-Broder algorithm: one long random walk."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import PLAIN, WALK

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "One random walk wanders the whole grid, opening a wall whenever it enters a cell for the "
    "first time. Every possible perfect maze is equally likely, but the last cells take very long."
)


def carve(plot: Plot) -> Steps:
    return wander(plot, plot.any_cell(), len(plot.cells) - 1)


def wander(plot: Plot, cell: int, untouched: int) -> Steps:
    """Walk from a cell until so many others have been entered."""
    cells, any_beside = plot.carved, plot.any_beside
    while untouched:
        other = any_beside(cell)
        if cells[other]:
            yield WALK, other, PLAIN
        else:
            untouched -= 1
            yield plot.join(cell, other)
        cell = other
