"""Naming what a maze has that a file format cannot hold, for the message that refuses it."""

from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.play.rules.state_machine import StateMachine


def beyond_squares(grid: Grid) -> str:
    """What a maze has beyond plain square cells; empty if nothing."""
    if grid.shape.plain:
        return ""
    return "a weave" if grid.shape.crossings else f"the grid '{grid.shape.name}'"


def beyond_text(grid: Grid) -> str:
    """What a maze has that neither the text formats nor JSON version 1 hold; empty if nothing."""
    parts = [beyond_squares(grid)] + [rule.noun for rule in StateMachine(grid).rules]
    return " or ".join([part for part in parts if part])


def check_squares(grid: Grid, holder: str, way_on: str) -> None:
    if what := beyond_squares(grid):
        raise MazeError(f"{holder} cannot hold {what}. {way_on}")
