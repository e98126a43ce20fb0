"""The switches for the player's settings, which the menu and the More sheet both show."""

from collections.abc import Callable
from typing import Any

from game.web.app import App
from game.web.browser.dom import add, by_id, on, window

# Each setting's name in the save, its label and its default.
SETTINGS = (
    ("pad", "Direction pad", False),
    ("sound", "Sound", False),
    ("vibration", "Vibration", True),
    ("plain", "Plain look", False),
    ("letters", "R, N, M, U, Z and ? are shortcuts", True),
)


class Switches:
    def __init__(self, app: App, parent: str, prefix: str, changed: Callable[[], object]) -> None:
        """Fill the element with the id `parent`. A switch's id is `prefix` and its name."""
        self._app = app
        self._prefix = prefix
        self._changed = changed
        for name, text, _ in SETTINGS:
            label = add(by_id(parent), "label", text, "switch")
            label.hidden = name == "vibration" and not hasattr(window.navigator, "vibrate")
            add(label, "input", type="checkbox", role="switch", id=prefix + name, name=name)
        on(parent, "change", self._save)

    def refresh(self) -> None:
        for name, _, default in SETTINGS:
            by_id(self._prefix + name).checked = self._app.store.setting(name, default)

    def _save(self, event: Any) -> None:
        settings = dict(self._app.store.read("settings"))
        settings[event.target.name] = event.target.checked
        self._app.store.write("settings", settings)
        self._app.apply_settings()
        self._changed()
