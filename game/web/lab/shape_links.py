"""The lab's row of picture buttons, each of which reopens the maze in another shape."""

from collections.abc import Callable
from typing import Any

from game.maze.generators import ANYWHERE
from game.maze.steps import Work
from game.web.board.samples import CELLS, add_sample
from game.web.browser.dom import add, by_id, on
from game.web.browser.tasks import Worker
from game.web.lab.lab_state import LabState, with_generator

_PLAIN: dict[str, Any] = {"grid": "square", "outline": "", "weave": 0}
_CHOICES = CELLS + [("heart", "Heart", {"outline": "heart"})]


class ShapeLinks:
    def __init__(self, lab: LabState, reveal: Callable[[], None]) -> None:
        self._lab, self._reveal = lab, reveal
        for name, title, _ in _CHOICES:
            add(by_id("lab-forms"), "button", title, id="form-" + name, value=name)
            on("form-" + name, "click", self._picked)
        self._worker = Worker(lab.notices.passing, lambda _: None)
        self._worker.start(self._draw(), at_once=False)

    def _draw(self) -> Work[None]:
        for name, _, options in _CHOICES:
            yield from add_sample(by_id("form-" + name), options)

    def mark_current(self) -> None:
        level = self._lab.level
        current = level.outline or ("weave" if self._lab.grid.shape.crossings else level.grid)
        for name, _, _ in _CHOICES:
            by_id("form-" + name).ariaCurrent = "true" if name == current else None

    def _picked(self, event: Any) -> None:
        button = event.currentTarget
        level, options = self._lab.generated_level(), dict(_PLAIN)
        options.update([choice[2] for choice in _CHOICES if choice[0] == button.value][0])
        if options != _PLAIN and level.algo not in ANYWHERE:
            level = with_generator(level, "habuc")
        self._lab.change(level.but(size=None, start=None, exits=(), **options))
        self._reveal()
