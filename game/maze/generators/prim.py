"""Generates a maze by Prim's algorithm, adding a random frontier cell at each step."""

from game.maze.generators.area import Area
from game.maze.steps import FRONTIER, MARK, Steps

ABOUT = (
    "The maze grows outwards from one cell, like a crystal. At each step a random cell on its "
    "frontier is joined to a neighbour that is already inside."
)
OUTSIDE, WAITING, INSIDE = range(3)


def carve(area: Area) -> Steps:
    strides, below = area.near(), area.random.below
    state = bytearray(area.grid.size)
    frontier = [area.any_cell()]
    while frontier:
        index = below(len(frontier))
        cell = frontier[index]
        frontier[index] = frontier[-1]
        frontier.pop()
        state[cell] = INSIDE
        inside = []
        for stride in strides[cell]:
            other = cell + stride
            if state[other] == INSIDE:
                inside.append(other)
            elif state[other] == OUTSIDE:
                state[other] = WAITING
                frontier.append(other)
                yield MARK, other, FRONTIER
        if inside:
            other = inside[below(len(inside))]
            yield area.join(other, cell)
