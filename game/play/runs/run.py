"""A run: a course and a list of timed moves. Position, score, resume and ghosts derive from it."""

from __future__ import annotations

from array import array

from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.steps import Work, run_to_end
from game.play.levels.course import Course
from game.play.runs.score import ASSISTED_STARS, fog_stars, score, stars


class Moves:
    """The side that each step left by, and its time in hundredths of a second since the first."""

    def __init__(self, assisted: bool = False, tries: int = 1) -> None:
        self.sides = bytearray()
        self.times = array("i")
        self.assisted = assisted
        self.tries = tries  # this one, and those given up by restarting just before it

    def __len__(self) -> int:
        return len(self.sides)

    def add(self, side: int, time: int) -> None:
        self.times.append(max(time, self.time))
        self.sides.append(side)

    def first(self, count: int) -> Moves:
        moves = Moves(self.assisted, self.tries)
        moves.sides, moves.times = self.sides[:count], self.times[:count]
        return moves

    @property
    def time(self) -> int:
        return self.times[-1] if self.sides else 0


def why_unplayable(course: Course) -> str:
    """Empty if the course can be played."""
    if course.start < 0 or not course.exits:
        return "This maze has no " + ("start." if course.start < 0 else "exit.")
    if course.par is None:
        goal = "a gem, or from every exit" if course.gems else "every exit"
        return f"This maze has no route: walls cut the start off from {goal}."
    return "The start is also an exit." if course.par == 0 else ""


class Run:
    def __init__(self, course: Course) -> None:
        if reason := why_unplayable(course):
            raise MazeError(reason)
        self.course = course
        self.shape = course.shape
        self.par = course.par or 0
        self.moves = Moves()
        self.cell = course.start
        self.walk = array("i", [course.start])  # every cell walked, in order
        self.gems = list(course.gems)  # still to be collected
        self.found_at = 0  # the number of the latest move that found a gem
        self.broke_at = 0  # the number of the move that broke a wall, if one has
        self.maze: Course | Grid = course  # the walls as they stand
        self._exits = set(course.exits)

    @property
    def won(self) -> bool:
        return self.cell in self._exits and not self.gems

    @property
    def score(self) -> int:
        return score(self.par, len(self.moves))

    def stars(self, tremaux: int | None = None) -> int:
        """`tremaux` is that method's moves, on a level with fog."""
        earned = stars(self.score, self.course.level.version)
        if tremaux:
            earned = fog_stars(len(self.moves), tremaux)
        return min(earned, ASSISTED_STARS) if self.moves.assisted else earned

    @property
    def has_hammer(self) -> bool:
        return bool(self.course.hammer) and not self.broke_at

    @property
    def gap(self) -> tuple[int, int] | None:
        """The cells on either side of the broken wall."""
        return (self.walk[self.broke_at - 1], self.walk[self.broke_at]) if self.broke_at else None

    def is_goal(self, cell: int) -> bool:
        return cell in self._exits or cell in self.gems

    def inner_sides(self) -> int:
        """The mask of the sides here that face another cell, open or not."""
        cell, holes, mask = self.cell, self.course.holes, 0
        for side, stride in enumerate(self.shape.strides(cell)):
            if stride and cell + stride not in holes:
                mask |= 1 << side
        return mask

    def step(self, side: int, time: int, breaking: bool = False) -> bool:
        """Move one cell. A wall that is not being broken, or a run that is over, makes no move."""
        if self.won:
            return False
        ahead = self.shape.beside(self.cell, side)
        if not self.maze.sides(self.cell) >> side & 1:
            if not (breaking and self.has_hammer and self.inner_sides() >> side & 1):
                return False
            self.maze = grid = run_to_end(self.course.grid()).copy()  # stored, as with every rule
            grid.join(self.cell, ahead)
            self.broke_at = len(self.walk)
        self.cell = ahead
        self.walk.append(ahead)
        self.moves.add(side, time)
        if ahead in self.gems:
            self.gems.remove(ahead)
            self.found_at = len(self.moves)
        return True

    def take_back(self, count: int) -> None:
        """Go back to how things stood after `count` moves."""
        self.moves, self.walk = self.moves.first(count), self.walk[: count + 1]
        self.cell, self.found_at = self.walk[-1], 0
        if self.course.gems:
            walked = set(self.walk)
            self.gems = [gem for gem in self.course.gems if gem not in walked]
        if self.broke_at > count:
            self.broke_at, self.maze = 0, self.course

    def way_out(self, steps: int) -> Work[list[int]]:
        """This cell and the next few of a best walk from here, as things stand now.

        There is none if the hammer was spent where the maze cannot be finished without it.
        """
        course = self.course
        if not (course.gems or course.hammer):
            return (yield from course.way_out(self.cell, steps))
        from game.play.par import best_walk

        grid = run_to_end(course.grid()).copy()
        grid.start, grid.gems, grid.hammer = self.cell, list(self.gems), int(self.has_hammer)
        if gap := self.gap:
            grid.join(gap[0], gap[1])
        return (yield from best_walk(grid))[: steps + 1]


def replay(course: Course, moves: Moves, finished: bool) -> Work[Run]:
    """Play recorded moves by the rules. Moves that could not have happened raise MazeError."""
    run = Run(course)
    run.moves = Moves(moves.assisted, moves.tries)
    for number, side in enumerate(moves.sides):
        if not run.step(side, moves.times[number], breaking=True):
            what = "comes after the exit" if run.won else "goes through a wall"
            raise MazeError(f"The run is impossible: move {number + 1} {what}.")
        if not number & 15:
            yield number / len(moves)
    if run.won != finished:
        goal = "collect every gem" if run.gems else "reach an exit"
        raise MazeError(f"The run does not {goal}." if finished else "The run is over.")
    return run
