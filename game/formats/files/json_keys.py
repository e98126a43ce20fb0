"""Accounts for the keys of a JSON object, which may hold another program's matrix and its ends."""

from typing import Any

from game.formats.files.marks import EXIT_WORDS, START_WORDS
from game.formats.files.maze_json import whole_numbers
from game.maze.cells import as_point
from game.maze.errors import MazeError, quote
from game.maze.grid import Grid
from game.play.rules import rules_with_pieces

# These keys hold numbers that follow from the maze, so a reading need not use them.
_DERIVED = ("route", "path", "solution", "size", "shape", "dimensions")
_ENDS = START_WORDS + EXIT_WORDS + ("goals", "finish", "target")


def matrix_key(document: dict[str, Any]) -> str:
    """Return the key of the largest list of rows, or "" if there is none."""
    sizes = [
        (len(rows) * len(rows[0]), key)
        for key, rows in document.items()
        if isinstance(rows, list) and len(rows) > 1 and isinstance(rows[0], (list, str))
        if key.lower() not in _DERIVED + _ENDS
    ]
    return max(sizes)[1] if sizes else ""


def _holds_cells(value: Any) -> bool:
    if isinstance(value, dict):
        return "x" in value or "row" in value
    return isinstance(value, list) and any(not isinstance(item, str) for item in value)


def _points(value: Any) -> list[Any]:
    is_list = isinstance(value, list) and all([isinstance(item, (list, dict)) for item in value])
    return list(value) if is_list else [value]


def use_other_keys(grid: Grid, others: dict[str, Any], step: int, is_x_first: bool) -> None:
    """Set the ends that the keys state. Refuse any other key that could change the maze.

    `step` is the number of rows for each cell. A pair is x, y if `is_x_first`. Otherwise it may
    also be row, column, and is refused if both orders fit the maze and differ.
    """
    stated, rules = [], [rule.name for rule in rules_with_pieces()]
    for key, value in sorted(others.items()):
        name = key.lower()
        is_end = any([name.startswith(word) for word in _ENDS]) and name[-1:] in "xywl"
        sides = (value, 2 * value + 1, value // 2) if type(value) is int else ()  # tiles or cells
        if sides and name in ("width", "height") and getattr(grid.shape, name) not in sides:
            raise MazeError(f"{quote(key)} is {quote(value)}, which does not fit the matrix.")
        if name in _ENDS:
            stated += [(name in START_WORDS, at) for at in _points(value) if at is not None]
        elif name not in _DERIVED and (
            is_end
            or _holds_cells(value)
            or (name, value) == ("wall", 0)
            or (value and name in rules)
        ):
            raise MazeError(f"the key {quote(key)} is not understood, and may change the maze.")
    readings, errors = [], []
    for is_swapped in (False,) if is_x_first else (False, True):
        try:
            cells = [(is_start, _cell(grid, at, is_swapped, step)) for is_start, at in stated]
        except MazeError as error:
            errors.append(error)
            continue
        starts = {cell for is_start, cell in cells if is_start} or {grid.start}
        exits = {cell for is_start, cell in cells if not is_start} or set(grid.exits)
        if len(starts) > 1:
            raise MazeError("the keys state more than one start.")
        readings.append((starts.pop(), sorted(exits)))
    if not readings:
        raise errors[0]
    if readings[0] != readings[-1] and (grid.start, grid.exits) in readings:
        return
    if readings[0] != readings[-1]:
        raise MazeError(
            "the ends may be [x, y] or [row, column]. If they are [x, y], read it as json. "
            'If not, write them as {"row": 0, "col": 0}.'
        )
    grid.start, grid.exits = readings[0]


def _cell(grid: Grid, point: Any, is_swapped: bool, step: int) -> int:
    if isinstance(point, dict):
        column = point.get("x", point.get("col", point.get("column")))
        point, is_swapped = [column, point.get("y", point.get("row"))], False
    x, y = as_point(whole_numbers(point), "end")
    x, y = (y, x) if is_swapped else (x, y)
    if step > 1:  # An end in the outer wall belongs to the cell next to it.
        x, y = max(0, x - 1) // step, max(0, y - 1) // step
    return grid.cell((x, y), "end")
