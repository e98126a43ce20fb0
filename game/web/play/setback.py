"""The panel that offers a way back, once a turn-based level is lost or can no longer be won.

On the levels that preview a pursuer's moves, the key to that preview takes its place meanwhile.
"""

from game.play.runs.game import Game
from game.play.text.plurals import counted
from game.web.app import App
from game.web.board.turn_painter import PREVIEW_LEGEND, shows_preview
from game.web.browser.dom import add, body, by_id, on_click, put, show
from game.web.browser.tasks import Job, Worker
from game.web.play.board import Board


class SetbackPanel:
    _game: Game

    def __init__(self, app: App, board: Board) -> None:
        self._notices = app.notices
        self._board = board
        self._worker = Worker(app.fail)
        self._moves_to_keep = 0
        self._legend = add(by_id("board"), "p", PREVIEW_LEGEND, id="preview-legend", hidden="")
        self._panel = add(by_id("board"), "div", id="setback", role="group", hidden="")
        self._panel.setAttribute("aria-labelledby", "setback-text")
        add(self._panel, "p", id="setback-text")
        add(self._panel, "button", "", "primary", id="go-back")
        add(self._panel, "button", "Restart", id="setback-restart")
        on_click("go-back", self._go_back)
        on_click("setback-restart", lambda: by_id("restart").click())

    def update(self, game: Game) -> None:
        """Show the panel if the game is lost, and otherwise withdraw any offer."""
        self.hide()
        run = game.run
        if run.lost:
            parts = run.machine.parts(run.state)
            reason = [rule.when_lost for rule, part in parts if rule.is_lost(part, run.cell)][0]
            body.dataset.state = "caught"
            self._show(game, reason, "Undo", len(run.moves) - 1)
            self._notices.announce(reason + " Backspace undoes that move, and Delete restarts.")
        else:
            self._legend.hidden = not shows_preview(game.course)

    def hide(self) -> None:
        self._worker.cancel()
        self._legend.hidden = True
        if not self._panel.hidden:
            if self._panel.matches(":focus-within"):
                self._board.focus()
            show("setback", False)
        if body.dataset.state == "caught":
            body.dataset.state = "playing"

    def offer_to_go_back(self, game: Game) -> None:
        self._worker.start(self._offer(game))

    def _offer(self, game: Game) -> Job:
        moves_to_keep = yield from game.run.last_winnable()
        reason = "This can no longer be won."
        offer = "Go back " + counted(len(game.run.moves) - moves_to_keep, "move")
        self._show(game, reason, offer, moves_to_keep)
        self._notices.announce(f"{reason} {offer}, to where it still could?")
        by_id("go-back").focus()

    def _show(self, game: Game, reason: str, offer: str, moves_to_keep: int) -> None:
        self._game, self._moves_to_keep = game, moves_to_keep
        put("setback-text", reason)
        put("go-back", offer)
        # It keeps to the half of the board that the player is not in.
        middle = self._board.camera.place((0, self._board.canvas.clientHeight / 2))[1]
        is_low = game.run.shape.centre(game.run.cell)[1] > middle
        self._panel.className = "above" if is_low else "below"
        show("setback")

    def _go_back(self) -> None:
        game = self._game
        for moves in range(len(game.run.moves) - 1, self._moves_to_keep - 1, -1):
            game.undo(silent=moves > self._moves_to_keep)  # each input was one move
