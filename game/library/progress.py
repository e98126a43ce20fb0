"""Runs long work and reports its progress, so that the command can show a progress bar."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import TypeVar

from game.maze.steps import Work, run_to_end

T = TypeVar("T")
ReportProgress = Callable[[float], object]  # is called with the share that is done
# A display is called with a label, such as "building", and stays open while that work runs.
ProgressDisplay = Callable[[str], AbstractContextManager[ReportProgress]]

_display: ContextVar[ProgressDisplay | None] = ContextVar("display", default=None)


@contextmanager
def progress_shown_by(display: ProgressDisplay | None) -> Iterator[None]:
    """Send the progress of all work within this context to `display`, or with None, nowhere."""
    token = _display.set(display)
    try:
        yield
    finally:
        _display.reset(token)


def run_with_progress(work: Work[T], label: str) -> T:
    """Run work to its end, on the current display if any. Nested work gets no display."""
    if (display := _display.get()) is None:
        return run_to_end(work)
    with display(label) as report, progress_shown_by(None):
        return run_reporting(work, report)


def run_reporting(work: Work[T], report: ReportProgress) -> T:
    """Run work to its end, and call `report` with the share that is done after each step."""
    try:
        while True:
            report(next(work))
    except StopIteration as end:
        return end.value  # type: ignore[no-any-return]
