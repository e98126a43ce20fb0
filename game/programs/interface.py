"""What a learner's program is handed: a `Robot` for `walk`, or a `Maze` for `solve`."""

import reprlib
from typing import Any, TypeAlias

from game.maze.cells import SIDES, Point
from game.play.rules.state_machine import State, StateMachine
from game.programs.reporter import Ended, Reporter
from game.programs.way_names import way_names

# A state as programs see it: the cell's x and y, and then one item for each rule.
PublicState: TypeAlias = tuple[Any, ...]


class Robot:
    """The hero, who sees only the cell where he stands."""

    __slots__ = ("_machine", "_reporter", "_state")

    def __init__(self, machine: StateMachine, reporter: Reporter) -> None:
        self._machine = machine
        self._reporter = reporter
        self._state = machine.start

    def __repr__(self) -> str:
        return f"<robot at {self.position()}>"

    def ways(self) -> list[str]:
        """Return the names of the open ways, clockwise."""
        names = way_names(self._machine.shape, self._state[0])
        return [names[side] for side in SIDES[self._machine.open_sides(self._state)]]

    def move(self, way: str, force: bool = False) -> None:
        """Make one move. With `force`, it may go through a wall if the level allows that."""
        machine, state = self._machine, self._state
        if machine.is_won(state):
            raise Ended  # as in the game, the exit ends the run
        names = dict(enumerate(way_names(machine.shape, state[0])))
        names.update({a.move: a.name for a in machine.actions if a.move is not None})
        moves = [move for move in machine.moves(state, force) if names[move] == way]
        if not moves:
            closed = way in names.values()
            problem = f"There is a wall at {way!r}" if closed else f"{reprlib.repr(way)} is no way"
            ways = ", ".join(map(repr, self.ways())) or "none"
            raise ValueError(f"{problem}. From {self.position()} the open ways are {ways}.")
        self._state = machine.after(state, moves[0])
        self._reporter.move(self._state[0])
        if machine.is_lost(self._state):
            self._reporter.stop("done")

    def position(self) -> Point:
        """Return the cell where the robot stands, as (x, y)."""
        return self._machine.shape.point(self._state[0])

    def at_exit(self) -> bool:
        """Return whether the level is won."""
        return self._machine.is_won(self._state)


class Maze:
    """The whole maze, as states and the moves between them."""

    def __init__(self, machine: StateMachine, reporter: Reporter) -> None:
        self._machine = machine
        self._reporter = reporter
        self._shape = shape = machine.shape
        self._cells: dict[Point, int] = {}
        self.start: PublicState = shape.point(machine.start[0]) + machine.start[1]
        self.exits = shape.points(machine.maze.exits)

    def __repr__(self) -> str:
        return f"<maze from {self.position(self.start)} to {self.exits}>"

    def neighbours(self, state: PublicState) -> list[PublicState]:
        """Return the states that are one move away, and not lost."""
        machine, here, point = self._machine, self._state(state), self._shape.point
        self._reporter.look(here[0])
        return [point(cell) + parts for cell, parts in machine.next_states(here)]

    def is_exit(self, state: PublicState) -> bool:
        """Return whether a state wins the level."""
        return self._machine.is_won(self._state(state))

    def position(self, state: PublicState) -> Point:
        """Return a state's cell, as (x, y)."""
        return self._shape.point(self._state(state)[0])

    def distance(self, cell: Point, other: Point) -> int:
        """Return a number of moves that no route between two cells can beat."""
        steps = self._shape.span(cell_of(self._machine, cell), cell_of(self._machine, other))
        return min(steps, 1) if any(rule.slides for rule in self._machine.rules) else steps

    def _state(self, state: Any) -> State:
        if not isinstance(state, tuple | list) or len(state) != 2 + len(self._machine.rules):
            raise TypeError(
                f"{reprlib.repr(state)} is not a state of this maze. States come from maze.start "
                "and maze.neighbours()."
            )
        point = state[0], state[1]
        if point not in self._cells:
            self._cells[point] = cell_of(self._machine, point)
        return self._cells[point], tuple(state[2:])


def cell_of(machine: StateMachine, state: Any) -> int:
    """Return the number of the cell that a state, or a bare (x, y), begins with."""
    if not (isinstance(state, tuple | list) and list(map(type, state[:2])) == [int, int]):
        raise TypeError(f"{reprlib.repr(state)} is not a cell or a state.")
    try:
        return machine.shape.cell(state[:2])
    except ValueError as outside:
        raise ValueError(str(outside)) from None
