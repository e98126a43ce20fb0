"""A course: a level that has been built, with its par known and its walls ready to be asked for."""

from __future__ import annotations

from collections.abc import Iterator

from game.maze.cells import Rect
from game.maze.grid import Grid
from game.maze.steps import Work
from game.play.levels.level import Level


class Course:
    """What play needs of a maze, whether its walls are stored or made on demand."""

    def __init__(self, level: Level, start: int, exits: list[int], par: int | None) -> None:
        self.level = level
        self.shape = level.shape
        self.size = level.shape.size
        self.start = start
        self.exits = exits
        self.par = par
        self.holes: set[int] = set()
        self.gems: list[int] = []
        self.hammer = 0

    def sides(self, cell: int) -> int:
        """The mask of a cell's open sides."""
        raise NotImplementedError

    def window(self, rect: Rect) -> bytearray:
        """On square cells, the masks of one tile, row by row."""
        raise NotImplementedError

    def wall_lines(self) -> Work[str]:
        """All the walls as path data, if there is a way that is quicker than tile by tile."""
        yield 0.0
        return ""

    def route(self) -> Iterator[int]:
        """Every cell of the best walk."""
        raise NotImplementedError

    def way_out(self, cell: int, steps: int) -> Work[list[int]]:
        """`cell` and the next few on a shortest route from it to an exit, whatever the rules."""
        raise NotImplementedError

    def grid(self) -> Work[Grid]:
        """The whole maze, which must not be changed."""
        raise NotImplementedError
