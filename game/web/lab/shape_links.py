"""A row of small pictures, each of which opens the lab's maze in another form."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from game.maze.generators import ANYWHERE
from game.maze.steps import Work
from game.web.board.samples import CELLS, add_sample
from game.web.browser.dom import add, by_id, on
from game.web.browser.tasks import Worker
from game.web.lab.lab_state import LabState, built_by

_PLAIN: dict[str, Any] = {"grid": "square", "outline": "", "weave": 0}
_FORMS = CELLS + [("heart", "Heart", {"outline": "heart"})]


class Forms:
    def __init__(
        self, lab: LabState, reveal: Callable[[], None], failed: Callable[[str], object]
    ) -> None:
        self._lab, self._reveal = lab, reveal
        for name, title, _ in _FORMS:
            add(by_id("lab-forms"), "button", title, id="form-" + name, value=name)
        on("lab-forms", "click", self._picked)
        self._worker = Worker(failed, lambda _: None)
        self._worker.start(self._draw(), at_once=False)

    def _draw(self) -> Work[None]:
        for name, _, options in _FORMS:
            yield from add_sample(by_id("form-" + name), options)

    def mark_current(self) -> None:
        level = self._lab.level
        current = level.outline or ("weave" if self._lab.grid.shape.crossings else level.grid)
        for name, _, _ in _FORMS:
            by_id("form-" + name).ariaCurrent = "true" if name == current else None

    def _picked(self, event: Any) -> None:
        button = event.target.closest("button")
        if button is None:
            return
        recipe, options = self._lab.recipe(), dict(_PLAIN)
        options.update([form[2] for form in _FORMS if form[0] == button.value][0])
        if options != _PLAIN and recipe.algo not in ANYWHERE:
            recipe = built_by(recipe, "habuc")
        self._lab.change(recipe.but(size=None, start=None, exits=(), **options))
        self._reveal()
