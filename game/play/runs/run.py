"""A run: a course and a list of timed moves. Position, score, resume and ghosts derive from it."""

from __future__ import annotations

from array import array

from game.maze.errors import MazeError
from game.maze.search import cached_distances
from game.maze.steps import Work, run_to_end
from game.play.levels.course import Course
from game.play.rules.state_machine import State, StateMachine
from game.play.runs.score import ASSISTED_STARS, fog_stars, score, stars


class Moves:
    """Each move of a run, and its time in hundredths of a second since the first.

    A move is the number of the side that it leaves by, or another such as `rule.WAIT`.
    """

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
    """The reason why a course cannot be played. Empty if it can."""
    if course.start < 0 or not course.exits:
        return "This maze has no " + ("start." if course.start < 0 else "exit.")
    if course.par is None:
        machine = course.machine
        if machine.rules and _is_connected(machine):
            return "This maze cannot be won under its rules."
        goals = [f"a {rule.piece}, or from " for rule in machine.rules if rule.goals(rule.start)]
        return f"This maze has no route: walls cut the start off from {''.join(goals)}every exit."
    return "The start is also an exit." if course.par == 0 else ""


def _is_connected(machine: StateMachine) -> bool:
    """Whether passages lead from the start to an exit and to every goal."""
    grid = machine.maze
    _, steps = run_to_end(cached_distances(grid, [grid.start]))
    goals = [steps[cell] for cell in machine.goals(machine.start)]
    return min(goals + [max([steps[cell] for cell in grid.exits])]) >= 0


class Run:
    def __init__(self, course: Course) -> None:
        if reason := why_unplayable(course):
            raise MazeError(reason)
        self.course = course
        self.shape = course.shape
        self.par = course.par or 0
        self.machine = course.machine
        self.moves = Moves()
        # The state at the start and after each move, in two halves, since the cells pack small.
        self.walk = array("i", [course.start])
        self.parts = [self.machine.start[1]]
        self._arrive(self.machine.start)

    def _arrive(self, state: State) -> None:
        self.cell = state[0]
        self.won, self.lost = self.machine.is_won(state), self.machine.is_lost(state)

    @property
    def state(self) -> State:
        return self.cell, self.parts[-1]

    def state_after(self, moves: int) -> State:
        return self.walk[moves], self.parts[moves]

    @property
    def score(self) -> int:
        return score(self.par, len(self.moves))

    def stars(self, tremaux: int | None = None) -> int:
        """From 1 to 3. In fog they are set against `tremaux`, the moves of that solver."""
        earned = stars(self.score, self.course.level.version)
        if tremaux:
            earned = fog_stars(len(self.moves), tremaux)
        return min(earned, ASSISTED_STARS) if self.moves.assisted else earned

    def open_sides(self, cell: int) -> int:
        """The mask of the sides that the player could walk through from a cell, as things stand."""
        return self.machine.open_sides((cell, self.parts[-1]))

    def step(self, move: int, time: int, armed: bool = False) -> bool:
        """Make a move, if the rules allow it. Returns whether they did."""
        if self.won or self.lost or move not in self.machine.moves(self.state, armed):
            return False
        state = self.machine.after(self.state, move)
        self.walk.append(state[0])
        self.parts.append(state[1])
        self._arrive(state)
        self.moves.add(move, time)
        return True

    def take_back(self, count: int) -> None:
        """Go back to how things stood after `count` moves."""
        self.moves = self.moves.first(count)
        self.walk, self.parts = self.walk[: count + 1], self.parts[: count + 1]
        self._arrive(self.state_after(count))

    def last_winnable(self) -> Work[int]:
        """The most moves of this run after which it could still be won."""
        low, high = 0, len(self.moves)
        while low < high:  # once it cannot be won, no later move changes that
            middle = (low + high + 1) // 2
            if (yield from self.course.way_out(self.state_after(middle), 0)):
                low = middle
            else:
                high = middle - 1
        return low

    def way_out(self, steps: int) -> Work[list[int]]:
        """This cell, and the next few of a best route from here. Empty if the run cannot be won."""
        return self.course.way_out(self.state, steps)


def replay(course: Course, moves: Moves, finished: bool) -> Work[Run]:
    """Play recorded moves by the rules. Moves that could not have happened raise MazeError."""
    run = Run(course)
    run.moves = Moves(moves.assisted, moves.tries)
    for number, side in enumerate(moves.sides):
        if not run.step(side, moves.times[number], armed=True):
            what = "comes after the exit" if run.won else "goes through a wall"
            what = "comes after the level was lost" if run.lost else what
            raise MazeError(f"The run is impossible: move {number + 1} {what}.")
        if not number & 15:
            yield number / len(moves)
    if run.won != finished:
        parts = run.machine.parts(run.state)
        tasks = [rule.task for rule, part in parts if not rule.exit_is_open(part)]
        goal = tasks[0] if tasks else "reach an exit"
        raise MazeError(f"The run does not {goal}." if finished else "The run is over.")
    return run
