"""Numbers that describe a maze's character."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.grid import DIRECTIONS, EAST, NORTH, SOUTH, WEST

if TYPE_CHECKING:
    from game.maze.grid import Grid


def texture(grid: Grid) -> tuple[int, int, float]:
    """Dead ends, junctions, and the share of two-way cells that run straight."""
    masks = bytes(grid.cells)
    counts = [masks.count(bytes([mask])) for mask in range(16)]
    by_ways = [0] * 5
    for mask, count in enumerate(counts):
        by_ways[len(DIRECTIONS[mask])] += count
    straight = counts[NORTH | SOUTH] + counts[EAST | WEST]
    return by_ways[1], by_ways[3] + by_ways[4], straight / max(1, by_ways[2])


def decisions(grid: Grid, route: list[int]) -> int:
    """The cells of a route that offer more than one way onward."""
    ways = [len(DIRECTIONS[grid.cells[cell]]) for cell in route[:-1]]
    return sum([count > (2 if place else 1) for place, count in enumerate(ways)])
