"""Choosing the cells for the gems of a generated level.

They are placed one at a time, in dead ends where there are any. A few cells are tried for each, and
it takes the one where always going to the nearest gem loses the most against a good tour. That tour
need not be the best, which would take far longer to find: whoever loses to it also misses par.
"""

from game.maze.cells import Ways
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.search import cached_distances
from game.maze.steps import BATCH, Work, scale_progress

START, EXIT = 0, 1  # the first two stops; the gems follow
# How many cells are tried for each gem. The last gem decides whether the level misleads, so more
# are tried for it.
TRIES, LAST_TRIES = 5, 16


def choose_cells(grid: Grid, amount: int, random: Random) -> Work[list[int]]:
    """The cells for the gems. The search for par finds the distances from them in the cache."""
    fields = []
    for sources in ([grid.start], grid.exits):
        ways, field = yield from scale_progress(cached_distances(grid, sources), 0, 0)
        fields.append(field)
    places = yield from _places(grid, ways, amount, random)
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
            search, done = cached_distances(grid, [gem]), len(gems) / amount
            fields.append((yield from scale_progress(search, done, done + 1 / amount))[1])
    return gems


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
    """The fewest moves that a new gem adds to a tour, and where. `reach` is its legs."""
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
