"""A course: a level that has been built, with its par known and its walls ready to be asked for."""

from collections.abc import Iterator

from game.maze.cells import Rect
from game.maze.grid import Grid, Piece
from game.maze.steps import Work
from game.play.levels.level import Level
from game.play.rules.state_machine import State, StateMachine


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
        self.rules: dict[str, tuple[Piece, ...]] = {}
        self.machine = StateMachine(self)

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
        """The start, and then the cell after each move of the best route."""
        raise NotImplementedError

    def way_out(self, state: State, steps: int) -> Work[list[int]]:
        """A state's cell, and the next few of a best route from it. Empty if it cannot be won."""
        raise NotImplementedError

    def grid(self) -> Work[Grid]:
        """The whole maze, which must not be changed."""
        raise NotImplementedError
