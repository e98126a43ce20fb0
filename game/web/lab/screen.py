"""The lab screen: five tabs that study one maze. The address holds the tab and its choices."""

from game.formats.links.address import LEVEL_KEYS
from game.formats.links.link import EDITED, decode_level, was_edited
from game.maze.errors import MazeError, choose
from game.maze.limits import PAGE
from game.play.levels.level import Level
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.play.runs.run import why_unplayable
from game.web.app import App
from game.web.board.maze_view import MazeView
from game.web.browser.dom import by_id, document, fresh_seed, on_click, today
from game.web.browser.shown_routes import mark_shown
from game.web.browser.tasks import Job
from game.web.lab.compare import Compare
from game.web.lab.distance_tabs import DistanceTabs
from game.web.lab.lab_state import LabState, set_caption
from game.web.lab.race import Race
from game.web.lab.shape_links import ShapeLinks
from game.web.lab.watch import Watch
from game.web.playback_controls import PlaybackControls

TABS = ("watch", "race", "heat", "floyd", "compare")


class LabScreen:
    def __init__(self, app: App) -> None:
        self._app = app
        self._lab = lab = LabState(app)
        maze_view = MazeView(by_id("lab-stage"), "The maze")
        self._playback = PlaybackControls("lab", set_caption)
        self._distances = DistanceTabs(lab, maze_view)
        self._compare = Compare(lab)
        self._shape_links = ShapeLinks(lab, maze_view.reveal)
        self._tabs: dict[str, Watch | Race | DistanceTabs | Compare] = {
            "watch": Watch(lab, maze_view, self._playback),
            "race": Race(lab, self._playback),
            "heat": self._distances,
            "floyd": self._distances,
            "compare": self._compare,
        }
        on_click("lab-options", lambda: app.ask_options(lab.generated_level(), "Open", lab.change))
        on_click("lab-shuffle", lambda: lab.change(lab.generated_level().but(seed=fresh_seed())))
        on_click("lab-play", self._play)

    def _requested_level(self, fields: dict[str, str]) -> Level:
        if any(key in fields for key in LEVEL_KEYS):
            return decode_level(fields, PAGE, fresh_seed(), today())
        last = self._app.level
        if last and max(last.size) <= 50 and not (last.daily or has_puzzle_loop(last)):
            return last
        return Level("habuc")  # the lab gives a puzzle away only when its link asks for that

    def open(self, fields: dict[str, str]) -> Job:
        app, lab = self._app, self._lab
        lab.tab = tab = choose("lab tab", fields["lab"] or "watch", TABS)
        yield from lab.load(self._requested_level(fields))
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
        set_caption("")
        self._shape_links.mark_current()
        self._distances.set_pickable(tab != "watch")
        if tab != "compare":
            mark_shown(app.store, lab.course)
        self._tabs[tab].open(fields)
        app.opened("lab", "Lab", f"{lab.level.title()} · {lab.level.describe()}")
        app.hand_focus("tab-" + tab)

    def leave(self) -> None:
        self._playback.pause()
        self._distances.cancel()
        self._compare.cancel()

    def _play(self) -> None:
        if reason := why_unplayable(self._lab.course):
            self._app.notices.passing(reason)
        else:
            self._app.play(self._lab.level)


def create(app: App) -> LabScreen:
    return LabScreen(app)
