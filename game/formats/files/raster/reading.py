"""Turns the walls found in a picture into a maze, and draws it over the picture for checking."""

from collections.abc import Iterable

from game.formats.files.raster.measuring import UnsureError, runs
from game.formats.files.raster.walls import MOST_GAPS, Walls
from game.formats.files.tiles import from_matrix
from game.maze.cells import NOWHERE, Place, Point
from game.maze.errors import MazeError, choose
from game.maze.grid import Grid
from game.maze.limits import Limits, check_sides
from game.maze.search import regions
from game.maze.steps import BATCH, Work

KINDS = ("tiles", "blocks", "text")
_ALL_SIDES = 15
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


def _cut_out(grid: Grid, gaps: set[int]) -> Work[None]:
    """Turn the regions outside an outline into holes, and then those that it encloses.

    They look like cells, but they have no start, exit, inner wall or outer wall, and no wall
    between them and another hole.
    """
    ends, around = set([grid.start] + grid.exits), grid.unwalled()
    parts = [set(cells) for cells in (yield from regions(grid)) if ends.isdisjoint(cells)]
    for cells in [part for part in parts if part & gaps] + [p for p in parts if not p & gaps]:
        for count, cell in enumerate(cells):
            behind_walls = grid.shape.reach(cell, around[cell] ^ grid.cells[cell])
            if any([other in cells or other in grid.holes for other in behind_walls]):
                break
            if around[cell] != _ALL_SIDES and cell not in gaps:
                break
            if not count & BATCH:
                yield 1.0
        else:
            grid.holes.update(cells)
    for hole in grid.holes:
        grid.cells[hole] = 0


def read_maze(walls: Walls, kind: str, limits: Limits) -> Work[Grid]:
    """Return the maze that the walls show.

    Thin walls are read as cells and thick ones as tiles, unless `kind` is "tiles" or "blocks".
    """
    kind = choose("kind of picture", kind or ("blocks" if walls.thin else "tiles"), KINDS)
    step, width, height = 1 if kind == "tiles" else 2, len(walls.xs), len(walls.ys)
    rows, kind = (walls.rows, kind) if step == 1 else (_sealed(walls.rows), "blocks")
    try:
        check_sides(width // step, height // step, limits.drawn, "an imported maze")
        grid = yield from from_matrix(rows, kind, limits)
    except MazeError as error:
        if step == 2 and max(width, height) <= limits.drawn:
            raise MazeError(f"{error} To read it as tiles, use --as tiles.") from None
        if step == 1 and width & height & 1 and max(width, height) // 2 <= limits.drawn:
            raise MazeError(f"{error} If it is a maze of blocks, use --as blocks.") from None
        raise
    gaps = [_cell(grid, place) for place in walls.gaps()]
    grid.start = _cell(grid, walls.start) if walls.start else NOWHERE
    grid.exits = sorted({_cell(grid, place) for place in walls.exits} - {grid.start})
    if walls.start or walls.is_own:
        if walls.thin and kind == "blocks":
            yield from _cut_out(grid, set(gaps))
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
