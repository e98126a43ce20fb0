"""The win: the score beside the board, the best route over the trail, and what to do next."""

from collections.abc import Callable

from game.formats.links.link import encode_link
from game.formats.links.run_code import RunWriter, tries_in
from game.maze.limits import PAGE
from game.play.modes.campaign import LEVELS
from game.play.modes.packs import PACK_LENGTH, PACKS
from game.play.runs.clock import Clock, Playback
from game.play.runs.mistakes import explain
from game.play.runs.results import Result, bests, first_finish, identity
from game.play.runs.run import Run
from game.play.runs.score import clock_text
from game.play.runs.solver_moves import solver_moves
from game.play.text import result_text
from game.play.text.plurals import counted
from game.web.app import App
from game.web.browser.dom import add, by_id, emptied, focus, mount, now, on_click, put, show, today
from game.web.browser.tasks import Job, Worker
from game.web.play.board import Board
from game.web.play.playback_timer import PlaybackTimer
from game.web.play.run_saver import RunSaver
from game.web.play.status_bar import show_counters

LONGEST_PAUSE = 70  # hundredths of a second that a replay waits for a player who was thinking
MOST_MISTAKES = 2  # that are put into words


class ResultPanel:
    _run_saver: RunSaver
    _run: Run

    def __init__(
        self, app: App, board: Board, retry: Callable[[], object], another: Callable[[], object]
    ) -> None:
        mount("result", emptied("result"))
        self._app = app
        self._board = board
        self._another = another
        self._code = ""
        self._worker = Worker(app.fail)
        self._replaying = PlaybackTimer(self._replay_moved)
        on_click("share", self._share)
        on_click("retry", retry)
        on_click("next", self._next)
        on_click("challenge", self._challenge)
        on_click("race-best", lambda: app.go(self._run_saver.link(("run", self._best_code()))))
        on_click("replay", lambda: self._worker.start(self._replay()))
        on_click("to-lab", self._open_lab)

    def show_finish(
        self,
        saver: RunSaver,
        run: Run,
        result: Result,
        ghost: Run | None,
        tremaux: int | None,
        verdict: str = "",
    ) -> None:
        """Show the player's own finished run, which is on the board already."""
        results = saver.results()
        keys = [identity(other) for other in results] + [identity(result)]
        earlier = results[: keys.index(identity(result))]
        lines = result_text.about_best(result, bests(earlier).get(result["level"]))
        if result["daily"]:
            everything = self._app.store.read("results")
            lines = result_text.about_daily(result, everything, today()) + lines
        if ghost:
            ghost_code = RunWriter(ghost.moves, run.course.level.version).text()
            own = any([other["run"] == ghost_code for other in earlier])
            lines = result_text.about_race(run, ghost, own) + lines
        self._run_saver, self._run, self._code = saver, run, result["run"]
        show_counters(run.machine, run.state)
        self._show(verdict or result_text.verdict(run), lines, tremaux)
        self._worker.start(self._reveal(), at_once=False)

    def show_replay(self, saver: RunSaver, run: Run, code: str, tremaux: int | None) -> None:
        self._run_saver, self._run, self._code = saver, run, code
        self._show("Replay", [], tremaux)
        self._worker.start(self._replay(), at_once=False)

    def label_next(self) -> None:
        put("next", self._after_daily()[0] if self._run.course.level.daily else "Next")

    def stop(self) -> None:
        self._worker.cancel()
        self._replaying.play(None)

    def hide(self) -> None:
        show("result", False)
        put("score", "")

    def _best_code(self) -> str:
        best = list(bests(self._run_saver.results()).values())
        return best[0]["run"] if best else ""

    def _show(self, verdict: str, lines: list[str], tremaux: int | None) -> None:
        run = self._run
        level, earned, moves = run.course.level, run.stars(tremaux), run.moves
        if tremaux:
            lines = lines + [result_text.about_fog(tremaux)]
        put("verdict", verdict)
        put("score", run.score)
        put("moves", len(moves))
        put("time", clock_text(moves.time))
        put("summary", result_text.summary(run))
        put("losses", "")
        put("walkers", "")
        by_id("stars").dataset.stars = earned
        by_id("stars").setAttribute("aria-label", f"{earned} of 3 stars")
        parent = emptied("remarks")
        for line in lines:
            add(parent, "li", line)
        show("legend-wasted", len(moves) > run.par)
        show("race-best", self._best_code())
        show("to-lab", max(level.size) <= PAGE.searched)
        self.label_next()
        show("result")
        self._app.notices.passing("")
        self._app.opened("won", level.title(), level.describe())
        self._board.zoom_out()
        focus("next")
        stars = counted(earned, "star")
        spoken = f"{verdict}. Score {run.score}, {stars}. {result_text.summary(run)}."
        self._app.notices.announce(" ".join([spoken] + lines))

    def _reveal(self) -> Job:
        run, scene = self._run, self._board.scene
        # With loops there can be several shortest routes, and a perfect run is one of them.
        best = run.walk if len(run.moves) == run.par else list(run.course.route())
        yield from scene.mark_wasted(run.walk, best)
        self._board.reveal(iter(best))
        if len(run.moves) > run.par:
            yield from self._explain()
        if max(run.course.level.size) <= PAGE.searched and run.course.level.version == 1:
            follower = yield from solver_moves(run.course, "wall-follower", PAGE)
            tremaux = yield from solver_moves(run.course, "tremaux", PAGE)
            put("walkers", result_text.about_walkers(run.par, follower, tremaux))

    def _explain(self) -> Job:
        mistakes = yield from explain(self._run)
        marked = [mistake for mistake in mistakes if mistake.cell >= 0]
        if marked:
            shape, gap, cell = self._run.shape, marked[0].gap, marked[0].cell
            place = shape.middle(gap[0], shape.side_to(*gap)) if gap else shape.centre(cell)
            self._board.scene.mistake = place
            self._board.frames.request()
        put("losses", " ".join([mistake.sentence for mistake in mistakes[:MOST_MISTAKES]]))

    def _replay(self) -> Job:
        self._replaying.play(None)
        yield from self._board.load(self._run.course, None)
        clock = Clock(now, -30)
        clock.start()
        self._replaying.play(Playback(self._run, clock, LONGEST_PAUSE))

    def _replay_moved(self, playback: Playback, cells: list[int]) -> None:
        self._board.scene.follow(self._run, playback.made)
        self._board.frames.request()
        put("moves", playback.made)
        put("time", clock_text(self._run.moves.times[playback.made - 1]))
        show_counters(self._run.machine, self._run.state_after(playback.made))
        if playback.over:
            self._board.zoom_out()
            self._worker.start(self._reveal())

    def _open_lab(self) -> None:
        self._app.go(encode_link(self._run.course.level, self._run.par, [("lab", "race")]))

    def _share(self) -> None:
        run, saver = self._run, self._run_saver
        counting = first_finish(saver.results(), saver.level_link)
        if counting and counting["daily"]:
            text = result_text.daily_share(run.course.level, counting, tries_in(counting["run"]))
            self._app.share(saver.link(), text, copy_text=True)
        else:
            aided = " (assisted)" if run.moves.assisted else ""
            self._app.share(saver.link(), f"I scored {run.score}{aided} on this maze. Can you?")

    def _challenge(self) -> None:
        time = clock_text(self._run.moves.time, True)
        text = f"Race my ghost: score {self._run.score} in {time}."
        self._app.share(self._run_saver.link(("run", self._code)), text)

    def _after_daily(self) -> tuple[str, str]:
        """The label and link of Next after a daily: today's puzzle, or else the menu."""
        link = "#v=2&puzzle=" + today()
        if link == self._run_saver.level_link or first_finish(
            self._app.store.read("results"), link
        ):
            return "More", "#menu"
        return "Today's", "#puzzle"

    def _next(self) -> None:
        series, number = self._run.course.level.series
        last = {"campaign": len(LEVELS), "pack": len(PACKS) * PACK_LENGTH}.get(series)
        if self._run.course.level.daily:
            self._app.go(self._after_daily()[1])
        elif last is None:
            self._another()
        elif int(number) < last:
            self._app.go(f"#{series}={int(number) + 1}")
        else:
            self._app.go("#menu")
            whole = "campaign" if series == "campaign" else "packs"
            self._app.notices.standing(f"That was the last level of the {whole}. Well done!")
