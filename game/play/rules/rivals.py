"""Rivals: extra doors that give other ways out, none of them as short as the best.

A door opens only if the best walk through it is longer than par. A new route through several doors
is a walk through the last of them, so it is longer too, and the shortest routes stay as they were.

A cell's lead is its distance from the start less its distance to an exit. It never falls along a
shortest way from the start or to an exit. So if the lead rises across a door, the best walk through
that door meets no cell twice, and the walk through it the other way is longer still.
"""

from __future__ import annotations

from array import array

from game.maze.cells import Ways
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.search import descend, distances
from game.maze.steps import BATCH, Work, scale_progress

SLACK = 30  # per cent by which a rival may be longer than par, or two moves if that is more
LURE = 3  # times as welcome is a rival that sets off nearer the exit than the route does


def apply(grid: Grid, amount: int, random: Random) -> Work[None]:
    ways = grid.ways()
    there = yield from scale_progress(distances(ways, [grid.start]), 0, 0.2)
    out = yield from scale_progress(distances(ways, grid.exits), 0.2, 0.4)
    route, par = descend(ways, out, grid.start), out[grid.start]
    longest = par + max(2, par * SLACK // 100)
    aside = yield from scale_progress(distances(ways, route), 0.4, 0.6)  # from every way out so far
    doors = yield from _doors(grid, route, there, out, longest, random)
    for opened in range(amount):
        done, best, most = 0.7 + 0.3 * opened / amount, None, 0
        for first in range(0, len(doors), BATCH):
            for a, b, weight in doors[first : first + BATCH]:
                length = there[a] + 1 + out[b]
                # Long stretches of its own make a rival hard to judge; a mere detour is not.
                merit = weight * (2 * (aside[a] + aside[b]) + longest - length + 1)
                if merit > most and par < length <= longest:
                    lead = there[a] - out[a]  # from par on, the way to `a` may pass an exit
                    if lead < par and lead < there[b] - out[b]:
                        best, most = (a, b), merit
            yield done
        if best is None:
            return
        a, b = best
        grid.join(a, b)
        if opened + 1 < amount:
            doors = [door for door in doors if door[0] != a or door[1] != b]
            own = descend(ways, aside, a) + descend(ways, aside, b)
            ways[a] += (b - a,)
            ways[b] += (a - b,)
            yield from _lower(ways, aside, own, 0, done)
            for field in (there, out):
                yield from _lower(ways, field, [a, b], min(field[a], field[b]) + 1, done)


def _doors(
    grid: Grid, route: list[int], there: array[int], out: array[int], longest: int, random: Random
) -> Work[list[tuple[int, int, int]]]:
    """The walls that would give a rival: the near cell, the far cell, and how welcome it is."""
    par, doors = len(route) - 1, []
    lures: dict[int, bool] = {}
    for count, (a, b) in enumerate(grid.inner_walls()):
        length, back = there[a] + out[b], there[b] + out[a]
        if back < length:
            a, b, length, back = b, a, back, length
        if par <= length < longest and length < back:
            fork = (there[a] - out[a] + par) // 2  # where the way to `a` leaves the route
            if fork < par:
                if fork not in lures:
                    lures[fork] = _lures(grid, route, fork)
                doors.append((a, b, (4 + random.below(3)) * (LURE if lures[fork] else 1)))
        if count & BATCH == BATCH:
            yield 0.65
    return doors


def _lures(grid: Grid, route: list[int], fork: int) -> bool:
    """Whether a passage off the route here seems to head for the exit more than the route does."""
    apart, goal, known = grid.shape.apart, route[-1], route[max(fork - 1, 0) : fork + 2]
    others = [apart(cell, goal) for cell in grid.neighbours(route[fork]) if cell not in known]
    return bool(others) and min(others) < apart(known[-1], goal)


def _lower(ways: Ways, field: array[int], cells: list[int], to: int, done: float) -> Work[None]:
    """Bring some cells down to a distance, and with them all that are nearer through them."""
    queue = [cell for cell in cells if field[cell] > to]
    for cell in queue:
        field[cell] = to
    for head, cell in enumerate(queue):  # grows
        farther = field[cell] + 1
        for stride in ways[cell]:
            if field[cell + stride] > farther:
                field[cell + stride] = farther
                queue.append(cell + stride)
        if head & BATCH == BATCH:
            yield done
