"""Thumbnails of small sample mazes, for the buttons that choose a shape or an outline."""

from typing import Any

from game.formats.pictures.svg import thumbnail
from game.maze.shapes import SHAPES
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.level import Level

# The cell shapes on offer, each as a name, a title and level options. Weave is offered as a shape.
CELLS: list[tuple[str, str, dict[str, Any]]] = [
    (name, SHAPES.title(name), {"grid": name}) for name in SHAPES.names
]
CELLS += [("weave", "Weave", {"grid": "square", "weave": 70})]
_SIZES = {"triangle": (7, 4), "circle": (3, 3)}


def sample(options: dict[str, Any]) -> Level:
    """Return a level with these options that is just large enough to show them."""
    size = (5, 5) if options.get("weave") else _SIZES.get(options.get("grid", ""), (4, 4))
    if outline := options.get("outline"):
        from game.maze.outlines import usual_size  # deferred: most samples need no outline

        width, height = usual_size(outline, "square")
        size = (width, height) if ":" in outline else (width * 3 // 5 | 1, height * 3 // 5)
    return Level("sample", size, cuts="even", **options)


def picture_of(level: Level, solved: bool = False) -> Work[str]:
    course = yield from build(level)
    grid = yield from course.grid()
    markup = thumbnail(grid, list(course.route()) if solved else ())
    yield 1.0
    return markup


def add_sample(parent: Any, options: dict[str, Any]) -> Work[None]:
    """Put a picture of a level with these options at the front of an element."""
    markup = yield from picture_of(sample(options))
    parent.insertAdjacentHTML("afterbegin", markup)
