"""The service worker, static/sw.js, and looking for a newer build of the game."""

from __future__ import annotations

from typing import Any

from game.web.browser.dom import Timer, attempt, body, on, options, window
from game.web.browser.notices import Notices
from game.web.browser.tasks import Job, settled

UPDATED = "A new version is ready. It starts the next time you load the game."
DELAY_MS = 800  # so that storing the other screens does not compete with the first moves
ANSWER_MS, DOWNLOAD_MS, GLANCE_MS = 4000, 20_000, 50
_RELOADED = "reloaded for an update"  # as the history's state, which outlives a reload


def _workers() -> Any:
    """None without HTTPS, or in some private windows."""
    return attempt(window.Reflect, "get", window.navigator, "serviceWorker").value


def install(notices: Notices) -> None:
    workers = _workers()
    if workers is None:
        return
    if workers.controller is not None:
        on(workers, "controllerchange", lambda _: notices.passing(UPDATED))

    def register() -> None:
        registering = attempt(workers, "register", "sw.js").value
        if registering is not None:
            registering.catch(lambda *_: None)  # the game then simply needs the network

    Timer(register).start(DELAY_MS)


def seek_update() -> Job:
    """Reload the page if that would start another build, and else return."""
    if window.history.state == _RELOADED:  # the build that came is too old as well
        _mark(None)
        return
    yield from _update_worker()
    # A reload would lose whatever the storage has refused.
    if (yield from _other_build()) and not body.hasAttribute("data-unsaved") and _mark(_RELOADED):
        window.location.reload()
        yield from settled(_after(DOWNLOAD_MS))  # so that no error shows while the page goes


def _mark(state: str | None) -> bool:
    return bool(attempt(window.history, "replaceState", state, "").ok)


def _update_worker() -> Job:
    """Have the service worker, if there is one, take up the host's latest build."""
    registration = yield from _answer(attempt(_workers(), "getRegistration").value)
    if registration is None:
        return
    yield from _answer(registration.update())
    for _ in range(DOWNLOAD_MS // GLANCE_MS):
        if registration.installing is None and registration.waiting is None:
            return
        yield from settled(_after(GLANCE_MS))


def _other_build() -> Job:
    """Whether the page, fetched as a reload would fetch it, names other code than is running."""
    response = yield from _answer(window.fetch("./", options(cache="no-cache")))
    page = (yield from _answer(response.text())) if response is not None and response.ok else None
    return page is not None and body.dataset.bundles not in page.replace("&quot;", '"')


def _after(milliseconds: int) -> Any:
    return window.Promise.new(lambda keep, _: Timer(keep).start(milliseconds))


def _answer(promise: Any) -> Job:
    """A promise's value. None if it is broken, or late, as on a network that has gone silent."""
    first = window.Promise.race(window.Array.of(promise, _after(ANSWER_MS)))
    waiting = yield from settled(first)
    return None if waiting.failed else waiting.value
