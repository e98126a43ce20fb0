"""Fog: the player sees along straight corridors, and remembers."""

from game.maze.cells import SIDES
from game.maze.shapes.shape import Shape, Walled


class Fog:
    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self.seen = bytearray(shape.size)

    def look(self, maze: Walled, cell: int) -> list[int]:
        """Look around from a cell. Returns the cells seen for the first time."""
        shape, in_sight = self._shape, [cell]
        for side in SIDES[maze.sides(cell)]:
            ahead = cell
            while side >= 0 and maze.sides(ahead) >> side & 1:
                ahead, side = shape.beside(ahead, side), shape.onward(ahead, side)
                if ahead == cell:  # all the way round a ring
                    break
                in_sight.append(ahead)
        new = []
        for ahead in in_sight:
            if not self.seen[ahead]:
                self.seen[ahead] = 1
                new.append(ahead)
        return new
