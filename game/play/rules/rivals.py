"""Rival routes: opening extra inner walls, so that other, longer routes reach the exit.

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
from game.play.rules.rule import Rule

SLACK = 30  # A rival may be this many per cent longer than par, or two moves if that is more.
TEMPTING = 3  # A rival that starts towards the exit is this many times as likely to be chosen.


class Rivals(Rule):
    """It only opens walls. So it leaves no piece in the maze, and has no part in the state."""

    name = "rivals"
    goal = "Several ways lead to the exit. Only one is the shortest."

    @classmethod
    def place(cls, grid: Grid, amount: int, random: Random) -> Work[None]:
        return _open_doors(grid, amount, random)


RULE = Rivals


def _open_doors(grid: Grid, amount: int, random: Random) -> Work[None]:
    ways = grid.ways()
    from_start = yield from scale_progress(distances(ways, [grid.start]), 0, 0.2)
    to_exit = yield from scale_progress(distances(ways, grid.exits), 0.2, 0.4)
    route, par = descend(ways, to_exit, grid.start), to_exit[grid.start]
    longest = par + max(2, par * SLACK // 100)
    from_routes = yield from scale_progress(distances(ways, route), 0.4, 0.6)
    doors = yield from _doors(grid, route, from_start, to_exit, longest, random)
    for opened in range(amount):
        done, best, most = 0.7 + 0.3 * opened / amount, None, 0
        for first in range(0, len(doors), BATCH):
            for a, b, weight in doors[first : first + BATCH]:
                length = from_start[a] + 1 + to_exit[b]
                # Long stretches of its own make a rival hard to judge; a mere detour is not.
                merit = weight * (2 * (from_routes[a] + from_routes[b]) + longest - length + 1)
                if merit > most and par < length <= longest:
                    lead = (
                        from_start[a] - to_exit[a]
                    )  # from par on, the way to `a` may pass an exit
                    if lead < par and lead < from_start[b] - to_exit[b]:
                        best, most = (a, b), merit
            yield done
        if best is None:
            return
        a, b = best
        grid.join(a, b)
        if opened + 1 < amount:
            doors = [door for door in doors if door[0] != a or door[1] != b]
            own = descend(ways, from_routes, a) + descend(ways, from_routes, b)
            ways[a] += (b - a,)
            ways[b] += (a - b,)
            yield from _lower_distances(ways, from_routes, own, 0, done)
            for field in (from_start, to_exit):
                yield from _lower_distances(ways, field, [a, b], min(field[a], field[b]) + 1, done)


def _doors(
    grid: Grid,
    route: list[int],
    from_start: array[int],
    to_exit: array[int],
    longest: int,
    random: Random,
) -> Work[list[tuple[int, int, int]]]:
    """The walls that would give a rival: the near cell, the far cell, and a weight."""
    par, doors = len(route) - 1, []
    tempting: dict[int, bool] = {}
    for count, (a, b) in enumerate(grid.inner_walls()):
        length, back = from_start[a] + to_exit[b], from_start[b] + to_exit[a]
        if back < length:
            a, b, length, back = b, a, back, length
        if par <= length < longest and length < back:
            fork = (from_start[a] - to_exit[a] + par) // 2  # where the way to `a` leaves the route
            if fork < par:
                if fork not in tempting:
                    tempting[fork] = _is_tempting(grid, route, fork)
                doors.append((a, b, (4 + random.below(3)) * (TEMPTING if tempting[fork] else 1)))
        if count & BATCH == BATCH:
            yield 0.65
    return doors


def _is_tempting(grid: Grid, route: list[int], fork: int) -> bool:
    """Whether a passage off the route here seems to head for the exit more than the route does."""
    apart, goal, known = grid.shape.apart, route[-1], route[max(fork - 1, 0) : fork + 2]
    others = [apart(cell, goal) for cell in grid.neighbours(route[fork]) if cell not in known]
    return bool(others) and min(others) < apart(known[-1], goal)


def _lower_distances(
    ways: Ways, field: array[int], cells: list[int], to: int, done: float
) -> Work[None]:
    """Lower the distance of some cells, and of every cell that is nearer through them."""
    queue = [cell for cell in cells if field[cell] > to]
    for cell in queue:
        field[cell] = to
    for head, cell in enumerate(queue):  # the queue grows while it is read
        farther = field[cell] + 1
        for stride in ways[cell]:
            if field[cell + stride] > farther:
                field[cell + stride] = farther
                queue.append(cell + stride)
        if head & BATCH == BATCH:
            yield done
