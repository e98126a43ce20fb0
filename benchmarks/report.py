"""Timing, and the table that the benchmarks print."""

from __future__ import annotations

import gc
import statistics
import time
from collections.abc import Callable


def row(what: str, measured: str, target: str, met: bool) -> None:
    print(f"| {what} | {measured} | {target}{'' if met else ' (MISSED)'} |", flush=True)


def compare(
    rounds: int, first: Callable[[int], object], second: Callable[[int], object]
) -> tuple[float, float, float]:
    """The median milliseconds of each, and the median ratio of the second to the first.

    They take turns and are compared round by round, so that a slow spell hits both alike.
    """
    times: tuple[list[float], list[float]] = ([], [])
    for number in range(rounds + 1):
        for action, spent in zip((first, second), times):
            gc.collect()
            began = time.perf_counter()
            action(number)
            spent.append(1000 * (time.perf_counter() - began))
    ones, twos = times[0][1:], times[1][1:]  # the first round loads modules
    ratios = [two / one for one, two in zip(ones, twos)]
    return statistics.median(ones), statistics.median(twos), statistics.median(ratios)
