"""The cells that a generator carves, seen only as cells and neighbours, whatever their shape."""

from collections.abc import Sequence

from game.maze.cells import Ways
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.steps import CARVE, Step


class Area:
    """A fully walled grid, the cells of it to connect, and the options for doing so."""

    def __init__(self, grid: Grid, random: Random, steer: str, even: bool) -> None:
        self.grid = grid
        self.random = random
        self.steer = steer  # one of `ROUTES`
        self.even = even  # whether chambers are cut near their middle
        # If False, no one sees the steps, so walls that are put up only for show may be skipped.
        self.watched = True
        self.cells: Sequence[int] = range(grid.size)  # one connected part, in ascending order
        if grid.holes:
            self.cells = [cell for cell in self.cells if cell not in grid.holes]
        self.ends = [(grid.start, goal) for goal in grid.exits]
        self.carved = grid.cells  # for each cell, 0 until it has been joined to another
        self.route: list[int] | None = None  # set by a generator that finds it while it builds
        self._near: Ways = []

    def is_rectangle(self) -> bool:
        """Return whether the area is a full rectangle of plain squares."""
        return self.grid.shape.plain and not self.grid.holes

    def near(self) -> Ways:
        """Return, for each cell, what to add to it to reach each of its neighbours."""
        if not self._near:
            self._near = self.grid.shape.ways(self.grid.unwalled())
        return self._near

    def join(self, a: int, b: int) -> Step:
        """Open a wall between two neighbours, and return the step to yield."""
        self.grid.shape.join(self.carved, a, b)
        return CARVE, a, b

    def separate(self, a: int, b: int) -> None:
        """Close every wall between two neighbours."""
        self.grid.separate(a, b)

    def covered(self, cells: list[int]) -> list[int]:
        """Return the grid cells that these area cells stand for. They differ only on a weave."""
        return cells

    def door(self, a: int, b: int) -> tuple[int, int]:
        """Return the grid cells on the two sides of the wall that `join(a, b)` opened."""
        return a, b

    def record(self, route: list[int]) -> None:
        """Record the route between one pair of `ends`, if it is the shortest so far."""
        if self.route is None or len(route) < len(self.route):
            self.route = route

    def any_cell(self) -> int:
        return self.cells[self.random.below(len(self.cells))]

    def any_beside(self, cell: int) -> int:
        strides = (self._near or self.near())[cell]
        return cell + strides[self.random.below(len(strides))]

    def beside(self, cell: int, carved: bool) -> list[int]:
        """Return the neighbours that already have a passage if `carved`, or else the others."""
        done = self.carved
        return [cell + to for to in self.near()[cell] if (done[cell + to] > 0) == carved]

    def pick(self, cells: list[int]) -> int:
        return cells[self.random.below(len(cells))]
