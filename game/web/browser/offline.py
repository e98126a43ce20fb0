"""Registers the service worker, static/sw.js, and checks for a newer build of the game."""

from typing import Any

from game.web.browser.dom import Timer, attempt, body, on, options, window
from game.web.browser.notices import Notices
from game.web.browser.tasks import Job, settled

UPDATED = "A new version is ready. It starts the next time you load the game."
# Registering waits, so that caching the other screens does not compete with the first moves.
REGISTER_DELAY_MS = 800
TIMEOUT_MS, DOWNLOAD_MS, POLL_MS = 4000, 20_000, 50
_RELOADED = "reloaded for an update"  # kept in `history.state`, which survives a reload


def _service_workers() -> Any:
    """Return `navigator.serviceWorker`, or None without HTTPS and in some private windows."""
    return attempt(window.Reflect, "get", window.navigator, "serviceWorker").value


def install(notices: Notices) -> None:
    workers = _service_workers()
    if workers is None:
        return
    if workers.controller is not None:
        on(workers, "controllerchange", lambda _: notices.passing(UPDATED))

    def register() -> None:
        registering = attempt(workers, "register", "sw.js").value
        if registering is not None:
            registering.catch(lambda *_: None)  # the game then simply needs the network

    Timer(register).start(REGISTER_DELAY_MS)


def seek_update() -> Job:
    """Reload the page if that would start a different build. Otherwise just return."""
    if window.history.state == _RELOADED:  # it has reloaded once, and is still too old
        _set_history_state(None)
        return
    yield from _update_worker()
    # With "data-unsaved", a reload would lose progress that the storage has refused to hold.
    if (
        (yield from _has_other_build())
        and not body.hasAttribute("data-unsaved")
        and _set_history_state(_RELOADED)
    ):
        window.location.reload()
        yield from settled(_after(DOWNLOAD_MS))  # so that no error shows while the page unloads


def _set_history_state(state: str | None) -> bool:
    return bool(attempt(window.history, "replaceState", state, "").ok)


def _update_worker() -> Job:
    """Make the service worker, if there is one, install the host's latest build."""
    registration = yield from _with_timeout(attempt(_service_workers(), "getRegistration").value)
    if registration is None:
        return
    yield from _with_timeout(registration.update())
    for _ in range(DOWNLOAD_MS // POLL_MS):
        if registration.installing is None and registration.waiting is None:
            return
        yield from settled(_after(POLL_MS))


def _has_other_build() -> Job:
    """Fetch the page as a reload would, and return whether it names other bundles than ours."""
    response = yield from _with_timeout(window.fetch("./", options(cache="no-cache")))
    if response is None or not response.ok:
        return False
    page = yield from _with_timeout(response.text())
    return page is not None and body.dataset.bundles not in page.replace("&quot;", '"')


def _after(milliseconds: int) -> Any:
    return window.Promise.new(lambda resolve, _: Timer(resolve).start(milliseconds))


def _with_timeout(promise: Any) -> Job:
    """Return a promise's value, or None if it is rejected or, as on a dead network, too slow."""
    first = window.Promise.race(window.Array.of(promise, _after(TIMEOUT_MS)))
    waiting = yield from settled(first)
    return None if waiting.failed else waiting.value
