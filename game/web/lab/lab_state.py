"""The state that the lab's tabs share: the maze, the current tab, and the link to both."""

from collections.abc import Sequence

from game.formats.links.address import encode_address
from game.formats.links.link import closing_fields, encode_link, level_fields, without_version
from game.maze.generators import ANYWHERE, GENERATORS
from game.maze.grid import Grid
from game.maze.limits import PAGE, check_sides
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.web.app import App
from game.web.browser.dom import put


def set_caption(text: str) -> None:
    put("lab-caption", text)


def _checked(level: Level) -> Level:
    check_sides(level.size[0], level.size[1], PAGE.searched, "the lab")
    return level.check(PAGE)


def generators_for(level: Level) -> list[str]:
    """Return the names of the generators that can build on a level's cells."""
    rows = level.shape.plain and not level.outline and not level.weave
    return GENERATORS.names if rows else ANYWHERE


def with_generator(level: Level, algo: str) -> Level:
    """Return the level with another generator, resetting the options that it does not take."""
    route = level.route if GENERATORS.has(algo, "steers") else "normal"
    cuts = level.cuts if GENERATORS.has(algo, "chambers") else "paper"
    return level.but(algo=algo, route=route, cuts=cuts)


class LabState:
    level: Level
    course: Course
    grid: Grid

    def __init__(self, app: App) -> None:
        self._app = app
        self.notices = app.notices
        self.tab = ""
        self._choices: Sequence[tuple[str, str]] = ()
        # The level's link fields are cached, because a drawn maze is slow to encode.
        self._fields: list[tuple[str, str]] = []

    def load(self, level: Level) -> Work[None]:
        if not self._fields or level != self.level:
            course = yield from build(_checked(level))
            self.grid = yield from course.grid()
            self.level, self.course, self._fields = level, course, level_fields(level)

    def generated_level(self) -> Level:
        """Return the level, or for a drawn maze a generated level of its size and cell shape."""
        level = self.level
        if not level.drawn:
            return level
        return Level("lab", (max(2, level.size[0]), max(2, level.size[1])), grid=level.grid)

    def change(self, level: Level, choices: Sequence[tuple[str, str]] | None = None) -> None:
        """Open another level in this tab."""
        if choices is None:
            choices = [pair for pair in self._choices if pair[0] not in ("from", "to")]
        link = encode_link(_checked(level), None, [("lab", self.tab)], choices)
        self._app.go(without_version(link))

    def update_address(self, choices: Sequence[tuple[str, str]]) -> None:
        self._choices = choices
        self._app.set_address(self.link(self.tab, choices))

    def link(self, tab: str, choices: Sequence[tuple[str, str]] = ()) -> str:
        fields = [("lab", tab)] + self._fields + closing_fields(choices, self.course.par)
        return encode_address(self.level.version, fields)
