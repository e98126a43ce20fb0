"""The project's own maze file: one JSON object. docs/files.md defines it."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from game.formats.files.lines import check_size, fault
from game.formats.json_text import parse_json
from game.maze.errors import MazeError, quote
from game.maze.grid import Grid
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST, Square
from game.maze.steps import BATCH

if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

    from game.formats.files.lines import Line
    from game.maze.limits import Limits
    from game.maze.steps import Work

VERSION = 1


def encode(grid: Grid, route: list[int], link: str) -> Iterator[str]:
    def points(cells: list[int]) -> str:
        return "[" + ",".join([f"[{x},{y}]" for x, y in grid.shape.points(cells)]) + "]"

    fields = [
        ("version", str(VERSION)),
        ("width", str(grid.shape.width)),
        ("height", str(grid.shape.height)),
        ("start", points([grid.start])[1:-1] if grid.start >= 0 else "null"),
        ("exits", points(grid.exits)),
        ("par", str(len(route) - 1) if route else "null"),
        ("route", points(route) if route else "null"),
        ("link", json.dumps(link)),
    ]
    if grid.holes:
        fields.append(("holes", points(sorted(grid.holes))))
    yield "{" + "".join([f'"{key}": {value}, ' for key, value in fields]) + '"cells": ['
    names = [str(mask) for mask in range(16)]
    for first in range(0, grid.size, grid.shape.width):
        row = ",".join([names[mask] for mask in grid.cells[first : first + grid.shape.width]])
        yield (",[" if first else "[") + row + "]"
    yield "]}\n"


def locate(lines: list[Line]) -> int | None:
    for place, (_, line) in enumerate(lines):
        if line.lstrip().startswith(b"{"):
            return place
    return None


def decode(lines: list[Line], first: int, limits: Limits) -> Work[Grid]:
    top = lines[first][0]
    pieces, above, closed = [], top, 0
    for number, line in lines[first:]:
        pieces.append(b"\n" * (number - above) + line)
        above = number
        if line.endswith(b"}"):
            closed = len(pieces)  # what follows the last closing brace is a note
        if not len(pieces) & BATCH:
            yield 0.5
    data = b"".join(pieces[:closed] if closed else pieces)
    # A parsed list or object takes far more memory than its text, so they are counted first.
    most = limits.drawn * limits.drawn
    if (
        data.count(b"[") + 8 * data.count(b"{") > most + 10000
        or data.count(b",") > 3 * most + 10000
    ):
        raise fault(top, f"the maze is too large: the limit is {limits.drawn:,} cells a side.")
    document = parse_json(data.decode(), top)

    def line_of(key: str) -> int:
        return top + data[: max(0, data.find(('"' + key + '"').encode()))].count(b"\n")

    version = document.get("version", VERSION)
    if "cells" not in document:
        raise fault(top, "this JSON is not a maze: it has no 'cells'.")
    if version != VERSION:
        raise fault(
            line_of("version"),
            f"maze file version {quote(version)} is newer than this game, or not valid.",
        )
    rows = document["cells"]
    if not (isinstance(rows, list) and rows and isinstance(rows[0], list) and rows[0]):
        raise fault(line_of("cells"), "'cells' must be a list of rows of numbers.")
    check_size(line_of("cells"), len(rows[0]), len(rows), limits)
    grid = Grid(Square(len(rows[0]), len(rows)))
    for key in ("width", "height", "holes", "cells", "start", "exits"):
        try:
            if key == "cells":
                yield from _read_cells(grid, rows)
            elif document.get(key) is not None:
                _read(grid, key, document[key])
        except MazeError as error:
            raise fault(line_of(key), error) from None
    return grid


def _read(grid: Grid, key: str, value: Any) -> None:
    if key in ("width", "height"):
        if value != getattr(grid.shape, key):
            raise MazeError(
                f"'{key}' is {quote(value)}, but 'cells' is {grid.shape.width}x{grid.shape.height}."
            )
    elif key == "start":
        grid.start = grid.cell(value, "start")
    elif not isinstance(value, list):
        raise MazeError(f"'{key}' must be a list of [x, y] cells.")
    elif key == "holes":
        grid.holes = {grid.cell(point, "hole") for point in value}
    else:
        grid.exits = sorted({grid.cell(point, "exit") for point in value})


def _read_cells(grid: Grid, rows: list[Any]) -> Work[None]:
    width, cells = grid.shape.width, grid.cells
    for y, row in enumerate(rows):
        if not isinstance(row, list) or len(row) != width:
            raise MazeError(f"row {y} of 'cells' does not have {width} cells, as row 0 has.")
        if not all(type(mask) is int and 0 <= mask < 16 for mask in row):
            raise MazeError(f"row {y} of 'cells' holds something other than a mask from 0 to 15.")
        cells[y * width : (y + 1) * width] = bytes(row)
    for cell, around in enumerate(grid.unwalled()):
        mask = cells[cell]
        if not cell & BATCH:
            yield cell / grid.size
        if mask & ~around:
            cause = "is open towards the outside or a hole"
        elif (around & EAST and bool(mask & EAST) != bool(cells[cell + 1] & WEST)) or (
            around & SOUTH and bool(mask & SOUTH) != bool(cells[cell + width] & NORTH)
        ):
            cause = "and its neighbour disagree about the wall between them"
        else:
            continue
        raise MazeError(f"cell {cell % width},{cell // width} {cause}.")
