"""For the options dialog: which options fit together, and what size suits the screen."""

from typing import Any

from game.maze.cells import Point
from game.maze.errors import MazeError
from game.maze.shapes import SHAPES, make_shape
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.levels.options import Cell, Cells, Choice, Option, Outline
from game.play.levels.stored_course import blank_area

PHONE = (13.6, 17.6)  # A finger steers with ease through this many cell widths, across and down.
PHONE_OUTLINE = 27  # An outline needs detail. This many cell widths across still fit a phone whole.
CRAMPED = 100  # Only in a maze of so few cells can a rule lack room.


def suited_size(grid: str, outline: str, upright: bool, rule: str = "") -> Point:
    """The usual size of a shape, an outline and a rule, or one for an upright phone."""
    amounts: dict[str, Any] = {rule: 1} if rule else {}
    width, height = Level("size", grid=grid, outline=outline, **amounts).size
    if rule or not upright or ":" in outline:  # the strokes of a word or a picture need every cell
        return width, height
    if outline:
        scale = min(1, PHONE_OUTLINE / make_shape(grid, (width, height)).extent[0])
        width, height = int(width * scale), int(height * scale)
        if SHAPES.has(grid, "rings"):
            return width, height
        return width - 1 + width % 2, height  # with a middle column, tips come to a point
    width = _most(grid, 0)
    return width, width if SHAPES.has(grid, "rings") else _most(grid, 1)


def _most(grid: str, axis: int) -> int:
    count = 2
    while make_shape(grid, (count + 1, count + 1)).extent[axis] <= PHONE[axis]:
        count += 1
    return count


def example(option: Option) -> Any:
    """A value other than the default, which suits any shape. A choice has its names instead."""
    if isinstance(option, Outline):
        return "heart"
    if isinstance(option, Cell):
        return 1, 1
    return [(2, 1)] if isinstance(option, Cells) else 1


class Fit:
    """Collects options one by one, and says whether another would fit with those taken so far.

    It asks `Level`, so the rules on which options exclude each other are written only there.
    """

    def __init__(self) -> None:
        self._taken: dict[str, Any] = {}

    def allows(self, option: Option, value: Any = None) -> bool:
        trial = dict(self._taken)
        trial[option.name] = value if isinstance(option, Choice) else example(option)
        try:
            Level("fit", (4, 4), **trial)
        except MazeError:
            return False
        return True

    def take(self, option: Option, value: Any = None) -> None:
        self._taken[option.name] = value if isinstance(option, Choice) else example(option)


def try_out(level: Level) -> Work[None]:
    """Raise any error that building the level would, without waiting for a large one to build."""
    cells = level.shape.size
    if level.outline:
        cells = len((yield from blank_area(level)).cells)
    if cells <= CRAMPED:
        yield from build(level)
