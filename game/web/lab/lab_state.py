"""What every tab of the lab works on: one maze, and the link to it with the tab's choices."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from game.formats.links.address import encode_address
from game.formats.links.link import encode_link, ending, level_fields, unchecked
from game.maze.generators import ANYWHERE, GENERATORS
from game.maze.grid import Grid
from game.maze.limits import PAGE, check_sides
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import Level


def fits(level: Level) -> Level:
    check_sides(level.size[0], level.size[1], PAGE.searched, "the lab")
    return level.check(PAGE)


def generators_for(recipe: Level) -> list[str]:
    """Those that can build on its cells."""
    rows = recipe.shape.plain and not recipe.outline and not recipe.weave
    return GENERATORS.names if rows else ANYWHERE


def built_by(recipe: Level, algo: str) -> Level:
    """Without the options that the generator does not take."""
    route = recipe.route if GENERATORS.has(algo, "steers") else "normal"
    cuts = recipe.cuts if GENERATORS.has(algo, "chambers") else "paper"
    return recipe.but(algo=algo, route=route, cuts=cuts)


class LabState:
    level: Level
    course: Course
    grid: Grid

    def __init__(self, go: Callable[[str], None], set_address: Callable[[str], None]) -> None:
        self._go = go
        self._set_address = set_address
        self.tab = ""
        self._choices: Sequence[tuple[str, str]] = ()
        self._fields: list[tuple[str, str]] = []  # of its link; slow to encode for a drawn maze

    def load(self, level: Level) -> Work[None]:
        if not self._fields or level != self.level:
            course = yield from build(fits(level))
            self.grid = yield from course.grid()
            self.level, self.course, self._fields = level, course, level_fields(level)

    def recipe(self) -> Level:
        """The level, or for a drawn one a generated level of its size and cell shape."""
        level = self.level
        if not level.drawn:
            return level
        return Level("lab", (max(2, level.size[0]), max(2, level.size[1])), grid=level.grid)

    def change(self, level: Level, choices: Sequence[tuple[str, str]] | None = None) -> None:
        """Open another level in this tab."""
        if choices is None:
            choices = [pair for pair in self._choices if pair[0] not in ("from", "to")]
        self._go(unchecked(encode_link(fits(level), None, [("lab", self.tab)], choices)))

    def remember(self, choices: Sequence[tuple[str, str]]) -> None:
        """Put the tab's choices into the address."""
        self._choices = choices
        self._set_address(self.link(self.tab, choices))

    def link(self, tab: str, choices: Sequence[tuple[str, str]] = ()) -> str:
        fields = [("lab", tab)] + self._fields + ending(choices, self.course.par)
        return encode_address(self.level.version, fields)
