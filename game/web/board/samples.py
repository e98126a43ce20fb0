"""Thumbnails of small sample mazes, and the radio buttons that show them."""

from collections.abc import Callable
from typing import Any, TypeAlias

from game.formats.pictures.svg import thumbnail
from game.maze.shapes import SHAPES
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.level import Level
from game.web.board.palette import palette
from game.web.browser.dom import add, by_id
from game.web.browser.tasks import Worker

Entry: TypeAlias = tuple[str, str, dict[str, Any]]  # a button's name, title and level options

_SHAPES: list[Entry] = [(name, SHAPES.title(name), {"grid": name}) for name in SHAPES.names]
# The cell shapes on offer. Weave is offered as a shape.
CELLS: list[Entry] = _SHAPES + [("weave", "Weave", {"grid": "square", "weave": 70})]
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
    markup = thumbnail(grid, list(course.route()) if solved else (), palette.illustrated)
    yield 1.0
    return markup


def add_sample(parent: Any, options: dict[str, Any]) -> Work[None]:
    """Put a picture of a level with these options at the front of an element."""
    markup = yield from picture_of(sample(options))
    parent.insertAdjacentHTML("afterbegin", markup)


class PictureRadios:
    """A group of radio buttons, to which `draw` adds pictures one at a time."""

    def __init__(self, group: str, entries: list[Entry]) -> None:
        self._group = group
        self._undrawn = [(self.add(name, title), options) for name, title, options in entries]

    def add(self, name: str, title: str) -> Any:
        group = self._group
        label = add(by_id(group), "label", "", "button")
        add(label, "input", type="radio", name=group, value=name, id=f"{group}-{name}")
        label.append(title)
        return label

    def draw(self) -> Work[None]:
        while self._undrawn:
            yield from add_sample(*self._undrawn[0])
            self._undrawn.pop(0)

    def pick(self, name: str) -> None:
        by_id(f"{self._group}-{name}").checked = True

    def picked(self) -> Any:
        return by_id(self._group).querySelector(":checked")


class ShapePicker(PictureRadios):
    """A radio button for each cell shape, which draws its own pictures in the background."""

    def __init__(self, group: str, failed: Callable[[str], object]) -> None:
        super().__init__(group, _SHAPES)
        self.pick(SHAPES.names[0])
        self._worker = Worker(failed, lambda _: None)
        self._worker.start(self.draw(), at_once=False)
