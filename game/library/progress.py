"""Running long work, in view of whoever has asked to see its progress."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import TypeVar

from game.maze.steps import Work, run_to_end

T = TypeVar("T")
Tell = Callable[[float], object]  # takes the share that is done
Watcher = Callable[[str], AbstractContextManager[Tell]]  # takes a word for the work

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher | None) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def complete(work: Work[T], doing: str) -> T:
    """`run_to_end`, shown to the watcher if there is one. Work inside it is not shown again."""
    if (watcher := _watcher.get()) is None:
        return run_to_end(work)
    with watcher(doing) as tell, watched_by(None):
        return telling(work, tell)


def telling(work: Work[T], tell: Tell) -> T:
    try:
        while True:
            tell(next(work))
    except StopIteration as end:
        return end.value  # type: ignore[no-any-return]
