"""Marks a program's report by replaying its moves under the game's rules, outside its process."""

from game.maze.cells import NOWHERE
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.runs.run import Run
from game.play.text.plurals import counted
from game.programs.job import MEGABYTES, MOST_OUTPUT, SECONDS, most_moves
from game.programs.report import Report, Steps

SOLVED, WRONG, ERROR, TIMEOUT = "solved", "wrong", "error", "timeout"
STOPPED = "You stopped the program."


class Mark:
    """The verdict on one run of a program."""

    def __init__(self, report: Report, run: Run) -> None:
        self.report = report
        self.run = run  # the moves that the rules allowed
        self.steps = Steps()  # those moves, and the looks between them
        self.cells_looked_at: set[int] = set()
        self.status = SOLVED
        self.message = ""
        self.line = 0  # of the program, where it went wrong
        self.refused = NOWHERE  # the cell that a move tried to reach, against the rules

    @property
    def score(self) -> int:
        return self.run.score if self.status == SOLVED else 0

    def fail(self, status: str, message: str, line: int) -> None:
        self.status, self.line = status, line
        self.message = f"Line {line}: {message}" if line else message


def mark_report(course: Course, report: Report, seconds: float = SECONDS) -> Work[Mark]:
    mark = Mark(report, Run(course))
    run, machine, limit = mark.run, course.machine, most_moves(course)
    for number, (cell, line, count) in enumerate(report.steps):
        if count:
            mark.cells_looked_at.add(cell)
        else:
            if len(run.moves) >= limit:
                report.ending, report.line = "moves", line
                break
            if not run.step(machine.move_to(run.state, cell), 0, armed=True):
                mark.refused = NOWHERE if run.won or run.lost else cell
                mark.fail(WRONG, _why_refused(run, cell), 0)
                mark.line = line
                return mark
        mark.steps.append((cell, line, count))
        if not number & 31:
            yield number / len(report.steps)
    if report.ending != "done":
        status, message = _why_ended(report, seconds, limit)
        mark.fail(status, message, report.line)
    elif not run.won:
        mark.fail(WRONG, _why_not_won(run), 0)
    return mark


def _why_refused(run: Run, cell: int) -> str:
    shape, move = run.shape, f"Move {len(run.moves) + 1}"
    here, there = shape.point(run.cell), shape.point(cell)
    if run.lost:
        return _why_not_won(run)
    if run.won:
        return f"{move} goes on from the exit at {here}. A route ends at its first win."
    if cell == run.cell:
        return f"{move} stays at {here}: the route has that cell twice in a row."
    side = shape.side_to(run.cell, cell)
    if side != NOWHERE and not run.open_sides(run.cell) >> side & 1:
        return f"{move} crosses the wall between {here} and {there}."
    return f"{move} jumps from {here} to {there}, where no single move leads."


def _why_not_won(run: Run) -> str:
    machine, here = run.machine, run.shape.point(run.cell)
    moves = counted(len(run.moves), "move")
    for rule, part in machine.parts(run.state):
        if rule.is_lost(part, run.cell):
            return f"{rule.when_lost} That was at {here}, after {moves}."
        if run.cell in run.course.exits and not rule.exit_is_open(part):
            return f"The walk ends at the exit, which is shut until you have {rule.missing(part)}."
    return f"The walk ends at {here} after {moves}, and that is not an exit."


def _why_ended(report: Report, seconds: float, moves: int) -> tuple[str, str]:
    """Return the status and the message of a program that did not end in the ordinary way."""
    stopped, loop = "The program was stopped at the", "Does it loop for ever?"
    time = "1 second" if seconds == 1 else "%g seconds" % seconds
    if report.looked:  # gems and the hammer together can have millions of states
        loop = f"It had looked {report.looked:,} times. Does it loop, or are there too many states?"
    return {
        "wrong": (WRONG, report.message),
        "error": (ERROR, report.message),
        "time": (TIMEOUT, f"{stopped} time limit of {time}. {loop}"),
        "moves": (TIMEOUT, f"{stopped} limit of {moves:,} moves. {loop}"),
        "output": (ERROR, f"{stopped} output limit of {MOST_OUTPUT:,} characters."),
        "memory": (ERROR, f"MemoryError. {stopped} memory limit of {MEGABYTES} MB."),
        "stopped": (ERROR, STOPPED),
        "crashed": (ERROR, "The program ended Python itself, before it had a result."),
    }[report.ending]
