"""Generates a maze by the Aldous-Broder algorithm: one long random walk."""

from game.maze.generators.area import Area
from game.maze.steps import PLAIN, WALK, Steps

ABOUT = (
    "One random walk wanders the whole grid, opening a wall whenever it enters a cell for the "
    "first time. Every possible perfect maze is equally likely, but the last cells take very long."
)


def carve(area: Area) -> Steps:
    return wander(area, area.any_cell(), len(area.cells) - 1)


def wander(area: Area, cell: int, untouched: int) -> Steps:
    """Walk at random from `cell`, carving, until `untouched` new cells have been entered."""
    cells, any_beside = area.carved, area.any_beside
    while untouched:
        other = any_beside(cell)
        if cells[other]:
            yield WALK, other, PLAIN
        else:
            untouched -= 1
            yield area.join(cell, other)
        cell = other
