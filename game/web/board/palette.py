"""Reads the page's colours from CSS, keeps the look, and tells canvases when to redraw."""

from collections.abc import Callable
from typing import Any

from game.web.browser.dom import body, document, on, window

_COLOUR_QUERIES = (
    "(prefers-color-scheme: dark)",
    "(prefers-contrast: more)",
    "(forced-colors: active)",
)


class Palette:
    """The current values of the colours in static/css/0-palette.css."""

    def __init__(self) -> None:
        self._colours: dict[str, str] = {}
        self._watchers: list[Callable[[], object]] = []
        self._queries = [window.matchMedia(query) for query in _COLOUR_QUERIES]
        self._ratio_query: Any = None
        self._changed = self._on_change
        for query in self._queries:
            on(query, "change", self._changed)
        self._watch_ratio()
        self._plain_chosen = False
        self.illustrated = True

    def choose_look(self, plain: bool) -> None:
        """Switch the Plain look on or off. More contrast and forced colours always get it."""
        self._plain_chosen = plain
        self._on_change(None)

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
        """Return a canvas's 2D context. If the browser loses and restores it, all is redrawn."""
        on(canvas, "contextrestored", self._changed)
        return canvas.getContext("2d")

    def _watch_ratio(self) -> None:
        if self._ratio_query is not None:
            self._ratio_query.onchange = None
        self._ratio_query = window.matchMedia(f"(resolution: {window.devicePixelRatio}dppx)")
        self._ratio_query.onchange = self._changed

    def _on_change(self, _: Any) -> None:
        self._colours = {}
        self.illustrated = not (self._plain_chosen or any([q.matches for q in self._queries[1:]]))
        document.documentElement.dataset.look = "illustrated" if self.illustrated else "plain"
        self._watch_ratio()
        for changed in self._watchers:
            changed()


palette = Palette()
