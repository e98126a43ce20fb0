"""Four-way recursive division: Habuc's cuts, with no route to record."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.generators import habuc

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "Two crossing walls cut a chamber into four rooms, and three of the four arms get a door. "
    "Each room is cut the same way until it is a corridor one cell wide."
)


def carve(plot: Plot) -> Steps:
    return habuc.carve(plot, with_route=False)


carve_fast = habuc.carve_fast
