"""Progress bars, on standard error where that is a terminal. They leave nothing behind.

A bar is `hidden` while the output goes to the terminal too, which it would garble.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

from game.library.progress import Tell, watched_by

DELAY = 0.5  # seconds; quicker work shows no bar
_showing: list[Any] = []


@contextmanager
def _bar(doing: str, hidden: bool, **how: Any) -> Iterator[Any]:
    from tqdm import tqdm  # deferred: slow to import

    with tqdm(
        desc=doing, disable=hidden or None, leave=False, delay=DELAY, miniters=0, **how
    ) as bar:
        _showing.append(bar)
        try:
            yield bar
        finally:
            _showing.pop()


@contextmanager
def share_bar(doing: str, steady: bool = False, hidden: bool = False) -> Iterator[Tell]:
    """Only `steady` work gets a time to go: a generator's last cells can take the longest."""
    style = "{desc} {percentage:3.0f}%|{bar}| {elapsed}" + ("<{remaining}" if steady else "")
    with _bar(doing, hidden, total=1000, bar_format=style) as bar:
        yield lambda done: bar.update(max(0, int(1000 * done) - bar.n))


@contextmanager
def byte_bar(hidden: bool) -> Iterator[Callable[[int], object]]:
    if hidden or not sys.stderr.isatty():  # spares most commands the import of tqdm
        yield lambda _: None
        return
    with _bar("written", False, unit="B", unit_scale=True) as bar:
        yield bar.update


def clear_bars() -> None:
    """Make room for a line. The bars come back with their next progress."""
    for bar in _showing:
        bar.clear()


def bars_for_library() -> AbstractContextManager[None]:
    if not sys.stderr.isatty():
        return nullcontext()
    return watched_by(share_bar)
