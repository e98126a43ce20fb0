"""Generates a maze by hunt and kill: a backtracker that scans instead of backing up."""

from game.maze.generators.area import Area
from game.maze.steps import PLAIN, WALK, Steps

ABOUT = (
    "A digger tunnels into random untouched cells until it is boxed in. It then hunts row by row "
    "for an untouched cell beside the maze, joins it, and digs on from there."
)


def carve(area: Area) -> Steps:
    carved, cells = area.carved, area.cells
    cell, first = cells[0], 0  # every cell before `first` is in the maze
    while True:
        while untouched := area.beside(cell, False):
            other = area.pick(untouched)
            yield area.join(cell, other)
            cell = other
        while first < len(cells) and carved[cells[first]]:
            first += 1
        for index in range(first, len(cells)):
            cell = cells[index]
            if not carved[cell] and (inside := area.beside(cell, True)):
                yield WALK, cell, PLAIN
                other = area.pick(inside)
                yield area.join(other, cell)
                break
        else:
            return
