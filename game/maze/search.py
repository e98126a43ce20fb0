"""Distances by breadth-first search, for par, hints, heat maps and the farthest cells."""

from __future__ import annotations

from array import array

from game.maze.cache import Cache
from game.maze.cells import NOWHERE, Ways, numbers
from game.maze.grid import Grid
from game.maze.steps import BATCH, Work, scale_progress


def spread(ways: Ways, sources: list[int], distance: array[int]) -> Work[array[int]]:
    """Fill in `distance` from the sources outwards. Gives the cells reached, nearest first."""
    queue = numbers(0)
    for source in sources:
        queue.append(source)
        distance[source] = 0
    for head, cell in enumerate(queue):  # the queue grows while it is read
        farther = distance[cell] + 1
        for stride in ways[cell]:
            if distance[cell + stride] < 0:
                distance[cell + stride] = farther
                queue.append(cell + stride)
        if head & BATCH == BATCH:
            yield head / len(ways)
    return queue


def distances(ways: Ways, sources: list[int]) -> Work[array[int]]:
    """The steps from each cell to the nearest source; NOWHERE if it has no way there."""
    distance = numbers(len(ways), NOWHERE)
    yield from spread(ways, sources, distance)
    return distance


def cached_distances(grid: Grid, sources: list[int]) -> Work[tuple[Ways, array[int]]]:
    """A grid's `ways` and the `distances` from some cells. The caller must change neither.

    The latest few are kept with the grid until a wall changes, since placing a rule, finding par
    and giving hints often need the same ones.
    """
    if grid.search_cache is None or grid.search_cache[0] != grid.cells:
        grid.search_cache = (bytearray(grid.cells), grid.ways(), Cache(12))
    _, ways, known = grid.search_cache
    distance = known.get(tuple(sources))
    if distance is None:
        distance = yield from distances(ways, sources)
        known.put(tuple(sources), distance)
    return ways, distance


def descend(ways: Ways, distance: array[int], cell: int, most: int = 1 << 29) -> list[int]:
    """A shortest route from `cell` towards distance 0, of `most` steps at most."""
    route = [cell]
    for left in range(distance[cell] - 1, max(distance[cell] - most, 0) - 1, -1):
        for stride in ways[cell]:
            if distance[cell + stride] == left:
                cell += stride
                break
        route.append(cell)
    return route


def regions(grid: Grid) -> Work[list[array[int]]]:
    """The connected parts of a maze, each as its cells."""
    ways, distance = grid.ways(), numbers(grid.size, NOWHERE)
    found = []
    for cell in range(grid.size):
        if distance[cell] < 0 and cell not in grid.holes:
            here = cell / grid.size
            found.append((yield from scale_progress(spread(ways, [cell], distance), here, here)))
        if not cell & BATCH:
            yield cell / grid.size
    return found


def count_passages(grid: Grid) -> int:
    return sum([ways * count for ways, count in enumerate(grid.count_ways())]) // 2


def farthest_pair(grid: Grid) -> Work[tuple[int, int]]:
    """Two cells of a connected maze with the longest shortest route between them.

    Two searches settle it for a perfect maze. With loops they do not, so each search also caps how
    far every other cell can be from anything, and searching goes on until no cap beats the best.
    """
    ways, perfect = grid.ways(), count_passages(grid) == grid.size - len(grid.holes) - 1
    cap = array("i", [] if perfect else [grid.size] * grid.size)
    floor = numbers(len(cap))
    best, pair, source, rounds = 0, (0, 0), 0, 0
    while source in grid.holes:
        source += 1
    for hole in () if perfect else grid.holes:
        cap[hole] = 0
    while True:
        distance = numbers(grid.size, NOWHERE)
        search = spread(ways, [source], distance)
        end = (
            yield from scale_progress(search, rounds / (rounds + 2), (rounds + 1) / (rounds + 3))
        )[-1]
        reach = distance[end]
        rounds += 1
        if reach > best:
            best, pair = reach, (min(source, end), max(source, end))
        if perfect:
            if rounds == 2:
                return pair
            source = end
            continue
        outermost = central = NOWHERE
        for cell in range(grid.size):
            cap[cell] = min(cap[cell], reach + distance[cell])
            floor[cell] = max(floor[cell], distance[cell], reach - distance[cell])
            if cap[cell] > best and (outermost < 0 or cap[cell] > cap[outermost]):
                outermost = cell
            if floor[cell] < cap[cell] and (central < 0 or floor[cell] < floor[central]):
                central = cell
            if not cell & BATCH:
                yield rounds / (rounds + 2)
        if outermost < 0:
            return pair
        # A central cell lowers the most caps; an outer one may raise the best.
        source = outermost if rounds % 2 else central
