"""Runs long jobs in slices, so that the page responds and MicroPython can collect garbage."""

from __future__ import annotations

import sys
from collections.abc import Callable, Generator
from typing import Any, TypeAlias

from game.maze.errors import MazeError
from game.web.browser.dom import by_id, now, window

# A job yields its progress from 0 to 1, or a `Waiting` to sleep until a promise settles.
Job: TypeAlias = Generator[Any, None, Any]

# The first slice is at most this long, so that the page does not stall even if a step overruns.
FIRST_SLICE_MS = 60
PROGRESS_DELAY_MS = 150  # a job that ends sooner shows no progress bar


class Waiting:
    """A promise that a job is waiting for and, once it has settled, its outcome."""

    def __init__(self, promise: Any) -> None:
        self.promise = promise
        self.value: Any = None
        self.failed = False


def settled(promise: Any) -> Generator[Waiting, None, Waiting]:
    """Sleep until a promise is fulfilled or rejected, and return the outcome."""
    waiting = Waiting(promise)
    yield waiting
    return waiting


class Worker:
    """Runs one job at a time. Starting a job cancels the one before."""

    _bar_owner: Worker | None = None  # the worker that is using the page's only progress bar

    def __init__(
        self,
        failed: Callable[[str], object],
        progress: Callable[[float], object] | None = None,
        slice_ms: float = 12,
    ) -> None:
        self._failed = failed
        self._progress = progress or self._show_progress
        self._slice_ms = slice_ms
        self._job: Job | None = None
        self._began = 0.0
        self._queued = self._asleep = False
        # A message, unlike a timer, is neither delayed by 4 ms nor throttled in a hidden tab.
        self._channel = window.MessageChannel.new()
        self._channel.port1.onmessage = self._on_message

    @property
    def busy(self) -> bool:
        return self._job is not None

    def start(self, job: Job, at_once: bool = True) -> None:
        """Start a job. With `at_once`, a short job is finished before this returns."""
        self.cancel()
        self._job, self._began = job, now()
        if at_once:
            self._run(min(FIRST_SLICE_MS, 4 * self._slice_ms))
        else:
            self._queue()

    def cancel(self) -> None:
        self._job, self._asleep = None, False
        if Worker._bar_owner is self:
            Worker._bar_owner = None
            by_id("busy").hidden = True

    def _queue(self) -> None:
        if not self._queued:
            self._queued = True
            self._channel.port2.postMessage(0)

    def _on_message(self, _: Any) -> None:
        self._queued = False
        if self._job and not self._asleep:
            self._run(self._slice_ms)

    def _run(self, budget: float) -> None:
        job, end = self._job, now() + budget
        try:
            while job and job is self._job:
                done = next(job)
                if isinstance(done, Waiting):
                    self._sleep(job, done)
                    return
                if now() > end:
                    self._progress(done)
                    self._queue()
                    return
        except StopIteration:
            if job is self._job:
                self.cancel()
        except Exception as error:
            if job is self._job:
                self.cancel()
            if isinstance(error, MazeError):
                self._failed(str(error))
            else:
                sys.print_exception(error)  # type: ignore[attr-defined]
                self._failed(f"Something went wrong in the game ({error!r}). Please reload.")

    def _sleep(self, job: Job, waiting: Waiting) -> None:
        # A JavaScript `undefined` arrives as no argument at all.
        def wake(value: Any = None, failed: bool = False) -> None:
            waiting.value, waiting.failed = value, failed
            if job is self._job:
                self._asleep = False
                self._queue()

        self._asleep = True
        waiting.promise.then(wake, lambda reason=None: wake(reason, True))

    def _show_progress(self, done: float) -> None:
        if now() - self._began > PROGRESS_DELAY_MS:
            Worker._bar_owner = self
            by_id("busy").hidden = False
            by_id("progress").value = done
