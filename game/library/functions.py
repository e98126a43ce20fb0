"""Making mazes: from a recipe, from a link, from a file, and many at once to compare."""

from __future__ import annotations

import datetime
import os
import secrets
import time
import warnings
from collections.abc import Callable, Sequence
from typing import IO, Any

from game.formats.files.encoding import decode_bytes
from game.formats.files.maze_file import decode_maze_file
from game.formats.links.address import LEVEL_KEYS, decode_address, find_link
from game.formats.links.link import EDITED, decode_level, was_edited
from game.library.arguments import pair, pairs, seed_text, whole
from game.library.maze import Maze
from game.maze import generators, solvers
from game.maze.errors import MazeError, quote
from game.maze.limits import LIBRARY
from game.maze.steps import finish, part
from game.play.level import Level
from game.play.seeds import spell_seed
from game.play.values import percent_of
from game.workshop.compare import check_comparison, survey

GENERATORS = tuple(generators.GENERATORS.names)
SOLVERS = tuple(solvers.SOLVERS.names)


def fresh_seed() -> str:
    return spell_seed(secrets.randbits(30))


def generate(
    seed: str | int | None = None,
    size: Sequence[int] | str | int | None = None,
    algo: str = "habuc",
    route: str = "normal",
    *,
    braid: float = 0,
    start: Sequence[int] | None = None,
    exits: Sequence[int] | Sequence[Sequence[int]] = (),
    farthest: bool = False,
    **options: Any,
) -> Maze:
    """Build a maze. The same arguments give the same maze in the page, and in every release.

    `size` is (width, height). `route` steers habuc: `direct`, `normal` or `winding`. `braid` is the
    share of dead ends, from 0 to 1, that are opened into loops. `farthest` puts the start and the
    exit at the two cells that are farthest apart. Without a seed, a random one is taken.
    """
    level = Level(
        fresh_seed() if seed is None else seed_text(seed),
        None if size is None else pair((size, size) if isinstance(size, int) else size, "size"),
        algo=algo,
        route=route,
        braid=percent_of(braid),
        start=None if start is None else pair(start, "start"),
        exits=pairs(exits, "exit"),
        farthest=farthest,
        weave=percent_of(options.pop("weave", 0), "weave"),
        **options,
    )
    return Maze(level.check(LIBRARY))


def link_fields(link: str) -> dict[str, str]:
    fields = decode_address(link)
    if not any(key in fields for key in LEVEL_KEYS):
        raise MazeError(f"{quote(link)} names no maze. A link looks like '#seed=hello&size=20x15'.")
    return fields


def from_fields(fields: dict[str, str]) -> Maze:
    maze = Maze(decode_level(fields, LIBRARY, fresh_seed(), datetime.date.today().isoformat()))
    if was_edited(fields, maze.par):
        warnings.warn(EDITED, stacklevel=3)
    return maze


def loads(text: str | bytes) -> Maze:
    """The maze in a link, or in the contents of a file of any supported format."""
    if isinstance(text, (bytes, bytearray)):
        LIBRARY.check_file(len(text))
        text = decode_bytes(bytes(text))
    if not isinstance(text, str):
        raise MazeError("loads() takes text or bytes. Use load() for a path or an open file.")
    if link := find_link(text):
        return from_fields(link_fields(link))
    return Maze(Level("", drawn=finish(decode_maze_file(text, LIBRARY))))


def load(file: str | os.PathLike[str] | IO[Any]) -> Maze:
    """The maze in a file, given as a path or already open. The format is detected."""
    if isinstance(file, (str, os.PathLike)):
        with open(file, "rb") as stream:
            LIBRARY.check_file(os.fstat(stream.fileno()).st_size)
            return load(stream)
    return loads(file.read(LIBRARY.file_bytes + 1))


def compare(
    size: Sequence[int] | str = (20, 15),
    count: int = 20,
    *,
    algos: Sequence[str] = GENERATORS,
    seed: str | int = "compare",
    braid: float = 0,
    progress: Callable[[float], object] | None = None,
) -> list[dict[str, Any]]:
    """A row for each generator: `algo`, and its means over the seeds SEED-1 to SEED-count.

    `progress` is called often with the share of the work that is done.
    """
    names = [algos] if isinstance(algos, str) else algos
    recipe = Level(seed_text(seed), pair(size, "size"), braid=percent_of(braid))
    levels, count = [recipe.but(algo=name) for name in names], whole(count, "count")
    check_comparison(levels, count, LIBRARY)
    rows = []
    for place, level in enumerate(levels):
        work = survey(level, count, LIBRARY, lambda: 1000 * time.perf_counter())
        work = part(work, place / len(levels), (place + 1) / len(levels))
        try:
            while True:
                done = next(work)
                if progress:
                    progress(done)
        except StopIteration as end:
            rows.append({"algo": level.algo, **end.value})
    return rows
