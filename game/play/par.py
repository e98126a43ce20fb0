"""The best walk under the rules: through every gem, and through one wall if there is a hammer.

The stops are the start, the gems and the exits. One search from each gives the legs between them,
and Held and Karp's recurrence gives the best order. A broken wall stays open, so a walk may use it
twice, and each wall changes every leg at once. The recurrence therefore runs for every wall, side
by side in arrays. One source serves numpy and ulab.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.search import descend, distances
from game.maze.steps import BATCH, part

if TYPE_CHECKING:
    from array import array
    from collections.abc import Callable
    from typing import Any

    from game.maze.grid import Grid
    from game.maze.steps import Work

    Wall = tuple[int, int]
    Legs = list[list[Any]]  # [i][j]: from stop i to stop j, as a number or as one for each wall

WALLS_AT_ONCE = 2048


def best_walk(grid: Grid) -> Work[list[int]]:
    """Every cell of a shortest walk from the start; none if there is no such walk."""
    if grid.start < 0 or not grid.exits:
        return []
    ways = grid.ways()
    stops = [[grid.start]] + [[gem] for gem in grid.gems] + [grid.exits]
    fields: list[array[int]] = []
    for place, sources in enumerate(stops):
        if place or grid.hammer:  # nothing but a wall needs the distance from the start
            search = distances(ways, sources)
            fields.append((yield from part(search, place / 20, (place + 1) / 20)))
    if not grid.hammer:
        fields.insert(0, fields[0])
    never = 2 * grid.size  # longer than any best walk, which passes nowhere more than twice
    legs = [[_steps(field, cells[0], never) for field in fields] for cells in stops[:-1]]
    through: dict[tuple[int, int], Wall] = {}  # for a leg that uses the wall: its near and far cell
    wall = (yield from _best_wall(grid, fields, legs, never)) if grid.hammer else None
    for a, b in (wall, (wall[1], wall[0])) if wall else ():
        for i, row in enumerate(legs):
            for j, field in enumerate(fields):
                length = _steps(fields[i], a, never) + 1 + _steps(field, b, never)
                if length < row[j]:
                    row[j], through[i, j] = length, (a, b)
    order = yield from part(best_order(legs), 0.9, 1)
    if tour_length(legs, order) >= never:
        return []
    walk = [grid.start]
    for i, j in zip(order, order[1:]):
        if (i, j) in through:
            a, b = through[i, j]
            walk += descend(ways, fields[i], a)[::-1][1:] + [b]
        walk += descend(ways, fields[j], walk[-1])[1:]
    return walk


def _steps(field: array[int], cell: int, never: int) -> int:
    return field[cell] if field[cell] >= 0 else never


def tour_length(legs: Legs, order: list[int]) -> int:
    return sum([legs[i][j] for i, j in zip(order, order[1:])])


def _tours(legs: Legs, least: Callable[[Any, Any], Any], never: Any) -> Work[list[dict[int, Any]]]:
    """For each set of gems as a bit mask: the shortest way through them that ends at each one."""
    gems = len(legs) - 1
    table: list[dict[int, Any]] = [{0: 0}]  # with no gems, it ends at the start
    for held in range(1, 1 << gems):
        row = {}
        for gem in range(1, gems + 1):
            if held >> (gem - 1) & 1:
                best = never
                for before, length in table[held ^ 1 << (gem - 1)].items():
                    best = least(best, legs[before][gem] + length)
                row[gem] = best
        table.append(row)
        if not held & 7:
            yield held / (1 << gems)
    return table


def best_order(legs: Legs) -> Work[list[int]]:
    """The stops of a shortest tour: 0, the gems from 1 on in their best order, and the last."""
    table = yield from _tours(legs, min, 1 << 28)
    order, held = [len(legs)], len(table) - 1
    while order[-1]:
        lengths = [(length + legs[stop][order[-1]], stop) for stop, length in table[held].items()]
        order.append(min(lengths)[1])
        held ^= 1 << order[-1] >> 1
    return order[::-1]


def _best_wall(grid: Grid, fields: list[array[int]], legs: Legs, never: int) -> Work[Wall | None]:
    """The earliest of the walls that give the shortest tour."""
    try:
        import numpy as np
    except ImportError:
        from ulab import numpy as np  # type: ignore[no-redef]

    # Two legs must fit the type. ulab has no 32-bit integers, but the page's mazes need none.
    kind = np.uint16 if 2 * never < 65535 else np.int32
    walls = []
    for wall in grid.inner_walls():
        walls.append(wall)
        if not len(walls) & BATCH:
            yield 0.5
    best, shortest = None, never
    for first in range(0, len(walls), WALLS_AT_ONCE):
        some, done = walls[first : first + WALLS_AT_ONCE], 0.5 + 0.4 * first / len(walls)
        near: list[Any] = []
        far: list[Any] = []
        for field in fields:
            near.append(
                np.array([never if field[a] < 0 else field[a] for a, _ in some], dtype=kind)
            )
            far.append(np.array([never if field[b] < 0 else field[b] for _, b in some], dtype=kind))
            yield done
        blank: Any = np.zeros(len(some), dtype=kind)
        broken = [
            [
                np.minimum(np.minimum(near[i] + far[j], far[i] + near[j]) + 1, blank + length)
                for j, length in enumerate(row)
            ]
            for i, row in enumerate(legs)
        ]
        table = yield from part(_tours(broken, np.minimum, blank + never), done, done)
        tours = blank + never
        for stop, length in table[-1].items():
            tours = np.minimum(tours, broken[stop][-1] + length)
        lengths = tours.tolist()
        if min(lengths) < shortest:
            shortest = min(lengths)
            best = some[lengths.index(shortest)]
    return best
