"""Saves an unfinished run so that it can be resumed, and a finished run as a result."""

from collections.abc import Sequence

from game.formats.links.address import encode_fields
from game.formats.links.link import closing_fields, encode_link
from game.formats.links.run_code import RunWriter
from game.maze.errors import MazeError
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.play.runs.results import (
    CHASE_MARK,
    Result,
    Unfinished,
    is_in_time,
    merge_unfinished,
    undo_key,
)
from game.play.runs.run import Run, replay
from game.play.runs.undo_history import UndoHistory
from game.web.browser.dom import timestamp, today
from game.web.browser.save_store import SaveStore
from game.web.browser.shown_routes import was_shown

LAST_WALK_MS = 24 * 3600 * 1000  # how long a finished try stays on the floor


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
        self._day = ""  # the date of the run's first move, or for a daily that of its first try
        self._known: Unfinished | None = None  # the stored run, as this tab last read or wrote it
        self._saved_code = ""  # this tab's run when it was last saved; empty if it had nothing
        self._last_walk: tuple[str, Sequence[int]] = ("", ())  # its encoded run, and its cells
        self._assisted_in_advance = False  # by a shown route alone, before any move
        self.level_link = encode_link(course.level)

    def link(self, *after: tuple[str, str]) -> str:
        """Return the level's link with its par, and with the fields `after`."""
        return self.level_link + encode_fields(closing_fields(after, self._course.par))

    def results(self) -> list[Result]:
        return self._store.results_of(self.level_link)

    def finished_run(self, code: str = "") -> Work[tuple[Run, Result] | None]:
        """Return the level's latest result with these moves, or with no `code` its first result.

        The run comes with it. Return None if the save has no such result, or not its moves.
        """
        results = self.results()
        results = [result for result in results if result["run"] == code][-1:] if code else results
        if not results or not results[0]["run"]:
            return None
        try:
            return (yield from recorded_run(self._course, results[0]["run"], True)), results[0]
        except MazeError:
            return None

    def last_walk(self) -> Work[Sequence[int]]:
        """Return the cells of the latest finish, if it was a recent try that missed par."""
        for last in self.results()[-1:] if has_puzzle_loop(self._course.level) else ():
            if last["moves"] > last["par"] and timestamp() - last["at"] < LAST_WALK_MS:
                if last["run"] != self._last_walk[0]:
                    found = yield from self.finished_run(last["run"])
                    self._last_walk = last["run"], found[0].walk if found else ()
                return self._last_walk[1]
        return ()

    def check_shown(self, run: Run) -> bool:
        """Mark a run as assisted if the best route was shown today, and return whether it was.

        A run that has no moves yet loses that mark again at midnight.
        """
        moves, shown = run.moves, was_shown(self._store, self._course)
        unaided = not moves.assisted or (self._assisted_in_advance and not len(moves))
        moves.assisted = shown or not unaided
        self._assisted_in_advance = shown and unaided and not len(moves)
        return shown

    def _stored(self) -> Unfinished | None:
        for record in self._store.read("unfinished"):
            if record["level"] == self.level_link:
                return record  # type: ignore[no-any-return]
        return None

    def changed_elsewhere(self) -> Unfinished | None:
        """Return the stored run, if another tab has saved moves that this one has not seen."""
        stored = self._stored()
        return stored if stored and stored["run"] != (self._known and self._known["run"]) else None

    def resume(self) -> Work[tuple[Run, int, UndoHistory]]:
        """Return the level's unfinished run with its time and undo history, or else a new run."""
        if record := self._stored():
            from game.formats import saved_undo  # deferred: a new run's first frame skips it

            try:
                run = yield from recorded_run(self._course, record["run"], False)
                undo = self._store.read("undo").get(undo_key(record))
                history = yield from saved_undo.decode_history(undo, run)
                self._day, self._known, self._saved_code = record["day"], record, self._code(run)
                return run, max(min(record["time"], 1 << 28), run.moves.time), history
            except MazeError:
                self._store.set_aside("unfinished")
        return Run(self._course), 0, UndoHistory()

    def moved(self, run: Run, steps: int) -> None:
        """Note the date of a run's first move. A daily that was begun in time keeps that date."""
        self._assisted_in_advance = False
        daily = self._course.level.daily
        if not self._day or (
            len(run.moves) == steps and not (daily and is_in_time(daily, self._day))
        ):
            self._day = today()

    def _carry_over(self, run: Run) -> None:
        """Take the tries, the assisted mark and the date of a run from another tab."""
        if theirs := self.changed_elsewhere():
            from game.formats.links import run_code  # deferred: a new run's first frame skips it

            run.moves.tries = max(run.moves.tries, run_code.tries_in(theirs["run"]))
            run.moves.assisted = run.moves.assisted or run_code.is_assisted(theirs["run"])
            daily = self._course.level.daily
            self._day = theirs["day"] if daily and is_in_time(daily, theirs["day"]) else self._day

    def _code(self, run: Run) -> str:
        if self._writer is None or self._writer.moves is not run.moves:
            from game.formats.links import run_code  # deferred: a new run's first frame skips it

            self._writer = run_code.RunWriter(run.moves, self._course.level.version)
        return self._writer.text()

    def save(self, run: Run, time: int, history: UndoHistory) -> None:
        """Store an unfinished run, but never over another tab's unless there is something new."""
        moves, is_daily = run.moves, bool(self._course.level.daily)
        helped = moves.assisted and not self._assisted_in_advance
        if not (len(moves) or history.steps or helped or (is_daily and moves.tries > 1)):
            self._remove()
            return
        from game.formats import saved_undo  # deferred: a new run's first frame skips it

        undo, known = saved_undo.encode_history(history, run), self._known
        if self._code(run) != self._saved_code or not known:
            self._carry_over(run)
            self._saved_code, at = self._code(run), timestamp()
        elif self._stored() == known and (time, undo) != self._saved_extras(known):
            at = known["at"]  # the moves are the same, so it is no more recent than before
        else:
            return
        link, day = self.level_link, self._day or today()
        self._write(
            {"level": link, "day": day, "at": at, "time": time, "run": self._saved_code}, undo
        )

    def _saved_extras(self, record: Unfinished) -> tuple[int, object]:
        return record["time"], self._store.read("undo").get(undo_key(record))

    def _remove(self) -> None:
        """Forget this tab's unfinished run. One that another tab has saved since then stays."""
        if self._known and not self.changed_elsewhere():
            self._write(None, None)
        self._known, self._saved_code = None, ""

    def _write(self, record: Unfinished | None, undo: object) -> None:
        others = [r for r in self._store.read("unfinished") if r["level"] != self.level_link]
        runs, stored = (
            merge_unfinished(others, [record] if record else []),
            self._store.read("undo"),
        )
        histories = {key: stored[key] for key in map(undo_key, runs) if key in stored}
        if record:
            histories[undo_key(record)] = undo
        self._known = record
        self._store.write("unfinished", runs)
        self._store.write("undo", histories)

    def finish(self, run: Run, tremaux: int | None) -> Result:
        """Store a won run as a result, and return that result."""
        self._carry_over(run)
        self.check_shown(run)
        level = self._course.level
        result: Result = {
            "level": self.level_link,
            "daily": CHASE_MARK if level.series[0] == "chase" else level.daily,
            "campaign": level.number_in("campaign"),
            "day": self._day,
            "at": timestamp(),
            "par": run.par,
            "moves": len(run.moves),
            "time": run.moves.time,
            "stars": run.stars(tremaux),
            "assisted": run.moves.assisted,
            "run": self._code(run),
        }
        self._store.add_results([result])
        self._last_walk = result["run"], run.walk
        self._remove()
        self._day = ""
        return result
