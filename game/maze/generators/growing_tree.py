"""Generates a maze by the growing tree algorithm, a mix of the backtracker and Prim's."""

from game.maze.generators.area import Area
from game.maze.steps import FRONTIER, MARK, PLAIN, Steps

ABOUT = (
    "It keeps a list of cells that may still grow, and digs on from the newest three times in "
    "four, and otherwise from any. That mixes the backtracker's long corridors with Prim's many "
    "branches."
)


def carve(area: Area) -> Steps:
    below = area.random.below
    growing, first = [area.any_cell()], 0  # those before `first` have left the list
    while first < len(growing):
        newest = len(growing) - 1
        index = newest if below(4) else first + below(len(growing) - first)
        cell = growing[index]
        if untouched := area.beside(cell, False):
            growing.append(area.pick(untouched))
            yield area.join(cell, growing[-1])
            yield MARK, growing[-1], FRONTIER
            continue
        if index == newest:
            growing.pop()
        else:  # the oldest fills the gap, so that the newest stay in order and nothing shifts
            growing[index], first = growing[first], first + 1
        yield MARK, cell, PLAIN
