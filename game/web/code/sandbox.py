"""Starts the sandbox with CPython in it, shows how its download goes, and has it run programs."""

from game.maze.errors import MazeError
from game.maze.steps import Work
from game.programs.examples import A_STAR, BREADTH_FIRST
from game.programs.job import GRACE_SECONDS, LONGEST_REPORT, SECONDS, Exercise
from game.programs.marking import Mark, mark_report
from game.programs.report import Report, read_report
from game.web.app import App
from game.web.browser.dom import Element, by_id, on_click, put, show, window
from game.web.browser.tasks import Job, Worker, settled

FAILURES = {
    "not downloaded": "Python could not be downloaded. Check your connection, and try again.",
    "not started": "Python could not start. Close some tabs or update your browser, and try again.",
}


class Sandbox:
    def __init__(self, app: App) -> None:
        self._app = app
        self._frame = window.codeTools.createSandbox(self._show_progress)  # static/code/sandbox.js
        self._starting: Element = None  # a promise, unless the last try failed
        self._worker = Worker(app.notices.passing)
        on_click("code-retry", self.start)

    def start(self) -> None:
        """Begin to download and start Python, unless that is under way or done."""
        if self._starting is None:
            self._show_progress(0)
            self._starting = self._frame.start()
            self._worker.start(self._watch_start())

    def _show_progress(self, done: float) -> None:
        bar = by_id("code-progress")
        if done < 1:
            bar.value = done
        else:
            bar.removeAttribute("value")
        self._show_state("loading", "Downloading Python…" if done < 1 else "Starting Python…")

    def _show_state(self, state: str, text: str) -> None:
        if by_id("code-python-text").textContent != text:
            put("code-python-text", text)
            by_id("code-python").dataset.state = state
            show("code-python", text)
            show("code-progress", state == "loading")
            show("code-retry", state == "failed")

    def _watch_start(self) -> Job:
        outcome = (yield from settled(self._starting)).value
        self._show_state("failed" if outcome in FAILURES else "ready", FAILURES.get(outcome, ""))
        if outcome in FAILURES:
            self._starting = None
            if window.document.body.dataset.screen == "code":
                yield from self._app.seek_update()  # the host may have replaced our files

    def until_ready(self) -> Job:
        self.start()
        outcome = (yield from settled(self._starting)).value
        if outcome in FAILURES:
            raise MazeError(FAILURES[outcome])

    def reset(self) -> None:
        """End any run at once. The next one gets a Python that no program has changed."""
        self._frame.reset()

    def report(self, exercise: Exercise, source: str) -> Work[Report]:
        running = self._frame.run(exercise.job(source), SECONDS + GRACE_SECONDS, LONGEST_REPORT)
        answer = (yield from settled(running)).value  # type: ignore[misc]
        return (yield from read_report(answer.lines, answer.killed, exercise.course.size))

    def mark(self, exercise: Exercise, source: str) -> Work[Mark]:
        report = yield from self.report(exercise, source)
        return (yield from mark_report(exercise.course, report))

    def our_reports(self, exercise: Exercise) -> Work[list[Report]]:
        """Return the reports of our own breadth-first search and A*."""
        first = yield from self.report(exercise, BREADTH_FIRST)
        return [first, (yield from self.report(exercise, A_STAR))]
