"""`habuc generate --count`, which streams many mazes as lines of text or as a .npz archive."""

from __future__ import annotations

import shutil
import sys
import tempfile
import zipfile
from contextlib import ExitStack, nullcontext
from pathlib import Path
from typing import IO

import numpy as np
from numpy.lib import format as npy

from game.cli.output import open_output
from game.cli.progress_bars import percent_bar
from game.formats.pictures.worksheet import numbered
from game.library.many import array_names, build_batch, mazes_per_sheet
from game.library.maze import Maze
from game.library.progress import ReportProgress, progress_shown_by
from game.maze.errors import MazeError
from game.play.levels.level import Level

BATCH_FORMATS = ("json", "link", "npz")


class _Unseekable:
    """Hides a stream's `seek`, so that `zipfile` never goes back to complete a header.

    In a file that the shell opened with `>>`, seeking succeeds but every write lands at the end.
    """

    def __init__(self, stream: IO[bytes]) -> None:
        self.write, self.flush, self.close = stream.write, stream.flush, stream.close


def write_many(level: Level, count: int, form: str, path: str | None) -> None:
    if level.drawn:
        raise MazeError("A drawn maze has no seed to make others from. Use --format json for it.")
    if count < 1:
        raise MazeError("The number of mazes must be 1 or more.")
    with (
        open_output(path, form) as stream,
        percent_bar("generating", steady=True, hidden=stream.isatty()) as report,
        # This keeps the bar's clock running while one slow maze is built.
        progress_shown_by(lambda _: nullcontext(lambda _: report(0))),
    ):
        if form == "npz":
            _write_arrays(stream, level, count, report)
        else:
            _write_lines(stream, level, count, form, report)


def _write_lines(
    stream: IO[bytes], level: Level, count: int, form: str, report: ReportProgress
) -> None:
    for index in range(count):
        maze = Maze(level.but(seed=numbered(level.seed, index + 1)) if index else level)
        stream.writelines([maze.link.encode(), b"\n"] if form == "link" else maze.chunks("json"))
        report((index + 1) / count)


def _write_arrays(stream: IO[bytes], level: Level, count: int, report: ReportProgress) -> None:
    """Write a .npz archive, with only a few mazes in memory at a time.

    An archive takes one whole array after another. The cells go straight in, while the other
    arrays collect in temporary files and are copied in at the end.
    """
    step = mazes_per_sheet(level)
    seed_type = f"U{max(len(level.seed), len(numbered(level.seed, count)))}"
    # The temporary files go beside the output, since the system's folder may be held in memory.
    name = getattr(stream, "name", None)
    folder = Path(name).parent if isinstance(name, str) and Path(name).is_file() else None
    target = _Unseekable(stream) if stream is getattr(sys.stdout, "buffer", None) else stream
    with ExitStack() as stack:
        archive = stack.enter_context(
            zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
        )
        temporary = {
            key: stack.enter_context(tempfile.TemporaryFile(dir=folder))
            for key in ("seeds", *array_names(level))
            if key != "cells"
        }
        with archive.open("cells.npy", "w", force_zip64=True) as cells:
            for first in range(0, count, step):
                numbers = range(first + 1, min(first + step, count) + 1)
                batch = build_batch(level, [numbered(level.seed, number) for number in numbers])
                for key, file in [("cells", cells), *temporary.items()]:
                    array = np.asarray(getattr(batch, key), seed_type if key == "seeds" else None)
                    if not first:
                        header = npy.header_data_from_array_1_0(array)
                        npy.write_array_header_1_0(
                            file, header | {"shape": (count, *array.shape[1:])}
                        )
                    file.write(array.tobytes())
                report(numbers[-1] / count)
        for key, file in temporary.items():
            file.seek(0)
            with archive.open(key + ".npy", "w", force_zip64=True) as member:
                shutil.copyfileobj(file, member)
