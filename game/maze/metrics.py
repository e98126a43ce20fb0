"""Numbers that describe a maze's character."""

from __future__ import annotations

from game.maze.cells import SIDES
from game.maze.grid import Grid
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST


def texture(grid: Grid) -> tuple[int, int, float]:
    """Dead ends, junctions, and the share of two-way cells that run straight."""
    shape, by_ways = grid.shape, grid.count_ways()
    if shape.plain:
        straight = sum([bytes(grid.cells).count(bytes([m])) for m in (NORTH | SOUTH, EAST | WEST)])
    else:
        straight = sum([_runs_straight(grid, cell) for cell in range(grid.size)])
    return by_ways[1], sum(by_ways[3:]), straight / max(1, by_ways[2])


def _runs_straight(grid: Grid, cell: int) -> bool:
    shape, sides = grid.shape, SIDES[grid.cells[cell]]
    if len(sides) != 2:
        return False
    before = shape.beside(cell, sides[0])
    return shape.onward(before, shape.side_to(before, cell)) == sides[1]


def decisions(grid: Grid, route: list[int]) -> int:
    """The cells of a route that offer more than one way onward."""
    ways = [len(SIDES[grid.cells[cell]]) for cell in route[:-1]]
    return sum([count > (2 if place else 1) for place, count in enumerate(ways)])
