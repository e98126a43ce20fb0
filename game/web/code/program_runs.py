"""Run and Stop: marks the program, checks a lesson on fresh mazes, and plays the walk back."""

from collections.abc import Callable

from game.maze.steps import Work
from game.play.text.plurals import counted
from game.programs.job import Exercise, clean_source, make_exercise
from game.programs.lessons import FEW_LOOKS, LESSONS, SEEDS
from game.programs.marking import SOLVED, STOPPED, Mark
from game.web.app import App
from game.web.board.scene_view import SceneView
from game.web.browser.dom import by_id, fresh_seed, media, on, on_click, options, put, show, today
from game.web.browser.shown_routes import mark_shown
from game.web.browser.tasks import Job, Worker
from game.web.code import run_output
from game.web.code.program_editor import ProgramEditor
from game.web.code.sandbox import Sandbox
from game.web.code.walk_animation import WalkAnimation, show_course
from game.web.playback_controls import PlaybackControls


def lesson_link(number: int, seed: str = "") -> str:
    return f"#code&lesson={number}" + (f"&seed={seed}" if seed else "")


class ProgramRuns:
    _exercise: Exercise

    def __init__(self, app: App, editor: ProgramEditor, passed: Callable[[], object]) -> None:
        self._app = app
        self._editor = editor
        self._passed = passed
        self._lesson = 0  # its number, or 0 for any maze
        self._sandbox = Sandbox(app)
        self._view = SceneView(by_id("code-board"), app.fail)
        self._playback = PlaybackControls("walk", self._failed)
        self._worker = Worker(self._failed)
        self._awaits_report = False  # whether Stop still leaves a walk to show
        self._speed_chosen = False
        on_click("code-run", self.run)
        on_click("code-stop", self._stop)
        on("walk-speed", "input", lambda _: setattr(self, "_speed_chosen", True))

    def open(self, exercise: Exercise, lesson: int) -> Job:
        self._exercise, self._lesson = exercise, lesson
        self._sandbox.start()
        yield from self._clear()

    def leave(self) -> None:
        self._cancel()
        self._view.hide()

    def run(self) -> None:
        self._cancel()
        self._editor.save()
        self._worker.start(self._run())

    def _clear(self) -> Job:
        run_output.clear(self._exercise.course.par)
        put("walk-caption", "")
        put("walk-run", "Play")
        by_id("walk-controls").disabled = True
        self._editor.mark_line(0)
        yield from show_course(self._view, self._exercise.course)

    def _cancel(self) -> None:
        self._worker.cancel()
        self._sandbox.reset()
        self._playback.pause()
        self._awaits_report = False
        self._set_running(False)

    def _set_running(self, running: bool) -> None:
        by_id("code-screen").toggleAttribute("data-running", running)

    def _stop(self) -> None:
        if by_id("code-screen").hasAttribute("data-running"):
            run_output.say(STOPPED, "problem")
        if self._awaits_report:
            self._awaits_report = False
            self._sandbox.reset()  # the report so far then arrives
        else:
            self._cancel()

    def _failed(self, message: str) -> None:
        self._cancel()
        run_output.say(message, "problem")

    def _run(self) -> Job:
        self._set_running(True)
        while self._editor.file_reader.busy:
            yield 0.0
        source, edits = clean_source(self._editor.text()), self._editor.edits
        yield from self._clear()
        run_output.say("Your program runs as soon as Python is ready.")
        yield from self._sandbox.until_ready()
        run_output.say("Running…")
        self._awaits_report = True
        mark = yield from self._sandbox.mark(self._exercise, source)
        stopped, self._awaits_report = not self._awaits_report, False
        verdict, passed = mark.message, mark.status == SOLVED
        if self._lesson and not stopped:
            mark, verdict, passed = yield from self._check_lesson(source, mark)
        elif passed:
            verdict = _about_win(mark)
            if not self._lesson:
                mark_shown(self._app.store, mark.run.course)
        self._set_running(False)
        run_output.show_output(mark, verdict, passed)
        self._play_back(mark, edits, at_once=stopped)
        if mark.report.looked and not stopped:
            run_output.show_our_looks((yield from self._sandbox.our_reports(self._exercise)))
        self._sandbox.reset()

    def _shortfall(self, exercise: Exercise, mark: Mark) -> Work[str]:
        lesson, ours = LESSONS[self._lesson - 1], []
        if lesson.goal == FEW_LOOKS and mark.status == SOLVED:
            ours = yield from self._sandbox.our_reports(exercise)
        return lesson.shortfall(mark, *[report.looked for report in ours])

    def _check_lesson(self, source: str, mark: Mark) -> Work[tuple[Mark, str, bool]]:
        """Return the run to show, the verdict and whether it passed. A failed maze is opened."""
        if shortfall := (yield from self._shortfall(self._exercise, mark)):
            return mark, shortfall, False
        for number in range(1, SEEDS + 1):
            run_output.say(f"That worked. Trying fresh maze {number} of {SEEDS}…")
            seed = fresh_seed()
            course = yield from LESSONS[self._lesson - 1].maze(seed)
            exercise = yield from make_exercise(course)
            other = yield from self._sandbox.mark(exercise, source)
            if shortfall := (yield from self._shortfall(exercise, other)):
                self._exercise = exercise
                self._app.set_address(lesson_link(self._lesson, seed))
                run_output.clear(course.par)
                where = f"It failed on fresh maze {number} of {SEEDS}, which is now on the board."
                return other, f"{where} {shortfall}", False
        record = {str(self._lesson): today()}
        record.update(self._app.store.read("lessons"))
        self._app.store.write("lessons", record)
        self._passed()
        show("code-next")
        return mark, f"Lesson passed, on this maze and on {SEEDS} fresh ones.", True

    def _play_back(self, mark: Mark, edits: int, at_once: bool) -> None:
        def at_line(number: int, ended: bool) -> None:
            if edits == self._editor.edits:  # after an edit, the numbers mean other lines
                failed = ended and mark.line
                self._editor.mark_line(
                    mark.line if failed else number, "failed" if failed else "now"
                )
            if ended:
                run_output.show_score(mark)

        animation = WalkAnimation(self._view, mark, at_line)
        by_id("walk-controls").disabled = not mark.steps
        speed = int(by_id("walk-speed").value) if self._speed_chosen else animation.speed
        self._playback.load(animation, speed)
        if at_once or not mark.steps or media("(prefers-reduced-motion: reduce)"):
            self._playback.skip()
        if media("(max-width: 50rem)"):  # there the board lies below the editor
            if mark.steps:
                by_id("code-buttons").scrollIntoView()
            else:
                by_id("code-output").scrollIntoView(options(block="nearest"))


def _about_win(mark: Mark) -> str:
    extra = len(mark.run.moves) - mark.run.par
    return f"Solved, {counted(extra, 'move')} over par." if extra else "Solved in par."
