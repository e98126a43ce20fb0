"""Gems: an exit opens only when all are collected, in any order. Until then it is plain floor."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from game.maze.grid import Grid
    from game.maze.random import Random
    from game.maze.steps import Work


def apply(grid: Grid, amount: int, random: Random) -> Work[None]:
    taken = grid.holes | set(grid.exits + [grid.start])
    free = [cell for cell in range(grid.size) if cell not in taken]
    grid.gems = sorted([cell for cell, _ in zip(random.shuffling(free), range(amount))])
    yield 1.0
