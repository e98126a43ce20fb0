"""Generates a maze by recursive division, one wall at a time.

Walls lie between cells, so a new wall can never block a door.
"""

from game.maze.generators.area import Area
from game.maze.generators.habuc.rooms import divide
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST
from game.maze.steps import AREA, PLAIN, Steps

ABOUT = (
    "One wall with one door cuts a chamber in two, across its longer side. Both halves are cut "
    "the same way until they are corridors one cell wide."
)


def carve(area: Area) -> Steps:
    return _on_rectangle(area) if area.is_rectangle() else divide(area, [], walls=1)


def _on_rectangle(area: Area) -> Steps:
    grid, below, row = area.grid, area.random.below, area.grid.shape.width
    chambers = [(0, 0, row, grid.shape.height)]
    grid.cells[:] = grid.unwalled()
    yield AREA, area.cells, PLAIN
    while chambers:
        x, y, width, height = chambers.pop()
        if width == 1 or height == 1:
            continue
        corner = y * row + x
        if width > height or (width == height and below(2)):
            left = 1 + below(width - 1)
            line, across = range(corner + left - 1, corner + height * row, row), 1
            chambers += [(x + left, y, width - left, height), (x, y, left, height)]
        else:
            top = 1 + below(height - 1)
            line, across = range(corner + (top - 1) * row, corner + (top - 1) * row + width), row
            chambers += [(x, y + top, width, height - top), (x, y, width, top)]
        near, far = (EAST, WEST) if across == 1 else (SOUTH, NORTH)
        for cell in line:
            grid.cells[cell] ^= near
            grid.cells[cell + across] ^= far
        yield AREA, line, PLAIN
        door = line[below(len(line))]
        yield area.join(door, door + across)
