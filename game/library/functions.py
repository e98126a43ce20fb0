"""Making mazes: from a recipe, from a link, from a file, and many at once to compare."""

from __future__ import annotations

import contextlib
import datetime
import secrets
import time
import warnings
from collections.abc import Callable, Sequence
from typing import Any

from game.formats.files.encoding import decode_bytes
from game.formats.files.maze_file import KINDS, decode_maze_file
from game.formats.links.address import LEVEL_KEYS, decode_address, find_link
from game.formats.links.link import EDITED, decode_level, was_edited
from game.library.arguments import chosen, whole
from game.library.files import File, read_file
from game.library.maze import Maze
from game.library.options import make_level, shows_options
from game.library.progress import complete, telling
from game.maze import generators, solvers
from game.maze.errors import MazeError, quote
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end, scale_progress
from game.play.levels.level import Level
from game.play.levels.seeds import spell_seed
from game.workshop.compare import check_comparison, survey

GENERATORS = tuple(generators.GENERATORS.names)
SOLVERS = tuple(solvers.SOLVERS.names)


def fresh_seed() -> str:
    return spell_seed(secrets.randbits(30))


@shows_options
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
    without it the shape has its usual size. An outline's picture is a path, bytes or a Pillow
    image. Its dark parts become the maze, or its light ones with `invert`; `threshold`, from 0 to
    255, says where dark ends.
    """
    seed = fresh_seed() if seed is None else seed
    level = make_level(seed, size, threshold, invert, algo=algo, route=route, **options)
    return Maze(level.check(LIBRARY))


def link_fields(link: str) -> dict[str, str]:
    fields = decode_address(link)
    if not any(key in fields for key in LEVEL_KEYS):
        raise MazeError(f"{quote(link)} names no maze. A link looks like '#seed=hello&size=20x15'.")
    return fields


def level_from(fields: dict[str, str]) -> Level:
    return decode_level(fields, LIBRARY, fresh_seed(), datetime.date.today().isoformat())


def from_fields(fields: dict[str, str]) -> Maze:
    maze = Maze(level_from(fields))
    if was_edited(fields, maze.par):
        warnings.warn(EDITED, stacklevel=3)
    return maze


def loads(text: str | bytes, kind: str | None = None) -> Maze:
    """The maze in a link, or in the contents of a file of any supported format, pictures included.

    The format is detected, unless `kind` names it. "tiles" counts each square of a grid of walls
    and floor, and "blocks" only the cells, which lie in every second row and column.
    """
    kind = chosen("kind of maze file", kind, KINDS)
    if isinstance(text, (bytes, bytearray, memoryview)):
        from game.library.pictures import PictureReading, is_picture  # deferred: slow to import

        LIBRARY.check_file(len(data := bytes(text)))
        if is_picture(data):
            return Maze(Level("", drawn=PictureReading(data, kind).grid))
        text = decode_bytes(data)
    if not isinstance(text, str):
        raise MazeError("loads() takes text or bytes. Use load() for a path or an open file.")
    if link := find_link(text):
        if kind:
            raise MazeError(f"A link cannot be read as {kind}: it names its maze exactly.")
        return from_fields(link_fields(link))
    return Maze(Level("", drawn=complete(decode_maze_file(text, LIBRARY, kind), "reading")))


def load(file: File, kind: str | None = None) -> Maze:
    """The maze in a file, given as a path or already open. `kind` is as for `loads`."""
    return loads(read_file(file), kind)


def _recipes(seed: Any, size: Any, names: Sequence[str] | None, **options: Any) -> list[Level]:
    """One for each generator that is named, or else for each that takes the options."""
    if "algo" in options:
        raise TypeError("compare() takes the generators as algos=[...].")
    if names is not None:
        return [make_level(seed, size, algo=name, **options) for name in names]
    recipe, levels = make_level(seed, size, **options), []
    for name in GENERATORS:
        with contextlib.suppress(MazeError):
            levels.append(recipe.but(algo=name))
    return levels


def compare(
    size: Sequence[int] | str | int | None = None,
    count: int = 20,
    *,
    algos: Sequence[str] | None = None,
    seed: str | int = "compare",
    progress: Callable[[float], object] | None = None,
    **options: Any,
) -> list[dict[str, Any]]:
    """A row for each generator: `algo`, and its means over the seeds SEED-1 to SEED-count.

    `options` are those of `generate`, such as `braid` and `grid`. Without `algos`, every generator
    that takes them is compared. `progress` is called often with the share of the work that is done.
    """
    levels = _recipes(seed, size, [algos] if isinstance(algos, str) else algos, **options)
    count = whole(count, "count")
    check_comparison(levels, count, LIBRARY)
    levels = [level.check(LIBRARY) for level in levels]
    rows = []
    for place, level in enumerate(levels):
        work = survey(level, count, LIBRARY, lambda: 1000 * time.perf_counter())
        work = scale_progress(work, place / len(levels), (place + 1) / len(levels))
        means = run_to_end(work) if progress is None else telling(work, progress)
        rows.append({"algo": level.algo, **means})
    return rows
