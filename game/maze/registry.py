"""A registry of shapes, generators, solvers or rules, which loads their modules by name."""

from typing import Any

from game.maze.errors import choose


class Registry:
    """Holds (name, title, traits) entries in menu order.

    Each name is a module of `package`, imported on first use. Traits are separated by spaces.
    """

    def __init__(self, kind: str, package: str, entries: list[tuple[str, str, str]]) -> None:
        self.kind = kind
        self._package = package
        self._entries = {entry[0]: entry for entry in entries}
        self.names = [entry[0] for entry in entries]

    def check(self, name: object) -> str:
        return choose(self.kind, name, self.names)

    def title(self, name: str) -> str:
        return self._entries[name][1]

    def has(self, name: str, trait: str) -> bool:
        return trait in self._entries[name][2].split()

    def having(self, trait: str) -> list[str]:
        return [name for name in self.names if self.has(name, trait)]

    def module(self, name: str) -> Any:
        return __import__(self._package + "." + name.replace("-", "_"), None, None, ["__name__"])
