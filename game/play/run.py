"""A run: a course and a list of timed moves. Position, score, resume and ghosts derive from it."""

from __future__ import annotations

from array import array
from typing import TYPE_CHECKING

from game.maze.errors import MazeError
from game.maze.grid import DIRECTIONS
from game.play.score import score

if TYPE_CHECKING:
    from game.maze.steps import Work
    from game.play.course import Course


class Moves:
    """Directions, each with its time in hundredths of a second since the first."""

    def __init__(self, assisted: bool = False) -> None:
        self.directions = bytearray()
        self.times = array("i")
        self.assisted = assisted

    def __len__(self) -> int:
        return len(self.directions)

    def add(self, direction: int, time: int) -> None:
        self.times.append(max(time, self.time))
        self.directions.append(direction)

    @property
    def time(self) -> int:
        return self.times[-1] if self.directions else 0


def why_unplayable(course: Course) -> str:
    """Empty if the course can be played."""
    if course.start < 0 or not course.exits:
        return "This maze has no " + ("start." if course.start < 0 else "exit.")
    if course.par is None:
        return "This maze has no route: walls cut the start off from every exit."
    return "The start is also an exit." if course.par == 0 else ""


class Run:
    def __init__(self, course: Course) -> None:
        if reason := why_unplayable(course):
            raise MazeError(reason)
        self.course = course
        self.par = course.par or 0
        self.moves = Moves()
        self.cell = course.start
        self._exits = set(course.exits)

    @property
    def won(self) -> bool:
        return self.cell in self._exits

    @property
    def score(self) -> int:
        return score(self.par, len(self.moves))

    def step(self, direction: int, time: int) -> bool:
        """Move one cell. A wall, or a run that is over, makes it no move at all."""
        if self.won or not self.course.sides(self.cell) >> direction & 1:
            return False
        self.cell += self.course.strides[direction]
        self.moves.add(direction, time)
        return True

    def dash(self, direction: int, round_bends: bool) -> list[int]:
        """The directions from here up to the next choice, wall or exit."""
        course, cell = self.course, self.cell
        ahead = []
        ways = course.sides(cell) & 1 << direction
        while len(DIRECTIONS[ways]) == 1 and (round_bends or ways == 1 << direction):
            direction = DIRECTIONS[ways][0]
            ahead.append(direction)
            cell += course.strides[direction]
            if cell in self._exits or cell == self.cell:
                break
            ways = course.sides(cell) & ~(1 << (direction ^ 2))
        return ahead

    def straight_to(self, target: int) -> list[int]:
        """The directions to a cell in plain sight along a row or a column; none to any other."""
        course, cell = self.course, self.cell
        (x, y), (to_x, to_y) = course.point(cell), course.point(target)
        if (x == to_x) == (y == to_y):
            return []
        direction, steps = course.direction(cell, target), course.span(cell, target)
        for _ in range(steps):
            if not course.sides(cell) >> direction & 1:
                return []
            cell += course.strides[direction]
        return [direction] * steps

    def cells(self) -> list[int]:
        """Every cell walked, in order."""
        walked, strides = [self.course.start], self.course.strides
        for direction in self.moves.directions:
            walked.append(walked[-1] + strides[direction])
        return walked


def replay(course: Course, moves: Moves, finished: bool) -> Work[Run]:
    """Play recorded moves by the rules. Moves that could not have happened raise MazeError."""
    run = Run(course)
    run.moves.assisted = moves.assisted
    for number, direction in enumerate(moves.directions):
        if not run.step(direction, moves.times[number]):
            what = "comes after the exit" if run.won else "goes through a wall"
            raise MazeError(f"The run is impossible: move {number + 1} {what}.")
        if not number & 15:
            yield number / len(moves)
    if run.won != finished:
        raise MazeError("The run does not reach an exit." if finished else "The run is over.")
    return run
