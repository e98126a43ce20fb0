"""Generates the same maze as kruskal.py with numpy, without its steps.

Once the order of the walls is fixed, only one maze can result, whatever method finds it. Borůvka's
method lets every region open its earliest wall at once, and reads memory in order, whereas
union-find on a large maze spends its time on cache misses.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from game.maze.grid import Grid
from game.maze.random import ONE_WORD, Random
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST

Numbers: TypeAlias = NDArray[np.int32]


def _roots(parent: Numbers, starts: Numbers) -> Numbers:
    """Return the root of each start's chain of parents. Random chains are short, so recurse."""
    ends = parent[starts]
    going = np.flatnonzero(ends != starts)
    if len(going):
        ends[going] = _roots(parent, ends[going])
    return ends


def _picks(count: int, random: Random) -> Numbers:
    """Return, for each position, the position that `Random.shuffling` swaps it with."""
    sizes = np.arange(count, 0, -1, dtype=np.int32)
    wide = max(0, count - ONE_WORD)
    words = np.frombuffer(random.first_words(count + wide), "<u2").astype(np.int32)
    by_two = (words[: 2 * wide : 2] << 14 ^ words[1 : 2 * wide : 2]) % sizes[:wide]
    by_one = words[2 * wide :] * sizes[wide:] >> 16
    return np.concatenate([by_two, by_one])[::-1]


def shuffled_places(count: int, random: Random) -> Numbers:
    """Return the position in which `Random.shuffling` leaves each of `count` items.

    The swaps run from the last place down. Each takes the item that began at its pick, unless an
    earlier swap had the same pick: then it takes what that swap left there.
    """
    held = np.arange(count, dtype=np.int32)
    pairs = np.stack([held, _picks(count, random)], 1, dtype="<i4")
    pairs.view("<i8").sort(0)  # by pick, then by swap
    swap, item = pairs.T
    shared = item[1:] == item[:-1]
    latest = np.append(True, ~shared)
    # A position holds whatever the last swap that picked it had held.
    held[item[latest]] = swap[latest]
    item[:-1][shared] = _roots(held, swap[1:][shared])
    places = np.empty_like(held)
    places[item] = swap
    return places


def carve_all(grid: Grid, random: Random) -> None:
    """Carve a maze into a fully walled rectangle of squares."""
    around = np.frombuffer(grid.unwalled(), np.uint8)
    walls = np.flatnonzero(np.stack([around & EAST, around & SOUTH], 1)).astype(np.int32)
    # The wall in the last position is considered first.
    places = shuffled_places(len(walls), random)
    a = walls >> 1  # the regions on either side of each wall
    b = a + 1 + (walls & 1) * (grid.shape.width - 1)
    opened, regions = np.zeros(2 * grid.size, np.uint8), grid.size
    while len(walls):
        earliest = np.full(regions, -1, np.int32)
        np.maximum.at(earliest, a, places)
        np.maximum.at(earliest, b, places)
        by_a, by_b = earliest[a] == places, earliest[b] == places
        opened[walls[by_a | by_b]] = 1
        by_b &= ~by_a  # of two regions that chose each other, one stays the root
        own = np.arange(regions, dtype=np.int32)
        parent = own.copy()
        parent[a[by_a]], parent[b[by_b]] = b[by_a], a[by_b]
        numbered = np.cumsum(parent == own, dtype=np.int32)
        merged, regions = numbered[_roots(parent, own)] - 1, int(numbered[-1])
        a, b = merged[a], merged[b]
        apart = a != b
        walls, places, a, b = walls[apart], places[apart], a[apart], b[apart]
    east, south = opened[::2], opened[1::2]
    cells = np.frombuffer(grid.cells, np.uint8)
    cells[:] = east * EAST + south * SOUTH
    cells[1:] += east[:-1] * WEST
    cells[grid.shape.width :] += south[: -grid.shape.width] * NORTH
