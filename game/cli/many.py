"""`habuc generate --count`: many mazes as lines or as arrays, a few at a time in memory."""

from __future__ import annotations

import shutil
import tempfile
import zipfile
from contextlib import ExitStack, nullcontext
from pathlib import Path
from typing import IO

import numpy as np
from numpy.lib import format as npy

from game.cli.output import destination
from game.cli.progress_bars import share_bar
from game.formats.pictures.worksheet import numbered
from game.library.many import ARRAYS, batch_of, mazes_per_sheet
from game.library.maze import Maze
from game.library.progress import Tell, watched_by
from game.maze.errors import MazeError
from game.play.levels.level import Level

FORMS = ("json", "link", "npz")


def write_many(level: Level, count: int, form: str, path: str | None) -> None:
    if level.drawn:
        raise MazeError("A drawn maze has no seed to make others from. Use --format json for it.")
    if count < 1:
        raise MazeError("The number of mazes must be 1 or more.")
    with (
        destination(path, form) as stream,
        share_bar("generating", steady=True, hidden=stream.isatty()) as tell,
        watched_by(lambda _: nullcontext(lambda _: tell(0))),  # it ticks within a slow maze too
    ):
        if form == "npz":
            _write_arrays(stream, level, count, tell)
        else:
            _write_lines(stream, level, count, form, tell)


def _write_lines(stream: IO[bytes], level: Level, count: int, form: str, tell: Tell) -> None:
    for index in range(count):
        maze = Maze(level.but(seed=numbered(level.seed, index + 1)) if index else level)
        stream.writelines([maze.link.encode(), b"\n"] if form == "link" else maze.chunks("json"))
        tell((index + 1) / count)


def _write_arrays(stream: IO[bytes], level: Level, count: int, tell: Tell) -> None:
    """An archive takes one array after another, so all but the cells wait in files meanwhile."""
    step = mazes_per_sheet(level)
    seed_type = f"U{max(len(level.seed), len(numbered(level.seed, count)))}"
    # Beside the output, since the usual temporary folder may itself be memory.
    name = getattr(stream, "name", None)
    folder = Path(name).parent if isinstance(name, str) and Path(name).is_file() else None
    with ExitStack() as stack:
        archive = stack.enter_context(
            zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
        )
        waiting = {
            key: stack.enter_context(tempfile.TemporaryFile(dir=folder))
            for key in ("seeds", *ARRAYS)
            if key != "cells"
        }
        with archive.open("cells.npy", "w", force_zip64=True) as cells:
            for first in range(0, count, step):
                numbers = range(first + 1, min(first + step, count) + 1)
                batch = batch_of(level, [numbered(level.seed, number) for number in numbers])
                for key, file in [("cells", cells), *waiting.items()]:
                    array = np.asarray(getattr(batch, key), seed_type if key == "seeds" else None)
                    if not first:
                        header = npy.header_data_from_array_1_0(array)
                        npy.write_array_header_1_0(
                            file, header | {"shape": (count, *array.shape[1:])}
                        )
                    file.write(array.tobytes())
                tell(numbers[-1] / count)
        for key, file in waiting.items():
            file.seek(0)
            with archive.open(key + ".npy", "w", force_zip64=True) as member:
                shutil.copyfileobj(file, member)
