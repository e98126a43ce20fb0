"""Gems: an exit opens only when all are collected, in any order. Until then it is plain floor.

They are placed one at a time, in dead ends where there are any. Of a few places, each gem takes the
one where going to the nearest gem first loses most against a good tour. That tour need not be the
best, which would take far longer to find: whoever loses to it also misses par.
"""

from __future__ import annotations

from game.maze.cells import Ways
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.search import distances
from game.maze.steps import BATCH, Work, scale_progress
from game.play.par import Known

START, EXIT = 0, 1  # the first two stops; the gems follow
TRIES, LAST_TRIES = 5, 16  # places tried for a gem; the last one has the final say, so it gets more


def apply(grid: Grid, amount: int, random: Random) -> Work[Known]:
    """Gives the distances that it found, which par needs too."""
    ways = grid.ways()
    places = yield from _places(grid, ways, amount, random)
    fields = []
    for sources in ([grid.start], grid.exits):
        fields.append((yield from scale_progress(distances(ways, sources), 0, 0)))
    across = fields[EXIT][grid.start]
    legs, tour, length = [[0, across], [across, 0]], [START, EXIT], across
    gems: list[int] = []
    while len(gems) < amount:
        last, choices = len(gems) + 1 == amount, []
        for cell in places[: LAST_TRIES if last else TRIES]:
            reach = [field[cell] for field in fields]
            detour, place = _insertion(legs, tour, reach)
            loss = _nearest_first(legs, reach) - length - detour
            # Among those that mislead about as much, a gem apart from the rest is the better one.
            choices.append((last and loss > 0, loss + min(reach), cell, detour, place))
        _, _, gem, detour, place = max(choices)
        gems.append(gem)
        places = [cell for cell in places[TRIES:] + places[:TRIES] if cell != gem]
        tour.insert(place, len(legs))
        reach, length = [field[gem] for field in fields], length + detour
        legs = [row + [steps] for row, steps in zip(legs, reach)] + [reach + [0]]
        if not last:
            search = distances(ways, [gem])
            fields.append(
                (yield from scale_progress(search, len(gems) / amount, (len(gems) + 1) / amount))
            )
    grid.gems = sorted(gems)
    return dict(zip([grid.start, grid.exits[0]] + gems, fields))


def _places(grid: Grid, ways: Ways, amount: int, random: Random) -> Work[list[int]]:
    """Cells to choose among, in a random order."""
    ends = [grid.start] + grid.exits
    room = grid.size - len(grid.holes) - len(ends)
    if room < amount:
        raise MazeError(
            f"This maze is too small for {amount} gem{'s' if amount > 1 else ''}: "
            f"besides its start and exits it has room for {room}."
        )
    free: list[int] = []
    for most_ways in (1, grid.shape.most_sides):
        if len(free) < 2 * amount:
            free = []
            for first in range(0, grid.size, 4 * BATCH):
                some = range(first, min(first + 4 * BATCH, grid.size))
                free += [c for c in some if 0 < len(ways[c]) <= most_ways and c not in ends]
                yield 0.0
    wanted = range((amount - 1) * TRIES + LAST_TRIES)
    return [cell for _, cell in zip(wanted, random.shuffling(free))]


def _insertion(legs: list[list[int]], tour: list[int], reach: list[int]) -> tuple[int, int]:
    """The least that a new gem, so far from each stop, adds to a tour; and its place in that."""
    detours = [reach[a] + reach[b] - legs[a][b] for a, b in zip(tour, tour[1:])]
    return min(detours), detours.index(min(detours)) + 1


def _nearest_first(legs: list[list[int]], reach: list[int]) -> int:
    """The length of the tour that always goes to the nearest gem, a new one included."""
    row, length, left = legs[START], 0, list(range(EXIT + 1, len(legs)))
    to_new: int | None = reach[START]
    while left:
        nearest = left[0]
        for gem in left:
            if row[gem] < row[nearest]:
                nearest = gem
        if to_new is not None and to_new < row[nearest]:
            row, length, to_new = reach, length + to_new, None
        else:
            left.remove(nearest)
            row, length = legs[nearest], length + row[nearest]
            to_new = None if to_new is None else reach[nearest]
    return length + (row[EXIT] if to_new is None else to_new + reach[EXIT])
