"""A game in progress. Keys, touch and gamepads all call the same few commands here."""

from collections.abc import Callable

from game.maze.cells import SIDES
from game.maze.shapes.shape import turn
from game.maze.steps import Work
from game.play.rules.rule import WAIT, Action
from game.play.runs import steering
from game.play.runs.clock import Clock, Playback
from game.play.runs.run import Run
from game.play.runs.undo_history import NEW_TRY, UndoHistory

# The events that a game reports. MOVED comes with the number of moves made, and BUMPED with the
# heading. TOGGLED is for arming an action or putting it away, and comes with that action's index.
MOVED, BUMPED, ASKED, TOGGLED, UNDONE, RESTARTED, ASSISTED = range(7)
STEP, SLIDE, DASH = range(3)  # how far an input goes: one cell, straight on, or round bends too
HINT_STEPS = 6


class Game:
    def __init__(
        self,
        run: Run,
        now: Callable[[], float],
        tell: Callable[[int, int], object],
        time: int = 0,
        ghost: Run | None = None,
        history: UndoHistory | None = None,
    ) -> None:
        """`run` may be under way already, with `time` on its clock and a `history` to undo."""
        self.course = run.course
        self.ghost = ghost
        self._now = now
        self._tell = tell
        self.history = history or UndoHistory()
        self._armed_before_input: Action | None = None
        self.uses_arrows = False  # whether the latest input was a key, not a swipe or a tap
        self._switch_to(run, time)

    def _switch_to(self, run: Run, time: int) -> None:
        self.run = run
        self.clock = Clock(self._now, time)
        self.ghost_playback = Playback(self.ghost, self.clock) if self.ghost else None
        self.hint: list[int] = []  # from the player's cell on
        self.armed: Action | None = None  # the action that the next step will use
        # When a press fits two passages, the game asks which is meant. See `steering.answers`.
        self.question: list[tuple[int, int]] = []
        self._question_reach = STEP

    @property
    def can_undo(self) -> bool:
        return self.history.can_undo(self.run) and not self.run.won

    @property
    def at_decision(self) -> bool:
        """Whether there is anything to decide here, so that a held key should linger."""
        run = self.run
        goals_before = run.machine.goals(run.state_after(max(0, len(run.moves) - 1)))
        return run.cell in goals_before or len(SIDES[run.open_sides(run.cell)]) > 2

    @property
    def sharp_turn(self) -> list[tuple[int, int]]:
        """The arrows that lead on and back, each with its side, where one arrow fits both ways."""
        run = self.run
        if run.won or run.lost:
            return []
        return steering.sharp_turn(run.machine, run.state, steering.previous_cell(run))

    def passages(self, heading: float, keyed: bool = True) -> list[int]:
        """Return the side that a new press would take, or the sides that it would ask about."""
        run = self.run
        if not keyed or (self.armed and run.machine.armed_sides(run.state)):
            return self._passable(heading, keyed, bool(self.armed))
        marked = [side for arrow, side in self.sharp_turn if arrow == heading]
        return marked or steering.arrow_passages(
            run.shape, run.cell, run.open_sides(run.cell), heading
        )

    def steer(self, heading: float, reach: int = STEP, keyed: bool = True) -> bool:
        """Act on a new press or swipe. Returns whether holding it may go on the same way."""
        run = self.run
        if run.won or run.lost:
            return False
        self.uses_arrows = keyed
        question, self.question = self.question, []
        for answer, side in question:
            if turn(answer, heading) < 23:
                self._go(side, max(reach, self._question_reach))
                return False
        sides = self.passages(heading, keyed)
        if len(sides) == 1:
            self._go(sides[0], reach)
        elif sides:
            self._ask(sides, heading, reach)
        else:
            self._tell(BUMPED, int(heading))
        return len(sides) < 2 and not (run.won or run.machine.turn_based)

    def hold(self, heading: float, keyed: bool = True) -> bool:
        """Repeat an input that is held. It is silent at a wall, and never uses an armed action."""
        sides = [] if self.run.won or self.question else self._passable(heading, keyed, False)
        if len(sides) > 1:
            self._ask(sides, heading, STEP)
        return len(sides) == 1 and self._move(sides, fresh=False)

    def blend(self, first: float, second: float, moved: bool) -> bool:
        """Two keys that went down together mean the diagonal, on a shape that has any.

        The first has been acted on already, and may have `moved`. Gives whether they were blended.
        """
        run = self.run
        if len(run.shape.compass) == 4 or turn(first, second) != 90 or run.won:
            return False
        diagonal = (first + (45 if (second - first) % 360 == 90 else -45)) % 360
        if moved:
            if run.moves.sides[-1] in steering.meant(run.shape, run.walk[-2], diagonal, False):
                return True
            self.undo(counted=False)
            self.armed = self._armed_before_input
        self.steer(diagonal, STEP, False)
        self.uses_arrows = True
        return True

    def go_to(self, cell: int, dragged: bool = False) -> bool:
        """Walk to a cell that is pointed at: along a corridor, or round a corner of a drag.

        Pointing at the player's own cell waits, where a rule allows that.
        """
        run = self.run
        self.uses_arrows = False
        sides = [WAIT] if cell == run.cell and not dragged else steering.straight_to(run, cell)
        if not sides and self.armed and run.shape.side_to(run.cell, cell) >= 0:
            sides = [run.shape.side_to(run.cell, cell)]
        elif not sides and dragged:
            sides = steering.round_corner(run, cell)
        return bool(sides) and self._move(sides)

    def act(self, name: str) -> None:
        """Use a rule's own action: make its move, or else arm it or put it away."""
        run = self.run
        for index, action in enumerate(() if run.won or run.lost else run.machine.actions):
            if action.name == name and action.move is not None:
                self._move([action.move])
            elif action.name == name:
                arming = self.armed is not action and run.machine.can_act(run.state, name)
                self.armed, self.question = action if arming else None, []
                self._tell(TOGGLED, index)

    def undo(self, counted: bool = True, silent: bool = False) -> bool:
        """Take back the last input, or else a restart. Returns whether there was one to take.

        An undo that the player did not ask for is not `counted` towards a new try, and neither is
        that of a move which lost the level. A `silent` one is not reported, since more will follow.
        """
        if not self.can_undo:
            return False
        counted = counted and not self.run.lost
        step = self.history.pop(self.run, counted)
        if step.run is self.run:
            step.run.take_back(step.moves)
            if counted and self.history.undone == NEW_TRY:
                step.run.moves.tries += 1
            self.hint, self.question, self.armed = [], [], None
        else:
            step.run.moves.assisted = step.run.moves.assisted or self.run.moves.assisted
            step.run.moves.tries = max(step.run.moves.tries, self.run.moves.tries - 1)
            self._switch_to(step.run, step.time)
        if not silent:
            self._tell(UNDONE, 0)
        return True

    def restart(self) -> None:
        old, fresh = self.run, Run(self.course)
        if old.won:
            self.history = UndoHistory()
        else:
            was_tried = len(old.moves) > 0 and self.history.undone < NEW_TRY
            fresh.moves.tries = old.moves.tries + was_tried
            # Until a daily has been finished, starting again does not wipe out a hint.
            fresh.moves.assisted = old.moves.assisted and bool(self.course.level.daily)
            if len(old.moves):
                self.history.add_restart(old, self.clock.read())
        self._switch_to(fresh, 0)
        self._tell(RESTARTED, 0)

    def assist(self, steps: int = HINT_STEPS) -> Work[list[int]]:
        """Mark the run as assisted, and give the way on from where the player stands."""
        self.run.moves.assisted = True
        self._tell(ASSISTED, 0)
        while True:  # on a large maze the player may move while it is worked out
            run, moves, count = self.run, self.run.moves, len(self.run.moves)
            ahead = yield from run.way_out(steps)
            if moves is self.run.moves and count == len(moves):
                return ahead

    def _passable(self, heading: float, keyed: bool, armed: bool) -> list[int]:
        run = self.run
        mask = run.open_sides(run.cell) | (run.machine.armed_sides(run.state) if armed else 0)
        return [s for s in steering.meant(run.shape, run.cell, heading, keyed) if mask >> s & 1]

    def _ask(self, sides: list[int], heading: float, reach: int) -> None:
        self.question = steering.answers(self.run.shape, self.run.cell, sides, heading)
        self._question_reach = reach
        self._tell(ASKED, 0)

    def _go(self, side: int, reach: int) -> None:
        far = steering.dash(self.run, side, reach == DASH) if reach != STEP else []
        self._move(far or [side])

    def _move(self, sides: list[int], fresh: bool = True) -> bool:
        run, time = self.run, self.clock.read()
        before = len(run.moves)
        for side in sides:
            if not run.step(side, time, fresh and bool(self.armed)):
                break
            self.hint = self.hint[1:] if self.hint[1:2] == [run.cell] else []
            # A rule may have carried the player off the way that was meant.
            if run.machine.turn_based or run.cell != run.shape.beside(run.walk[-2], side):
                break
        if len(run.moves) == before:
            return False
        if fresh or not before or self.history.undone:  # else it is part of a held input
            self.history.add_input(run, before)
            self._armed_before_input = self.armed
        self.question = []
        if self.armed and not run.machine.can_act(run.state, self.armed.name):
            self.armed = None
        if run.won:
            self.clock.stop()
        else:
            self.clock.start()
        self._tell(MOVED, len(run.moves) - before)
        return True
