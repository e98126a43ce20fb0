"""Statistics that describe a maze: dead ends, junctions, straightness and decisions."""

from game.maze.cells import SIDES
from game.maze.grid import Grid
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST


def texture(grid: Grid) -> tuple[int, int, float]:
    """Count dead ends and junctions, and give the fraction of corridor cells that are straight."""
    shape, cells_by_open_sides = grid.shape, grid.count_ways()
    if shape.plain:
        straight = sum([bytes(grid.cells).count(bytes([m])) for m in (NORTH | SOUTH, EAST | WEST)])
    else:
        straight = sum([_runs_straight(grid, cell) for cell in range(grid.size)])
    return (
        cells_by_open_sides[1],
        sum(cells_by_open_sides[3:]),
        straight / max(1, cells_by_open_sides[2]),
    )


def _runs_straight(grid: Grid, cell: int) -> bool:
    shape, sides = grid.shape, SIDES[grid.cells[cell]]
    if len(sides) != 2:
        return False
    before = shape.beside(cell, sides[0])
    return shape.onward(before, shape.side_to(before, cell)) == sides[1]


def decisions(grid: Grid, route: list[int]) -> int:
    """Count the cells of a route that offer more than one way onward."""
    ways = [len(SIDES[grid.cells[cell]]) for cell in route[:-1]]
    return sum([count > (2 if index else 1) for index, count in enumerate(ways)])
