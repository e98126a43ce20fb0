"""An area with crossings, on which any generator makes a weave without special code.

A strand is a bridge or the passage under it, with the cells at its ends. Each strand is opened
beforehand and shown to the generator as one cell, its head. A spanning tree over those cells is
then a spanning tree over the real ones, with every crossing in use.
"""

from game.maze.generators.area import Area
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.steps import CARVE, Step


class WovenArea(Area):
    def __init__(self, grid: Grid, random: Random, steer: str, even: bool) -> None:
        super().__init__(grid, random, steer, even)
        real = self.near()
        self._strands: dict[int, list[int]] = {}  # keyed by each strand's head
        for cell, side in grid.shape.crossings:
            over, under = (1, grid.shape.width) if side else (grid.shape.width, 1)
            for strand in ([cell - over, cell, cell + over], [cell - under, cell + under]):
                pairs = list(zip(strand, strand[1:]))
                if all([b - a in real[a] for a, b in pairs]):  # a drawn outline may have cut it
                    self._strands[strand[len(strand) // 2]] = strand
                    for a, b in pairs:
                        grid.join(a, b)
        self._head = {cell: head for head, strand in self._strands.items() for cell in strand}
        self._real, self._real_ends = real, self.ends
        self._doors: dict[tuple[int, int], tuple[int, int]] = {}
        self.carved = bytearray(grid.size)
        self.ends = [(self.head(start), self.head(goal)) for start, goal in self.ends]
        self.cells = [cell for cell in self.cells if self.head(cell) == cell]
        self._near, head_of = [()] * grid.size, self._head.get
        for cell in self.cells:
            strides: list[int] = []
            for member in self._strands.get(cell, (cell,)):
                for stride in real[member]:
                    to = head_of(member + stride, member + stride) - cell
                    if to and to not in strides:
                        strides.append(to)
            self._near[cell] = tuple(strides)

    def head(self, cell: int) -> int:
        """Return the area cell that stands for a grid cell."""
        return self._head.get(cell, cell)

    def covered(self, cells: list[int]) -> list[int]:
        return [member for cell in cells for member in self._strands.get(cell, (cell,))]

    def _walls(self, a: int, b: int) -> list[tuple[int, int]]:
        return [
            (cell, cell + stride)
            for cell in self.covered([a])
            for stride in self._real[cell]
            if self.head(cell + stride) == b
        ]

    def join(self, a: int, b: int) -> Step:
        walls = self._walls(a, b)
        near, far = walls[self.random.below(len(walls)) if len(walls) > 1 else 0]
        self._doors[a, b], self._doors[b, a] = (near, far), (far, near)
        self.carved[a] = self.carved[b] = 1
        self.grid.join(near, far)
        return CARVE, near, far

    def separate(self, a: int, b: int) -> None:
        for near, far in self._walls(a, b):
            self.grid.separate(near, far)

    def door(self, a: int, b: int) -> tuple[int, int]:
        return self._doors[a, b]

    def record(self, route: list[int]) -> None:
        doors = [cell for a, b in zip(route, route[1:]) for cell in self._doors[a, b]]
        for start, goal in self._real_ends:
            if self.head(goal) == route[-1]:
                points, cells = [start] + doors + [goal], []
                for index, head in enumerate(route):
                    strand = self.covered([head])
                    i, j = strand.index(points[2 * index]), strand.index(points[2 * index + 1])
                    cells += strand[i : j + 1] if i <= j else strand[j : i + 1][::-1]
                super().record(cells)
