"""The result of a run: the score beside the board, and the choices of what to do next."""

from collections.abc import Callable

from game.formats.links.link import encode_link, without_version
from game.formats.links.run_code import RunWriter, tries_in
from game.maze.limits import PAGE
from game.play.levels.level import Level
from game.play.runs.daily_record import DailyRecord, is_par, sharing_record, until_par
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.play.runs.results import Result, bests, identity
from game.play.runs.run import Run
from game.play.runs.score import clock_text
from game.play.text import result_text
from game.play.text.plurals import counted
from game.play.text.result_text import Finishes
from game.web.app import App
from game.web.browser.dom import add, by_id, emptied, focus, mount, on_click, put, show, today
from game.web.browser.shown_routes import COST, mark_shown
from game.web.daily_statistics import show_record
from game.web.play.board import Board
from game.web.play.next_level import MENU, next_level
from game.web.play.run_review import RunReview
from game.web.play.run_saver import RunSaver
from game.web.play.status_bar import show_counters


def _with_tries(results: list[Result]) -> Finishes:
    """Return a level's finishes until the first at par, each with the tries that it took."""
    return [(result, tries_in(result["run"])) for result in until_par(results)]


class ResultPanel:
    _run_saver: RunSaver
    _run: Run

    def __init__(
        self, app: App, board: Board, retry: Callable[[], object], another: Callable[[], object]
    ) -> None:
        mount("result", emptied("result"))
        put("reveal-cost", COST)
        self._app = app
        self._board = board
        self._another = another
        self._code = ""
        self._review = RunReview(board, app.fail)
        on_click("share", self._share)
        on_click("retry", retry)
        on_click("next", self._next)
        on_click("reveal", self._reveal)
        on_click("challenge", self._challenge)
        on_click("race-best", lambda: app.go(self._run_saver.link(("run", self._best_code()))))
        on_click("replay", self._review.replay)
        on_click("to-lab", self._open_lab)
        on_click("to-code", self._open_code)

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
        level, results = run.course.level, saver.results()
        keys = [identity(other) for other in results] + [identity(result)]
        earlier = results[: keys.index(identity(result))]
        lines = result_text.about_best(result, bests(earlier).get(result["level"]))
        if has_puzzle_loop(level) and earlier and is_par(result) and not any(map(is_par, earlier)):
            verdict = verdict or "Par found!"
            lines = result_text.about_par(_with_tries(earlier + [result]))
        elif has_puzzle_loop(level) and level.daily:
            lines = result_text.about_par(_with_tries(results)) or lines
        if level.daily:
            streak = self._show_record(level).streak
            lines = result_text.about_daily(result, (earlier + [result])[0], streak) + lines
        if ghost:
            ghost_code = RunWriter(ghost.moves, level.version).text()
            own = any([other["run"] == ghost_code for other in earlier])
            lines = result_text.about_race(run, ghost, own) + lines
        self._run_saver, self._run, self._code = saver, run, result["run"]
        show_counters(run.machine, run.state)
        self._review.open(run, replay=False)
        self._show(verdict or result_text.verdict(run), lines, tremaux)

    def show_replay(self, saver: RunSaver, run: Run, code: str, tremaux: int | None) -> None:
        self._run_saver, self._run, self._code = saver, run, code
        if len(run.moves) == run.par and code not in [own["run"] for own in saver.results()]:
            mark_shown(self._app.store, run.course)
        self._review.open(run, replay=True)
        self._show("Replay", [], tremaux)

    def day_changed(self) -> None:
        put("next", self._next_level()[0])

    def stop(self) -> None:
        self._review.stop()

    def hide(self) -> None:
        show("result", False)
        show("result-record", False)
        put("score", "")

    def _best_code(self) -> str:
        best = list(bests(self._run_saver.results()).values())
        return best[0]["run"] if best else ""

    def _show_record(self, level: Level) -> DailyRecord:
        series = sharing_record(level.series[0])
        record = DailyRecord(self._app.store.read("results"), today(), series)
        show_record(by_id("result-record"), record, level.daily, "this one")
        return record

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
        by_id("result").toggleAttribute("data-par", len(moves) == run.par and not moves.assisted)
        by_id("stars").dataset.stars = earned
        by_id("stars").setAttribute("aria-label", f"{earned} of 3 stars")
        parent = emptied("remarks")
        for line in lines:
            add(parent, "li", line)
        show("race-best", self._best_code())
        show("to-lab", max(level.size) <= PAGE.searched)
        show("lab-cost", has_puzzle_loop(level))
        put("retry", "Try again" if has_puzzle_loop(level) else "Retry")
        put("next", self._next_level()[0])
        main_button = self._offer_choices()
        show("result")
        by_id("result").scrollTop = 0
        self._app.notices.passing("")
        self._app.opened("won", level.title(), level.describe())
        self._board.zoom_out()
        focus(main_button)
        stars = counted(earned, "star")
        spoken = f"{verdict}. Score {run.score}, {stars}. {result_text.summary(run)}."
        self._app.notices.announce(" ".join([spoken] + lines))

    def _offer_choices(self) -> str:
        """Lead to another try while the best route is hidden. Return the main button's id."""
        hidden = self._review.hides_route
        show("reveal-offer", hidden)
        show("result-legend", not hidden and len(self._run.moves) > self._run.par)
        by_id("retry").classList.toggle("primary", hidden)
        by_id("next").classList.toggle("primary", not hidden)
        return "retry" if hidden else "next"

    def _reveal(self) -> None:
        mark_shown(self._app.store, self._run.course)
        self._review.show_route()
        self._offer_choices()
        focus("losses")  # not a button, which a second press would take away from the route

    def _open_lab(self) -> None:
        self._app.go(encode_link(self._run.course.level, self._run.par, [("lab", "race")]))

    def _open_code(self) -> None:
        self._app.go(without_version(encode_link(self._run.course.level, before=[("code", "")])))

    def _share(self) -> None:
        run, saver = self._run, self._run_saver
        if run.course.level.daily and (finishes := _with_tries(saver.results())):
            text = result_text.daily_share(run.course.level, finishes)
            self._app.share(saver.link(), text, copy_text=True)
        else:
            aided = " (assisted)" if run.moves.assisted else ""
            self._app.share(saver.link(), f"I scored {run.score}{aided} on this maze. Can you?")

    def _challenge(self) -> None:
        time = clock_text(self._run.moves.time, True)
        text = f"Race my ghost: score {self._run.score} in {time}."
        self._app.share(self._run_saver.link(("run", self._code)), text)

    def _next_level(self) -> tuple[str, str]:
        return next_level(self._run.course.level, self._app.store.read("results"), today())

    def _next(self) -> None:
        level, link = self._run.course.level, self._next_level()[1]
        if not link:
            self._another()
            return
        self._app.go(link)
        if link == MENU and not level.daily:
            whole = "campaign" if level.number_in("campaign") else "packs"
            self._app.notices.standing(f"That was the last level of the {whole}. Well done!")
