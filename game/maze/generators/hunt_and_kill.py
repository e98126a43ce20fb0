"""Hunt and kill: a backtracker that scans instead of backing up."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import PLAIN, WALK

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "A digger tunnels into random untouched cells until it is boxed in. It then hunts row by row "
    "for an untouched cell beside the maze, joins it, and digs on from there."
)


def carve(plot: Plot) -> Steps:
    carved, cells = plot.carved, plot.cells
    cell, first = cells[0], 0  # every cell before `first` is in the maze
    while True:
        while untouched := plot.beside(cell, False):
            other = plot.pick(untouched)
            yield plot.join(cell, other)
            cell = other
        while first < len(cells) and carved[cells[first]]:
            first += 1
        for place in range(first, len(cells)):
            cell = cells[place]
            if not carved[cell] and (inside := plot.beside(cell, True)):
                yield WALK, cell, PLAIN
                other = plot.pick(inside)
                yield plot.join(other, cell)
                break
        else:
            return
