"""What Undo can go back to: the inputs of a run, and the runs that a restart replaced."""

from game.play.runs.puzzle_loop import has_puzzle_loop
from game.play.runs.run import Run

STEPS_KEPT = 8  # without the puzzle loop
RESTARTS_KEPT = 4
NEW_TRY = 2  # taking back this many inputs in a row begins a new try


class UndoStep:
    """How things stood before one input or one restart."""

    def __init__(self, run: Run, moves: int, time: int = 0, undone: int = 0) -> None:
        self.run = run
        self.moves = moves
        self.time = time  # for a restart: the time on the old run's clock
        self.undone = undone
        self.code = ""  # the old run as the save holds it, kept once it is known


class UndoHistory:
    """With the puzzle loop, every input can be taken back. Without it, never two in a row.

    A restart can be taken back whenever the new run has no moves.
    """

    def __init__(self) -> None:
        self.steps: list[UndoStep] = []  # oldest first
        self.undone = 0  # the inputs that were taken back, with none made since

    def can_undo(self, run: Run) -> bool:
        if not len(run.moves):
            return bool(self.steps)
        return (bool(self.steps) and not self.undone) or has_puzzle_loop(run.course.level)

    def add_input(self, run: Run, moves_before: int) -> None:
        self._add(UndoStep(run, moves_before, 0, self.undone))

    def add_restart(self, old_run: Run, time: int) -> None:
        self._add(UndoStep(old_run, len(old_run.moves), time, self.undone))
        restarts = [i for i, step in enumerate(self.steps) if step.moves == len(step.run.moves)]
        if len(restarts) > RESTARTS_KEPT:
            del self.steps[: restarts[0] + 1]

    def _add(self, step: UndoStep) -> None:
        self.steps.append(step)
        self.undone = 0
        if len(self.steps) > STEPS_KEPT and not has_puzzle_loop(step.run.course.level):
            del self.steps[:-STEPS_KEPT]

    def pop(self, run: Run, counted: bool) -> UndoStep:
        """Remove the latest step. Unless it is `counted`, it is as if it had never been made."""
        if len(run.moves) and not (self.steps and self.steps[-1].run is run):
            step = UndoStep(run, len(run.moves) - 1)  # an imported run has moves but no history
        else:
            step = self.steps.pop()
        self.undone = self.undone + 1 if counted and step.run is run else step.undone
        return step
