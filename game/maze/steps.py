"""The steps that generators and solvers yield, and helpers for long work that runs in slices.

A step is `(kind, a, b)`. It says what changed, never how to draw it:

    CARVE  cell, cell      the wall between them opened
    MARK   cell, role      the cell took a role
    WALK   cell, role      the cell took a role, and the algorithm is now at that cell
    AREA   cells, role     these cells took a role, and their walls may have changed
    LINK   cell, cell      on the route so far, the second is the key point after the first
    TELL   steps, caption  several steps that belong together, with a sentence that explains them

Work is a generator that yields its progress, from 0 to 1, and returns a result. The page runs it a
slice at a time; everything else calls `run_to_end`.
"""

from collections.abc import Generator, Sequence
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")
Step: TypeAlias = tuple[int, Any, Any]
Steps: TypeAlias = Generator[Step, None, None]
Search: TypeAlias = Generator[Step, None, Sequence[int] | None]
Work: TypeAlias = Generator[float, None, T]

CARVE, MARK, WALK, AREA, LINK, TELL = range(6)
# The roles that a cell can take, which decide how the lab shades it.
PLAIN, FRONTIER, SEEN, SPENT, LIT, DIM = range(6)

BATCH = 255  # This is a bit mask: loops report their progress when `not count & BATCH`.


def run_to_end(work: Generator[Any, None, T]) -> T:
    """Run work or steps to the end, and return the result."""
    try:
        while True:
            next(work)
    except StopIteration as end:
        return end.value  # type: ignore[no-any-return]


def scale_progress(work: Work[T], begin: float, end: float) -> Work[T]:
    """Run `work` as part of a larger job, scaling its progress to run from `begin` to `end`."""
    try:
        while True:
            yield begin + (end - begin) * next(work)
    except StopIteration as done:
        return done.value  # type: ignore[no-any-return]


def carving_progress(steps: Steps, walls: int) -> Work[None]:
    """Turn a generator's steps into work, given roughly how many `walls` it will open."""
    carved = 0
    for count, step in enumerate(steps):
        if step[0] == CARVE:
            carved += 1
        if not count & BATCH:
            yield min(1.0, carved / walls)
