"""Turns the walls found in a picture into a maze, and draws it over the picture for checking."""

from collections.abc import Iterable

from game.formats.files.raster.measuring import UnsureError, runs
from game.formats.files.raster.walls import MOST_GAPS, Walls
from game.formats.files.tiles import from_matrix
from game.maze.cells import NOWHERE, Place, Point
from game.maze.errors import choose
from game.maze.grid import Grid
from game.maze.limits import Limits, check_sides
from game.maze.search import regions
from game.maze.steps import BATCH, Work

KINDS = ("tiles", "blocks")
# The overlay's colours must show on any picture, so they do not follow the page's theme.
COLOURS = {"wall": "#e6007e", "route": "#00a87e", "start": "#2457d6", "exit": "#f26a00"}


def _cell(grid: Grid, place: Point) -> int:
    """Return the cell at a position in `Walls.rows`. An outer gap belongs to the cell beside it."""
    x, y = place
    if grid.unit == "cells":
        x, y = min(x // 2, grid.shape.width - 1), min(y // 2, grid.shape.height - 1)
    return grid.shape.cell((x, y))


def _sealed(rows: list[bytes]) -> list[bytes]:
    rim = b"\1" * len(rows[0])
    return [rim] + [b"\1" + row[1:-1] + b"\1" for row in rows[1:-1]] + [rim]


def _cut_out(grid: Grid) -> Work[None]:
    """Turn the regions outside an outline into holes.

    They look like cells, but they are cut off from the start and the exits, and have no inner
    walls.
    """
    ends, around = set([grid.start] + grid.exits), grid.unwalled()
    parts = yield from regions(grid)
    for cells in parts if len(parts) > 1 else []:
        members = set(cells)
        is_bare = not members & ends
        for count, cell in enumerate(cells if is_bare else []):
            behind_walls = grid.shape.reach(cell, around[cell] ^ grid.cells[cell])
            is_bare = is_bare and not any([other in members for other in behind_walls])
            if not count & BATCH:
                yield 1.0
        if is_bare:
            grid.holes.update(members)
    for hole in grid.holes:
        grid.cells[hole] = 0


def read_maze(walls: Walls, kind: str, limits: Limits) -> Work[Grid]:
    """Return the maze that the walls show.

    Thin walls are read as cells and thick ones as tiles, unless `kind` is "tiles" or "blocks".
    """
    kind = choose("kind of picture", kind or ("blocks" if walls.thin else "tiles"), KINDS)
    step = 2 if kind == "blocks" else 1
    check_sides(len(walls.xs) // step, len(walls.ys) // step, limits.drawn, "an imported maze")
    grid = yield from from_matrix(_sealed(walls.rows) if step == 2 else walls.rows, kind, limits)
    gaps = [_cell(grid, place) for place in walls.gaps()]
    grid.start, grid.exits = NOWHERE, []
    if walls.start:
        grid.start = _cell(grid, walls.start)
        grid.exits = sorted({_cell(grid, place) for place in walls.exits} - {grid.start})
        if walls.thin and kind == "blocks":
            yield from _cut_out(grid)
    elif len(gaps) == 2 and gaps[0] != gaps[1] and not grid.holes & set(gaps):
        grid.start, grid.exits = gaps[0], gaps[1:]
    if len([cell for cell in gaps if cell not in grid.holes]) > MOST_GAPS:
        raise UnsureError("outer wall")
    return grid


def overlay(
    walls: Walls, grid: Grid, route: Iterable[int]
) -> Work[list[tuple[str, float, list[list[Place]]]]]:
    """Return strokes to draw over the picture, each as (colour, width, lines) in its pixels.

    A line of only one point is a dot.
    """
    xs, ys, rows = walls.xs, walls.ys, walls.rows
    step, first = (2, 1) if grid.unit == "cells" else (1, 0)
    tile = (xs[-1] - xs[0]) / (len(xs) - 1)

    def places(cells: Iterable[int]) -> list[Place]:
        return [(xs[step * x + first], ys[step * y + first]) for x, y in grid.shape.points(cells)]

    lines = []
    for y, row in enumerate(rows):
        spans = [(a, b - 1) for a, b in runs(row) if b - a > 1 or not walls.thin]
        lines += [[(xs[a], ys[y]), (xs[b], ys[y])] for a, b in spans]
        yield 1.0
    for x in range(len(xs)):
        spans = [(a, b - 1) for a, b in runs(bytes([row[x] for row in rows])) if b - a > 1]
        lines += [[(xs[x], ys[a]), (xs[x], ys[b])] for a, b in spans]
        yield 1.0
    dot = tile * (1.2 if walls.thin else 0.9)
    return [
        (COLOURS["wall"], tile * (0.16 if walls.thin else 0.3), lines),
        (COLOURS["route"], tile * 0.35, [places(route)]),
        (COLOURS["start"], dot, [places([grid.start] if grid.start >= 0 else [])]),
        (COLOURS["exit"], dot, [[place] for place in places(grid.exits)]),
    ]
