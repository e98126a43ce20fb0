"""`Maze`, the library's read-only maze, with its route and its conversions to files and arrays."""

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
from game.library.arguments import as_pair, optional_choice
from game.library.files import File, format_of, write_file, write_stream
from game.library.old_pickles import old_course_data
from game.library.pickling import PickledByPublicName, course_from_data, course_to_data
from game.library.progress import run_with_progress
from game.library.solution import RouteToDraw, cells_to_draw
from game.maze.cells import Point
from game.maze.errors import MazeError, choose
from game.maze.grid import Grid
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.workshop.compare import measure

_BINARY_FORMATS = ("png", "pdf")
_MOST_NOTEBOOK_CELLS = 300 * 300  # A notebook shows a larger maze as one line of text.


def _png_size_warning(grid: Grid, form: str) -> str:
    """Return a warning if a maze's PNG would be too large to read back, or an empty string."""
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
        self._course = run_with_progress(build(level), "building")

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
        """What sizes, positions and steps count: `cells`, or `tiles` if walls are squares too."""
        drawn = self._course.level.drawn
        return drawn.unit if drawn else "cells"

    @property
    def width(self) -> int:
        """The number of cells in a row, or in a circle's outer ring."""
        return self._course.shape.width

    @property
    def height(self) -> int:
        """The number of rows, or of a circle's rings."""
        return self._course.shape.height

    @property
    def seed(self) -> str | None:
        """The seed, or None for a drawn or imported maze."""
        return self._course.level.seed or None

    @property
    def start(self) -> Point | None:
        return self._course.shape.point(self._course.start) if self._course.start >= 0 else None

    @property
    def exits(self) -> list[Point]:
        return self._course.shape.points(self._course.exits)

    @property
    def holes(self) -> list[Point]:
        """The positions that are not part of the maze, such as those outside its outline."""
        return self._course.shape.points(sorted(self._course.holes))

    @property
    def gems(self) -> list[Point]:
        """The cells that must be visited, in any order, before an exit opens."""
        return [self._course.shape.point(cell) for (cell,) in self._course.rules.get("gems", ())]

    @property
    def hammer(self) -> int:
        """The number of inner walls that may be broken, which is 0 or 1."""
        return int("hammer" in self._course.rules)

    @property
    def minotaur(self) -> Point | None:
        """The cell in which the Minotaur begins, or None if there is none."""
        cells = self._course.shape.points(
            cell for (cell,) in self._course.rules.get("minotaur", ())
        )
        return cells[0] if cells else None

    @property
    def ice(self) -> int:
        """1 if every move slides until something stops it, else 0."""
        return int("ice" in self._course.rules)

    @property
    def par(self) -> int | None:
        """The number of moves in the shortest route under the rules, or None if there is none."""
        return self._course.par

    @property
    def route(self) -> list[Point] | None:
        """The start and the cell after each move of the shortest route, or None if there is none.

        It may pass through a broken wall. A wait repeats a cell, and a slide gives only its end.
        """
        return None if self.par is None else list(self._route)

    @cached_property
    def _route(self) -> list[Point]:
        return self._course.shape.points(self._course.route())

    @property
    def link(self) -> str:
        """The part of a link to this maze that follows the site's address, beginning with `#`."""
        return encode_link(self._course.level, self.par)

    def passages(self) -> list[tuple[Point, Point]]:
        """Return each pair of cells with an opening between them once, like a graph's edges."""
        points = self._grid.shape.points(range(self._grid.size))
        return [(points[a], points[b]) for a, b in self._grid.passages()]

    def centre(self, cell: Sequence[int]) -> tuple[float, float]:
        """Return where a cell is drawn, in cell widths right and down from the top left corner."""
        shape = self._course.shape
        return shape.centre(shape.cell(as_pair(cell)))

    def metrics(self) -> dict[str, float]:
        """Return this maze's values for the columns of `compare`, except the time."""
        if self.par is None:
            raise MazeError("A maze with no route has no metrics.")
        return run_to_end(measure(self._course, LIBRARY))

    def to_numpy(self) -> NDArray[np.uint8]:
        """Return each cell's open sides, height by width: north 1, east 2, south 4 and west 8."""
        return arrays.masks_of(self._grid).copy()

    def to_blocks(self) -> NDArray[np.uint8]:
        """Return an array of 1 for wall and 0 for floor. Cell (x, y) is at `[2*y + 1, 2*x + 1]`."""
        return arrays.block_grid(self._grid)

    def adjacency_matrix(self) -> NDArray[np.uint8]:
        """Return a matrix with 1 where a passage joins two cells, which are numbered row by row."""
        return arrays.adjacency_matrix(self._grid)

    def chunks(self, format: str = "text", solution: RouteToDraw = False) -> Iterator[bytes]:
        """Return the maze as the bytes of a file, piece by piece.

        `solution` is the route to draw: True, a `Solution` or a list of cells. A `pdf` is a
        worksheet, with any solution on a second page. A file that is too large to be read back
        comes with a warning.
        """
        form = choose("format", format, FORMATS)
        route = self._cells_to_draw(solution)
        if form == "pdf":
            from game.library.printing import book  # deferred: only a PDF needs it

            return iter([book(self._course.level, key=bool(route), answer=route)])
        if reason := too_large_to_read(self._grid, form) or _png_size_warning(self._grid, form):
            warnings.warn(reason, stacklevel=3)
        if form == "png":
            return png.encode(self._grid, route)
        return (piece.encode() for piece in encode_text(self._course, self._grid, form, route))

    def _cells_to_draw(self, solution: RouteToDraw) -> list[int]:
        return cells_to_draw(solution, self._grid, self._course.route)

    def to_text(self, format: str = "text", solution: RouteToDraw = False) -> str:
        """Return the maze as `text` (posts and walls), `blocks`, `coordinates`, `json` or `svg`."""
        form = choose(
            "text format", format, [name for name in FORMATS if name not in _BINARY_FORMATS]
        )
        return b"".join(self.chunks(form, solution)).decode()

    def to_json(self) -> str:
        return self.to_text("json")

    def to_svg(self, solution: RouteToDraw = False) -> str:
        return self.to_text("svg", solution)

    def to_png(self, solution: RouteToDraw = False) -> bytes:
        return b"".join(self.chunks("png", solution))

    def save(self, path: File, format: str | None = None, solution: RouteToDraw = False) -> None:
        """Write to a path or an open file. Without `format`, the name's ending decides."""
        form = optional_choice("format", format, FORMATS) or format_of(path)
        if isinstance(path, (str, os.PathLike)):
            write_file(Path(path), self.chunks(form, solution))
        else:
            write_stream(path, self.chunks(form, solution), form not in _BINARY_FORMATS)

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
        """Return the maze drawn in text, which is possible only for plain square cells."""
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
        return self.to_svg() if self._course.size <= _MOST_NOTEBOOK_CELLS else None


def drawn_maze(grid: Grid) -> Maze:
    """Return the `Maze` for walls that were drawn or imported, and so have no seed."""
    return Maze(Level("", drawn=grid))
