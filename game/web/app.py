"""The page as a whole: which screen the address names, and what the screens share."""

from __future__ import annotations

import gc
import json
from collections.abc import Callable
from typing import Any, Protocol

from game.formats.links.address import NewerLinkError, decode_address
from game.formats.links.link import encode_link, unchecked
from game.maze.errors import MazeError
from game.play.levels.level import Level
from game.web.browser.dom import (
    Timer,
    add,
    attempt,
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
    window,
)
from game.web.browser.input_guard import InputGuard
from game.web.browser.notices import Notices
from game.web.browser.save_store import SaveStore
from game.web.browser.tasks import Job, Worker, settled
from game.web.dialogs.options_dialog import OptionsDialog


class Screen(Protocol):
    def open(self, fields: dict[str, str]) -> Job:
        """Show what a link asks for. It ends by calling `App.opened`."""

    def leave(self) -> None:
        """Stop timers and work, and save."""


# Each screen but the first has a key in the link, and bundles that are fetched when it opens.
SCREENS = (("lab", ("lab",)), ("editor", ("editor", "files")), ("menu", ("menu",)))
SHARED = ("puzzles", "more", "style")  # see game/site/bundle_map.py


class App:
    def __init__(self, add_bundle: Callable[[str], None]) -> None:
        # By default garbage is collected after every 16 kB, which is nearly every event.
        gc.threshold(1024 * 1024)  # type: ignore[attr-defined]
        self._add_bundle = add_bundle
        self._bundles = json.loads(body.dataset.bundles)
        self._coming: dict[str, Any] = {}  # the promise of each bundle that has been asked for
        self._screens: dict[str, Screen] = {}
        self._worker = Worker(self.fail, slice_ms=40)  # nobody is steering, and frames cost time
        self._options_dialog: OptionsDialog | None = None
        self._settler = Worker(lambda _: None, lambda _: None)  # the next screen tries again
        self._settle: Timer | None = Timer(lambda: self._settler.start(self._after_first_screen()))
        self._focused: Any = None
        self._guard = InputGuard()
        self.notices = Notices()
        self.button_worker = Worker(self.notices.passing)  # what a button starts
        self.store = SaveStore(self.notices)
        self.screen: Screen | None = None
        self.level: Level | None = None  # the one played last
        body.dataset.started = "yes"
        on(window, "hashchange", lambda _: self.route())
        on_click("error-new", lambda: self.go("#seed=" + fresh_seed()))
        show("error-new")

    def go(self, link: str) -> None:
        """Open a link as a new entry in the history."""
        if link == window.location.hash or attempt(window.history, "pushState", None, "", link).ok:
            self.route()
        else:
            window.location.hash = link

    def play(self, level: Level) -> None:
        self.go(unchecked(encode_link(level)))

    def set_address(self, link: str) -> None:
        attempt(window.history, "replaceState", None, "", self.url(link))

    def url(self, link: str) -> str:
        return str(window.location.origin + window.location.pathname + link)

    def route(self) -> None:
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
        put("subtitle", "")
        self._worker.start(self._open_address())

    def _open_address(self) -> Job:
        """With as little as will do: a missing module shows that the next bundle is needed."""
        for bundle in SHARED:
            if bundle in self._bundles:
                try:
                    return (yield from self._open())
                except ImportError:
                    yield from self._fetch(bundle)
        yield from self._open()

    def _open(self) -> Job:
        try:
            fields = decode_address(
                long_text(lambda: window.location.search + window.location.hash)
            )
        except NewerLinkError as newer:
            from game.web.browser import offline

            yield from offline.seek_update()
            raise newer
        name, bundles = ([s for s in SCREENS if s[0] in fields] + [("play", ())])[0]
        body.dataset.screen = name
        if name not in self._screens:
            if name != "play":
                yield from self.fetch(*bundles)
                mount(
                    name,
                    add(document.querySelector("main"), "div", "", "screen", id=name + "-screen"),
                )
            module = __import__(f"game.web.{name}.screen", None, None, ["create"])
            self._screens[name] = module.create(self)
        for element in document.querySelectorAll(".screen"):
            element.hidden = element.id != name + "-screen"
        if name in ("menu", "editor"):
            yield from self.store.load()
        self.screen = self._screens[name]
        yield from self.screen.open(fields)

    def opened(self, state: str, title: str, detail: str = "") -> None:
        document.title = f"{title} · Shortest Path"
        put("subtitle", f"{title} · {detail}" if detail else title)
        body.dataset.state = state
        self._guard.screen_changed()
        self._settle_soon()

    def hand_focus(self, name: str) -> None:
        """Keep the focus where it was, if that is still on show; else give it to an element."""
        before = self._focused
        kept = before is not None and before.closest(f"#{body.dataset.screen}-screen") is not None
        target = before if kept and before.offsetParent is not None else by_id(name)
        focus(target)

    def fail(self, message: str) -> None:
        document.title = "Shortest Path"
        show("trouble")
        put("error", message)
        body.dataset.state = "error"
        self._guard.screen_changed()
        focus("error-new")
        self._settle_soon()

    def fetch(self, *bundles: str) -> Job:
        """Wait for what the screens share, and for these bundles. They download side by side."""
        for bundle in SHARED + bundles:
            self._ask_for(bundle)
        for bundle in SHARED + bundles:
            yield from self._fetch(bundle)

    def _ask_for(self, bundle: str) -> None:
        if bundle in self._bundles and bundle not in self._coming:
            self._coming[bundle] = window.fetchBundle(self._bundles[bundle])

    def _fetch(self, bundle: str) -> Job:
        self._ask_for(bundle)
        if bundle in self._coming:
            data = (yield from settled(self._coming[bundle])).value
            self._coming.pop(bundle, None)
            if data is None:
                raise MazeError(
                    "This part of the game could not be loaded. Check your connection, and reload."
                )
            if self._bundles.pop(bundle, None) and data.length:  # another job may have been first
                from _pyscript import interpreter

                interpreter.FS.writeFile("next.bundle", data)
                self._add_bundle("next.bundle")

    def ask_options(self, level: Level, verb: str, done: Callable[[Level], object]) -> None:
        def job() -> Job:
            yield from self.fetch()
            if self._options_dialog is None:
                from game.web.dialogs.options_dialog import OptionsDialog

                self._options_dialog = OptionsDialog()
            self._options_dialog.ask(level, verb, done)

        self.button_worker.start(job())

    def share(self, link: str, text: str, copy_text: bool = False) -> None:
        def job() -> Job:
            yield from self.fetch()
            from game.web.browser.share import share

            yield from share(self.notices, self.url(link), text, copy_text)

        self.button_worker.start(job())

    def export(self, level: Level) -> None:
        def job() -> Job:
            yield from self.fetch("files")
            from game.web.dialogs.export import open_export

            open_export(level)

        self.button_worker.start(job())

    def _settle_soon(self) -> None:
        if self._settle and not self._settle.running:
            self._settle.start(60)

    def _after_first_screen(self) -> Job:
        """All that the first frame does not need."""
        yield from self.fetch()
        self._settle = None
        from game.web.browser import gamepad, offline, printing

        offline.install(self.notices)
        gamepad.watch(lambda: getattr(self.screen, "controls", None))
        printing.watch(lambda: getattr(self.screen, "level", None))
        self.store.check()
        body.dataset.settled = "yes"
