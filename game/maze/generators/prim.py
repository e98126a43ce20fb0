"""Prim's algorithm, drawing from the frontier cells."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import CARVE, FRONTIER, MARK

if TYPE_CHECKING:
    from game.maze.generators import Plot
    from game.maze.steps import Steps

ABOUT = (
    "The maze grows outwards from one cell, like a crystal. At each step a random cell on its "
    "frontier is joined to a neighbour that is already inside."
)
OUTSIDE, WAITING, INSIDE = range(3)


def carve(plot: Plot) -> Steps:
    grid, around, below = plot.grid, plot.around, plot.random.below
    state = bytearray(grid.size)
    frontier = [plot.any_cell()]
    while frontier:
        place = below(len(frontier))
        cell = frontier[place]
        frontier[place] = frontier[-1]
        frontier.pop()
        state[cell] = INSIDE
        inside = []
        for offset in grid.offsets[around[cell]]:
            other = cell + offset
            if state[other] == INSIDE:
                inside.append(other)
            elif state[other] == OUTSIDE:
                state[other] = WAITING
                frontier.append(other)
                yield MARK, other, FRONTIER
        if inside:
            other = inside[below(len(inside))]
            grid.join(other, cell)
            yield CARVE, other, cell
