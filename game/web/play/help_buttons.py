"""Hint and Give up, which show the way on and so make a run assisted."""

from collections.abc import Callable

from game.play.runs.game import Game
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.play.text import spoken_text
from game.web.app import App
from game.web.browser.dom import add, body, by_id, on_click
from game.web.browser.shown_routes import COST, mark_shown
from game.web.browser.tasks import Job, Worker
from game.web.play.board import Board
from game.web.play.setback import SetbackPanel

GIVE_UP_STEPS = 30  # how many steps of the route a screen reader is told after "Give up"


class HelpButtons:
    def __init__(self, app: App, board: Board) -> None:
        self._app = app
        self._board = board
        self._game: Game | None = None  # while one takes moves
        self._worker = Worker(app.fail)
        self._setback: SetbackPanel | None = None
        self._warning = add(body, "p", "", "soft", id="give-up-cost")
        by_id("give-up").parentElement.after(self._warning)
        by_id("give-up").setAttribute("aria-describedby", "give-up-cost")
        on_click("hint", lambda: self._start(self._hint))
        on_click("give-up", lambda: self._start(self._give_up))

    def attach(self, game: Game | None) -> None:
        self._game = game
        self._worker.cancel()
        if self._setback:
            self._setback.hide()
        warns = game and has_puzzle_loop(game.course.level)
        self._warning.hidden = not warns
        self._warning.textContent = "Give up shows the best route. " + COST if warns else ""

    def update(self) -> None:
        """Keep the offers to go back in step with a turn-based game."""
        if self._game and self._game.run.machine.turn_based:
            self._setback_panel().update(self._game)

    def _setback_panel(self) -> SetbackPanel:
        if self._setback is None:
            from game.web.play import setback  # deferred: in a later bundle

            self._setback = setback.SetbackPanel(self._app, self._board)
        return self._setback

    def _start(self, job: Callable[[Game], Job]) -> None:
        if self._game:
            self._board.focus()
            self._worker.start(self._with_searches(job, self._game))

    def _with_searches(self, job: Callable[[Game], Job], game: Game) -> Job:
        if game.course.rules:  # a prebuilt level opens without the code that searches it
            yield from self._app.bundles.load_building_code()
        yield from job(game)

    def _hint(self, game: Game) -> Job:
        game.hint = yield from game.assist()
        self._board.frames.request()
        self._announce(game, "Hint", game.hint)

    def _give_up(self, game: Game) -> Job:
        mark_shown(self._app.store, game.course)
        self._board.reveal(game.course.route())
        self._app.notices.passing("Here is the best route. Walk it, restart, or take a new maze.")
        self._announce(game, "From here", (yield from game.assist(GIVE_UP_STEPS)))

    def _announce(self, game: Game, lead: str, cells: list[int]) -> None:
        if cells:
            self._app.notices.announce(f"{lead}: {spoken_text.directions(game.run, cells)}.")
        elif game.run.machine.turn_based:
            self._setback_panel().offer_to_go_back(game)
        else:
            reasons = [rule.no_way_out for rule in game.run.machine.rules if rule.no_way_out]
            self._app.notices.passing(reasons[0] if reasons else "There is no way out from here.")
