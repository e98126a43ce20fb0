"""Helpers for the rules that cut their own puzzle out of a generated maze."""

from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.random import Random


def free_cells(grid: Grid, needed: int, what: str) -> list[int]:
    """The cells that hold no piece. Raises MazeError if there are too few."""
    taken = [cell for rule in grid.rules for cell in grid.piece_cells(rule)]
    cells = [cell for cell in range(grid.size) if cell not in grid.holes and cell not in taken]
    if len(cells) < needed:
        raise MazeError(f"This maze is too small for {what}.")
    return cells


def with_walls_opened(grid: Grid, percent: int, random: Random) -> Grid:
    """A copy of a maze in which a share of the inner walls, chosen at random, are gone."""
    layout, walls = grid.copy(), list(grid.inner_walls())
    order = random.shuffling(list(range(len(walls))))
    for _ in range((len(walls) * percent + 99) // 100):
        layout.join(*walls[next(order)])
    return layout
