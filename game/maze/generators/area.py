"""What a generator works on. It sees cells and their neighbours, and nothing of their shape."""

from __future__ import annotations

from collections.abc import Sequence

from game.maze.cells import Ways
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.steps import CARVE, Step


class Area:
    """A fully walled grid, and which of its cells to connect."""

    def __init__(
        self, grid: Grid, random: Random, steer: str = "normal", even: bool = False
    ) -> None:
        self.grid = grid
        self.random = random
        self.steer = steer  # one of `ROUTES`
        self.even = even  # whether chambers are cut near their middle
        self.watched = True  # if not, walls that are put up only to be seen may be skipped
        self.cells: Sequence[int] = range(grid.size)  # one connected part, in ascending order
        if grid.holes:
            self.cells = [cell for cell in self.cells if cell not in grid.holes]
        self.ends = [(grid.start, goal) for goal in grid.exits]
        self.carved = grid.cells  # for each cell, 0 until it has been joined to another
        self.route: list[int] | None = None  # from a generator that finds it while it builds
        self._near: Ways = []

    def is_rectangle(self) -> bool:
        """Whether it is whole rows of plain squares."""
        return self.grid.shape.plain and not self.grid.holes

    def near(self) -> Ways:
        """For each cell, what to add to it to reach each of its neighbours."""
        if not self._near:
            self._near = self.grid.shape.ways(self.grid.unwalled())
        return self._near

    def join(self, a: int, b: int) -> Step:
        """Open a wall between two neighbours. Gives the step to yield."""
        self.grid.shape.join(self.carved, a, b)
        return CARVE, a, b

    def separate(self, a: int, b: int) -> None:
        """Close every wall between two neighbours."""
        self.grid.separate(a, b)

    def covered(self, cells: list[int]) -> list[int]:
        """The grid's cells that some of the plot's stand for."""
        return cells

    def door(self, a: int, b: int) -> tuple[int, int]:
        """The grid's cells on the two sides of the wall that `join` opened."""
        return a, b

    def record(self, route: list[int]) -> None:
        """Offer the route between a pair of `ends`. The shortest is kept."""
        if self.route is None or len(route) < len(self.route):
            self.route = route

    def any_cell(self) -> int:
        return self.cells[self.random.below(len(self.cells))]

    def any_beside(self, cell: int) -> int:
        strides = (self._near or self.near())[cell]
        return cell + strides[self.random.below(len(strides))]

    def beside(self, cell: int, carved: bool) -> list[int]:
        """The neighbours of `cell` that have a passage already, or those that have none."""
        done = self.carved
        return [cell + to for to in self.near()[cell] if (done[cell + to] > 0) == carved]

    def pick(self, cells: list[int]) -> int:
        return cells[self.random.below(len(cells))]
