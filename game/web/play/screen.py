"""The play screen: it opens a level, applies moves, and keeps the board and the save in step."""

from __future__ import annotations

import gc
from typing import TYPE_CHECKING

from game.formats.links.address import decode_address, encode_fields
from game.formats.links.link import EDITED, decode_level, encode_link, ending, unchecked, was_edited
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.play import words
from game.play.building import build
from game.play.run import why_unplayable
from game.play.score import clock_text
from game.web.browser.dom import (
    Timer,
    body,
    by_id,
    document,
    fresh_seed,
    media,
    on,
    on_click,
    options,
    put,
    show,
    today,
    window,
)
from game.web.browser.tasks import Worker
from game.web.play.board import Board
from game.web.play.clock import Clock, Playback
from game.web.play.controls import Controls
from game.web.play.keeper import Keeper, recorded_run
from game.web.play.narrator import Narrator, goal
from game.web.play.pointer import Pointer

if TYPE_CHECKING:
    from game.play.course import Course
    from game.play.level import Level
    from game.play.run import Run
    from game.web.app import App
    from game.web.browser.tasks import Job
    from game.web.play.result import ResultPanel

HINT_STEPS = 6
SAVE_MS = 400


class PlayScreen:
    keeper: Keeper
    level: Level

    def __init__(self, app: App) -> None:
        self.app = app
        self.active = False  # on show, with a level open
        self.playing = False  # and taking moves
        self.ghost: Run | None = None
        self.ghost_code = ""
        self.walkers: dict[str, int | None] = {}
        self.worker = Worker(app.fail)
        self.board = Board(app.fail)
        self.controls = Controls(self)
        self._pointer = Pointer(self)
        self._clock = Clock()
        self._haunting = Playback(self._ghost_moved)
        self._ticker = Timer(self._tick)
        self._saver = Timer(self._tidy)
        self._result: ResultPanel | None = None
        self._narrator = Narrator(app.notices)
        self._moves = by_id("moves")
        on_click("restart", self.restart)
        on_click("hint", lambda: self._assist(self._hint()))
        on_click("give-up", lambda: self._assist(self._give_up()))
        on_click("new", self.new_maze)
        on_click("customise", lambda: app.ask_recipe(self.level, "Play", app.play))
        on_click("share-level", lambda: app.share(self.link(), "Can you solve this maze?"))
        on(
            document,
            "visibilitychange",
            lambda _: self._pause() if document.hidden else self._go_on(),
        )
        on(window, "pagehide", lambda _: self._pause())
        on("maze", "blur", lambda event: event.target.classList.remove("unmarked"))

    @property
    def run(self) -> Run:
        return self.keeper.run

    def link(self, *after: tuple[str, str]) -> str:
        return self.keeper.link + encode_fields(ending(after, self.run.par))

    def open(self, fields: dict[str, str]) -> Job:
        app = self.app
        self._show_controls()
        if not fields:
            unfinished = app.store.read("unfinished")
            if unfinished:
                fields = decode_address(unchecked(unfinished[-1]["level"]))
            elif media("(max-width: 40rem) and (orientation: portrait)"):
                fields = {"size": "13x17"}
        app.level = self.level = level = decode_level(fields, PAGE, fresh_seed(), today())
        course = yield from build(level)
        if reason := why_unplayable(course):
            by_id("error-edit").href = unchecked(encode_link(level, before=[("editor", "")]))
            show("error-edit")
            raise MazeError(reason + " It can be edited, but not played.")
        if was_edited(fields, course.par):
            app.notices.standing(EDITED)
        self.keeper, self.walkers = Keeper(app.store, course), {}
        self._narrator.sound = app.store.setting("sound", False)
        yield from self._summon_ghost(course, fields)
        if level.fog:
            yield from self.send_walkers()
        put("par", course.par)
        replaying = self.ghost if "replay" in fields else None
        extra = [("run", self.ghost_code)] * bool(self.ghost) + [("replay", "")] * bool(replaying)
        app.set_address(self.link(*extra))
        by_id("back").href = self.link(*extra)
        if replaying:
            self.ghost = None
            yield from self._result_panel().show_recorded(replaying, self.ghost_code)
        else:
            yield from self._begin((yield from self.keeper.resume()))

    def _summon_ghost(self, course: Course, fields: dict[str, str]) -> Job:
        self.ghost, self.ghost_code = None, fields.get("run", "")
        if "run" in fields:
            try:
                self.ghost = yield from recorded_run(course, self.ghost_code, True)
            except MazeError as error:
                self.app.notices.standing(f"{error} You are playing without a ghost.")

    def send_walkers(self) -> Job:
        """Let the wall follower and Trémaux try the maze, unless it is too large."""
        if not self.walkers and max(self.level.size) <= PAGE.searched:
            from game.workshop.compare import walker_moves

            grid = yield from self.run.course.grid()
            self.walkers = yield from walker_moves(grid, PAGE)

    def _show_controls(self) -> None:
        show("result", False)
        put("score", "")
        if body.dataset.state == "won":
            body.dataset.state = "loading"

    def _begin(self, time: int) -> Job:
        run, level = self.run, self.level
        self._clock = Clock(time)
        self._haunting.load(self.ghost, self._clock)
        self._moves.textContent = str(len(run.moves))
        put("time", clock_text(time))
        put("goal", goal(level, self.ghost, self.walkers))
        show("assisted", run.moves.assisted)
        yield from self.board.load(run.course, run.cells(), self.ghost is not None)
        self.active = self.playing = True
        self.app.opened("playing", level.title(), level.describe())
        self._focus_board()
        self._narrator.began(run)

    def _focus_board(self) -> None:
        """With no ring: that is for someone who tabs to the board."""
        canvas = self.board.canvas
        canvas.focus(options(preventScroll=True))
        canvas.classList.add("unmarked")

    def leave(self) -> None:
        self._pause()
        self.active = self.playing = False
        self.worker.cancel()
        self.board.hide()
        if self._result:
            self._result.stop()

    def restart(self) -> None:
        if self.active:
            self.leave()
            self.keeper.restart()
            self.app.notices.passing("")
            self.app.set_address(self.link(*[("run", self.ghost_code)] * bool(self.ghost)))
            self._show_controls()
            self.worker.start(self._begin(0))

    def new_maze(self) -> None:
        level, seed = self.level, fresh_seed()
        if level.drawn:
            self.app.go("#seed=" + seed)
        else:
            self.app.play(level.but(seed=seed))

    def dash(self, direction: int, round_bends: bool) -> None:
        if self.playing:
            self.move(self.run.dash(direction, round_bends) or [direction])

    def move(self, directions: list[int], held: bool = False) -> None:
        """Every control ends here. Against a wall a held key is silent."""
        if not self.playing:
            return
        run, scene = self.run, self.board.scene
        before, time = len(run.moves), self._clock.read()
        for direction in directions:
            if run.step(direction, time):
                scene.player.ahead.append(run.cell)
                if scene.hint:
                    scene.hint = scene.hint[1:] if scene.hint[1:2] == [run.cell] else []
        steps = len(run.moves) - before
        if not steps:
            if not held:
                self._narrator.bumped(run)
            return
        self._moves.textContent = str(len(run.moves))
        self.board.frames.request()
        self.keeper.moved()
        if run.won:
            self._win()
            return
        self._go_on(True)
        if not self._saver.running:
            self._saver.start(SAVE_MS)
        self._narrator.moved(run, steps)

    def say_where(self) -> None:
        if self.playing:
            text = f"{words.counted(len(self.run.moves), 'move')}. {words.whereabouts(self.run)}"
            self.app.notices.passing(text)

    def _assist(self, job: Job) -> None:
        if self.playing:
            self.run.moves.assisted = True
            show("assisted")
            self._save()
            self._focus_board()
            self.worker.start(job)

    def _hint(self) -> Job:
        run, ahead = self.run, [-1]
        while ahead[0] != run.cell:  # on a giant maze the player may move while it is worked out
            ahead = yield from run.course.way_out(run.cell, HINT_STEPS)
        self.board.scene.hint = ahead
        self.board.frames.request()
        self.app.notices.announce(f"Hint: {words.directions(run.course, ahead)}.")

    def _give_up(self) -> Job:
        self.board.scene.reveal(self.run.course.route())
        self.board.zoom_out()
        self.board.frames.request()
        self.app.notices.passing(
            "Here is the shortest route. Walk it, restart, or take a new maze."
        )
        ahead = yield from self.run.course.way_out(self.run.cell, 5 * HINT_STEPS)
        self.app.notices.announce(f"From here: {words.directions(self.run.course, ahead)}.")

    def _result_panel(self) -> ResultPanel:
        if self._result is None:
            from game.web.play.result import ResultPanel

            self._result = ResultPanel(self)
        return self._result

    def _win(self) -> None:
        self.playing = False
        self._pause()
        self._narrator.play("win")
        self._result_panel().show_win()

    def _go_on(self, moved: bool = False) -> None:
        """Start the clock at a move, or again when a tab that it was running in comes back."""
        clock = self._clock
        if self.playing and not clock.running and (moved or clock.used) and not document.hidden:
            clock.start()
            self._haunting.resume()
            self._tick()

    def _pause(self) -> None:
        self.controls.release_all()
        self._clock.stop()
        self._ticker.stop()
        self._save()

    def _tick(self) -> None:
        time = self._clock.read()
        put("time", clock_text(time))
        self._ticker.start(10 * (101 - time % 100))

    def _tidy(self) -> None:
        """Between moves. Garbage that is collected now cannot hold up a key press."""
        self._save()
        gc.collect()

    def _save(self) -> None:
        self._saver.stop()
        if self.playing:
            self.keeper.save(self._clock.read())

    def _ghost_moved(self, cells: list[int], finished: bool) -> None:
        if self.playing and self.board.scene.ghost:
            self.board.scene.ghost.ahead.extend(cells)
            self.board.frames.request()
            if finished:
                self.app.notices.passing("The ghost is out. Moves count before time.")


def create(app: App) -> PlayScreen:
    return PlayScreen(app)
