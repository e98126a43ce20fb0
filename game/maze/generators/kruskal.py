"""Kruskal's algorithm: the walls are shuffled once, and union-find tells regions apart."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from game.maze.grid import EAST, SOUTH, numbers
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
            yield TELL, (), "The walls are listed."
    for count, _ in enumerate(plot.random.shuffling(walls)):
        if count & BATCH == BATCH:
            yield TELL, (), "The walls are shuffled."
    parent = numbers(grid.size, -1)  # a root holds minus the size of its region
    for wall in reversed(walls):
        a = cell = wall >> 1
        b = other = cell + (grid.width if wall & 1 else 1)
        while (up := parent[a]) >= 0:  # find each root, shortening the path on the way
            if parent[up] >= 0:
                parent[a] = up = parent[up]
            a = up
        while (up := parent[b]) >= 0:
            if parent[up] >= 0:
                parent[b] = up = parent[up]
            b = up
        if a != b:
            if parent[a] > parent[b]:
                a, b = b, a
            parent[a] += parent[b]
            parent[b] = a
            grid.join(cell, other)
            yield CARVE, cell, other
