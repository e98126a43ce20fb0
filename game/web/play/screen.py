"""The play screen: it keeps the board, the text and the save in step with the game."""

import gc
from typing import Any

from game.maze.errors import MazeError
from game.maze.steps import Work
from game.play.levels.level import Level
from game.play.runs import game as events
from game.play.runs.clock import Playback
from game.play.runs.game import Game
from game.play.runs.results import Result
from game.play.runs.run import Run
from game.play.text import spoken_text
from game.play.text.plurals import counted
from game.web.app import App
from game.web.browser.dom import (
    Timer,
    body,
    by_id,
    document,
    fresh_seed,
    now,
    on,
    on_click,
    window,
)
from game.web.browser.tasks import Job, Worker
from game.web.play import level_loading
from game.web.play.board import Board
from game.web.play.controls import Controls
from game.web.play.help_buttons import HelpButtons
from game.web.play.narrator import Narrator, goal
from game.web.play.playback_timer import PlaybackTimer
from game.web.play.pointer import Pointer
from game.web.play.result import ResultPanel
from game.web.play.run_saver import RunSaver
from game.web.play.status_bar import StatusBar

SAVE_MS = 400


class PlayScreen:
    level: Level
    _game: Game
    _run_saver: RunSaver

    def __init__(self, app: App) -> None:
        self._app = app
        self._playing = False  # whether the game takes moves
        self._ghost_code = self._won_code = ""
        self._tremaux: int | None = None  # in fog, stars compare a run with this solver's moves
        self._worker = Worker(app.fail)
        self._board = Board(app.fail)
        self.controls = Controls(
            self._announce_position, self._board.look, lambda: app.store.setting("letters", True)
        )
        self._pointer = Pointer(self._board)
        self._help_buttons = HelpButtons(app, self._board)
        self._narrator = Narrator(app.notices)
        self._status_bar = StatusBar(app, self._narrator.feedback)
        self._ghost_timer = PlaybackTimer(self._ghost_moved)
        self._save_timer = Timer(self._save_and_collect_garbage)
        self._result: ResultPanel | None = None
        on_click("restart", self._restart)
        on_click("undo-move", self._undo)
        on("back", "click", self._go_back_to_game)
        on(document, "mousedown", self._keep_focus_on_board)
        on(window, "focus", lambda _: self._catch_up())
        on(window, "storage", lambda _: self._check_shown())
        on("steering", "click", self._act)
        on_click("new", self._new_maze)
        on_click("customise", lambda: app.ask_options(self.level, "Play", app.play))
        on_click(
            "share-level", lambda: app.share(self._run_saver.link(), "Can you solve this maze?")
        )
        on(
            document,
            "visibilitychange",
            lambda _: self._pause() if document.hidden else self._resume(),
        )
        on(window, "pagehide", lambda _: self._pause())

    def open(self, fields: dict[str, str]) -> Job:
        """Build the level that a link names, and show its replay, its result or a run to play."""
        app = self._app
        self._hide_result()
        app.level = self.level = yield from level_loading.choose_level(fields, app)
        course = yield from level_loading.find_or_build(
            self.level, not (fields or app.store.read("unfinished")), app
        )
        level_loading.check_course(course, fields, app.notices)
        self._run_saver = saver = RunSaver(app.store, course)
        self._narrator.feedback.sound = app.store.setting("sound", False)
        self._narrator.feedback.vibration = app.store.setting("vibration", True)
        self._tremaux = (
            (yield from level_loading.fog_target(course, app)) if self.level.fog else None
        )

        ghost = None
        if "run" in fields:
            ghost = yield from level_loading.read_ghost(course, fields["run"], app.notices)
        self._ghost_code = fields["run"] if ghost else ""
        replaying = ghost if "replay" in fields else None
        run, time, history = yield from saver.resume()
        self._game = Game(
            run, now, self._on_game_event, time, None if replaying else ghost, history
        )
        # The history's note is the run that was won there. A finished daily opens on its result.
        won_here = app.history.note()
        is_fresh_daily = self.level.daily and not (ghost or len(run.moves) or history.steps)
        if replaying:
            self._show_address([("replay", "")])
            code, self._ghost_code = self._ghost_code, ""
            panel = yield from self._prepare_result(None)
            panel.show_replay(saver, replaying, code, self._tremaux)
        elif (won_here or is_fresh_daily) and (
            finished := (yield from saver.finished_run(won_here))
        ):
            self._show_address([])
            self._remember_win(won_here)
            panel = yield from self._prepare_result(finished[0])
            verdict = "" if won_here else "Your result"
            panel.show_finish(saver, finished[0], finished[1], ghost, self._tremaux, verdict)
        else:
            yield from self._start_playing()
            if len(run.moves):
                app.notices.passing("Your run goes on where you left it.")

    def _prepare_result(self, run: Run | None) -> Work[ResultPanel]:
        """Load all that the result needs, and put the course on the board with any run's trail."""
        yield from self._app.bundles.load_shared()
        yield from self._app.store.load()
        self._status_bar.show(self._game)
        yield from self._board.load(self._game.course, None)
        if run:
            yield from self._board.scene.lay_down(run)
        self.controls.active = True
        return self._result_panel()

    def _remember_win(self, code: str) -> None:
        """Make the browser's Back button, and the page's own, return to this result."""
        self._won_code = code
        self._app.history.set_note(code)

    def _go_back_to_game(self, click: Any) -> None:
        if self._won_code and not (click.ctrlKey or click.metaKey or click.shiftKey):
            click.preventDefault()
            self._app.go(by_id("back").hash, self._won_code)

    def day_changed(self) -> None:
        level_loading.point_to_today(self.level, self._app.notices)
        if self._result and body.dataset.state == "won":
            self._result.day_changed()
        self._check_shown()

    def _check_shown(self) -> None:
        """Keep the run's assisted mark up to date, since another tab may show the route."""
        if self._playing:
            self._run_saver.check_shown(self._game.run)
            self._status_bar.update(self._game)

    def _show_address(self, more: list[tuple[str, str]]) -> None:
        race = [("run", self._ghost_code)] if self._ghost_code else []
        by_id("back").href = link = self._run_saver.link(*race + more)
        self._app.set_address(link)
        self._won_code = ""

    def _hide_result(self) -> None:
        if self._result:
            self._result.hide()
        if body.dataset.state == "won":
            body.dataset.state = "loading"

    def _start_playing(self) -> Job:
        game, level = self._game, self.level
        self._show_address([])
        if self._run_saver.check_shown(game.run):
            self._app.notices.passing("You saw the best route today, so this run is assisted.")
        self._status_bar.show(game, goal(game.course, game.ghost, self._tremaux))
        self._board.last_walk = yield from self._run_saver.last_walk()
        self._attach(game)
        yield from self._board.load(game.course, game)
        self.controls.active = True
        self._app.opened("playing", level.title(), level.describe())
        self._board.focus()
        self._narrator.began(game.run)
        self._help_buttons.update()
        self._save_timer.start(SAVE_MS)  # this also collects the garbage of the build

    def _attach(self, game: Game | None) -> None:
        self._playing = game is not None
        self.controls.attach(game)
        self._pointer.attach(game)
        self._help_buttons.attach(game)

    def leave(self) -> None:
        self._pause()
        self._attach(None)
        self.controls.active = False
        self._worker.cancel()
        self._board.hide()
        if self._result:
            self._result.stop()

    # What the game reports.

    def _on_game_event(self, event: int, detail: int) -> None:
        game, narrator = self._game, self._narrator
        self._status_bar.update(game)
        if event == events.MOVED:
            self._moved(game.run, detail)
        elif event == events.RESTARTED:
            self.leave()
            self._run_saver.save(game.run, 0, game.history)
            self._app.notices.passing("Undo brings your run back." if game.can_undo else "")
            self._hide_result()
            self._worker.start(self._start_playing())
        elif event == events.UNDONE:
            self._worker.start(self._board.load(game.course, game, same_view=True))
            self._save()
            self._resume()
            narrator.undone(game.run)
        elif event == events.BUMPED:
            self._board.bump(detail)
            narrator.bumped(game)
        elif event == events.ASKED:
            narrator.asked(game)
        elif event == events.TOGGLED:
            narrator.toggled(game, game.run.machine.actions[detail])
        else:
            self._save()
        if event != events.RESTARTED:
            self._help_buttons.update()
        self._board.frames.request()

    def _moved(self, run: Run, steps: int) -> None:
        game = self._game
        self._run_saver.moved(run, steps)
        if self._board.camera.looking:
            self._board.come_back()
        if run.won:
            self._pause()
            self._attach(None)
            self._narrator.feedback.play("win")
            result = self._run_saver.finish(run, self._tremaux)
            self._remember_win(result["run"])
            self._worker.start(self._show_win(result))
            return
        if not self._status_bar.ticking:
            self._resume()
        if not self._save_timer.running:
            self._save_timer.start(SAVE_MS)
        self._narrator.moved(game, steps)

    def _show_win(self, result: Result) -> Job:
        try:
            yield from self._app.bundles.load_shared()
        except MazeError as error:
            raise MazeError(
                f"You scored {self._game.run.score}, and that is saved. {error}"
            ) from None
        yield from self._app.store.load()
        panel = self._result_panel()
        yield 0.0
        panel.show_finish(self._run_saver, self._game.run, result, self._game.ghost, self._tremaux)

    def _ghost_moved(self, playback: Playback, cells: list[int]) -> None:
        self._board.move_ghost(cells)
        if playback.over:
            self._app.notices.passing("The ghost is out. Moves count before time.")

    # What the buttons do.

    def _keep_focus_on_board(self, press: Any) -> None:
        """A clicked button must not take the focus, or Space and Enter would press it again."""
        if self._playing and press.target.closest("button:not(dialog *)") is not None:
            press.preventDefault()
            self._board.focus()

    def _restart(self) -> None:
        if self.controls.active:
            self._game.restart()

    def _undo(self) -> None:
        if self._playing:
            self.controls.release_all()
            game, tries = self._game, self._game.run.moves.tries
            if not game.undo() and len(game.run.moves):
                self._app.notices.passing("Only your last input can be taken back.")
            elif game.run.moves.tries > tries:
                self._app.notices.passing("Going back further counts as a new try.")
            self._board.focus()

    def _act(self, click: Any) -> None:
        """Use the action of a rule, if it is that action's button that was clicked."""
        button = click.target.closest("[data-rule]")
        if self._playing and button is not None:
            self.controls.release_all()
            self._game.act(button.id)

    def _new_maze(self) -> None:
        level, seed = self.level, fresh_seed()
        if level.drawn:
            self._app.go("#seed=" + seed)
        else:
            self._app.play(level.but(seed=seed))

    def _announce_position(self) -> None:
        if self._playing:
            run = self._game.run
            moves = counted(len(run.moves), "move")
            self._app.notices.passing(f"{moves}. {spoken_text.whereabouts(run)}")

    def _result_panel(self) -> ResultPanel:
        if self._result is None:
            from game.web.play import result  # deferred: in a later bundle

            self._result = result.ResultPanel(self._app, self._board, self._restart, self._new_maze)
        return self._result

    # Time and saving.

    def _resume(self) -> None:
        """Run the clock and the ghost, after the first move or when a hidden tab comes back."""
        game = self._game if self._playing else None
        if game and game.clock.used and not document.hidden:
            game.clock.start()
            self._ghost_timer.play(game.ghost_playback)
            self._status_bar.tick(game.clock)

    def _catch_up(self) -> None:
        """On coming back to this tab, go on from whatever was played in another."""
        in_dialog = document.querySelector("dialog[open]") is not None
        if self._playing and not in_dialog and self._run_saver.changed_elsewhere():
            self._app.route()

    def _pause(self) -> None:
        self.controls.release_all()
        self._ghost_timer.play(None)
        self._status_bar.stop()
        if self._playing:
            self._game.clock.stop()
            self._save()

    def _save_and_collect_garbage(self) -> None:
        """This runs between moves, when collecting garbage cannot hold up a key press."""
        self._save()
        gc.collect()

    def _save(self) -> None:
        self._save_timer.stop()
        game = self._game if self._playing else None
        if game and not game.run.won:
            self._run_saver.save(game.run, game.clock.read(), game.history)


def create(app: App) -> PlayScreen:
    return PlayScreen(app)
