"""The win: the score beside the board, the best route over the trail, and what to do next."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.links.link import encode_link
from game.maze.limits import PAGE
from game.play import remarks
from game.play.campaign import LEVELS
from game.play.progress import bests, daily_results
from game.play.score import ASSISTED_STARS, clock_text, fog_stars, stars
from game.play.words import counted
from game.web.browser.dom import add, by_id, emptied, on_click, options, put, show, today
from game.web.play.clock import Clock, Playback

if TYPE_CHECKING:
    from game.play.progress import Result
    from game.play.run import Run
    from game.web.browser.tasks import Job
    from game.web.play.screen import PlayScreen

LONGEST_PAUSE = 70  # hundredths of a second that a replay waits for a player who was thinking


class ResultPanel:
    _run: Run

    def __init__(self, screen: PlayScreen) -> None:
        self._screen = screen
        self._app = app = screen.app
        self._code = ""
        self._replayed = 0
        self._playback = Playback(self._replay_moved)
        on_click("share", self._share)
        on_click("retry", screen.restart)
        on_click("next", self._next)
        on_click("challenge", self._challenge)
        on_click("race-best", lambda: app.go(screen.link(("run", self._best_code()))))
        on_click("replay", lambda: screen.worker.start(self._replay()))
        on_click(
            "to-lab", lambda: app.go(encode_link(screen.level, self._run.par, [("lab", "race")]))
        )

    def show_win(self) -> None:
        screen, run = self._screen, self._screen.run
        earlier = self._results()
        result = screen.keeper.finish(self._stars(run))
        lines = remarks.about_best(result, bests(earlier).get(result["level"]))
        if screen.level.daily:
            lines = remarks.about_daily(result, self._app.store.read("results"), today()) + lines
        if screen.ghost:
            own = any([r["run"] == screen.ghost_code for r in earlier])
            lines = remarks.about_race(run, screen.ghost, own) + lines
        self._show(run, result["run"], remarks.verdict(run), lines)
        screen.worker.start(self._reveal(), at_once=False)

    def show_recorded(self, run: Run, code: str) -> Job:
        """A run from a link or from the history. Nothing is saved."""
        yield from self._screen.board.load(run.course, [], False)
        self._screen.active = True
        self._show(run, code, "Replay", [])
        self._screen.worker.start(self._replay(), at_once=False)

    def stop(self) -> None:
        self._playback.load(None, Clock())

    def _results(self) -> list[Result]:
        link = self._screen.keeper.link
        return [result for result in self._app.store.read("results") if result["level"] == link]

    def _best_code(self) -> str:
        best = list(bests(self._results()).values())
        return best[0]["run"] if best else ""

    def _stars(self, run: Run) -> int:
        earned = stars(run.score)
        if run.course.level.fog:
            earned = fog_stars(len(run.moves), self._screen.walkers["tremaux"] or 0)
        return min(earned, ASSISTED_STARS) if run.moves.assisted else earned

    def _show(self, run: Run, code: str, verdict: str, lines: list[str]) -> None:
        self._run, self._code = run, code
        level, earned, moves = run.course.level, self._stars(run), run.moves
        if level.fog:
            lines = lines + [remarks.about_fog(self._screen.walkers["tremaux"] or 0)]
        put("verdict", verdict)
        put("score", run.score)
        put("moves", len(moves))
        put("time", clock_text(moves.time))
        put("summary", remarks.summary(run))
        put("walkers", "")
        by_id("stars").dataset.stars = earned
        by_id("stars").setAttribute("aria-label", f"{earned} of 3 stars")
        parent = emptied("remarks")
        for line in lines:
            add(parent, "li", line)
        show("legend-wasted", len(moves) > run.par)
        show("race-best", self._best_code())
        show("to-lab", max(level.size) <= PAGE.searched)
        show("result")
        self._app.notices.passing("")
        self._app.opened("won", level.title(), level.describe())
        self._screen.board.zoom_out()
        by_id("next").focus(options(preventScroll=True))
        spoken = f"{verdict}. Score {run.score}, {counted(earned, 'star')}. {remarks.summary(run)}."
        self._app.notices.announce(" ".join([spoken] + lines))

    def _reveal(self) -> Job:
        screen, run = self._screen, self._run
        walk, scene = run.cells(), screen.board.scene
        # With loops there can be several shortest routes, and a perfect run is one of them.
        best = walk if len(run.moves) == run.par else list(run.course.route())
        yield from scene.mark_wasted(walk, best)
        scene.reveal(iter(best))
        screen.board.frames.request()
        yield from screen.send_walkers()
        put("walkers", remarks.about_walkers(run.par, screen.walkers))

    def _replay(self) -> Job:
        self.stop()
        board = self._screen.board
        yield from board.load(self._run.course, [], False)
        clock, self._replayed = Clock(-30), 0
        self._playback.load(self._run, clock, LONGEST_PAUSE)
        clock.start()
        self._playback.resume()

    def _replay_moved(self, cells: list[int], finished: bool) -> None:
        board = self._screen.board
        board.scene.player.ahead.extend(cells)
        board.frames.request()
        self._replayed += len(cells)
        put("moves", self._replayed)
        put("time", clock_text(self._run.moves.times[self._replayed - 1]))
        if finished:
            board.zoom_out()
            self._screen.worker.start(self._reveal())

    def _share(self) -> None:
        run, level = self._run, self._screen.level
        counting = daily_results(self._results()).get(level.daily)
        if counting:
            self._app.share(self._screen.link(), remarks.daily_share(counting), copy_text=True)
        else:
            aided = " (assisted)" if run.moves.assisted else ""
            self._app.share(
                self._screen.link(), f"I scored {run.score}{aided} on this maze. Can you?"
            )

    def _challenge(self) -> None:
        time = clock_text(self._run.moves.time, True)
        text = f"Race my ghost: score {self._run.score} in {time}."
        self._app.share(self._screen.link(("run", self._code)), text)

    def _next(self) -> None:
        level = self._screen.level
        if 0 < level.campaign < len(LEVELS):
            self._app.go(f"#campaign={level.campaign + 1}")
        elif level.campaign:
            self._app.go("#menu")
            self._app.notices.standing("That was the last level of the campaign. Well done!")
        else:
            self._screen.new_maze()
