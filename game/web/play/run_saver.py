"""Saves an unfinished run so that it can be resumed, and a finished run as a result."""

from game.formats.links.address import encode_fields
from game.formats.links.link import closing_fields, encode_link
from game.formats.links.run_code import RunWriter
from game.maze.errors import MazeError
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.runs.results import Result, Unfinished, merge_unfinished
from game.play.runs.run import Run, replay
from game.web.browser.dom import timestamp, today
from game.web.browser.save_store import SaveStore


def recorded_run(course: Course, code: str, finished: bool) -> Work[Run]:
    """Replay encoded moves. Raises MazeError if they are damaged or impossible."""
    from game.formats.links import run_code  # deferred: a new run's first frame skips it

    moves = yield from run_code.decode_run(code)
    return (yield from replay(course, moves, finished))


class RunSaver:
    """Reads and writes the saved runs of one course."""

    def __init__(self, store: SaveStore, course: Course) -> None:
        self._store = store
        self._course = course
        self._writer: RunWriter | None = None
        self._day = ""  # the date of the run's first move
        self._saved: object = None  # the moves and the time that were saved last
        self.level_link = encode_link(course.level)

    def link(self, *after: tuple[str, str]) -> str:
        """Return the level's link with its par, and with the fields `after`."""
        return self.level_link + encode_fields(closing_fields(after, self._course.par))

    def results(self) -> list[Result]:
        return self._store.results_of(self.level_link)

    def first_finish(self) -> Work[tuple[Run, Result] | None]:
        """Return the level's first finished run and its result, if the save still has its moves."""
        results = self.results()
        if not results or not results[0]["run"]:
            return None
        try:
            return (yield from recorded_run(self._course, results[0]["run"], True)), results[0]
        except MazeError:
            return None

    def resume(self) -> Work[tuple[Run, int]]:
        """Return the level's unfinished run and its time, or else a new run and 0."""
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
        """Note the date, if these `steps` are the run's first."""
        if len(run.moves) == steps or not self._day:
            self._day = today()

    def _code(self, run: Run) -> str:
        if self._writer is None or self._writer.moves is not run.moves:
            from game.formats.links import run_code  # deferred: a new run's first frame skips it

            self._writer = run_code.RunWriter(run.moves, self._course.level.version)
        return self._writer.text()

    def save(self, run: Run, time: int) -> None:
        """Store an unfinished run. A run that is won or untouched removes the stored one."""
        moves, is_daily = run.moves, bool(self._course.level.daily)
        worth_saving = len(moves) or moves.assisted or (is_daily and moves.tries > 1)
        state = (self._code(run), time) if worth_saving and not run.won else None
        if state == self._saved:
            return
        self._saved, link = state, self.level_link
        others = [r for r in self._store.read("unfinished") if r["level"] != link]
        own: list[Unfinished] = []
        if state:
            day = self._day or today()
            own = [{"level": link, "day": day, "at": timestamp(), "time": time, "run": state[0]}]
        self._store.write("unfinished", merge_unfinished(others, own))

    def finish(self, run: Run, stars: int) -> Result:
        """Store a won run as a result, and return that result."""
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
