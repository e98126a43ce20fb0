"""The maze that library users hold."""

from __future__ import annotations

import os
import struct
import warnings
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from game.formats.files import arrays
from game.formats.files.export import FORMATS, encode_text, sketch, too_large_to_read
from game.formats.links.link import encode_link, encode_size
from game.formats.pictures import png
from game.library.arguments import Point, chosen, pair
from game.library.files import File, format_of, write_file, write_stream
from game.library.old_pickles import old_course_data
from game.library.pickling import PickledByPublicName, course_from_data, course_to_data
from game.library.progress import complete
from game.library.solution import Drawn, cells_to_draw
from game.maze.errors import MazeError, choose
from game.maze.grid import Grid
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.workshop.compare import measure

BINARY = ("png", "pdf")
_LARGEST_PICTURE = 300 * 300  # cells; a notebook shows larger mazes as one line of text


def _too_many_pixels(grid: Grid, form: str) -> str:
    if form != "png":
        return ""
    from game.library.pictures import MOST_PIXELS  # deferred: slow to import

    width, height = struct.unpack(">II", next(png.encode(grid, []))[16:24])
    if width * height > MOST_PIXELS or max(grid.shape.width, grid.shape.height) > LIBRARY.drawn:
        return (
            "The picture is too large to read back: the limits are "
            f"{LIBRARY.drawn:,} cells a side and {MOST_PIXELS:,} pixels."
        )
    return ""


def _without_caches(attributes: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in attributes.items() if name not in ("_grid", "_route")}


class Maze(PickledByPublicName):
    """A maze and its shortest route. Get one from `generate`, `load`, `loads` or `Draft.maze`.

    Cells are `(x, y)` from `(0, 0)` at the top left, or `(place, ring)` on a circle. A maze never
    changes; edit a `Draft` of it.
    """

    def __init__(self, level: Level) -> None:
        if not isinstance(level, Level):
            raise TypeError("A Maze comes from generate(), load(), from_numpy() or Draft.maze().")
        self._course = complete(build(level), "building")

    def __getstate__(self) -> dict[str, Any]:
        return _without_caches(vars(self)) | {"_course": course_to_data(self._course)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        course = state["_course"]
        data = course if isinstance(course, dict) else old_course_data(course)
        vars(self).update(_without_caches(state), _course=course_from_data(data))

    @cached_property
    def _grid(self) -> Grid:
        return run_to_end(self._course.grid())

    @property
    def grid(self) -> str:
        """The shape of the cells: `square`, `hex`, `triangle` or `circle`."""
        return self._course.shape.name

    @property
    def unit(self) -> str:
        """What sizes, places and steps count: `cells`, or `tiles` where walls are squares too."""
        drawn = self._course.level.drawn
        return drawn.unit if drawn else "cells"

    @property
    def width(self) -> int:
        """The cells in a row, or in a circle's outer ring."""
        return self._course.shape.width

    @property
    def height(self) -> int:
        """The rows, or a circle's rings."""
        return self._course.shape.height

    @property
    def seed(self) -> str | None:
        """None for a drawn or imported maze."""
        return self._course.level.seed or None

    @property
    def start(self) -> Point | None:
        return self._course.shape.point(self._course.start) if self._course.start >= 0 else None

    @property
    def exits(self) -> list[Point]:
        return [self._course.shape.point(cell) for cell in self._course.exits]

    @property
    def holes(self) -> list[Point]:
        """The places where the outline has no cell."""
        return [self._course.shape.point(cell) for cell in sorted(self._course.holes)]

    @property
    def gems(self) -> list[Point]:
        """The cells to pass, in any order, before an exit opens."""
        return [self._course.shape.point(cell) for (cell,) in self._course.rules.get("gems", ())]

    @property
    def hammer(self) -> int:
        """1 if one inner wall may be broken, else 0."""
        return int("hammer" in self._course.rules)

    @property
    def par(self) -> int | None:
        """The steps of the best walk to an exit under the rules; None if there is no such walk."""
        return self._course.par

    @property
    def route(self) -> list[Point] | None:
        """Every cell of that walk, through the broken wall if there is one."""
        return None if self.par is None else list(self._route)

    @cached_property
    def _route(self) -> list[Point]:
        return self._course.shape.points(self._course.route())

    @property
    def link(self) -> str:
        """What follows the site's address in a link to this maze, from `#` on."""
        return encode_link(self._course.level, self.par)

    def passages(self) -> list[tuple[Point, Point]]:
        """Each pair of cells with an opening between them, once: a graph's edges."""
        points = self._grid.shape.points(range(self._grid.size))
        return [(points[a], points[b]) for a, b in self._grid.passages()]

    def centre(self, cell: Sequence[int]) -> tuple[float, float]:
        """Where a cell is drawn, in cell widths right and down from the top left corner."""
        shape = self._course.shape
        return shape.centre(shape.cell(pair(cell)))

    def metrics(self) -> dict[str, float]:
        """This maze's values for the columns of `compare`, without the time."""
        if self.par is None:
            raise MazeError("A maze with no route has no metrics.")
        return run_to_end(measure(self._course, LIBRARY))

    def to_numpy(self) -> NDArray[np.uint8]:
        """Open-side masks, height by width: north 1, east 2, south 4, west 8."""
        return arrays.masks_of(self._grid).copy()

    def to_blocks(self) -> NDArray[np.uint8]:
        """1 for a wall and 0 for floor, with cell (x, y) at `[2 * y + 1, 2 * x + 1]`."""
        return arrays.block_grid(self._grid)

    def adjacency_matrix(self) -> NDArray[np.uint8]:
        """1 where two cells have a passage between them. Cells are counted row by row."""
        return arrays.adjacency_matrix(self._grid)

    def chunks(self, format: str = "text", solution: Drawn = False) -> Iterator[bytes]:
        """The maze as a file, piece by piece. `solution` is True, a `Solution` or a list of cells.

        A `pdf` is a worksheet, with any solution on a second page. A file that is too large
        to be read back comes with a warning.
        """
        form = choose("format", format, FORMATS)
        route = self._cells_of(solution)
        if form == "pdf":
            from game.library.printing import book  # deferred: only a PDF needs it

            return iter([book(self._course.level, key=bool(route), answer=route)])
        if reason := too_large_to_read(self._grid, form) or _too_many_pixels(self._grid, form):
            warnings.warn(reason, stacklevel=3)
        if form == "png":
            return png.encode(self._grid, route)
        return (piece.encode() for piece in encode_text(self._course, self._grid, form, route))

    def _cells_of(self, solution: Drawn) -> list[int]:
        return cells_to_draw(solution, self._grid, self._course.route)

    def to_text(self, format: str = "text", solution: Drawn = False) -> str:
        """As `text` (posts and walls), `blocks`, `coordinates`, `json` or `svg`."""
        form = choose("text format", format, [name for name in FORMATS if name not in BINARY])
        return b"".join(self.chunks(form, solution)).decode()

    def to_json(self) -> str:
        return self.to_text("json")

    def to_svg(self, solution: Drawn = False) -> str:
        return self.to_text("svg", solution)

    def to_png(self, solution: Drawn = False) -> bytes:
        return b"".join(self.chunks("png", solution))

    def save(self, path: File, format: str | None = None, solution: Drawn = False) -> None:
        """Write to a path or an open file. Without `format`, the name's ending decides."""
        form = chosen("format", format, FORMATS) or format_of(path)
        if isinstance(path, (str, os.PathLike)):
            write_file(Path(path), self.chunks(form, solution))
        else:
            write_stream(path, self.chunks(form, solution), form not in BINARY)

    def __eq__(self, other: object) -> bool:
        """Equal mazes have the same shape, walls, ends and rules, however they were made."""
        return isinstance(other, Maze) and self._comparable() == other._comparable()

    def __hash__(self) -> int:
        return hash((self.width, self.height, self.start, self.par))

    def _comparable(self) -> tuple[object, ...]:
        grid = self._grid
        pieces = grid.start, sorted(grid.exits), grid.rules
        return grid.shape, pieces, grid.holes, grid.cells

    def __str__(self) -> str:
        """A picture in text, where the cells are plain squares."""
        if not self._course.shape.plain:
            return f"{self!r} has no picture in text. Use save('maze.svg') to see it."
        return "".join(sketch(self._grid, [])).rstrip("\n")

    def __repr__(self) -> str:
        words = [encode_size(self._course.level)]
        words += [] if self.grid == "square" else [self.grid]
        words += ["tiles"] if self.unit == "tiles" else []
        words += ["woven"] if self._course.shape.crossings else []
        words += [f"{rule.name}={len(rule.pieces)}" for rule in self._course.machine.rules]
        return f"<Maze {' '.join(words)} seed={self.seed!r} par={self.par}>"

    def _repr_svg_(self) -> str | None:
        return self.to_svg() if self._course.size <= _LARGEST_PICTURE else None
