"""Measures the library's speed against mazelib and labmaze, its scaling and its peak memory."""

from __future__ import annotations

import importlib
import importlib.util
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import cache, partial
from typing import Any

import mazelib

import game
from benchmarks.report import compare, row

SIDES = (100, 316, 1000)  # each has ten times the cells of the one before
LARGE = (1000, 1000)


def _our_generator(algo: str, size: tuple[int, int], seed: int) -> object:
    maze = game.generate(seed, size, algo)
    return maze.to_numpy(), maze.route


def _mazelib_class(package: str, name: str) -> Any:
    return getattr(importlib.import_module(f"mazelib.{package}.{name}"), name)


def _their_generator(name: str, size: tuple[int, int], seed: int) -> None:
    maze = mazelib.Maze(seed)
    maze.generator = _mazelib_class("generate", name)(*size)
    maze.generate()


@cache
def _maze_to_solve(size: tuple[int, int]) -> game.Maze:
    """Return a maze whose exit is its farthest cell, so that a search visits every cell."""
    return game.generate("solve", size, "kruskal", farthest=True)


def _our_search(size: tuple[int, int], _: int) -> object:
    return game.solve(_maze_to_solve(size), "bfs")


def _their_search(size: tuple[int, int], _: int) -> None:
    ours, theirs = _maze_to_solve(size), mazelib.Maze()
    theirs.grid = ours.to_blocks().astype("int8")
    ends = [ours.start or (0, 0), ours.exits[0]]
    theirs.start, theirs.end = [(2 * y + 1, 2 * x + 1) for x, y in ends]
    theirs.solver = _mazelib_class("solve", "ShortestPath")()
    theirs.solve()


def _report_speedup(what: str, least: int, rounds: int, *actions: Callable[[int], object]) -> None:
    ours, theirs, ratio = compare(rounds, *actions)
    measured = f"{ratio:,.1f}x ({ours:,.0f} ms against {theirs:,.0f} ms)"
    row(what, measured, f"at least {least}x", ratio >= least)


def _peak_bytes(action: Callable[[int], object]) -> int:
    tracemalloc.start()
    action(1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _ten_times(action: Callable[[int], object], number: int) -> None:
    for seed in range(10 * number, 10 * number + 10):
        action(seed)


def _report_scaling(
    name: str, action: Callable[[tuple[int, int], int], object], rounds: int
) -> None:
    for sides in zip(SIDES, SIDES[1:]):
        small, large = [partial(action, (side, side)) for side in sides]
        # Ten small mazes are timed against one large one, so that both take about as long.
        ratio = compare(rounds, partial(_ten_times, small), large)[2]
        times, memory = 10 * ratio, _peak_bytes(large) / _peak_bytes(small)
        what = f"10 times the cells, `{name}`, {sides[0]} to {sides[1]} a side"
        measured = f"{times:.1f}x the time, {memory:.1f}x the memory"
        row(what, measured, "at most 12x", max(times, memory) <= 12)


# A process inherits its parent's peak memory, so this small script starts the measured command.
_MEASURING_SCRIPT = """
import resource, subprocess, sys
subprocess.run([sys.executable, "-m", "habuc", *sys.argv[1:]], capture_output=True, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _measure_command(*arguments: str) -> tuple[float, float]:
    """Run one `habuc` command, and return its peak memory in megabytes and its time in seconds."""
    with tempfile.TemporaryDirectory() as folder:
        began = time.perf_counter()
        peak = subprocess.check_output(
            [sys.executable, "-c", _MEASURING_SCRIPT, *arguments], cwd=folder
        )
    unit = 1e6 if sys.platform == "darwin" else 1e6 / 1024
    return int(peak) / unit, time.perf_counter() - began


def _report_peak_memory() -> None:
    poster = "#seed=poster&size=10000x10000"
    peak, seconds = _measure_command("generate", poster, "--solution", "-o", "m.png")
    measured = f"{peak / 1000:.2f} GB, {seconds:.0f} s"
    row("10,000x10,000 as PNG, peak memory", measured, "within 2 GB", peak <= 2000)
    bfs, walk = [
        _measure_command("solve", "#seed=walk&size=2000x2000", "--solver", solver)[0]
        for solver in ("bfs", "wall-follower")
    ]
    what = "wall follower on 2000x2000, peak memory against BFS"
    row(
        what,
        f"{walk / bfs:.2f}x ({walk:.0f} MB against {bfs:.0f})",
        "at most 3x",
        walk <= 3 * bfs,
    )
    few, many = [
        _measure_command("generate", "#seed=a&size=10x10", "--count", count, "-o", "m.npz")[0]
        for count in ("10000", "1000000")
    ]
    what = "a million mazes as `.npz`, peak memory against 10,000"
    row(what, f"{many / few:.2f}x ({many:.0f} MB)", "at most 1.5x", many <= 1.5 * few)


def _report_generate_many(side: int, count: int) -> None:
    what = f"`generate_many` {side}x{side} against labmaze"
    if not importlib.util.find_spec("labmaze"):
        row(what, "skipped: labmaze has no wheel past Python 3.12", "at least 10x", True)
        return
    blocks = 2 * side + 1
    lab = importlib.import_module("labmaze").RandomMaze(
        blocks, blocks, max_rooms=0, simplify=False, extra_connection_probability=0
    )

    def theirs(_: int) -> None:
        for _ in range(count):
            lab.regenerate()

    def ours(number: int) -> object:
        return game.generate_many(range(number * count, (number + 1) * count), side)

    ours_took, theirs_took, ratio = compare(7, ours, theirs)
    each = f"{1000 * ours_took / count:.1f} µs a maze against {1000 * theirs_took / count:.0f}"
    row(what, f"{ratio:.1f}x ({each})", "at least 10x", ratio >= 10)


def run(only: list[str]) -> None:
    _report_peak_memory()
    _report_generate_many(10, 5000)
    _report_generate_many(32, 2000)
    ours, theirs = (
        partial(_our_generator, "habuc", LARGE),
        partial(_their_generator, "Division", LARGE),
    )
    _report_speedup("`habuc` 1000x1000 against mazelib's `Division`", 15, 7, ours, theirs)
    size = (100, 100)
    for algo, name in (
        ("kruskal", "Kruskal"),
        ("prim", "Prims"),
        ("backtracker", "BacktrackingGenerator"),
    ):
        ours, theirs = partial(_our_generator, algo, size), partial(_their_generator, name, size)
        _report_speedup(
            f"`{algo}` 100x100 against `{name}`", 2, 1 if algo == "kruskal" else 15, ours, theirs
        )
    searches = partial(_our_search, size), partial(_their_search, size)
    _report_speedup("`bfs` 100x100 against `ShortestPath`", 2, 1, *searches)
    for algo, rounds in (("habuc", 15), ("division", 15), ("kruskal", 5)):
        _report_scaling(algo, partial(_our_generator, algo), rounds)
    _report_scaling("bfs", _our_search, 15)
