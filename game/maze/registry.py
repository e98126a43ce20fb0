"""An entry in the list of generators or of solvers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.errors import choose

if TYPE_CHECKING:
    from typing import Any


class Registry:
    """Algorithms in menu order. Each is a module, named after it, that loads on first use."""

    def __init__(self, kind: str, package: str, entries: list[tuple[str, str, str]]) -> None:
        self._kind = kind
        self._package = package
        self._entries = {entry[0]: entry for entry in entries}
        self.names = [entry[0] for entry in entries]

    def check(self, name: object) -> str:
        return choose(self._kind, name, self.names)

    def title(self, name: str) -> str:
        return self._entries[name][1]

    def having(self, trait: str) -> list[str]:
        return [name for name in self.names if trait in self._entries[name][2].split()]

    def module(self, name: str) -> Any:
        return __import__(self._package + "." + name.replace("-", "_"), None, None, ["ABOUT"])
