"""Generates a maze by the sidewinder algorithm."""

from game.maze.generators.area import Area
from game.maze.steps import Steps

ABOUT = (
    "Each row is dug eastwards in runs of random length, and each run gets one passage north. The "
    "top row is a single corridor, so the way up never meets a dead end."
)


def carve(area: Area) -> Steps:
    below, width = area.random.below, area.grid.shape.width
    run = 0  # the first cell of the current run
    for cell in area.cells:
        if (cell + 1) % width and (cell < width or below(2)):
            yield area.join(cell, cell + 1)
            continue
        if cell >= width:
            door = run + below(cell - run + 1)
            yield area.join(door, door - width)
        run = cell + 1
