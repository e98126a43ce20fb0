"""Blobby division: recursive division whose walls are grown, not ruled."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.cells import numbers
from game.maze.steps import AREA, BATCH, FRONTIER, MARK, PLAIN, SEEN, TELL

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "Two blobs grow from random cells of a chamber until they fill it, and a wall with one door "
    "goes up where they meet. Each blob is then split the same way, so the walls meander."
)


def carve(plot: Plot) -> Steps:
    near, below, watched = plot.near(), plot.random.below, plot.watched
    chambers = [list(plot.cells)]
    if watched:
        plot.grid.cells[:] = plot.grid.unwalled()
        yield AREA, plot.covered(chambers[0]), PLAIN
    # Each blob takes a new number, so that one comparison tells a chamber's unclaimed cells.
    owner, latest = numbers(plot.grid.size), 0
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
                plot.part(a, b)
            yield AREA, plot.covered(cells), PLAIN
        yield plot.join(*border[below(len(border))])
        chambers += blobs
