"""Radio buttons with small pictures, for choosing a cell shape."""

from collections.abc import Callable
from typing import Any

from game.maze.shapes import SHAPES
from game.maze.steps import Work
from game.web.board.samples import add_sample
from game.web.browser.dom import add, by_id, document
from game.web.browser.tasks import Worker


class ShapePicker:
    """Adds one radio button for each shape to the element whose id is `name`."""

    def __init__(self, name: str, failed: Callable[[str], object]) -> None:
        self._name = name
        labels = [add(by_id(name), "label", "", "button") for _ in SHAPES.names]
        for label, shape in zip(labels, SHAPES.names):
            button = add(label, "input", type="radio", name=name, value=shape)
            button.checked = shape == SHAPES.names[0]
            label.append(SHAPES.title(shape))
        self._worker = Worker(failed, lambda _: None)
        self._worker.start(self._draw(labels), at_once=False)

    def _draw(self, labels: list[Any]) -> Work[None]:
        for label, shape in zip(labels, SHAPES.names):
            yield from add_sample(label, {"grid": shape})

    @property
    def chosen(self) -> str:
        return str(document.querySelector(f"#{self._name} :checked").value)
