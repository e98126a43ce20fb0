"""The lab: one maze, and five tabs that look at it. The link holds the tab and its choices."""

from __future__ import annotations

from game.formats.links.address import LEVEL_KEYS
from game.formats.links.link import EDITED, decode_level, was_edited
from game.maze.errors import MazeError, choose
from game.maze.limits import PAGE
from game.play.levels.level import Level
from game.play.runs.run import why_unplayable
from game.web.app import App
from game.web.board.maze_view import MazeView
from game.web.browser.dom import by_id, document, fresh_seed, on_click, put, today
from game.web.browser.tasks import Job
from game.web.lab.compare import Compare
from game.web.lab.explore import Explore
from game.web.lab.lab_state import LabState
from game.web.lab.playback_controls import PlaybackControls
from game.web.lab.race import Race
from game.web.lab.shape_links import Forms
from game.web.lab.watch import Watch

TABS = ("watch", "race", "heat", "floyd", "compare")


def _tell(text: str) -> None:
    put("lab-caption", text)


class Lab:
    def __init__(self, app: App) -> None:
        self._app = app
        self._lab = lab = LabState(app.go, app.set_address)
        stage = MazeView(by_id("lab-stage"), "The maze")
        self._playback = PlaybackControls(_tell)
        self._explore = Explore(lab, stage, _tell, app.notices.announce)
        self._compare = Compare(lab)
        self._forms = Forms(lab, stage.reveal, app.notices.passing)
        self._tabs: dict[str, Watch | Race | Explore | Compare] = {
            "watch": Watch(lab, stage, self._playback, _tell),
            "race": Race(lab, self._playback, app.notices.announce),
            "heat": self._explore,
            "floyd": self._explore,
            "compare": self._compare,
        }
        on_click("lab-options", lambda: app.ask_options(lab.recipe(), "Open", lab.change))
        on_click("lab-shuffle", lambda: lab.change(lab.recipe().but(seed=fresh_seed())))
        on_click("lab-play", self._play)

    @property
    def level(self) -> Level:
        """What the browser's Print gives."""
        return self._lab.level

    def _asked_for(self, fields: dict[str, str]) -> Level:
        if any(key in fields for key in LEVEL_KEYS):
            return decode_level(fields, PAGE, fresh_seed(), today())
        last = self._app.level
        return last if last and max(last.size) <= 50 and not last.daily else Level("habuc")

    def open(self, fields: dict[str, str]) -> Job:
        app, lab = self._app, self._lab
        lab.tab = tab = choose("lab tab", fields["lab"] or "watch", TABS)
        yield from lab.load(self._asked_for(fields))
        if lab.grid.start < 0 or not lab.grid.exits:
            raise MazeError(why_unplayable(lab.course) + " The lab needs a start and an exit.")
        if was_edited(fields, lab.course.par):
            app.notices.standing(EDITED)
        for element in document.querySelectorAll("[data-tabs]"):
            element.hidden = tab not in element.dataset.tabs.split()
        for name in TABS:
            link = by_id("tab-" + name)
            link.href = lab.link(name)
            link.ariaCurrent = "page" if name == tab else None
        _tell("")
        self._forms.mark_current()
        self._explore.set_pickable(tab != "watch")
        self._tabs[tab].open(fields)
        app.opened("lab", "Lab", f"{lab.level.title()} · {lab.level.describe()}")
        app.hand_focus("tab-" + tab)

    def leave(self) -> None:
        self._playback.pause()
        self._explore.cancel()
        self._compare.cancel()

    def _play(self) -> None:
        if reason := why_unplayable(self._lab.course):
            self._app.notices.passing(reason)
        else:
            self._app.play(self._lab.level)


def create(app: App) -> Lab:
    return Lab(app)
