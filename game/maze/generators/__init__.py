"""The generators. Each module has `ABOUT`, two sentences, and `carve(plot)`, which yields steps.

Traits: `outline` fills any shape, `chambers` makes any window on demand, `steers` takes a route.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.registry import Registry

if TYPE_CHECKING:
    from collections.abc import Sequence

    from game.maze.grid import Grid
    from game.maze.random import Random

GENERATORS = Registry(
    "algorithm",
    "game.maze.generators",
    [
        ("habuc", "Habuc", "chambers steers"),
        ("division", "Four-way division", "chambers"),
        ("bisection", "Bisection", ""),
        ("kruskal", "Kruskal", "outline"),
        ("prim", "Prim", "outline"),
        ("backtracker", "Backtracker", "outline"),
        ("wilson", "Wilson", "outline"),
        ("aldous-broder", "Aldous-Broder", "outline"),
        ("hunt-and-kill", "Hunt and kill", "outline"),
        ("eller", "Eller", ""),
        ("sidewinder", "Sidewinder", ""),
        ("binary-tree", "Binary tree", ""),
    ],
)


class Plot:
    """What a generator works on: a fully walled grid, and which of its cells to connect."""

    def __init__(self, grid: Grid, random: Random, route: str = "normal") -> None:
        self.grid = grid
        self.random = random
        self.route = route
        self.cells: Sequence[int] = range(grid.size)  # one connected part, in ascending order
        self.around = grid.unwalled()  # for each cell, the sides that face another cell

    def any_cell(self) -> int:
        return self.cells[self.random.below(len(self.cells))]

    def any_beside(self, cell: int) -> int:
        offsets = self.grid.offsets[self.around[cell]]
        return cell + offsets[self.random.below(len(offsets))]

    def beside(self, cell: int, carved: bool) -> list[int]:
        """The cells next to `cell` that have a passage already, or those that have none."""
        cells = self.grid.cells
        offsets = self.grid.offsets[self.around[cell]]
        return [cell + offset for offset in offsets if (cells[cell + offset] > 0) == carved]

    def pick(self, cells: list[int]) -> int:
        return cells[self.random.below(len(cells))]
