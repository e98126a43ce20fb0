"""The recursive backtracker, with a stack in place of recursion."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import MARK, PLAIN, SEEN, WALK

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "A digger tunnels into random untouched cells for as long as it can. When it is boxed in, it "
    "backs up to the last cell with an untouched neighbour and goes on from there."
)


def carve(plot: Plot) -> Steps:
    cells, near, below = plot.carved, plot.near(), plot.random.below
    trail = [plot.any_cell()]
    while trail:
        cell = trail[-1]
        untouched = []
        for stride in near[cell]:
            if not cells[cell + stride]:
                untouched.append(cell + stride)
        if untouched:
            other = untouched[below(len(untouched))]
            trail.append(other)
            yield plot.join(cell, other)
            yield MARK, cell, SEEN
        else:
            yield WALK, trail.pop(), PLAIN
