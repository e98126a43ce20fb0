"""A timer that plays the recorded moves of a ghost or a replay, each at its own time."""

from collections.abc import Callable

from game.play.runs.clock import Playback
from game.web.browser.dom import Timer


class PlaybackTimer:
    """Sleeps between moves, and stops when the playback's clock does."""

    def __init__(self, reached: Callable[[Playback, list[int]], object]) -> None:
        self._reached = reached  # is called with the cells that the moves reached
        self._timer = Timer(self._wake)
        self._playback: Playback | None = None

    def play(self, playback: Playback | None) -> None:
        """Begin, or go on after the clock has stood still. None stops it."""
        self._timer.stop()
        self._playback = playback
        self._wake()

    def _wake(self) -> None:
        playback = self._playback
        if playback and playback.clock.running and not playback.over:
            cells = playback.due()
            if not playback.over:
                self._timer.start(10 * min(playback.wait(), 6000))
            if cells:
                self._reached(playback, cells)
