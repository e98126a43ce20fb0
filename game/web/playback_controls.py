"""The play, pause, step, speed and skip controls, which drive any stepwise animation."""

from collections.abc import Callable
from typing import Protocol

from game.maze.steps import Work
from game.web.browser.dom import Timer, by_id, media, now, on, on_click, put
from game.web.browser.tasks import Worker


class Animation(Protocol):
    """It may also have a `step_length` below 1, if its latest step is to pass more quickly."""

    def rewind(self) -> Work[None]: ...

    def advance(self) -> bool:
        """Take one step, and return whether there are more."""

    def report(self) -> None:
        """Bring the screen up to date."""


TICK_MS = 16
# One tick spends at most this long on steps.
BUDGET_MS = 10


class PlaybackControls:
    """Its elements have the ids PREFIX-run, -step, -rewind, -skip, -speed, -rate and -caption."""

    _animation: Animation

    def __init__(self, prefix: str, failed: Callable[[str], object]) -> None:
        self._prefix = prefix
        self._worker = Worker(failed)
        self._timer = Timer(self._tick)
        self._steps_due = self._last_tick = 0.0
        self._ended = self._rewound = False
        self._speed = by_id(prefix + "-speed")
        on_click(prefix + "-run", lambda: self.pause() if self._timer.running else self._play())
        on_click(prefix + "-step", lambda: self._start(self._step()))
        on_click(prefix + "-rewind", self._rewind)
        on_click(prefix + "-skip", self.skip)
        on(self._speed, "input", lambda _: self._show_rate())
        self._show_rate()

    def load(self, animation: Animation, speed: int) -> None:
        self._animation = animation
        self._speed.value = speed
        self._show_rate()
        self._rewind()
        if not media("(prefers-reduced-motion: reduce)"):
            self._play()

    def skip(self) -> None:
        self._start(self._skip_to_end())

    def pause(self) -> None:
        self._timer.stop()
        self._worker.cancel()
        self._update_labels()

    def _update_labels(self) -> None:
        playing = self._timer.running
        put(self._prefix + "-run", "Pause" if playing else "Play again" if self._ended else "Play")
        # A screen reader cannot keep up during playback, so the caption is announced only after
        # a single step, at a pause and at the end.
        by_id(self._prefix + "-caption").setAttribute("aria-live", "off" if playing else "polite")

    def _show_rate(self) -> None:
        rate = 2 ** int(self._speed.value) / 2
        text = "a step every 2 seconds" if rate < 1 else f"{int(rate):,} a second"
        put(self._prefix + "-rate", text)
        self._speed.setAttribute("aria-valuetext", text)

    def _start(self, work: Work[None]) -> None:
        self.pause()
        self._worker.start(work)

    def _rewind(self) -> None:
        self._ended = self._rewound = False
        self._start(self._ensure_rewound())

    def _ensure_rewound(self) -> Work[None]:
        """Finish rewinding. Every button does this first, since it may have cancelled a rewind."""
        if not self._rewound:
            yield from self._animation.rewind()
            self._rewound = True
            self._animation.report()

    def _advance(self) -> None:
        self._ended = self._ended or not self._animation.advance()

    def _play(self) -> None:
        if self._ended:
            self._ended = self._rewound = False
        self._start(self._run())

    def _run(self) -> Work[None]:
        yield from self._ensure_rewound()
        self._steps_due, self._last_tick = 1, now()
        self._timer.start(0)
        self._update_labels()

    def _tick(self) -> None:
        time = now()
        self._steps_due += min(time - self._last_tick, 100) / 2000 * 2 ** int(self._speed.value)
        self._last_tick, due = time, self._steps_due >= 1
        while self._steps_due >= 1 and not self._ended and now() < time + BUDGET_MS:
            self._advance()
            self._steps_due -= getattr(self._animation, "step_length", 1)
        self._steps_due %= 1  # steps that did not fit into this tick are not carried over
        if self._ended:
            self._update_labels()
        else:
            self._timer.start(TICK_MS)
        if due:
            self._animation.report()

    def _step(self) -> Work[None]:
        yield from self._ensure_rewound()
        self._advance()
        self._update_labels()
        self._animation.report()

    def _skip_to_end(self) -> Work[None]:
        yield from self._ensure_rewound()
        # Nothing is drawn until the end, because drawing would take longer than the steps.
        steps = 0
        while not self._ended:
            self._advance()
            steps += 1
            yield steps / (steps + 20000)
        self._update_labels()
        self._animation.report()
