"""Small mazes to choose from, drawn by the game."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.pictures.svg import thumbnail
from game.play.building import build
from game.play.level import Level

if TYPE_CHECKING:
    from typing import Any

    from game.maze.steps import Work

_SIZES = {"square": (4, 4), "hex": (4, 4), "triangle": (5, 3), "circle": (3, 3)}


def add_sample(parent: Any, options: dict[str, Any]) -> Work[None]:
    """Put a picture of a level with these options at the front of an element."""
    size = (11, 10) if options.get("outline") else _SIZES.get(options.get("grid", "square"), (4, 4))
    course = yield from build(Level("sample", size, **options))
    grid = yield from course.grid()
    parent.insertAdjacentHTML("afterbegin", thumbnail(grid))
