"""Recursive division into four at a time: Habuc's algorithm without recording the route."""

from game.maze.generators import habuc
from game.maze.generators.area import Area
from game.maze.steps import Steps

ABOUT = (
    "Two crossing walls cut a chamber into four rooms, and three of the four arms get a door. "
    "Each room is cut the same way until it is a corridor one cell wide."
)


def carve(area: Area) -> Steps:
    return habuc.carve(area, with_route=False)


carve_fast = habuc.carve_fast
