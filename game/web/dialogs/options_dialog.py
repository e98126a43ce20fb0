"""The dialog for a maze's options. It has a control for each one that options.py declares."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from game.formats.links.link import decode_level, encode_size
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.maze.shapes import SHAPES
from game.play.levels.level import Level
from game.play.levels.option_checks import Fit, suited_size, try_out
from game.play.levels.options import BY_NAME, OPTIONS, Switch
from game.play.rules import RULES
from game.web.browser.dom import (
    body,
    by_id,
    fresh_seed,
    is_upright,
    mount,
    on,
    on_click,
    put,
)
from game.web.browser.tasks import Job, Worker
from game.web.dialogs.fields import add_field, names_cells
from game.web.dialogs.pickers import Pickers

_PICTURED = ("grid", "outline")
# Where an option goes, if not under More.
_ON_SHOW = dict.fromkeys(RULES.names + ["fog"], "rules")
_ON_SHOW["route"] = "basics"


def _part(name: str) -> Any:
    return by_id("recipe-" + name)


class OptionsDialog:
    _level: Level  # as it was when the dialog opened
    _done: Callable[[Level], object]

    def __init__(self) -> None:
        mount("recipe", body)
        self._dialog = by_id("recipe")
        self._pickers = Pickers()
        fields = [
            add_field(option, _part(_ON_SHOW.get(option.name, "further")))
            for option in OPTIONS
            if option.name not in _PICTURED
        ]
        self._weave = [field for field in fields if field.option.name == "weave"][0]
        # Of two options that clash, the earlier has its way: what is ticked, then the rest.
        ticked = [field for field in fields if isinstance(field.option, Switch)]
        self._fields = ticked + [f for f in fields if f not in ticked and f is not self._weave]
        self._form = ("", "")  # the grid and the outline that the size was chosen for
        self._typed_sizes: dict[bool, str] = {}  # by whether they count rings
        self._artist = Worker(self._refuse, lambda _: None)
        self._builder = Worker(self._refuse, lambda _: put("recipe-status", "Building…"))
        on("recipe-size", "input", self._size_typed)
        on("recipe-form", "input", lambda _: self._follow())
        on("recipe-form", "keydown", self._key)
        on("recipe-form", "submit", lambda event: event.preventDefault())
        on(self._dialog, "close", self._closed)
        on_click("recipe-go", self._go)
        on_click("recipe-cancel", lambda: self._dialog.close())

    def ask(self, level: Level, verb: str, done: Callable[[Level], object]) -> None:
        """`done` gets the chosen level, and may refuse it with a MazeError."""
        self._level, self._done = level, done
        self._form, self._typed_sizes = (level.grid, level.outline), {}
        self._pickers.fill(level)
        _part("size").value, _part("seed").value = encode_size(level), level.seed
        for field in self._fields + [self._weave]:
            field.fill(getattr(level, field.option.name))
        # Even cuts come with most levels, and would keep More open for no good reason.
        further = [f.option.name for f in self._fields if f.option.name not in _ON_SHOW]
        _part("more").open = any([name in further and name != "cuts" for name in level.options()])
        put("recipe-go", verb)
        self._follow()
        self._dialog.showModal()
        self._pickers.focus()
        _part("body").scrollTop = 0
        self._artist.start(self._pickers.draw(), at_once=False)

    def _closed(self, _: Any) -> None:
        if not self._dialog.open:  # the event comes late, so it may have been opened again
            self._artist.cancel()
            self._builder.cancel()

    def _size_typed(self, _: Any) -> None:
        self._typed_sizes[SHAPES.has(self._form[0], "rings")] = _part("size").value

    def _follow(self) -> None:
        """Bring every control into line with what has been chosen."""
        self._builder.cancel()
        self._refuse("")
        self._pickers.follow()
        cells, outline, fit = self._pickers.cells(), self._pickers.outline(), Fit()
        if self._form != (cells["grid"], outline):
            self._reshape(cells["grid"], outline)
        rings = SHAPES.has(cells["grid"], "rings")
        put("recipe-size-label", "Size (rings)" if rings else "Size")
        _part("size").setAttribute("list", "ring-counts" if rings else "sizes")
        fit.take(BY_NAME["grid"], cells["grid"])
        if outline:
            fit.take(BY_NAME["outline"])
        weave = self._weave
        if "weave" in cells:
            fit.take(weave.option)
            if not weave.text() and not weave.control.matches(":focus"):
                weave.fill(cells["weave"])
        weave.control.disabled = "weave" not in cells
        weave.control.parentElement.hidden = "weave" not in cells
        for field in self._fields:
            field.follow(fit)

    def _reshape(self, grid: str, outline: str) -> None:
        """The size and the ends follow a new shape or outline, unless they were typed."""
        level, self._form = self._level, (grid, outline)
        as_opened = self._form == (level.grid, level.outline)
        for field in filter(names_cells, self._fields):
            own = getattr(level, field.option.name)
            if field.text() in ("", field.option.write(own)):
                field.fill(own if as_opened else field.option.default)
        size = self._typed_sizes.get(SHAPES.has(grid, "rings"))
        if not size and as_opened:
            size = encode_size(level)
        elif not size:
            try:
                suited = suited_size(grid, outline, is_upright())
                size = encode_size(Level("size", suited, grid=grid))
            except MazeError:
                return  # a word that is half typed; going on with it names the fault
        _part("size").value = size

    def _key(self, event: Any) -> None:
        """Enter is handled here, because a sandboxed frame never submits a form."""
        entered = getattr(event, "key", "") == "Enter" and not event.isComposing
        if entered and event.target.tagName == "INPUT":
            event.preventDefault()
            self._go()

    def _go(self) -> None:
        self._refuse("")
        self._builder.start(self._hand_over())

    def _hand_over(self) -> Job:
        texts = {"grid": self._form[0], "outline": self._form[1]}
        texts.update({name: _part(name).value for name in ("size", "seed")})
        for field in self._fields + [self._weave]:
            if not field.control.disabled:
                texts[field.option.key] = field.text()
        given = {key: text for key, text in texts.items() if text.strip()}
        level = decode_level(given, PAGE, fresh_seed())
        yield from try_out(level)
        self._done(level)
        self._dialog.close()

    def _refuse(self, message: str) -> None:
        put("recipe-status", "")
        put("recipe-error", message)
