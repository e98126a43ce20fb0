"""Rivals: extra doors that give other ways out, none of them as short as the best.

A door opens only if the best walk through it is longer than par. A new route through several doors
is a walk through the last of them, so it is longer too, and the shortest routes stay as they were.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.search import descend, distances

if TYPE_CHECKING:
    from game.maze.grid import Grid
    from game.maze.random import Random
    from game.maze.steps import Work


def apply(grid: Grid, amount: int, random: Random) -> Work[None]:
    for _ in range(amount):
        ways = grid.ways()
        there = yield from distances(ways, [grid.start])
        out = yield from distances(ways, grid.exits)
        par, doors = out[grid.start], []
        for pair in grid.inner_walls():
            for a, b in (pair, (pair[1], pair[0])):
                if par < there[a] + 1 + out[b] <= max(par + 2, 13 * par // 10):
                    walk = descend(ways, there, a) + descend(ways, out, b)
                    if len(set(walk)) == len(walk):
                        doors.append((a, b))
        if doors:
            grid.join(*doors[random.below(len(doors))])
