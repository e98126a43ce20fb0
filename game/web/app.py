"""The page as a whole: it opens the screen that the address names, and holds what screens share."""

from collections.abc import Callable
from typing import Any, Protocol

from game.formats.links.address import NewerLinkError, decode_address
from game.formats.links.link import encode_link, without_version
from game.play.levels.level import Level
from game.web.board.palette import palette
from game.web.browser.dom import (
    Timer,
    add,
    body,
    by_id,
    document,
    focus,
    fresh_seed,
    long_text,
    mount,
    on,
    on_click,
    put,
    show,
    today,
    window,
)
from game.web.browser.history import History
from game.web.browser.input_guard import InputGuard
from game.web.browser.notices import Notices
from game.web.browser.save_store import SaveStore
from game.web.browser.tasks import Job, Worker
from game.web.bundle_loader import BundleLoader, MissingBundleError
from game.web.dialogs.options_dialog import OptionsDialog


class Screen(Protocol):
    def open(self, fields: dict[str, str]) -> Job:
        """Show what a link asks for. It ends by calling `App.opened`."""

    def leave(self) -> None:
        """Stop timers and work, and save."""


# A link opens one of these screens by having its name as a key. Any other link opens `play`.
SCREENS = ("lab", "editor", "menu", "code")


class App:
    def __init__(self, mount_bundle: Callable[[str], None]) -> None:
        self.bundles = BundleLoader(mount_bundle)
        self._screens: dict[str, Screen] = {}
        # Long slices open a screen sooner, and there is no input to keep up with yet.
        self._worker = Worker(self.fail, slice_ms=40)
        self._options_dialog: OptionsDialog | None = None
        # If the set-up fails, nothing is shown, and it is tried again after the next screen opens.
        self._setup_worker = Worker(lambda _: None, lambda _: None)
        self._setup_timer: Timer | None = Timer(
            lambda: self._setup_worker.start(self._finish_setup())
        )
        self._focused: Any = None  # the element that had the focus before the address changed
        self._guard = InputGuard()
        self.history = History()
        self._first_day = today()
        self.notices = Notices()
        self.button_worker = Worker(self.notices.passing)  # runs the jobs that buttons start
        self.store = SaveStore(self.notices)
        self.apply_settings()
        self.screen: Screen | None = None
        self.level: Level | None = None  # the level that was played last
        body.dataset.started = "yes"
        on(window, "hashchange", lambda _: self.route())
        on_click("error-new", lambda: self.go("#seed=" + fresh_seed()))
        show("error-new")

    def apply_settings(self) -> None:
        """Give the page the look and the direction pad that the player has chosen."""
        palette.choose_look(self.store.setting("plain", False))
        show("pad", self.store.setting("pad", False))

    def go(self, link: str, note: str = "") -> None:
        """Open a link as a new entry in the history. Its screen can read the `note` there."""
        if self.history.push(link, note) or link == window.location.hash:
            self.route()
        else:
            window.location.hash = link

    def play(self, level: Level) -> None:
        self.go(without_version(encode_link(level)))

    def set_address(self, link: str) -> None:
        self.history.replace(self.url(link))

    def url(self, link: str) -> str:
        return str(window.location.origin + window.location.pathname + link)

    def route(self) -> None:
        """Leave the current screen, and open the one that the address names."""
        self.notices.clear()
        self.button_worker.cancel()
        if self.screen:
            self.screen.leave()
            self.screen = None
        for dialog in document.querySelectorAll("dialog[open]"):
            dialog.close()
        self._focused = document.activeElement
        body.dataset.state = "loading"
        show("trouble", False)
        show("error-edit", False)
        put("error", "")
        put("heading", "Shortest Path")
        put("subheading", "")
        put("subtitle", "")
        self._worker.start(self._open_address())

    def _open_address(self) -> Job:
        try:
            fields = decode_address(
                long_text(lambda: window.location.search + window.location.hash)
            )
            name = ([screen for screen in SCREENS if screen in fields] + ["play"])[0]
            body.dataset.screen = name
            yield from self.bundles.load_for({name: ""})
        except (NewerLinkError, MissingBundleError) as error:  # this build may be out of date
            yield from self.seek_update()
            raise error
        if name not in self._screens:
            if name != "play":  # that one is in index.html, and loads what its level needs itself
                main = document.querySelector("main")
                mount(name, add(main, "div", "", "screen", id=name + "-screen"))
            module = __import__(f"game.web.{name}.screen", None, None, ["create"])
            self._screens[name] = module.create(self)
        for element in document.querySelectorAll(".screen"):
            element.hidden = element.id != name + "-screen"
        if name in ("menu", "editor", "code"):
            yield from self.store.load()
        self.screen = self._screens[name]
        yield from self.screen.open(fields)

    def seek_update(self) -> Job:
        """Reload the page if the host has another build of the game."""
        yield from self.bundles.load_shared()
        from game.web.browser import offline  # deferred: in a later bundle

        yield from offline.seek_update()

    def opened(self, state: str, title: str, detail: str = "") -> None:
        """A screen calls this when it is on show and ready for input."""
        document.title = f"{title} · Shortest Path"
        put("subtitle", f"{title} · {detail}" if detail else title)
        body.dataset.state = state
        self._guard.screen_changed()
        self._finish_setup_soon()

    def hand_focus(self, name: str) -> None:
        """Put the focus back where it was, if that is still visible, or else on the id `name`."""
        before = self._focused
        kept = before is not None and before.closest(f"#{body.dataset.screen}-screen") is not None
        target = before if kept and before.offsetParent is not None else by_id(name)
        focus(target)

    def fail(self, message: str) -> None:
        """Show an error in place of the screen."""
        document.title = "Shortest Path"
        show("trouble")
        put("error", message)
        body.dataset.state = "error"
        self._guard.screen_changed()
        focus("error-new")
        self._finish_setup_soon()

    def ask_options(self, level: Level, verb: str, done: Callable[[Level], object]) -> None:
        def job() -> Job:
            yield from self.bundles.load_shared()
            if self._options_dialog is None:
                from game.web.dialogs import options_dialog  # deferred: in a later bundle

                self._options_dialog = options_dialog.OptionsDialog()
            self._options_dialog.ask(level, verb, done)

        self.button_worker.start(job())

    def share(self, link: str, text: str, copy_text: bool = False) -> None:
        def job() -> Job:
            yield from self.bundles.load_shared()
            from game.web.browser.share import share  # deferred: in a later bundle

            yield from share(self.notices, self.url(link), text, copy_text)

        self.button_worker.start(job())

    def export(self, level: Level) -> None:
        def job() -> Job:
            yield from self.bundles.load_shared("files")
            from game.web.dialogs.export import open_export  # deferred: in a later bundle

            open_export(level, self.store)

        self.button_worker.start(job())

    def _day_changed(self) -> None:
        if body.dataset.state != "loading" and (tell := getattr(self.screen, "day_changed", None)):
            tell()

    def _finish_setup_soon(self) -> None:
        if self._setup_timer and not self._setup_timer.running:
            self._setup_timer.start(60)

    def _finish_setup(self) -> Job:
        """Do the set-up that the first frame does not need."""
        yield from self.bundles.load_shared()
        self._setup_timer = None
        from game.web.browser import gamepad, midnight, offline, printing  # deferred: later bundle

        offline.install(self.notices)
        gamepad.watch(lambda: getattr(self.screen, "controls", None))
        printing.watch(lambda: getattr(self.screen, "level", None))
        midnight.watch(self._first_day, self._day_changed)
        self.history.watch_dialogs()
        self.store.check()
        body.dataset.settled = "yes"
