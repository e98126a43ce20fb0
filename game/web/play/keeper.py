"""Keeping a run in the save: unfinished, so that it can resume, and finished, as a result."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.links.link import encode_link
from game.maze.errors import MazeError
from game.play.run import Run, replay
from game.web.browser.dom import timestamp, today

if TYPE_CHECKING:
    from game.formats.links.run_code import RunWriter
    from game.maze.steps import Work
    from game.play.course import Course
    from game.play.progress import Result, Unfinished
    from game.web.browser.storage import Store


def recorded_run(course: Course, code: str, finished: bool) -> Work[Run]:
    """Replay encoded moves. Raises MazeError if they are damaged or impossible."""
    from game.formats.links.run_code import decode_run

    moves = yield from decode_run(code)
    return (yield from replay(course, moves, finished))


class Keeper:
    """For one course."""

    def __init__(self, store: Store, course: Course) -> None:
        self._store = store
        self.link = encode_link(course.level)
        self.run = Run(course)
        self._writer: RunWriter | None = None
        self._day = ""
        self._saved = (0, False, 0)

    def resume(self) -> Work[int]:
        """Take up the level's unfinished run, if there is one. Gives its time."""
        for record in self._store.read("unfinished"):
            if record["level"] == self.link:
                try:
                    self.run = yield from recorded_run(self.run.course, record["run"], False)
                except MazeError:
                    self._store.set_aside("unfinished")
                    break
                time = max(min(record["time"], 1 << 28), self.run.moves.time)
                self._day = record["day"]
                self._saved = (len(self.run.moves), self.run.moves.assisted, time)
                return int(time)
        return 0

    def restart(self) -> None:
        # Until a daily maze has been finished, starting again does not wipe out a hint.
        assisted = (
            self.run.moves.assisted and bool(self.run.course.level.daily) and not self.run.won
        )
        self.run, self._writer, self._day = Run(self.run.course), None, ""
        self.run.moves.assisted = assisted
        self.save(0)

    def moved(self) -> None:
        self._day = self._day or today()

    def code(self) -> str:
        if self._writer is None:
            from game.formats.links.run_code import RunWriter

            self._writer = RunWriter(self.run.moves)
        return self._writer.text()

    def save(self, time: int) -> None:
        moves = self.run.moves
        state = (0, False, 0) if self.run.won else (len(moves), moves.assisted, time)
        if state == self._saved:
            return
        from game.play.progress import merge_unfinished

        self._saved = state
        others = [r for r in self._store.read("unfinished") if r["level"] != self.link]
        own: list[Unfinished] = []
        if state[0] or state[1]:
            day = self._day or today()
            own = [
                {
                    "level": self.link,
                    "day": day,
                    "at": timestamp(),
                    "time": time,
                    "run": self.code(),
                }
            ]
        self._store.write("unfinished", merge_unfinished(others, own))

    def finish(self, stars: int) -> Result:
        run, level = self.run, self.run.course.level
        result: Result = {
            "level": self.link,
            "daily": level.daily,
            "campaign": level.campaign,
            "day": self._day,
            "at": timestamp(),
            "par": run.par,
            "moves": len(run.moves),
            "time": run.moves.time,
            "stars": stars,
            "assisted": run.moves.assisted,
            "run": self.code(),
        }
        self._store.add_results([result])
        self.save(0)
        return result
