"""Generates a maze by Wilson's algorithm: loop-erased random walks."""

from game.maze.generators.area import Area
from game.maze.steps import FRONTIER, MARK, PLAIN, SEEN, WALK, Steps

ABOUT = (
    "A random walk sets out from an untouched cell, erasing its own loops, until it meets the "
    "maze and becomes a passage. Every possible perfect maze is equally likely."
)
OUTSIDE, ON_WALK, INSIDE = range(3)


def carve(area: Area) -> Steps:
    state = bytearray(area.grid.size)
    root = area.any_cell()
    state[root] = INSIDE
    yield MARK, root, SEEN
    yield from add_walks(area, state)


def add_walks(area: Area, state: bytearray) -> Steps:
    """Connect all the other cells to those whose state is INSIDE, by loop-erased walks."""
    for cell in area.cells:
        walk: list[int] = []
        here = cell
        while state[here] != INSIDE:
            if state[here] == ON_WALK:
                while walk[-1] != here:
                    state[walk[-1]] = OUTSIDE
                    yield MARK, walk.pop(), PLAIN
            else:
                state[here] = ON_WALK
                walk.append(here)
            yield WALK, here, FRONTIER
            here = area.any_beside(here)
        for before in reversed(walk):
            state[before] = INSIDE
            yield area.join(here, before)
            here = before
