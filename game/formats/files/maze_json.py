"""The project's own maze file: one JSON object. docs/files.md defines it."""

import json
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from game.formats.files.cell_tables import wrong_mask
from game.formats.files.format_support import beyond_text
from game.formats.files.lines import Line, check_size, fault
from game.formats.json_text import parse_json
from game.maze.errors import MazeError, quote
from game.maze.grid import Grid, Piece
from game.maze.limits import Limits
from game.maze.shapes import SHAPES, make_shape
from game.maze.shapes.weave import Weave
from game.maze.steps import BATCH, Work
from game.play.rules import LATEST_VERSION, MOST, RULES, VERSIONS, rule_class, rules_with_pieces
from game.play.rules.pieces import set_checked_pieces
from game.play.rules.rule import Rule

VERSION = LATEST_VERSION  # A maze is written in the earliest version that can hold it.
_BRIDGES = ("north-south", "east-west")  # in the order of a crossing's side
# The version that first holds each key that version 1 lacks. A rule's key is its name.
_LATER_KEYS = [("grid", 2), ("crossings", 2)] + [(name, VERSIONS[name]) for name in RULES.names]
# In the order of reading, since each is checked against those before it.
KEYS = ["width", "height", "holes", "crossings", "cells", "start", "exits"] + RULES.names


def encode(grid: Grid, route: list[int], link: str) -> Iterator[str]:
    shape = grid.shape

    def points(cells: list[int]) -> str:
        return "[" + ",".join([f"[{x},{y}]" for x, y in shape.points(cells)]) + "]"

    version = max([1 if shape.plain else 2] + [VERSIONS[name] for name in grid.rules])
    fields = [("version", str(version))] + ([("grid", f'"{shape.name}"')] if version > 1 else [])
    fields += [
        ("width", str(shape.width)),
        ("height", str(shape.height)),
        ("start", points([grid.start])[1:-1] if grid.start >= 0 else "null"),
        ("exits", points(grid.exits)),
    ]
    if grid.unit != "cells":
        fields.append(("unit", f'"{grid.unit}"'))
    for rule in rules_with_pieces() if version > 1 else ():
        if rule.name in grid.rules or VERSIONS[rule.name] == 2:  # these are in every such file
            fields.append((rule.name, json.dumps(_pieces_value(grid, rule), separators=(",", ":"))))
    fields += [
        ("par", str(len(route) - 1) if route else "null"),
        ("route", points(route) if route else "null"),
        ("link", json.dumps(link)),
    ]
    if grid.holes:
        fields.append(("holes", points(sorted(grid.holes))))
    if shape.crossings:
        bridges = [
            f'"{name}": ' + points([cell for cell, side in shape.crossings if side == way])
            for way, name in enumerate(_BRIDGES)
        ]
        fields.append(("crossings", "{" + ", ".join(bridges) + "}"))
    yield "{" + "".join([f'"{key}": {value}, ' for key, value in fields]) + '"cells": ['
    names = [str(mask) for mask in range(1 << shape.most_sides)]
    for y in range(shape.height):
        row = shape.row(y)
        masks = ",".join([names[mask] for mask in grid.cells[row.start : row.stop]])
        yield (",[" if y else "[") + masks + "]"
    yield "]}\n"


def _pieces_value(grid: Grid, rule: type[Rule]) -> object:
    """A rule's pieces as JSON: 1 or 0 for a switch, and otherwise a list of pieces.

    A piece is a cell, or a list of cells. A rule that has one piece at most needs no list of them.
    """
    pieces: list[Any] = [grid.shape.points(piece) for piece in grid.rules.get(rule.name, ())]
    if not rule.cells_per_piece:
        return len(pieces)
    if rule.cells_per_piece == 1:
        pieces = [cells[0] for cells in pieces]
    return pieces[0] if MOST[rule.name] == 1 else pieces


def parse(lines: Iterable[Line], top: int, limits: Limits) -> Work[tuple[Any, bytes]]:
    """Return the object that begins on line `top`, and its text."""
    text, above, closed = bytearray(), top, 0
    for number, line in lines:
        if number >= top:
            text.extend(b"\n" * (number - above) + line)
            above = number
            if line.endswith(b"}"):
                closed = len(text)  # what follows the last closing brace is a note
        if not number & BATCH:
            yield 0.0
    data = bytes(text)[: closed or len(text)]
    # A parsed list or object takes far more memory than its text, so they are counted first.
    most = max(limits.drawn * limits.drawn, 3 * limits.cells)  # under rules, a route doubles back
    if (
        data.count(b"[") + 8 * data.count(b"{") > most + 10000
        or data.count(b",") > 3 * most + 10000
    ):
        raise fault(top, f"the maze is too large: the limit is {limits.drawn:,} cells a side.")
    return parse_json(data.decode(), top), data


def decode(document: Any, line_of: Callable[[str], int], limits: Limits) -> Work[Grid]:
    """Read an object that has `cells`. `line_of` gives the number of the line that holds a key."""
    if document.get("version") in [str(number) for number in range(1, VERSION + 1)]:
        document["version"] = int(document["version"])
    version = document.get("version", VERSION)
    if version not in list(range(1, VERSION + 1)):
        raise fault(
            line_of("version"),
            f"maze file version {quote(version)} is newer than this game, or not valid.",
        )
    for key, needed in _LATER_KEYS:
        is_read = key not in RULES.names or rule_class(key).piece
        if needed > version and document.get(key) and document[key] != "square" and is_read:
            raise fault(line_of(key), f"'{key}' needs a 'version' of {needed}, not {version}.")
    if document.get("version", 1) > 1 and document.get("grid") is None:
        raise fault(line_of("version"), f"a maze file of version {version} must name its 'grid'.")
    rows = document["cells"]
    if not (isinstance(rows, list) and rows and isinstance(rows[0], list) and rows[0]):
        raise fault(line_of("cells"), "'cells' must be a list of rows of numbers.")
    check_size(line_of("cells"), len(rows[0]), len(rows), limits)
    key = "grid"
    try:
        grid = _blank(document, rows, limits)
        for key in KEYS:
            if key == "cells":
                yield from _read_cells(grid, rows)
            elif document.get(key) is not None:
                _read(grid, key, document[key])
            if what := beyond_text(grid):
                limits.check_cells(grid.size, what)
    except MazeError as error:
        raise fault(line_of(key), error) from None
    if document.get("unit") == "tiles":
        grid.unit = "tiles"
    return grid


def _blank(document: dict[str, Any], rows: list[Any], limits: Limits) -> Grid:
    name = "square" if document.get("grid") is None else SHAPES.check(document["grid"])
    shape = make_shape(name, (len(rows if SHAPES.has(name, "rings") else rows[0]), len(rows)))
    if not shape.plain:
        limits.check_cells(shape.size, f"the grid '{name}'")
    return Grid(shape)


def whole_numbers(values: Any) -> Any:
    """A list with its whole numbers as such, though a data tool wrote `6.0`."""
    if not isinstance(values, list):
        return values
    return [int(v) if type(v) is float and abs(v) < 1e9 and not v % 1 else v for v in values]


def _cells(grid: Grid, key: str, value: Any, what: str) -> list[int]:
    if not isinstance(value, list):
        raise MazeError(f"'{key}' must be a list of [x, y] cells.")
    return sorted({grid.cell(whole_numbers(point), what) for point in value})


def _read(grid: Grid, key: str, value: Any) -> None:
    shape = grid.shape
    if key in ("width", "height"):
        if value != getattr(shape, key):
            raise MazeError(
                f"'{key}' is {quote(value)}, but 'cells' is {shape.width}x{shape.height}."
            )
    elif key == "holes":
        grid.holes = set(_cells(grid, key, value, "hole"))
    elif key == "crossings":
        _read_crossings(grid, value)
    elif key == "start":
        grid.start = grid.cell(whole_numbers(value), "start")
    elif key == "exits":
        grid.exits = _cells(grid, key, value, "exit")
    elif rule_class(key).piece:
        set_checked_pieces(grid, key, _read_pieces(grid, rule_class(key), value))


def _read_pieces(grid: Grid, rule: type[Rule], value: Any) -> list[Piece]:
    """The reverse of `_pieces_value`."""
    name, size = rule.name, rule.cells_per_piece
    if not size:
        if value not in (0, 1):
            raise MazeError(f"'{name}' must be 1 or 0, not {quote(value)}.")
        return [()] * int(value)
    pieces = [value] if MOST[name] == 1 else value
    if size == 1:
        return [(cell,) for cell in _cells(grid, name, pieces, rule.piece)]
    if not isinstance(pieces, list) or any([type(p) is not list or len(p) != size for p in pieces]):
        raise MazeError(f"each {rule.piece} in '{name}' must be a list of {size} [x, y] cells.")
    return [
        tuple([grid.cell(whole_numbers(point), rule.piece) for point in piece]) for piece in pieces
    ]


def _read_crossings(grid: Grid, value: Any) -> None:
    if not isinstance(value, dict) or any([name not in _BRIDGES for name in value]):
        raise MazeError("'crossings' must hold two lists of cells: '%s' and '%s'." % _BRIDGES)
    whole = Grid(grid.shape)  # the editor can take away a bridge's cell, and leave the way under it
    crossings = [
        (cell, way)
        for way, name in enumerate(_BRIDGES)
        for cell in _cells(whole, name, value.get(name, []), "crossing")
    ]
    if crossings:
        if not grid.shape.plain:
            raise MazeError(f"a weave needs square cells, not the grid '{grid.shape.name}'.")
        grid.shape = Weave(grid.shape.width, grid.shape.height, crossings)


def _read_cells(grid: Grid, rows: list[Any]) -> Work[None]:
    shape, cells, masks = grid.shape, grid.cells, 1 << grid.shape.most_sides
    for y, row in enumerate(rows):
        places = shape.row(y)
        if not isinstance(row, list) or len(row) != len(places):
            model = "that ring" if SHAPES.has(shape.name, "rings") else "row 0"
            raise MazeError(
                f"row {y} of 'cells' does not have {len(places)} cells, as {model} has."
            )
        row = whole_numbers(row)
        if not all(type(mask) is int and 0 <= mask < masks for mask in row):
            raise MazeError(
                f"row {y} of 'cells' holds something other than a mask from 0 to {masks - 1}."
            )
        cells[places.start : places.stop] = bytes(row)
    if wrong := (yield from wrong_mask(grid)):
        raise MazeError(wrong[1])
