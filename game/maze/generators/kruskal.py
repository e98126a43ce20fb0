"""Generates a maze by Kruskal's algorithm, with shuffled walls and union-find."""

import sys
from array import array

from game.maze.cells import numbers
from game.maze.generators.area import Area
from game.maze.steps import BATCH, TELL, Steps, Work, carving_progress

ABOUT = (
    "Every cell begins as a region of its own, and the walls are taken in random order. A wall "
    "opens only if it separates two regions, which then become one."
)


def carve(area: Area) -> Steps:
    strides = area.near()
    # A wall is stored as 8 * its earlier cell + the other cell's index among that cell's
    # neighbours.
    walls = array("i")
    for cell in area.cells:
        for way, stride in enumerate(strides[cell]):
            if stride > 0:
                walls.append(8 * cell + way)
        if cell & BATCH == BATCH:
            yield TELL, (), "The walls are listed."
    for count, _ in enumerate(area.random.shuffling(walls)):
        if count & BATCH == BATCH:
            yield TELL, (), "The walls are shuffled."
    parent = numbers(area.grid.size, -1)  # a root holds minus the size of its region
    for wall in reversed(walls):
        a = cell = wall >> 3
        b = other = cell + strides[cell][wall & 7]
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
            yield area.join(cell, other)


def carve_fast(area: Area) -> Work[None]:
    if sys.implementation.name == "micropython":
        yield from carving_progress(carve(area), len(area.cells))
    else:
        from game.maze.generators.kruskal_bulk import carve_all  # deferred: loads numpy

        carve_all(area.grid, area.random)
