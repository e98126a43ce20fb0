"""A run's time, and recorded moves played back against it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.web.browser.dom import Timer, now

if TYPE_CHECKING:
    from collections.abc import Callable

    from game.play.run import Run


class Clock:
    """Hundredths of a second, counted only while it runs."""

    def __init__(self, time: int = 0) -> None:
        self._banked = 10.0 * time
        self._since: float | None = None
        self.used = False

    @property
    def running(self) -> bool:
        return self._since is not None

    def read(self) -> int:
        return int(self._banked + (0 if self._since is None else now() - self._since)) // 10

    def start(self) -> None:
        if self._since is None:
            self._since, self.used = now(), True

    def stop(self) -> None:
        if self._since is not None:
            self._banked += now() - self._since
            self._since = None


class Playback:
    """Hands out the cells of a finished run as their times come. It sleeps in between."""

    def __init__(self, reached: Callable[[list[int], bool], object]) -> None:
        self._reached = reached  # told the new cells, and whether they are the last
        self._timer = Timer(self.resume)
        self._cells: list[int] = []
        self._times: list[int] = []
        self._next = 0
        self._clock = Clock()

    def load(self, run: Run | None, clock: Clock, longest_pause: int = 1 << 29) -> None:
        self._timer.stop()
        self._cells, self._times, self._next, self._clock = [], [], 0, clock
        if run:
            self._cells, before, time = run.cells()[1:], 0, 0
            for recorded in run.moves.times:
                time += min(recorded - before, longest_pause)
                before = recorded
                self._times.append(time)

    def resume(self) -> None:
        first, times, time = self._next, self._times, self._clock.read()
        if not self._clock.running or first == len(times):
            return
        while self._next < len(times) and times[self._next] <= time:
            self._next += 1
        if self._next < len(times):
            self._timer.start(10 * min(times[self._next] - time, 6000))
        if self._next > first:
            self._reached(self._cells[first : self._next], self._next == len(times))
