"""A small cache that evicts the entries used least recently."""

from typing import Any


class Cache:
    """Keeps the `keep` entries that were used last, and never more than twice as many.

    It works in two generations, because MicroPython's dicts have no order to evict by.
    """

    def __init__(self, keep: int) -> None:
        self._keep = keep
        self._young: dict[object, Any] = {}
        self._old: dict[object, Any] = {}

    def __len__(self) -> int:
        return len(self._young) + len(self._old)

    def get(self, key: object) -> Any:
        value = self._young.get(key)
        if value is None:
            value = self._old.pop(key, None)
            if value is not None:
                self.put(key, value)
        return value

    def put(self, key: object, value: Any) -> None:
        if len(self._young) >= self._keep:
            self._old, self._young = self._young, {}
        self._young[key] = value
