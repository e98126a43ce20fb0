"""A run's undo history as plain data, for the save. docs/saves.md defines it."""

from typing import Any

from game.formats.links.run_code import RunWriter, decode_run
from game.maze.errors import MazeError
from game.maze.steps import Work
from game.play.runs.run import Run, replay
from game.play.runs.undo_history import NEW_TRY, UndoHistory, UndoStep


def _encode_undone(undone: int) -> int:
    """Return false, true or 2. Releases with a single undo know only the first two."""
    return NEW_TRY if undone >= NEW_TRY else bool(undone)


def _decode_undone(value: object) -> int:
    return NEW_TRY if value == NEW_TRY else int(value is True)


def encode_history(history: UndoHistory, run: Run) -> list[Any]:
    """How many inputs have just been undone, and then the steps, newest first.

    An input is the number of moves before it. A restart is the old run, its time, and how many of
    its inputs had just been undone.
    """
    data: list[Any] = [_encode_undone(history.undone)]
    for step in reversed(history.steps):
        if step.run is run:
            data.append(step.moves)
        else:
            run = step.run
            step.code = step.code or RunWriter(run.moves, run.course.level.version).text()
            data.append([step.code, step.time, _encode_undone(step.undone)])
    return data


def decode_history(data: Any, run: Run) -> Work[UndoHistory]:
    """The history that leads back from `run`. It ends early at anything that makes no sense."""
    history, moves = UndoHistory(), len(run.moves)
    if not isinstance(data, list) or not data:
        return history
    history.undone = _decode_undone(data[0])
    for entry in data[1:]:
        if type(entry) is int and 0 <= entry < moves:
            step = UndoStep(run, entry)
        elif not moves and isinstance(entry, list) and list(map(type, entry[:-1])) == [str, int]:
            try:
                run = yield from replay(run.course, (yield from decode_run(entry[0])), False)
            except MazeError:
                break
            time = max(min(entry[1], 1 << 28), run.moves.time)
            step = UndoStep(run, len(run.moves), time, _decode_undone(entry[2]))
        else:
            break
        history.steps.append(step)
        moves = step.moves
    history.steps.reverse()
    return history
