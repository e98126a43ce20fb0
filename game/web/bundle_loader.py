"""Downloads the bundles of code that follow the first one, and makes their modules importable.

game/site/bundle_map.py says what is in each bundle, and which bundles a link needs.
"""

import json
from collections.abc import Callable
from typing import Any

from _pyscript import interpreter

from game.maze.errors import MazeError
from game.web.browser.dom import body, window
from game.web.browser.tasks import Job, settled


class MissingBundleError(MazeError):
    """A bundle could not be downloaded."""


class BundleLoader:
    def __init__(self, mount_file: Callable[[str], None]) -> None:
        self._mount_file = mount_file
        self._urls = json.loads(body.dataset.bundles)  # of the bundles that are not loaded yet
        self._needs = json.loads(body.dataset.needs)
        self._shared = body.dataset.shared.split()
        self._downloads: dict[str, Any] = {}  # a promise for each bundle that is on its way

    def load_for(self, fields: dict[str, str]) -> Job:
        """Wait for the bundles that a link's fields need."""
        names = []
        for key, value in fields.items():
            bundles, *default = self._needs.get(key, [""])
            if value not in default:
                names += bundles.split()
        return self._load(names)

    def load_shared(self, *others: str) -> Job:
        """Wait for the bundles that all screens and dialogs share, and for any others named."""
        return self._load(self._shared + list(others))

    def load_building_code(self) -> Job:
        """Wait for the code that builds and searches a level of any shape and rule."""
        return self._load(["puzzles", "levels"])

    def load_prebuilt(self, name: str) -> Job:
        """Return a file of prebuilt levels. It is empty if there is none, or it cannot be had."""
        try:
            yield from self._load([name])
            with open(f"/bundles/static/prebuilt/{name}.txt", "rb") as file:
                return file.read()
        except (MazeError, OSError):
            return b""

    def _load(self, names: list[str]) -> Job:
        for name in names:  # they download side by side
            self._start_download(name)
        for name in names:
            download = self._start_download(name)
            if download is not None:
                # Waiting even for a kept promise would let the browser draw a frame first.
                data = getattr(download, "arrived", None)
                if data is None:
                    data = (yield from settled(download)).value
                self._downloads.pop(name, None)
                self._install(name, data)

    def _start_download(self, name: str) -> Any:
        """Return the promise of a bundle's bytes, or None if the bundle is loaded already."""
        if name in self._urls and name not in self._downloads:
            self._downloads[name] = window.fetchBundle(self._urls[name])
        return self._downloads.get(name)

    def _install(self, name: str, data: Any) -> None:
        if data is None:
            raise MissingBundleError(
                "This part of the game could not be loaded. Check your connection, and reload."
            )
        # Another job may have installed it first. A style sheet or a script is applied by boot.js.
        if self._urls.pop(name, None) and data.length:
            interpreter.FS.writeFile("next.bundle", data)
            self._mount_file("next.bundle")
