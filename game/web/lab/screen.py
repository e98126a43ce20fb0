"""The lab: one maze, and five tabs that look at it. The link holds the tab and its choices."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.links.address import LEVEL_KEYS, encode_address
from game.formats.links.link import (
    EDITED,
    decode_level,
    encode_link,
    ending,
    level_fields,
    unchecked,
    was_edited,
)
from game.maze.errors import MazeError, choose
from game.maze.limits import PAGE, check_sides
from game.play.building import build
from game.play.level import Level
from game.play.run import why_unplayable
from game.web.board.stage import Stage
from game.web.browser.dom import by_id, document, fresh_seed, on_click, put, today
from game.web.browser.tasks import Worker
from game.web.lab.compare import Compare
from game.web.lab.explore import Explore
from game.web.lab.race import Race
from game.web.lab.transport import Transport
from game.web.lab.watch import Watch

if TYPE_CHECKING:
    from collections.abc import Sequence

    from game.maze.grid import Grid
    from game.play.course import Course
    from game.web.app import App
    from game.web.browser.tasks import Job

TABS = ("watch", "race", "heat", "floyd", "compare")


def _fits(level: Level) -> Level:
    check_sides(level.size[0], level.size[1], PAGE.searched, "the lab")
    return level


class Lab:
    level: Level
    course: Course
    grid: Grid

    def __init__(self, app: App) -> None:
        self.app = app
        self.tab = ""
        self._choices: Sequence[tuple[str, str]] = ()
        self._built: Level | None = None
        self._fields: list[tuple[str, str]] = []  # of its link; slow to encode for a drawn maze
        self.stage = Stage(by_id("lab-stage"), "The maze")
        self.worker = Worker(lambda text: put("lab-caption", text))
        self.transport = Transport(self.worker)
        self._explore, self._compare = Explore(self), Compare(self)
        self._tabs: dict[str, Watch | Race | Explore | Compare] = {
            "watch": Watch(self),
            "race": Race(self),
            "heat": self._explore,
            "floyd": self._explore,
            "compare": self._compare,
        }
        on_click("lab-options", lambda: app.ask_recipe(self.level, "Open", self.change))
        on_click("lab-shuffle", lambda: self.change(self.recipe().but(seed=fresh_seed())))
        on_click("lab-play", self._play)

    def recipe(self) -> Level:
        """The level, or for a drawn one a generated level of its size."""
        level = self.level
        return (
            Level("lab", (max(2, level.size[0]), max(2, level.size[1]))) if level.drawn else level
        )

    def change(self, level: Level, choices: Sequence[tuple[str, str]] | None = None) -> None:
        """Open another level in this tab."""
        if choices is None:
            choices = [pair for pair in self._choices if pair[0] not in ("from", "to")]
        self.app.go(unchecked(encode_link(_fits(level), None, [("lab", self.tab)], choices)))

    def remember(self, choices: Sequence[tuple[str, str]]) -> None:
        """Put the tab's choices into the address."""
        self._choices = choices
        self.app.set_address(self._link(self.tab, choices))

    def _link(self, tab: str, choices: Sequence[tuple[str, str]] = ()) -> str:
        return encode_address([("lab", tab)] + self._fields + ending(choices, self.course.par))

    def open(self, fields: dict[str, str]) -> Job:
        app = self.app
        self.tab = choose("lab tab", fields["lab"] or "watch", TABS)
        if any(key in fields for key in LEVEL_KEYS):
            self.level = _fits(decode_level(fields, PAGE, fresh_seed(), today()))
        elif app.level and max(app.level.size) <= 50 and not app.level.daily:
            self.level = app.level
        else:
            self.level = Level("habuc", (20, 15))
        if self.level != self._built:
            self._built = None
            self.course = yield from build(self.level)
            self.grid = yield from self.course.grid()
            self._built, self._fields = self.level, level_fields(self.level)
        if self.grid.start < 0 or not self.grid.exits:
            raise MazeError(why_unplayable(self.course) + " The lab needs a start and an exit.")
        if was_edited(fields, self.course.par):
            app.notices.standing(EDITED)
        for element in document.querySelectorAll("[data-tabs]"):
            element.hidden = self.tab not in element.dataset.tabs.split()
        for name in TABS:
            link = by_id("tab-" + name)
            link.href = self._link(name)
            link.ariaCurrent = "page" if name == self.tab else None
        put("lab-caption", "")
        self._explore.set_pickable(self.tab != "watch")
        self._tabs[self.tab].open(fields)
        app.opened("lab", "Lab", f"{self.level.title()} · {self.level.describe()}")
        app.hand_focus("tab-" + self.tab)

    def leave(self) -> None:
        self.transport.pause()
        self.worker.cancel()
        self._compare.cancel()

    def _play(self) -> None:
        if reason := why_unplayable(self.course):
            self.app.notices.passing(reason)
        else:
            self.app.play(self.level)


def create(app: App) -> Lab:
    return Lab(app)
