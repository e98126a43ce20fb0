"""A run's time, and recorded moves played back against it."""

from collections.abc import Callable

from game.play.runs.run import Run


class Clock:
    """A stopwatch that counts hundredths of a second. `now` gives the time in milliseconds."""

    def __init__(self, now: Callable[[], float], time: int = 0) -> None:
        self._now = now
        self._banked = 10.0 * time
        self._since: float | None = None
        self.used = False

    @property
    def running(self) -> bool:
        return self._since is not None

    def read(self) -> int:
        return int(self._banked + (0 if self._since is None else self._now() - self._since)) // 10

    def start(self) -> None:
        if self._since is None:
            self._since, self.used = self._now(), True

    def stop(self) -> None:
        if self._since is not None:
            self._banked += self._now() - self._since
            self._since = None


class Playback:
    """Gives out the moves of a finished run, each when the clock reaches its time."""

    def __init__(self, run: Run, clock: Clock, longest_pause: int = 1 << 29) -> None:
        self.run = run
        self.clock = clock
        self.made = 0  # moves handed out
        self._times: list[int] = []
        before = time = 0
        for recorded in run.moves.times:
            time += min(recorded - before, longest_pause)
            before = recorded
            self._times.append(time)

    @property
    def over(self) -> bool:
        return self.made == len(self._times)

    def due(self) -> list[int]:
        """The cells reached since the last call."""
        first, time = self.made, self.clock.read()
        while not self.over and self._times[self.made] <= time:
            self.made += 1
        return list(self.run.walk[first + 1 : self.made + 1])

    def wait(self) -> int:
        """Hundredths of a second until the next move."""
        return self._times[self.made] - self.clock.read()
