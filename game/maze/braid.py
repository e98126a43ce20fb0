"""Braids a maze: opens some of its dead ends, which makes loops."""

from game.maze.cells import SIDES
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.steps import BATCH, CARVE, TELL, Steps


def braid(grid: Grid, percent: int, random: Random) -> Steps:
    """Open walls until `percent` of the dead ends, rounded up, are gone."""
    cells, inner_sides = grid.cells, grid.unwalled()
    dead_ends = []
    for cell in range(grid.size):
        if len(SIDES[cells[cell]]) == 1:
            dead_ends.append(cell)
        if not cell & BATCH:
            yield TELL, (), "Braiding: dead ends are opened into loops."
    wanted = (len(dead_ends) * percent + 99) // 100
    for cell in random.shuffling(dead_ends):
        if wanted <= 0:
            return
        walled = grid.shape.reach(cell, inner_sides[cell] & ~cells[cell])
        if len(SIDES[cells[cell]]) == 1 and walled:
            other = walled[random.below(len(walled))]
            wanted -= 2 if len(SIDES[cells[other]]) == 1 else 1
            grid.join(cell, other)
            yield CARVE, cell, other
