"""For the options dialog: which options fit together, and what size suits the screen."""

from typing import Any

from game.maze.cells import Point
from game.maze.errors import MazeError
from game.maze.shapes import SHAPES, make_shape
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.levels.options import Cell, Cells, Choice, Option, Outline

PHONE = (13.6, 17.6)  # cell widths, across and down, that a finger can steer through with ease
PHONE_OUTLINE = 27  # cell widths across: an outline needs detail, and this much still shows whole
CRAMPED = 100  # cells; no rule lacks room in a larger maze


def suited_size(grid: str, outline: str, upright: bool) -> Point:
    """The usual size of a shape and outline, or one for an upright phone."""
    width, height = Level("size", grid=grid, outline=outline).size
    if not upright or ":" in outline:  # the strokes of a word or a picture need every cell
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
    """Options taken one after another, each only if a level accepts it beside those before.

    The level itself is asked, so what rules out what is written nowhere else.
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
    """Raise what building the level would raise, without the wait for a large one."""
    cells = level.shape.size
    if level.outline:
        from game.play.levels.stored_course import blank_area

        cells = len((yield from blank_area(level)).cells)
    if cells <= CRAMPED:
        yield from build(level)
