"""Times two functions against each other, and prints the rows of the benchmark table."""

from __future__ import annotations

import gc
import statistics
import time
from collections.abc import Callable


def row(what: str, measured: str, target: str, met: bool) -> None:
    print(f"| {what} | {measured} | {target}{'' if met else ' (over)'} |", flush=True)


def compare(
    rounds: int, first: Callable[[int], object], second: Callable[[int], object]
) -> tuple[float, float, float]:
    """Return each function's median milliseconds, and the median ratio of second to first.

    The functions take turns, so that a busy moment on the machine affects both alike.
    """
    times: tuple[list[float], list[float]] = ([], [])
    for number in range(rounds + 1):
        for action, spent in zip((first, second), times):
            gc.collect()
            began = time.perf_counter()
            action(number)
            spent.append(1000 * (time.perf_counter() - began))
    first_times, second_times = times[0][1:], times[1][1:]  # the first round loads modules
    ratios = [two / one for one, two in zip(first_times, second_times)]
    return (
        statistics.median(first_times),
        statistics.median(second_times),
        statistics.median(ratios),
    )
