"""The pieces and lines of a maze as SVG path data, on any shape, and a whole maze as a picture."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from game.maze.grid import Grid
from game.maze.shapes.shape import Shape, Walled

Picture: TypeAlias = Iterator[tuple[str, str]]  # a role and its path, from the bottom up


def disc(radius: float) -> str:
    half = "a%g %g 0 1 0 " % (radius, radius)
    return "m%g 0%s%g 0%s%g 0z" % (-radius, half, 2 * radius, half, -2 * radius)


# Each piece is drawn from a cell's centre. They differ in form, so they need no colour.
DISC = disc(0.28)
DIAMOND = "m0-.36l.36 .36l-.36 .36l-.36-.36z"
GEM = "m-.19-.25h.38l.15 .19l-.34 .39l-.34-.39z"
FACETS = "m-.3-.06h.6m-.41 0l.11 .32l.11-.32l-.11-.17z"
BURST = (
    "m0-.34l.07 .17l.17-.07l-.07 .17l.17 .07l-.17 .07l.07 .17l-.17-.07l-.07 .17l-.07-.17"
    "l-.17 .07l.07-.17l-.17-.07l.17-.07l-.07-.17l.17 .07z"
)


def pieces(shape: Shape, cells: Iterable[int], piece: str) -> str:
    return "".join(["M%.3f %.3f" % shape.centre(cell) + piece for cell in cells if cell >= 0])


def cells_path(shape: Shape, cells: Iterable[int]) -> str:
    return "".join([shape.cell_path(cell) for cell in cells])


def route_path(shape: Shape, cells: Sequence[int]) -> str:
    """A line through the centres of cells. They need not touch: key points can lie anywhere."""
    if len(cells) < 2:
        return ""
    steps, last = ["M%.3f %.3f" % shape.centre(cells[0])], len(cells) - 1
    for place in range(1, last + 1):
        before, cell = cells[place - 1], cells[place]
        level = place < last and cell - before == cells[place + 1] - cell
        if not (shape.plain and level and shape.span(before, cells[place + 1]) == 2):
            steps.append(shape.step_path(before, cell))
    return "".join(steps)


def gap_of(shape: Shape, maze: Walled, walk: Sequence[int]) -> tuple[int, int] | None:
    """The first wall that a walk goes through."""
    for a, b in zip(walk, walk[1:]):
        if not maze.sides(a) >> shape.side_to(a, b) & 1:
            return a, b
    return None


def gap_path(shape: Shape, gap: tuple[int, int] | None) -> str:
    """A burst where a wall is broken."""
    return "M%.3f %.3f" % shape.middle(gap[0], shape.side_to(*gap)) + BURST if gap else ""


def gem_picture(shape: Shape, gems: Sequence[int]) -> Picture:
    yield "gem", pieces(shape, gems, GEM)
    yield "facets", pieces(shape, gems, FACETS)


def picture(grid: Grid, route: Sequence[int] = ()) -> Picture:
    """A whole maze, with `route` drawn in, and no floor. Some paths may be empty."""
    shape = grid.shape
    if grid.unit == "tiles":
        holes = shape.floor_path(set(range(grid.size)) - grid.holes)
        yield "solid", holes
        yield "wall", holes
    for tile in shape.tiles() if shape.crossings else ():
        yield "verge", shape.verge_path(grid, tile)
    for walls in shape.wall_paths(grid):
        yield "wall", walls
    yield "route", route_path(shape, route)
    if grid.hammer:
        yield "broken", gap_path(shape, gap_of(shape, grid, route))
    yield "start", pieces(shape, [grid.start], DISC)
    yield "exit", pieces(shape, grid.exits, DIAMOND)
    yield from gem_picture(shape, grid.gems)
