"""Wilson's algorithm: loop-erased random walks."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import FRONTIER, MARK, PLAIN, SEEN, WALK

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "A random walk sets out from an untouched cell, erasing its own loops, until it meets the "
    "maze and becomes a passage. Every possible perfect maze is equally likely."
)
OUTSIDE, ON_WALK, INSIDE = range(3)


def carve(plot: Plot) -> Steps:
    state = bytearray(plot.grid.size)
    root = plot.any_cell()
    state[root] = INSIDE
    yield MARK, root, SEEN
    yield from add_walks(plot, state)


def add_walks(plot: Plot, state: bytearray) -> Steps:
    """Join every cell to those that are INSIDE."""
    for cell in plot.cells:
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
            here = plot.any_beside(here)
        for before in reversed(walk):
            state[before] = INSIDE
            yield plot.join(here, before)
            here = before
