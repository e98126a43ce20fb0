"""The fast search for gems and the hammer: the shortest tour, with one wall broken if allowed.

The general search would visit over a million states on a large level with both rules.
The stops are the start, the gems and the exits. One search from each gives the legs between them,
and Held and Karp's recurrence gives the best order. A broken wall stays open, so a walk may use it
twice, and each wall changes every leg at once. The recurrence therefore runs for every wall that
might be the best, side by side in arrays. One source serves numpy and ulab.
"""

from __future__ import annotations

import sys
from array import array
from collections.abc import Callable
from typing import Any, TypeAlias

from game.maze.cells import Ways
from game.maze.grid import Grid
from game.maze.search import cached_distances, descend
from game.maze.steps import BATCH, Work, scale_progress
from game.play.rules.state_machine import State, StateMachine

Wall: TypeAlias = tuple[int, int]
Legs: TypeAlias = list[
    list[Any]
]  # [i][j]: from stop i to stop j, as a number or as one for each wall

COVERS = ("gems", "hammer")
JUDGE = "tour_mistakes"  # the module that explains a run. It loads only once one misses par
WALLS_AT_ONCE = 1024


def best_route(machine: StateMachine, state: State) -> Work[list[int]]:
    """Every cell of a shortest walk from a state to a win. Empty if there is no such walk."""
    grid, gems, hammer = (
        machine.walls(state),
        machine.goals(state),
        machine.can_act(state, "hammer"),
    )
    ways, fields, legs = yield from scale_progress(
        measure_legs(grid, state[0], gems, hammer), 0, 0.5
    )
    never = _never(ways)
    order = yield from scale_progress(best_order(legs), 0.5, 0.55)
    through: dict[tuple[int, int], Wall] = {}  # for a leg that uses the wall: its near and far cell
    wall = None
    if hammer:
        wall = yield from scale_progress(_best_wall(grid, fields, legs, order, never), 0.55, 0.95)
    if wall:
        for a, b in (wall, (wall[1], wall[0])):
            onward = [1 + _steps(field, b, never) for field in fields]
            for i, row in enumerate(legs):
                so_far = _steps(fields[i], a, never)
                for j, rest in enumerate(onward):
                    if so_far + rest < row[j]:
                        row[j], through[i, j] = so_far + rest, (a, b)
        order = yield from scale_progress(best_order(legs), 0.95, 1)
    if tour_length(legs, order) >= never:
        return []
    walk = [state[0]]
    for i, j in zip(order, order[1:]):
        if (i, j) in through:
            a, b = through[i, j]
            walk += descend(ways, fields[i], a)[::-1][1:] + [b]
        walk += descend(ways, fields[j], walk[-1])[1:]
    return walk


def measure_legs(
    grid: Grid, start: int, gems: list[int], hammer: bool
) -> Work[tuple[Ways, list[array[int]], Legs]]:
    """The grid's ways, the distances from each stop to every cell, and the legs between stops."""
    stops = [[start]] + [[gem] for gem in gems] + [grid.exits]
    fields: list[array[int]] = []
    for index in range(0 if hammer else 1, len(stops)):
        search = cached_distances(grid, stops[index])
        ways, field = yield from scale_progress(
            search, index / len(stops), (index + 1) / len(stops)
        )
        fields.append(field)
    if not hammer:  # only the choice of a wall reads the distances from the start
        fields.insert(0, fields[0])
    never = _never(ways)
    legs = [[_steps(field, cells[0], never) for field in fields] for cells in stops[:-1]]
    return ways, fields, legs


def _never(ways: Ways) -> int:
    """A length that stands for "no way". A best walk takes no passage more than twice."""
    return 2 * len(ways)


def _steps(field: array[int], cell: int, never: int) -> int:
    return field[cell] if field[cell] >= 0 else never


def tour_length(legs: Legs, order: list[int]) -> int:
    return sum([legs[i][j] for i, j in zip(order, order[1:])])


def _held_karp(
    legs: Legs, least: Callable[[Any, Any], Any], never: Any
) -> Work[list[list[tuple[int, Any]]]]:
    """Held and Karp's table, indexed by a set of gems as a bit mask.

    An entry lists each gem of the set, with the shortest way through all of them that ends there.
    """
    gems = [(gem, 1 << gem >> 1, [row[gem] for row in legs]) for gem in range(1, len(legs))]
    table: list[list[tuple[int, Any]]] = [[(0, 0)]]  # with no gems, it ends at the start
    for held in range(1, 1 << len(gems)):
        row = []
        for gem, bit, towards in gems:
            if held & bit:
                best = never
                for before, length in table[held ^ bit]:
                    if least is not min:
                        best = least(best, towards[before] + length)
                    elif towards[before] + length < best:  # twice as quick as the call
                        best = towards[before] + length
                row.append((gem, best))
        table.append(row)
        if not held & 7:
            yield held / (1 << len(gems))
    return table


def best_order(legs: Legs) -> Work[list[int]]:
    """The stops of a shortest tour: 0, the gems from 1 on in their best order, and the last."""
    table = yield from _held_karp(legs, min, 1 << 28)
    order, held = [len(legs)], len(table) - 1
    while order[-1]:
        lengths = [(length + legs[stop][order[-1]], stop) for stop, length in table[held]]
        order.append(min(lengths)[1])
        held ^= 1 << order[-1] >> 1
    return order[::-1]


def _best_wall(
    grid: Grid, fields: list[array[int]], legs: Legs, order: list[int], never: int
) -> Work[Wall | None]:
    """The earliest of the walls that give the shortest tour. `order` is the best without any."""
    table = yield from _as_table(fields, never)
    walls = yield from scale_progress(_candidate_walls(grid, table, legs, order, never), 0, 0.7)
    np, best, shortest = _numpy(), None, min(never, tour_length(legs, order))
    for first in range(0, len(walls), WALLS_AT_ONCE):
        some, done = walls[first : first + WALLS_AT_ONCE], 0.7 + 0.3 * first / len(walls)
        broken = yield from scale_progress(_broken_legs(some, table, legs), done, done)
        tours = ceiling = broken[0][0] + never
        for stop, length in (
            yield from scale_progress(_held_karp(broken, np.minimum, ceiling), done, done)
        )[-1]:
            tours = np.minimum(tours, broken[stop][-1] + length)
        lengths = tours.tolist()
        if min(lengths) < shortest:
            shortest = min(lengths)
            best = some[lengths.index(shortest)]
    return best


def _candidate_walls(
    grid: Grid, table: Any, legs: Legs, order: list[int], never: int
) -> Work[list[Wall]]:
    """The walls that might be the best to break. There are usually few.

    A best walk goes through its wall in two legs at most. So a wall is dropped if twice the most
    that it saves on any leg is less than another wall saves with the gems left in their old order.
    """
    np, walls, candidates = _numpy(), [], []
    for wall in grid.inner_walls():
        walls.append(wall)
        if not len(walls) & BATCH:
            yield 0.0
    plain, needed = min(never, tour_length(legs, order)), 1
    for first in range(0, len(walls), WALLS_AT_ONCE):
        some, done = walls[first : first + WALLS_AT_ONCE], first / len(walls)
        broken = yield from scale_progress(_broken_legs(some, table, legs), done, done)
        tours = saved = blank = broken[0][0]
        for i, j in zip(order, order[1:]):
            tours = np.minimum(tours + broken[i][j], blank + never)
        for i, row in enumerate(legs):
            for j in range(i + 1, len(row)):
                saved = np.maximum(saved, blank + row[j] - broken[i][j])
        needed = max(needed, plain - int(np.min(tours)))
        candidates += [pair for pair in zip(some, saved.tolist()) if 2 * pair[1] >= needed]
    return [wall for wall, most in candidates if 2 * most >= needed]


def _as_table(fields: list[array[int]], never: int) -> Work[Any]:
    """The distances as one array, stop by cell."""
    np = _numpy()
    # Two legs must fit the type. ulab has no 32-bit integers, but the page's mazes need none.
    kind = np.uint16 if 2 * never < 65535 else np.int32
    table = np.zeros((len(fields), len(fields[0])), dtype=kind)
    for stop, field in enumerate(fields):
        steps = [never if count < 0 else count for count in field] if min(field) < 0 else field
        table[stop] = np.array(steps, dtype=kind)
        yield 0.0
    return table


def _broken_legs(walls: list[Wall], table: Any, legs: Legs) -> Work[Legs]:
    """Each leg as an array of its lengths, one for each of the walls if that were broken."""
    np = _numpy()
    near, far = [list(np.take(table, [wall[k] for wall in walls], axis=1)) for k in (0, 1)]
    blank = near[0] * 0
    broken = [[blank] * len(row) for row in legs]
    for i, row in enumerate(legs):
        for j in range(i + 1, len(row)):
            through = np.minimum(near[i] + far[j], far[i] + near[j]) + 1
            broken[i][j] = np.minimum(through, blank + row[j])
            if j < len(legs):
                broken[j][i] = broken[i][j]
        yield 1.0
    return broken


def _numpy() -> Any:
    """numpy, or ulab in the page."""
    if sys.implementation.name == "micropython":
        from ulab import numpy as small  # deferred: only the hammer needs it

        return small
    import numpy  # deferred: only the hammer needs it

    return numpy
