"""The tab's history. Back closes an open dialog, and an entry can carry a note for its screen.

An open dialog has an entry of its own, at the same address. Closing the dialog leaves that entry in
place, because going back is asynchronous and could undo whatever the page opens next. A spare entry
is used again by the next dialog or link, and Back and Forward pass over it.
"""

from typing import Any

from game.web.browser.dom import attempt, body, document, on, options, window

# An entry's state is text: the first of these if it is a dialog's, then the second and any note.
# Other states, such as the one that offline.py keeps across a reload, are left alone.
_DIALOG, _NOTE = "dialog:", "note:"


class History:
    def __init__(self) -> None:
        # The address of the current entry, and whether it is a dialog's, as last seen.
        self._place = ("", False)
        loads = window.performance.getEntriesByType("navigation") if self.note() else ()
        if "reload" in [load.type for load in loads]:
            self.set_note("")  # a reload opens the address afresh

    def _state(self) -> str:
        state = window.history.state
        return state if isinstance(state, str) else ""

    def _in_dialog_entry(self) -> bool:
        return self._state().startswith(_DIALOG)

    def _write(self, method: str, state: str, url: str) -> bool:
        done = bool(attempt(window.history, method, state, "", url).ok)
        self._place = (window.location.href, self._in_dialog_entry())
        return done

    def note(self) -> str:
        return self._state().partition(_NOTE)[2]

    def set_note(self, note: str) -> None:
        self.replace(window.location.href, note)

    def replace(self, url: str, note: str = "") -> None:
        """Change the current entry."""
        still_spare = self._in_dialog_entry() and url == window.location.href
        self._write("replaceState", _DIALOG * still_spare + _NOTE + note, url)

    def push(self, link: str, note: str = "") -> bool:
        """Go to a new entry, with no event. Returns False if the browser forbids that."""
        reuse = self._in_dialog_entry() or link == window.location.hash
        return self._write("replaceState" if reuse else "pushState", _NOTE + note, link)

    def watch_dialogs(self) -> None:
        opened = options(subtree=True, attributeFilter=window.Array.of("open"))
        window.MutationObserver.new(self._add_dialog_entry).observe(body, opened)
        on(window, "popstate", self._moved)
        self._add_dialog_entry()

    def _add_dialog_entry(self, *_: Any) -> None:
        if document.querySelector("dialog[open]") is not None and not self._in_dialog_entry():
            self._write("pushState", _DIALOG + self._state(), window.location.href)

    def _moved(self, _: Any) -> None:
        url, left_dialog_entry = self._place
        self._place = (window.location.href, self._in_dialog_entry())
        if url != self._place[0]:
            return  # the address changed, so the page opens another screen
        dialogs = document.querySelectorAll("dialog[open]")
        for dialog in dialogs:
            dialog.close()
        if left_dialog_entry and not dialogs.length:
            window.history.back()
        elif self._place[1]:
            window.history.forward()
