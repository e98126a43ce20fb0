"""Timing, and the table that the benchmarks print."""

from __future__ import annotations

import gc
import statistics
import time
from collections.abc import Callable


def row(what: str, measured: str, target: str, met: bool) -> None:
    print(f"| {what} | {measured} | {target}{'' if met else ' (MISSED)'} |", flush=True)


def medians(rounds: int, *actions: Callable[[int], object]) -> list[float]:
    """Milliseconds for each action. They take turns, so that a slow spell hits them all alike."""
    times: list[list[float]] = [[] for _ in actions]
    for number in range(rounds + 1):
        for action, spent in zip(actions, times):
            gc.collect()
            began = time.perf_counter()
            action(number)
            spent.append(1000 * (time.perf_counter() - began))
    return [statistics.median(spent[1:]) for spent in times]  # the first round loads modules
