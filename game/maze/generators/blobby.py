"""Generates a maze by blobby division: recursive division along irregular, grown borders."""

from game.maze.cells import numbers
from game.maze.generators.area import Area
from game.maze.steps import AREA, BATCH, FRONTIER, MARK, PLAIN, SEEN, TELL, Steps

ABOUT = (
    "Two blobs grow from random cells of a chamber until they fill it, and a wall with one door "
    "goes up where they meet. Each blob is then split the same way, so the walls meander."
)


def carve(area: Area) -> Steps:
    strides, below, watched = area.near(), area.random.below, area.watched
    chambers = [list(area.cells)]
    if watched:
        area.grid.cells[:] = area.grid.unwalled()
        yield AREA, area.covered(chambers[0]), PLAIN
    # Each blob gets a new number, so one comparison finds a chamber's unclaimed cells.
    owner, latest = numbers(area.grid.size), 0
    while chambers:
        cells = chambers.pop()
        if len(cells) == 1:
            continue
        unclaimed, one, two = owner[cells[0]], latest + 1, latest + 2
        latest = two
        index = below(len(cells))
        frontier = [cells[index], cells[(index + 1 + below(len(cells) - 1)) % len(cells)]]
        owner[frontier[0]], owner[frontier[1]] = one, two
        blobs: list[list[int]] = [[], []]
        border = []
        while frontier:
            index = below(len(frontier))
            cell = frontier[index]
            frontier[index] = frontier[-1]
            frontier.pop()
            own = owner[cell]
            blobs[own - one].append(cell)
            for stride in strides[cell]:
                other = owner[cell + stride]
                if other == unclaimed:
                    owner[cell + stride] = own
                    frontier.append(cell + stride)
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
