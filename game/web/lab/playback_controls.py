"""Play, pause, step, speed and skip, for anything that goes in steps."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from game.maze.steps import Work
from game.web.browser.dom import Timer, add, by_id, emptied, media, now, on, on_click, put
from game.web.browser.tasks import Worker


class Show(Protocol):
    def rewind(self) -> Work[None]: ...

    def advance(self) -> bool:
        """Take one step. Gives whether there are more."""

    def report(self) -> None:
        """Bring the screen up to date."""


TICK_MS = 16
BUDGET_MS = 10
SOLVER_KEY = (
    ("role-seen", "Visited"),
    ("role-frontier", "Graph node"),
    ("role-spent", "Ruled out"),
    ("key-route", "Result"),
)


def legend(entries: tuple[tuple[str, str], ...]) -> None:
    parent = emptied("lab-legend")
    for style, meaning in entries:
        entry = add(parent, "span")
        add(entry, "i", "", style)
        entry.append(meaning)


class PlaybackControls:
    _show: Show

    def __init__(self, failed: Callable[[str], object]) -> None:
        self._worker = Worker(failed)
        self._timer = Timer(self._tick)
        self._owed = self._last = 0.0
        self._ended = self._rewound = False
        self._speed = by_id("lab-speed")
        on_click("lab-run", lambda: self.pause() if self._timer.running else self._play())
        on_click("lab-step", lambda: self._start(self._step()))
        on_click("lab-rewind", self._rewind)
        on_click("lab-skip", lambda: self._start(self._to_the_end()))
        on(self._speed, "input", lambda _: self._rate())

    def load(self, show: Show, speed: int) -> None:
        self._show = show
        self._speed.value = speed
        self._rate()
        self._rewind()
        if not media("(prefers-reduced-motion: reduce)"):
            self._play()

    def pause(self) -> None:
        self._timer.stop()
        self._worker.cancel()
        self._label()

    def _label(self) -> None:
        playing = self._timer.running
        put("lab-run", "Pause" if playing else "Play again" if self._ended else "Play")
        # A screen reader cannot keep up with a running caption. It hears steps, pauses and the end.
        by_id("lab-caption").setAttribute("aria-live", "off" if playing else "polite")

    def _rate(self) -> float:
        rate = 2 ** int(self._speed.value) / 2
        text = "a step every 2 seconds" if rate < 1 else f"{int(rate):,} a second"
        put("lab-rate", text)
        self._speed.setAttribute("aria-valuetext", text)
        return float(rate)

    def _start(self, work: Work[None]) -> None:
        self.pause()
        self._worker.start(work)

    def _rewind(self) -> None:
        self._ended = self._rewound = False
        self._start(self._get_ready())

    def _get_ready(self) -> Work[None]:
        """Every button begins with this, since it may have cut a long rewind short."""
        if not self._rewound:
            yield from self._show.rewind()
            self._rewound = True
            self._show.report()

    def _advance(self) -> None:
        self._ended = self._ended or not self._show.advance()

    def _play(self) -> None:
        if self._ended:
            self._ended = self._rewound = False
        self._start(self._run())

    def _run(self) -> Work[None]:
        yield from self._get_ready()
        self._owed, self._last = 1, now()
        self._timer.start(0)
        self._label()

    def _tick(self) -> None:
        time = now()
        self._owed += min(time - self._last, 100) / 2000 * 2 ** int(self._speed.value)
        self._last, due = time, self._owed >= 1
        while self._owed >= 1 and not self._ended and now() < time + BUDGET_MS:
            self._owed -= 1
            self._advance()
        self._owed %= 1  # what did not fit into this tick is not made up for
        if self._ended:
            self._label()
        else:
            self._timer.start(TICK_MS)
        if due:
            self._show.report()

    def _step(self) -> Work[None]:
        yield from self._get_ready()
        self._advance()
        self._label()
        self._show.report()

    def _to_the_end(self) -> Work[None]:
        yield from self._get_ready()
        steps = 0  # nothing is drawn on the way, which would take longer than the steps do
        while not self._ended:
            self._advance()
            steps += 1
            yield steps / (steps + 20000)
        self._label()
        self._show.report()
