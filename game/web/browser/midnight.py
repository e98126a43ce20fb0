"""Notices when the local date changes while the page is open."""

from collections.abc import Callable

from game.web.browser.dom import Timer, document, on, today, window

# Timers stand still while a device sleeps, and the clock may be set, so one long wait will not do.
LONGEST_WAIT_MS = 60_000


def watch(date: str, day_changed: Callable[[], object]) -> None:
    """Call back whenever today is no longer `date`, or the date of the last call."""

    def check(_: object = None) -> None:
        nonlocal date
        time = window.Date.new()
        seconds = (time.getHours() * 60 + time.getMinutes()) * 60 + time.getSeconds()
        timer.start(min(LONGEST_WAIT_MS, 1000 * (24 * 3600 - seconds)))
        if today() != date:
            date = today()
            day_changed()

    timer = Timer(check)
    on(document, "visibilitychange", check)
    on(window, "focus", check)
    check()
