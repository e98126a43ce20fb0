"""Kruskal's algorithm: the walls are shuffled once, and union-find tells regions apart."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from game.maze.grid import EAST, SOUTH
from game.maze.steps import BATCH, CARVE, TELL

if TYPE_CHECKING:
    from game.maze.generators import Plot
    from game.maze.steps import Steps

ABOUT = (
    "Every cell begins as a region of its own, and the walls are taken in random order. A wall "
    "opens only if it separates two regions, which then become one."
)


def carve(plot: Plot) -> Steps:
    grid, around = plot.grid, plot.around
    walls = array("i")  # twice the cell, plus 1 for its south wall or 0 for its east wall
    for cell in plot.cells:
        if around[cell] & EAST:
            walls.append(2 * cell)
        if around[cell] & SOUTH:
            walls.append(2 * cell + 1)
        if cell & BATCH == BATCH:
            yield TELL, (), "The walls are listed, then drawn at random."
    parent = array("i", range(grid.size))
    rank = bytearray(grid.size)
    for wall in plot.random.shuffling(walls):
        a = cell = wall >> 1
        b = other = cell + (grid.width if wall & 1 else 1)
        while (up := parent[a]) != a:  # find each root, halving the path on the way
            parent[a] = a = parent[up]
        while (up := parent[b]) != b:
            parent[b] = b = parent[up]
        if a != b:
            if rank[a] < rank[b]:
                a, b = b, a
            elif rank[a] == rank[b]:
                rank[a] += 1
            parent[b] = a
            grid.join(cell, other)
            yield CARVE, cell, other
