"""The figures and buttons around the board, kept in step with the game."""

from __future__ import annotations

from game.play.runs.clock import Clock
from game.play.runs.game import Game
from game.play.runs.score import clock_text
from game.web.browser.dom import Timer, body, by_id, put, show


class StatusBar:
    _clock: Clock

    def __init__(self) -> None:
        self._moves = by_id("moves")
        self._ticker = Timer(lambda: self.tick(self._clock))
        self._shown: object = None

    @property
    def ticking(self) -> bool:
        return self._ticker.running

    def show(self, game: Game, goal: str = "") -> None:
        course = game.course
        put("par", course.par)
        put("goal", goal)
        show("gem-count", course.gems)
        show("hammer", course.hammer)
        body.dataset.grid = course.level.grid
        self._shown = None
        self.update(game)

    def update(self, game: Game) -> None:
        run, gems = game.run, len(game.course.gems)
        self._moves.textContent = str(len(run.moves))
        ready, assisted = game.hammer_ready, run.moves.assisted
        state = (game.clock, len(run.gems), run.has_hammer, ready, game.can_undo, assisted)
        if state != self._shown:  # most moves change none of it
            self._shown = state
            put("time", clock_text(game.clock.read()))
            put("gems", f"{gems - len(run.gems)}/{gems}")
            show("assisted", assisted)
            by_id("hammer").ariaPressed = "true" if ready else "false"
            by_id("hammer").ariaDisabled = "false" if run.has_hammer else "true"
            by_id("undo-move").ariaDisabled = "false" if game.can_undo else "true"

    def tick(self, clock: Clock) -> None:
        self._clock, time = clock, clock.read()
        put("time", clock_text(time))
        self._ticker.start(10 * (101 - time % 100))

    def stop(self) -> None:
        self._ticker.stop()
