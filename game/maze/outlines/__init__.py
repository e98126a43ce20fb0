"""Outlines: which cells of a shape belong to the maze."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.errors import choose

if TYPE_CHECKING:
    from game.maze.cells import Point
    from game.maze.grid import Grid
    from game.maze.steps import Work

NAMES = ("diamond",)


def clean_outline(text: object) -> str:
    """An outline in the one form that links hold."""
    return choose("outline", text, NAMES)


def outline_title(outline: str) -> str:
    return outline


def usual_size(outline: str, grid: str, usual: Point) -> Point:
    """The size of a level with this outline and shape that gives none. `usual` is the shape's."""
    return usual


def cut_out(grid: Grid, outline: str) -> Work[None]:
    """Make holes, leaving one connected part, and place the ends that the grid lacks far apart."""
    shape = grid.shape
    spots = [shape.spot(cell) for cell in range(grid.size)]
    width, height = max([x for x, _ in spots]), max([y for _, y in spots])
    for cell, (x, y) in enumerate(spots):
        if abs(2 * x - width) * height + abs(2 * y - height) * width > width * height:
            grid.holes.add(cell)
    yield 1.0
    cells = [cell for cell in range(grid.size) if cell not in grid.holes]
    grid.start = cells[0] if grid.start < 0 else grid.start
    grid.exits = grid.exits or [cells[-1]]
