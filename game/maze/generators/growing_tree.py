"""The growing tree, which lies between the backtracker and Prim's algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import FRONTIER, MARK, PLAIN

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "It keeps a list of cells that may still grow, and digs on from the newest three times in "
    "four, and otherwise from any. That mixes the backtracker's long corridors with Prim's many "
    "branches."
)


def carve(plot: Plot) -> Steps:
    below = plot.random.below
    growing, first = [plot.any_cell()], 0  # those before `first` have left the list
    while first < len(growing):
        newest = len(growing) - 1
        place = newest if below(4) else first + below(len(growing) - first)
        cell = growing[place]
        if untouched := plot.beside(cell, False):
            growing.append(plot.pick(untouched))
            yield plot.join(cell, growing[-1])
            yield MARK, growing[-1], FRONTIER
            continue
        if place == newest:
            growing.pop()
        else:  # the oldest fills the gap, so that the newest stay in order and nothing shifts
            growing[place], first = growing[first], first + 1
        yield MARK, cell, PLAIN
