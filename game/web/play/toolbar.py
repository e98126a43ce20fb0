"""The four buttons under the board, and the More sheet that holds the rest."""

from collections.abc import Sequence
from typing import Any

from game.play.rules.rule import Action
from game.web.app import App
from game.web.browser.dom import add, by_id, on_click, put
from game.web.browser.tasks import Job
from game.web.dialogs.settings import Switches
from game.web.play.feedback import Feedback

# Each action of a level's rules takes the place of one of these, which then moves into the sheet.
_MAKE_WAY = ("hint", "restart")


class Toolbar:
    def __init__(self, app: App, feedback: Feedback) -> None:
        self._app = app
        self._feedback = feedback
        self._sheet = by_id("more")
        self._switches: Switches | None = None
        on_click("open-more", self._open_sheet)
        # This runs before a button's own handler, which may move the focus or open a dialog.
        self._sheet.addEventListener("click", self._close_sheet, True)

    def arrange(self, actions: Sequence[Action]) -> None:
        """Show a button for each action, between Undo and More."""
        more = by_id("open-more")
        for action in actions:
            button = by_id(action.name)
            if button is None:
                button = add(by_id("tools"), "button", action.label, id=action.name, data_rule="")
            button.hidden = False
            more.before(button)
        for place, name in enumerate(_MAKE_WAY):
            if place < len(actions):
                by_id("more-tools").prepend(by_id(name))
            else:
                more.before(by_id(name))

    def _open_sheet(self) -> None:
        put("more-level", by_id("subtitle").textContent)
        self._sheet.showModal()
        self._app.button_worker.start(self._show_settings())

    def _close_sheet(self, click: Any) -> None:
        """Close the sheet after a click on one of its buttons, or on the backdrop."""
        if click.target.matches("dialog, button, button *"):
            self._sheet.close()

    def _show_settings(self) -> Job:
        yield from self._app.bundles.load_shared()
        if self._switches is None:
            from game.web.dialogs import settings  # deferred: in a later bundle

            self._switches = settings.Switches(self._app, "more-settings", "more-", self._changed)
        self._switches.refresh()

    def _changed(self) -> None:
        self._feedback.sound = self._app.store.setting("sound", False)
        self._feedback.vibration = self._app.store.setting("vibration", True)
