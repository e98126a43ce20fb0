"""The options dialog's picture buttons, for choosing a cell shape and an outline."""

from typing import Any

from game.maze.errors import MazeError
from game.maze.outlines import NAMES
from game.maze.steps import Work
from game.play.levels.level import Level
from game.web.board.samples import CELLS, Entry, PictureRadios, add_sample
from game.web.browser.dom import by_id, show

_OUTLINES: list[Entry] = [("none", "None", {})]
_OUTLINES += [(name, name[0].upper() + name[1:], {"outline": name}) for name in NAMES]
_OUTLINES += [("text", "Word", {"outline": "text:HI"})]


class Pickers:
    def __init__(self) -> None:
        self._cells = PictureRadios("recipe-grid", CELLS)
        self._outlines = PictureRadios("recipe-outline", _OUTLINES)
        self._picture_tile = self._outlines.add("picture", "Picture")
        self._picture = ""  # the level's outline if it is a picture; only the editor makes those

    def fill(self, level: Level) -> None:
        self._cells.pick("weave" if level.weave or level.shape.crossings else level.grid)
        kind, _, rest = level.outline.partition(":")
        self._outlines.pick(kind or "none")
        by_id("recipe-word").value = rest if kind == "text" else "HELLO"
        self._picture = level.outline if kind == "picture" else ""
        self._picture_tile.hidden = not self._picture
        for old in self._picture_tile.querySelectorAll("svg"):
            old.remove()

    def draw(self) -> Work[None]:
        yield from self._cells.draw()
        yield from self._outlines.draw()
        if self._picture:
            try:
                yield from add_sample(self._picture_tile, {"outline": self._picture})
            except MazeError:
                return  # the outline holds no maze at a sample's size, so its tile stays empty

    def focus(self) -> None:
        self._cells.picked().focus()

    def update_word_box(self) -> None:
        show("recipe-word-box", self._outlines.picked().value == "text")

    def cells(self) -> dict[str, Any]:
        """Return the level options that the chosen cell shape stands for."""
        name = self._cells.picked().value
        return [entry[2] for entry in CELLS if entry[0] == name][0]

    def outline(self) -> str:
        kind = str(self._outlines.picked().value)
        if kind == "text":
            return "text:" + str(by_id("recipe-word").value)
        return self._picture if kind == "picture" else "" if kind == "none" else kind
