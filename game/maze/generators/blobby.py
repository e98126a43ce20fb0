"""Blobby division: recursive division whose walls are grown, not ruled."""

from __future__ import annotations

from game.maze.cells import numbers
from game.maze.generators.area import Area
from game.maze.steps import AREA, BATCH, FRONTIER, MARK, PLAIN, SEEN, TELL, Steps

ABOUT = (
    "Two blobs grow from random cells of a chamber until they fill it, and a wall with one door "
    "goes up where they meet. Each blob is then split the same way, so the walls meander."
)


def carve(area: Area) -> Steps:
    near, below, watched = area.near(), area.random.below, area.watched
    chambers = [list(area.cells)]
    if watched:
        area.grid.cells[:] = area.grid.unwalled()
        yield AREA, area.covered(chambers[0]), PLAIN
    # Each blob takes a new number, so that one comparison tells a chamber's unclaimed cells.
    owner, latest = numbers(area.grid.size), 0
    while chambers:
        cells = chambers.pop()
        if len(cells) == 1:
            continue
        unclaimed, one, two = owner[cells[0]], latest + 1, latest + 2
        latest = two
        place = below(len(cells))
        edge = [cells[place], cells[(place + 1 + below(len(cells) - 1)) % len(cells)]]
        owner[edge[0]], owner[edge[1]] = one, two
        blobs: list[list[int]] = [[], []]
        border = []
        while edge:
            place = below(len(edge))
            cell = edge[place]
            edge[place] = edge[-1]
            edge.pop()
            own = owner[cell]
            blobs[own - one].append(cell)
            for stride in near[cell]:
                other = owner[cell + stride]
                if other == unclaimed:
                    owner[cell + stride] = own
                    edge.append(cell + stride)
                elif other == two and own == one:
                    border.append((cell, cell + stride))
            if watched:
                yield MARK, cell, SEEN if own == one else FRONTIER
            elif cell & BATCH == BATCH:
                yield TELL, (), ""
        if watched:
            for a, b in border:
                area.separate(a, b)
            yield AREA, area.covered(cells), PLAIN
        yield area.join(*border[below(len(border))])
        chambers += blobs
