"""Hunt and kill: a backtracker that scans instead of backing up."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.steps import CARVE, PLAIN, WALK

if TYPE_CHECKING:
    from game.maze.generators import Plot
    from game.maze.steps import Steps

ABOUT = (
    "A digger tunnels into random untouched cells until it is boxed in. It then hunts row by row "
    "for an untouched cell beside the maze, joins it, and digs on from there."
)


def carve(plot: Plot) -> Steps:
    grid, cells = plot.grid, plot.cells
    cell, first = cells[0], 0  # every cell before `first` is in the maze
    while True:
        while untouched := plot.beside(cell, False):
            other = plot.pick(untouched)
            grid.join(cell, other)
            yield CARVE, cell, other
            cell = other
        while first < len(cells) and grid.cells[cells[first]]:
            first += 1
        for place in range(first, len(cells)):
            cell = cells[place]
            if not grid.cells[cell] and (inside := plot.beside(cell, True)):
                yield WALK, cell, PLAIN
                other = plot.pick(inside)
                grid.join(other, cell)
                yield CARVE, other, cell
                break
        else:
            return
