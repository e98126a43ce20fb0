"""The hammer: one inner wall may be broken. Stepping through is one move, and the gap stays."""

from __future__ import annotations

from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.steps import Work


def apply(grid: Grid, amount: int, random: Random) -> Work[None]:
    grid.hammer = amount
    yield 1.0
