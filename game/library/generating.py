"""`generate`, which builds one maze from a seed and options."""

from __future__ import annotations

import secrets
from collections.abc import Sequence
from typing import Any

from game.library.maze import Maze
from game.library.options import documents_options, make_level
from game.maze import generators
from game.maze.limits import LIBRARY
from game.play.levels.seeds import spell_seed

GENERATORS = tuple(generators.GENERATORS.names)


def random_seed() -> str:
    return spell_seed(secrets.randbits(30))


@documents_options
def generate(
    seed: str | int | None = None,
    size: Sequence[int] | str | int | None = None,
    algo: str = "habuc",
    route: str = "normal",
    *,
    threshold: int | None = None,
    invert: bool = False,
    **options: Any,
) -> Maze:
    """Build a maze. The same arguments give the same maze in the page, and in every release.

    Without a seed, a random one is taken. `size` is (width, height), or a circle's number of rings;
    without it the shape has its default size. An outline's picture is a path, bytes or a Pillow
    image. Its dark parts become the maze, or its light ones with `invert`. `threshold`, from 0 to
    255, is the brightness that divides dark from light.
    """
    seed = random_seed() if seed is None else seed
    level = make_level(seed, size, threshold, invert, algo=algo, route=route, **options)
    return Maze(level.check(LIBRARY))
