"""The menu screen, which leads from the maze to everything else in the game."""

from game.formats.links.link import encode_link, without_version
from game.maze.limits import PAGE
from game.play.levels.level import Level
from game.play.levels.option_checks import suited_size
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.web.app import App
from game.web.browser.dom import by_id, fresh_seed, is_upright, media, on_click, put, show
from game.web.browser.shown_routes import COST
from game.web.browser.tasks import Job, Worker
from game.web.dialogs.settings import Switches
from game.web.menu.history import History
from game.web.menu.levels import Calendar, show_campaign, show_packs
from game.web.menu.modes import ModeCards, show_today
from game.web.menu.transfer import SaveTransfer


class MenuScreen:
    def __init__(self, app: App) -> None:
        self._app = app
        self._modes = ModeCards(app.notices.passing)
        self._progress_worker = Worker(app.notices.passing)
        self._calendar = Calendar(app.store)
        self._history = History(app.store)
        self._transfer = SaveTransfer(app, self._show_progress)
        on_click("this-export", lambda: app.export(app.level) if app.level else None)
        on_click("way-own", self._ask_custom_level)
        for details in by_id("menu").querySelectorAll(".open-when-wide"):
            details.open = media("(min-width: 56rem)")
        self._switches = Switches(app, "settings", "setting-", self._modes.start_drawing)

    def open(self, fields: dict[str, str]) -> Job:
        app, level = self._app, self._app.level
        yield 0.0
        self._modes.refresh_links()
        show("this-maze", level and max(level.size) <= PAGE.searched)
        if level:
            put("this-name", f"{level.title()} · {level.describe()}")
            cost = "The lab, the editor or a program can show its best route. " + COST
            put("this-cost", cost if has_puzzle_loop(level) else "")
            by_id("this-lab").href = without_version(encode_link(level, before=[("lab", "watch")]))
            by_id("this-edit").href = without_version(encode_link(level, before=[("editor", "")]))
            by_id("this-code").href = without_version(encode_link(level, before=[("code", "")]))
            show("this-edit", max(level.size) <= PAGE.drawn)
        self._switches.refresh()
        yield from self._show_progress()
        app.opened("menu", "Menu")
        app.hand_focus("menu")
        self._modes.start_drawing()

    def leave(self) -> None:
        self._calendar.weeks_back = 0
        self._modes.stop_drawing()

    def day_changed(self) -> None:
        self._progress_worker.start(self._show_progress())
        self._modes.start_drawing()

    def _ask_custom_level(self) -> None:
        size = suited_size("square", "", is_upright())
        self._app.ask_options(Level(fresh_seed(), size, cuts="even"), "Play", self._app.play)

    def _show_progress(self) -> Job:
        store = self._app.store
        results = store.read("results")
        show_today(results)
        yield 0.2
        show_packs(results)
        yield 0.4
        self._calendar.show()
        yield 0.6
        show_campaign(results)
        yield 0.8
        self._history.show()
        yield 1.0
        show("save-aside", store.saves_set_aside())


def create(app: App) -> MenuScreen:
    return MenuScreen(app)
