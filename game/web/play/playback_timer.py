"""Recorded moves, played on the board in their own time."""

from __future__ import annotations

from collections.abc import Callable

from game.play.runs.clock import Playback
from game.web.browser.dom import Timer


class PlaybackTimer:
    """It sleeps between moves, and stops with the playback's clock."""

    def __init__(self, reached: Callable[[Playback, list[int]], object]) -> None:
        self._reached = reached  # told the new cells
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
