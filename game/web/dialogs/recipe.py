"""The panel for a maze's size, route, seed and further options."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.links.link import decode_level
from game.maze.errors import MazeError
from game.maze.generators import GENERATORS
from game.maze.limits import PAGE
from game.play.values import encode_point
from game.web.browser.dom import add, body, by_id, fresh_seed, mount, on, on_click, put

if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from game.play.level import Level


def _field(name: str) -> Any:
    return by_id("recipe-" + name)


class RecipeDialog:
    def __init__(self) -> None:
        mount("recipe", body)
        self._dialog = by_id("recipe")
        self._done: Callable[[Level], object] = lambda _: None
        for name in GENERATORS.names:
            add(_field("algo"), "option", GENERATORS.title(name), value=name)
        on("recipe-form", "submit", self._submit)
        on("recipe-form", "change", lambda _: self._disable_what_does_not_apply())
        on_click("recipe-cancel", lambda: self._dialog.close())

    def ask(self, level: Level, verb: str, done: Callable[[Level], object]) -> None:
        """`done` gets the chosen level, and may refuse it with a MazeError."""
        self._done = done
        values = {
            "size": f"{level.size[0]}x{level.size[1]}",
            "route": level.route,
            "seed": level.seed,
            "algo": level.algo,
            "braid": str(level.braid),
            "start": encode_point(level.start) if level.start else "",
            "exit": "; ".join([encode_point(point) for point in level.exits]),
        }
        for name, value in values.items():
            _field(name).value = value
        _field("farthest").checked, _field("fog").checked = level.farthest, level.fog
        further = (level.algo != "habuc", level.braid, level.start, level.exits, level.farthest)
        _field("more").open = any(further) or level.fog
        put("recipe-go", verb)
        put("recipe-error", "")
        self._disable_what_does_not_apply()
        self._dialog.showModal()

    def _disable_what_does_not_apply(self) -> None:
        farthest = _field("farthest").checked
        _field("start").disabled = _field("exit").disabled = farthest
        route = _field("route")
        route.disabled = farthest or _field("algo").value not in GENERATORS.having("steers")
        if route.disabled:
            route.value = "normal"

    def _submit(self, event: Any) -> None:
        event.preventDefault()
        fields = {
            "braid": (_field("braid").value or "0") + "%",
            "ends": "farthest" if _field("farthest").checked else "corners",
            "fog": "1" if _field("fog").checked else "0",
        }
        for name in ("size", "route", "seed", "algo", "start", "exit"):
            if _field(name).value.strip() and not _field(name).disabled:
                fields[name] = _field(name).value
        try:
            self._done(decode_level(fields, PAGE, fresh_seed()))
            self._dialog.close()
        except MazeError as error:
            put("recipe-error", error)
