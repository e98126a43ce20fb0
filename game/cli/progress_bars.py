"""Shows progress bars on standard error if that is a terminal, and erases them afterwards.

Callers pass `hidden` when their output goes to the terminal too, since a bar would garble it.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

from game.library.progress import ReportProgress, progress_shown_by

DELAY = 0.5  # seconds; quicker work shows no bar
_open_bars: list[Any] = []


@contextmanager
def _bar(label: str, hidden: bool, **settings: Any) -> Iterator[Any]:
    from tqdm import tqdm  # deferred: slow to import

    with tqdm(
        desc=label, disable=hidden or None, leave=False, delay=DELAY, miniters=0, **settings
    ) as bar:
        _open_bars.append(bar)
        try:
            yield bar
        finally:
            _open_bars.pop()


@contextmanager
def percent_bar(label: str, steady: bool = False, hidden: bool = False) -> Iterator[ReportProgress]:
    """Show a percentage bar, and yield the function that sets the share that is done.

    Only `steady` work shows the time remaining, since a generator's last cells can take longest.
    """
    style = "{desc} {percentage:3.0f}%|{bar}| {elapsed}" + ("<{remaining}" if steady else "")
    with _bar(label, hidden, total=1000, bar_format=style) as bar:
        yield lambda done: bar.update(max(0, int(1000 * done) - bar.n))


@contextmanager
def byte_bar(hidden: bool) -> Iterator[Callable[[int], object]]:
    """Show a count of the bytes written, and yield the function that adds to it."""
    if hidden or not sys.stderr.isatty():  # spares most commands the import of tqdm
        yield lambda _: None
        return
    with _bar("written", False, unit="B", unit_scale=True) as bar:
        yield bar.update


def clear_bars() -> None:
    """Erase the bars so that a line can be printed. Their next update draws them again."""
    for bar in _open_bars:
        bar.clear()


def bars_for_library() -> AbstractContextManager[None]:
    """Return a context in which the library's long work shows a progress bar."""
    if not sys.stderr.isatty():
        return nullcontext()
    return progress_shown_by(percent_bar)
