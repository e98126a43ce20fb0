"""What Undo can go back to: the inputs of a run, and the runs that a restart replaced."""

from game.play.runs.run import Run

STEPS_KEPT = 8


class UndoStep:
    """How things stood before one input or one restart."""

    def __init__(self, run: Run, moves: int, time: int = 0, spent: bool = False) -> None:
        self.run = run
        self.moves = moves
        # For a restart: the time on the old run's clock, and whether its undo had been used.
        self.time = time
        self.spent = spent
        self.code = ""  # the old run as the save holds it, kept once it is known


class UndoHistory:
    """An input can be taken back, but never two in a row, so only a slip is free to mend.

    A restart can be taken back whenever the new run has no moves.
    """

    def __init__(self) -> None:
        self.steps: list[UndoStep] = []  # oldest first
        self.spent = False  # whether an input was taken back, with none made since

    def can_undo(self, run: Run) -> bool:
        return bool(self.steps) and not (self.spent and self.steps[-1].run is run)

    def add_input(self, run: Run, moves_before: int) -> None:
        self._add(UndoStep(run, moves_before))

    def add_restart(self, old_run: Run, time: int) -> None:
        self._add(UndoStep(old_run, len(old_run.moves), time, self.spent))

    def _add(self, step: UndoStep) -> None:
        self.steps = self.steps[1 - STEPS_KEPT :] + [step]
        self.spent = False

    def pop(self, run: Run) -> UndoStep:
        step = self.steps.pop()
        self.spent = step.run is run or step.spent
        return step
