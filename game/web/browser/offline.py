"""Registering the service worker, static/sw.js."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.web.browser.dom import Timer, attempt, on, window

if TYPE_CHECKING:
    from game.web.browser.notices import Notices

UPDATED = "A new version is ready. It starts the next time you load the game."
DELAY_MS = 800  # so that storing the other screens does not compete with the first moves


def install(notices: Notices) -> None:
    workers = attempt(window.Reflect, "get", window.navigator, "serviceWorker").value
    if workers is None:  # without HTTPS, or in some private windows
        return
    if workers.controller is not None:
        on(workers, "controllerchange", lambda _: notices.passing(UPDATED))

    def register() -> None:
        registering = attempt(workers, "register", "sw.js").value
        if registering is not None:
            registering.catch(lambda *_: None)  # the game then simply needs the network

    Timer(register).start(DELAY_MS)
