"""The play screen: it opens a level, and keeps board, words and save in step with the game."""

from __future__ import annotations

import gc
from typing import TYPE_CHECKING

from game.formats.links.address import decode_address
from game.formats.links.link import EDITED, encode_link, reading_level, unchecked, was_edited
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.play import game as events
from game.play import words
from game.play.building import build
from game.play.game import Game
from game.play.run import why_unplayable
from game.web.browser.dom import (
    Timer,
    body,
    by_id,
    document,
    fresh_seed,
    is_upright,
    now,
    on,
    on_click,
    show,
    today,
    window,
)
from game.web.browser.tasks import Worker
from game.web.play.board import Board
from game.web.play.controls import Controls
from game.web.play.dashboard import Dashboard
from game.web.play.haunting import Haunting
from game.web.play.keeper import Keeper, recorded_run
from game.web.play.narrator import Narrator, goal
from game.web.play.pointer import Pointer

if TYPE_CHECKING:
    from game.maze.steps import Work
    from game.play.clock import Playback
    from game.play.level import Level
    from game.play.progress import Result
    from game.play.run import Run
    from game.web.app import App
    from game.web.browser.tasks import Job
    from game.web.play.result import ResultPanel

SAVE_MS = 400
GIVE_UP_STEPS = 30  # that are read out


class PlayScreen:
    level: Level
    _game: Game
    _keeper: Keeper

    def __init__(self, app: App) -> None:
        self._app = app
        self._playing = False  # whether the game takes moves
        self._ghost_code = ""
        self._tremaux: int | None = None  # in fog, the moves that stars are set against
        self._worker, self._thinker = Worker(app.fail), Worker(app.fail)
        self._board = Board(app.fail)
        self.controls = Controls(
            self._say_where, self._board.look, lambda: app.store.setting("letters", True)
        )
        self._pointer = Pointer(self._board)
        self._dashboard = Dashboard()
        self._narrator = Narrator(app.notices)
        self._haunting = Haunting(self._ghost_moved)
        self._saver = Timer(self._tidy)
        self._result: ResultPanel | None = None
        on_click("restart", self._restart)
        on_click("undo-move", self._undo)
        on_click("hammer", self._toggle_hammer)
        on_click("hint", lambda: self._think(self._hint()))
        on_click("give-up", lambda: self._think(self._give_up()))
        on_click("new", self._new_maze)
        on_click("customise", lambda: app.ask_recipe(self.level, "Play", app.play))
        on_click("share-level", lambda: app.share(self._keeper.link(), "Can you solve this maze?"))
        on(
            document,
            "visibilitychange",
            lambda _: self._pause() if document.hidden else self._go_on(),
        )
        on(window, "pagehide", lambda _: self._pause())

    def _level_for(self, fields: dict[str, str]) -> Work[Level]:
        """The bare address goes on with the last run, or else gives a newcomer's maze."""
        if not fields:
            unfinished = self._app.store.read("unfinished")
            if not unfinished:
                from game.play.welcome import welcome_level

                return welcome_level(int(window.Math.random() * 0x3FFFFFFF), is_upright())
            fields = decode_address(unfinished[-1]["level"])
        return (yield from reading_level(fields, PAGE, fresh_seed(), today()))

    def open(self, fields: dict[str, str]) -> Job:
        app = self._app
        self._hide_result()
        app.level = self.level = level = yield from self._level_for(fields)
        course = yield from build(level)
        if reason := why_unplayable(course):
            by_id("error-edit").href = unchecked(encode_link(level, before=[("editor", "")]))
            show("error-edit")
            raise MazeError(reason + " It can be edited, but not played.")
        if was_edited(fields, course.par):
            app.notices.standing(EDITED)
        self._keeper, self._tremaux = Keeper(app.store, course), None
        self._narrator.sound = app.store.setting("sound", False)
        ghost, self._ghost_code = None, ""
        if "run" in fields:
            try:
                ghost = yield from recorded_run(course, fields["run"], True)
                self._ghost_code = fields["run"]
            except MazeError as error:
                app.notices.standing(f"{error} You are playing without a ghost.")
        if level.fog:
            from game.play.walkers import walker_moves

            self._tremaux = yield from walker_moves(course, "tremaux", PAGE)
        run, time = yield from self._keeper.resume()
        replaying = ghost if "replay" in fields else None
        self._game = game = Game(run, now, self._tell, time, None if replaying else ghost)
        if "" < level.daily < today():
            app.notices.standing(
                f"This one is from {level.daily}.", link=("Play today's", "#puzzle")
            )
        if replaying:
            self._show_address([("replay", "")])
            code, self._ghost_code = self._ghost_code, ""
            yield from self._show_recorded(replaying, code, None)
        elif not (ghost or len(run.moves)) and (counted := (yield from self._counted_run())):
            self._show_address([])
            yield from self._show_recorded(counted[0], counted[1]["run"], counted[1])
        else:
            yield from self._begin()
            if len(game.run.moves):
                app.notices.passing("Your run goes on where you left it.")

    def _counted_run(self) -> Job:
        """A daily's first finish and its result, if there is one and its moves are kept."""
        results = self._keeper.results() if self.level.daily else []
        try:
            if results and results[0]["run"]:
                run = yield from recorded_run(self._game.course, results[0]["run"], True)
                return run, results[0]
        except MazeError:
            pass  # the daily then simply opens for play
        return None

    def _show_recorded(self, run: Run, code: str, counted: Result | None) -> Job:
        yield from self._app.fetch()
        yield from self._app.store.load()
        self._dashboard.show(self._game)
        yield from self._result_panel().show_recorded(
            self._keeper, run, code, self._tremaux, counted
        )
        self.controls.active = True

    def _show_address(self, more: list[tuple[str, str]]) -> None:
        race = [("run", self._ghost_code)] if self._ghost_code else []
        by_id("back").href = link = self._keeper.link(*race + more)
        self._app.set_address(link)

    def _hide_result(self) -> None:
        if self._result:
            self._result.hide()
        if body.dataset.state == "won":
            body.dataset.state = "loading"

    def _begin(self) -> Job:
        game, level = self._game, self.level
        self._show_address([])
        self._dashboard.show(game, goal(level, game.ghost, self._tremaux))
        self._attach(game)
        yield from self._board.load(game.course, game)
        self.controls.active = True
        self._app.opened("playing", level.title(), level.describe())
        self._board.focus()
        self._narrator.began(game.run)

    def _attach(self, game: Game | None) -> None:
        self._playing = game is not None
        self.controls.attach(game)
        self._pointer.attach(game)

    def leave(self) -> None:
        self._pause()
        self._attach(None)
        self.controls.active = False
        self._worker.cancel()
        self._thinker.cancel()
        self._board.hide()
        if self._result:
            self._result.stop()

    # What the game reports.

    def _tell(self, event: int, steps: int) -> None:
        game, narrator = self._game, self._narrator
        self._dashboard.update(game)
        if event == events.MOVED:
            self._moved(game.run, steps)
        elif event == events.RESTARTED:
            self.leave()
            self._keeper.save(game.run, 0)
            self._app.notices.passing("Undo brings your run back." if game.can_undo else "")
            self._hide_result()
            self._worker.start(self._begin())
        elif event == events.UNDONE:
            self._worker.start(self._board.load(game.course, game, same_view=True))
            self._save()
            self._go_on()
            narrator.undone(game.run)
        elif event == events.BUMPED:
            narrator.bumped(game)
        elif event == events.ASKED:
            narrator.asked(game)
        elif event == events.READIED:
            narrator.readied(game)
        else:
            self._save()
        self._board.frames.request()

    def _moved(self, run: Run, steps: int) -> None:
        game = self._game
        self._keeper.moved(run, steps)
        if self._board.camera.looking:
            self._board.come_back()
        if run.won:
            self._pause()
            self._attach(None)
            self._narrator.play("win")
            result = self._keeper.finish(run, run.stars(self._tremaux))
            self._worker.start(self._show_win(result))
            return
        if not self._dashboard.ticking:
            self._go_on()
        if not self._saver.running:
            self._saver.start(SAVE_MS)
        self._narrator.moved(game, steps)

    def _show_win(self, result: Result) -> Job:
        try:
            yield from self._app.fetch()
        except MazeError as error:
            raise MazeError(
                f"You scored {self._game.run.score}, and that is saved. {error}"
            ) from None
        yield from self._app.store.load()
        panel = self._result_panel()
        yield 0.0
        panel.show_win(self._keeper, self._game, result, self._ghost_code, self._tremaux)

    def _ghost_moved(self, playback: Playback, cells: list[int]) -> None:
        self._board.move_ghost(cells)
        if playback.over:
            self._app.notices.passing("The ghost is out. Moves count before time.")

    # What the buttons do.

    def _restart(self) -> None:
        if self.controls.active:
            self._game.restart()

    def _undo(self) -> None:
        if self._playing:
            self.controls.release_all()
            if not self._game.undo() and len(self._game.run.moves):
                self._app.notices.passing("Only your last input can be taken back.")
            self._board.focus()

    def _toggle_hammer(self) -> None:
        if self._playing:
            self.controls.release_all()
            self._game.toggle_hammer()

    def _new_maze(self) -> None:
        level, seed = self.level, fresh_seed()
        if level.drawn:
            self._app.go("#seed=" + seed)
        else:
            self._app.play(level.but(seed=seed))

    def _say_where(self) -> None:
        if self._playing:
            run = self._game.run
            moves = words.counted(len(run.moves), "move")
            self._app.notices.passing(f"{moves}. {words.whereabouts(run)}")

    def _think(self, job: Job) -> None:
        if self._playing:
            self._board.focus()
            self._thinker.start(job)

    def _hint(self) -> Job:
        game = self._game
        game.hint = yield from game.assist()
        self._board.frames.request()
        self._say_way("Hint", game.hint)

    def _give_up(self) -> Job:
        game = self._game
        self._board.reveal(game.course.route())
        self._app.notices.passing("Here is the best route. Walk it, restart, or take a new maze.")
        self._say_way("From here", (yield from game.assist(GIVE_UP_STEPS)))

    def _say_way(self, lead: str, cells: list[int]) -> None:
        if cells:
            self._app.notices.announce(f"{lead}: {words.directions(self._game.run, cells)}.")
        else:
            self._app.notices.passing("There is no way out now that the hammer is spent. Restart.")

    def _result_panel(self) -> ResultPanel:
        if self._result is None:
            from game.web.play.result import ResultPanel

            self._result = ResultPanel(self._app, self._board, self._restart, self._new_maze)
        return self._result

    # Time and saving.

    def _go_on(self) -> None:
        """After the first move, and when a tab that the clock was running in comes back."""
        game = self._game if self._playing else None
        if game and game.clock.used and not document.hidden:
            game.clock.start()
            self._haunting.play(game.haunting)
            self._dashboard.tick(game.clock)

    def _pause(self) -> None:
        self.controls.release_all()
        self._haunting.play(None)
        self._dashboard.stop()
        if self._playing:
            self._game.clock.stop()
            self._save()

    def _tidy(self) -> None:
        """Between moves. Garbage that is collected now cannot hold up a key press."""
        self._save()
        gc.collect()

    def _save(self) -> None:
        self._saver.stop()
        if self._playing and not self._game.run.won:
            self._keeper.save(self._game.run, self._game.clock.read())


def create(app: App) -> PlayScreen:
    return PlayScreen(app)
