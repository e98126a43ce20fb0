"""The registry of maze generators, and the functions that run them.

Each generator's module has `ABOUT`, a description in two sentences, and `carve(area)`, which yields
steps. If there is a faster way that shows no steps, it also has `carve_fast(area)`, which is work.

Traits: a `rows` generator needs a whole rectangle of squares. A `chambers` generator can make any
window of such a rectangle on demand. One that `steers` accepts the route option. A `v2` generator
is unknown to version 1 links.
"""

from game.maze.errors import MazeError
from game.maze.generators.area import Area
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.registry import Registry
from game.maze.steps import Work, carving_progress

GENERATORS = Registry(
    "algorithm",
    "game.maze.generators",
    [
        ("habuc", "Habuc", "chambers steers"),
        ("division", "Four-way division", "chambers"),
        ("bisection", "Bisection", ""),
        ("kruskal", "Kruskal", ""),
        ("prim", "Prim", ""),
        ("backtracker", "Backtracker", ""),
        ("wilson", "Wilson", ""),
        ("aldous-broder", "Aldous-Broder", ""),
        ("hunt-and-kill", "Hunt and kill", ""),
        ("eller", "Eller", "rows"),
        ("sidewinder", "Sidewinder", "rows"),
        ("binary-tree", "Binary tree", "rows"),
        ("growing-tree", "Growing tree", "v2"),
        ("houston", "Houston", "v2"),
        ("blobby", "Blobby division", "v2"),
    ],
)
ROUTES = ("direct", "normal", "winding")
ANYWHERE = [name for name in GENERATORS.names if not GENERATORS.has(name, "rows")]


def check_needs_no_rows(algo: str, what: str) -> None:
    if algo not in ANYWHERE:
        raise MazeError(
            f"{algo} needs whole rows of squares, so it cannot {what}. "
            f"Choose from: {', '.join(ANYWHERE)}."
        )


def make_area(grid: Grid, random: Random, steer: str = "normal", even: bool = False) -> Area:
    if grid.shape.crossings:
        from game.maze.generators.woven import WovenArea  # deferred: in a later bundle

        return WovenArea(grid, random, steer, even)
    return Area(grid, random, steer, even)


def carve_all(algo: str, area: Area) -> Work[None]:
    """Carve the maze that the generator's steps would make, in the fastest way available."""
    module, area.watched = GENERATORS.module(algo), False
    if area.is_rectangle() and hasattr(module, "carve_fast"):
        yield from module.carve_fast(area)
    else:
        yield from carving_progress(module.carve(area), len(area.cells))
