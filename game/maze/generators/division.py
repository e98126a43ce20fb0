"""Four-way recursive division: Habuc's cuts, with no route to record."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.generators.chamber_steps import build_chambers
from game.maze.generators.habuc import plan_of

if TYPE_CHECKING:
    from game.maze.generators import Plot
    from game.maze.steps import Steps

ABOUT = (
    "Two crossing walls cut a chamber into four rooms, and three of the four arms get a door. "
    "Each room is cut the same way until it is a corridor one cell wide."
)


def carve(plot: Plot) -> Steps:
    return build_chambers(plot.grid, plan_of(plot), None)
