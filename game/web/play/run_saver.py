"""Keeping a run in the save: unfinished, so that it can resume, and finished, as a result."""

from __future__ import annotations

from game.formats.links.address import encode_fields
from game.formats.links.link import encode_link, ending
from game.formats.links.run_code import RunWriter
from game.maze.errors import MazeError
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.runs.results import Result, Unfinished
from game.play.runs.run import Run, replay
from game.web.browser.dom import timestamp, today
from game.web.browser.save_store import SaveStore


def recorded_run(course: Course, code: str, finished: bool) -> Work[Run]:
    """Replay encoded moves. Raises MazeError if they are damaged or impossible."""
    from game.formats.links.run_code import decode_run

    moves = yield from decode_run(code)
    return (yield from replay(course, moves, finished))


class RunSaver:
    """For one course."""

    def __init__(self, store: SaveStore, course: Course) -> None:
        self._store = store
        self._course = course
        self._writer: RunWriter | None = None
        self._day = ""  # of the run's first move
        self._saved: object = None  # what the save holds of an unfinished run
        self.level_link = encode_link(course.level)

    def link(self, *after: tuple[str, str]) -> str:
        """To share, or to show as the address."""
        return self.level_link + encode_fields(ending(after, self._course.par))

    def results(self) -> list[Result]:
        return self._store.results_of(self.level_link)

    def resume(self) -> Work[tuple[Run, int]]:
        """The level's unfinished run and its time, or else a new run."""
        for record in self._store.read("unfinished"):
            if record["level"] == self.level_link:
                try:
                    run = yield from recorded_run(self._course, record["run"], False)
                except MazeError:
                    self._store.set_aside("unfinished")
                    break
                time = max(min(record["time"], 1 << 28), run.moves.time)
                self._day = record["day"] if len(run.moves) else ""
                self._saved = (record["run"], time)
                return run, time
        return Run(self._course), 0

    def moved(self, run: Run, steps: int) -> None:
        if len(run.moves) == steps or not self._day:
            self._day = today()

    def _code(self, run: Run) -> str:
        if self._writer is None or self._writer.moves is not run.moves:
            from game.formats.links.run_code import RunWriter

            self._writer = RunWriter(run.moves, self._course.level.version)
        return self._writer.text()

    def save(self, run: Run, time: int) -> None:
        moves, is_daily = run.moves, bool(self._course.level.daily)
        worth_it = len(moves) or moves.assisted or (is_daily and moves.tries > 1)
        state = (self._code(run), time) if worth_it and not run.won else None
        if state == self._saved:
            return
        from game.play.runs.results import merge_unfinished

        self._saved, link = state, self.level_link
        others = [r for r in self._store.read("unfinished") if r["level"] != link]
        own: list[Unfinished] = []
        if state:
            day = self._day or today()
            own = [{"level": link, "day": day, "at": timestamp(), "time": time, "run": state[0]}]
        self._store.write("unfinished", merge_unfinished(others, own))

    def finish(self, run: Run, stars: int) -> Result:
        level = self._course.level
        result: Result = {
            "level": self.level_link,
            "daily": level.daily,
            "campaign": level.number_in("campaign"),
            "day": self._day,
            "at": timestamp(),
            "par": run.par,
            "moves": len(run.moves),
            "time": run.moves.time,
            "stars": stars,
            "assisted": run.moves.assisted,
            "run": self._code(run),
        }
        self._store.add_results([result])
        self.save(run, 0)
        return result
