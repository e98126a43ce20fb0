"""`compare`, which measures the generators over many seeds."""

from __future__ import annotations

import contextlib
import time
from collections.abc import Callable, Sequence
from typing import Any

from game.library.arguments import as_int
from game.library.generating import GENERATORS
from game.library.options import make_level
from game.library.progress import run_reporting
from game.maze.errors import MazeError, quote
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end, scale_progress
from game.play.levels.level import Level
from game.workshop.compare import check_comparison, survey


def _levels_to_compare(
    seed: Any, size: Any, names: Sequence[str] | None, **options: Any
) -> list[Level]:
    """Return a level for each named generator, or else for each that accepts the options."""
    if "algo" in options:
        raise TypeError("compare() takes the generators as algos=[...].")
    if names is not None:
        return [make_level(seed, size, algo=name, **options) for name in names]
    base, levels = make_level(seed, size, **options), []
    for name in GENERATORS:
        with contextlib.suppress(MazeError):
            levels.append(base.but(algo=name))
    return levels


def compare(
    size: Sequence[int] | str | int | None = None,
    count: int = 20,
    *,
    algos: Sequence[str] | None = None,
    seed: str | int = "compare",
    progress: Callable[[float], object] | None = None,
    **options: Any,
) -> list[dict[str, Any]]:
    """Return a row for each generator: `algo`, and its means over seeds SEED-1 to SEED-count.

    `options` are those of `generate`, such as `braid` and `grid`. Without `algos`, every generator
    that takes them is compared. `progress` is called often with the share of the work that is done.
    """
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be a function or None, not {quote(progress)}.")
    levels = _levels_to_compare(seed, size, [algos] if isinstance(algos, str) else algos, **options)
    count = as_int(count, "count")
    check_comparison(levels, count, LIBRARY)
    levels = [level.check(LIBRARY) for level in levels]
    rows = []
    for index, level in enumerate(levels):
        work = survey(level, count, LIBRARY, lambda: 1000 * time.perf_counter())
        work = scale_progress(work, index / len(levels), (index + 1) / len(levels))
        means = run_to_end(work) if progress is None else run_reporting(work, progress)
        rows.append({"algo": level.algo, **means})
    return rows
