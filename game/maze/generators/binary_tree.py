"""Generates a maze by the binary tree algorithm."""

from game.maze.generators.area import Area
from game.maze.steps import Steps

ABOUT = (
    "Each cell tosses a coin and opens its north or its west wall. It needs no memory at all, but "
    "every passage leans towards the top left corner."
)


def carve(area: Area) -> Steps:
    strides = area.near()
    for cell in area.cells:
        ways = [stride for stride in strides[cell] if stride < 0]  # north, then west
        if ways:
            other = cell + ways[area.random.below(len(ways))]
            yield area.join(other, cell)
