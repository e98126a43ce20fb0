"""Goes over a finished run on the board: its replay, the best route, and the mistakes."""

from collections.abc import Callable

from game.maze.limits import PAGE
from game.play.runs.clock import Clock, Playback
from game.play.runs.mistakes import describe_kinds, explain
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.play.runs.run import Run
from game.play.runs.score import clock_text
from game.play.runs.solver_moves import solver_moves
from game.play.text import result_text
from game.web.browser.dom import now, put
from game.web.browser.tasks import Job, Worker
from game.web.play.board import Board
from game.web.play.playback_timer import PlaybackTimer
from game.web.play.status_bar import show_counters

LONGEST_PAUSE = 70  # hundredths of a second that a replay waits for a player who was thinking
MOST_MISTAKES = 2  # that are put into words


class RunReview:
    _run: Run

    def __init__(self, board: Board, failed: Callable[[str], object]) -> None:
        self._board = board
        self._worker = Worker(failed)
        self._timer = PlaybackTimer(self._replay_moved)
        self._replaying = False
        self.hides_route = False  # whether the player has yet to ask for the best route

    def open(self, run: Run, replay: bool) -> None:
        """Review a run. Unless it is to be replayed, it must be on the board already."""
        self._run, self._replaying = run, False
        self.hides_route = has_puzzle_loop(run.course.level) and len(run.moves) > run.par
        self._worker.start(self._replay() if replay else self._conclude(), at_once=False)

    def replay(self) -> None:
        self._worker.start(self._replay())

    def show_route(self) -> None:
        self.hides_route = False
        self._timer.play(None)
        self._worker.start(self._conclude())

    def stop(self) -> None:
        self._worker.cancel()
        self._timer.play(None)

    def _conclude(self) -> Job:
        run, board = self._run, self._board
        if self._replaying:  # the replay was cut short
            yield from board.load(run.course, None)
            yield from board.scene.lay_down(run)
            self._show_counters(len(run.moves))
            self._replaying = False
        if self.hides_route:
            put("losses", " ".join(describe_kinds((yield from explain(run)))))
            return
        # With loops there can be several shortest routes, and a perfect run is one of them.
        best = run.walk if len(run.moves) == run.par else list(run.course.route())
        yield from board.scene.mark_wasted(run.walk, best)
        board.reveal(iter(best))
        if len(run.moves) > run.par:
            yield from self._point_out_mistakes()
        if max(run.course.level.size) <= PAGE.searched and run.course.level.version == 1:
            follower = yield from solver_moves(run.course, "wall-follower", PAGE)
            tremaux = yield from solver_moves(run.course, "tremaux", PAGE)
            put("walkers", result_text.about_walkers(run.par, follower, tremaux))

    def _point_out_mistakes(self) -> Job:
        mistakes = yield from explain(self._run)
        marked = [mistake for mistake in mistakes if mistake.cell >= 0]
        if marked:
            shape, gap, cell = self._run.shape, marked[0].gap, marked[0].cell
            place = shape.middle(gap[0], shape.side_to(*gap)) if gap else shape.centre(cell)
            self._board.scene.mistake = place
            self._board.frames.request()
        put("losses", " ".join([mistake.sentence for mistake in mistakes[:MOST_MISTAKES]]))

    def _replay(self) -> Job:
        self._timer.play(None)
        self._replaying = True
        yield from self._board.load(self._run.course, None)
        clock = Clock(now, -30)
        clock.start()
        self._timer.play(Playback(self._run, clock, LONGEST_PAUSE))

    def _replay_moved(self, playback: Playback, cells: list[int]) -> None:
        self._board.scene.follow(self._run, playback.made)
        self._board.frames.request()
        self._show_counters(playback.made)
        if playback.over:
            self._replaying = False
            self._board.zoom_out()
            self._worker.start(self._conclude())

    def _show_counters(self, moves: int) -> None:
        put("moves", moves)
        put("time", clock_text(self._run.moves.times[moves - 1]))
        show_counters(self._run.machine, self._run.state_after(moves))
