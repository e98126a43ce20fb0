"""Generates a maze by Eller's algorithm, which remembers only one row at a time."""

from game.maze.cells import find_root
from game.maze.generators.area import Area
from game.maze.steps import Steps

ABOUT = (
    "Row by row, neighbours that are not yet connected are joined at random, and each connected "
    "set sends at least one passage down. The last row joins all the sets that are left."
)


def carve(area: Area) -> Steps:
    grid, below, width = area.grid, area.random.below, area.grid.shape.width
    parent = list(range(width))  # union-find over the columns of this row
    for row in range(0, grid.size, width):
        last = row + width == grid.size
        for x in range(width - 1):
            left, right = find_root(parent, x), find_root(parent, x + 1)
            if left != right and (last or below(2)):
                parent[right] = left
                yield area.join(row + x, row + x + 1)
        if last:
            return
        sets: list[list[int]] = [[] for _ in range(width)]
        for x in range(width):
            sets[find_root(parent, x)].append(x)
        parent[:] = list(range(width))
        for columns in sets:
            if columns:
                must_descend = area.pick(columns)
                for x in columns:
                    if x == must_descend or below(3) == 0:
                        parent[x] = must_descend
                        yield area.join(row + x, row + x + width)
