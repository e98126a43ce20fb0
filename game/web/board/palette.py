"""The page's colours, and when a canvas must be drawn afresh."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from game.web.browser.dom import body, on, window

_LOOKS = ("(prefers-color-scheme: dark)", "(prefers-contrast: more)", "(forced-colors: active)")


class Palette:
    """The colours in static/css/0-palette.css, as they are now."""

    def __init__(self) -> None:
        self._colours: dict[str, str] = {}
        self._watchers: list[Callable[[], object]] = []
        self._queries = [window.matchMedia(query) for query in _LOOKS]
        self._ratio: Any = None
        self._changed = self._on_change
        for query in self._queries:
            on(query, "change", self._changed)
        self._watch_ratio()

    def __getitem__(self, name: str) -> str:
        if name not in self._colours:
            self._colours[name] = (
                window.getComputedStyle(body).getPropertyValue("--" + name).strip()
            )
        return self._colours[name]

    def watch(self, element: Any, changed: Callable[[], object]) -> None:
        """Call back when the colours, the pixel ratio or the element's size change."""
        self._watchers.append(changed)
        window.ResizeObserver.new(lambda *_: changed()).observe(element)

    def context_of(self, canvas: Any) -> Any:
        """The browser may throw a canvas's pixels away. When it gives it back, all is redrawn."""
        on(canvas, "contextrestored", self._changed)
        return canvas.getContext("2d")

    def _watch_ratio(self) -> None:
        if self._ratio is not None:
            self._ratio.onchange = None
        self._ratio = window.matchMedia(f"(resolution: {window.devicePixelRatio}dppx)")
        self._ratio.onchange = self._changed

    def _on_change(self, _: Any) -> None:
        self._colours = {}
        self._watch_ratio()
        for changed in self._watchers:
            changed()


palette = Palette()
