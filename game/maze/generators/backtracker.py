"""The recursive backtracker, with a stack in place of recursion."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import CARVE, MARK, PLAIN, SEEN, WALK

if TYPE_CHECKING:
    from game.maze.generators import Plot
    from game.maze.steps import Steps

ABOUT = (
    "A digger tunnels into random untouched cells for as long as it can. When it is boxed in, it "
    "backs up to the last cell with an untouched neighbour and goes on from there."
)


def carve(plot: Plot) -> Steps:
    grid, around, below = plot.grid, plot.around, plot.random.below
    cells, offsets = grid.cells, grid.offsets
    trail = [plot.any_cell()]
    while trail:
        cell = trail[-1]
        untouched = []
        for offset in offsets[around[cell]]:
            if not cells[cell + offset]:
                untouched.append(cell + offset)
        if untouched:
            other = untouched[below(len(untouched))]
            grid.join(cell, other)
            trail.append(other)
            yield CARVE, cell, other
            yield MARK, cell, SEEN
        else:
            yield WALK, trail.pop(), PLAIN
