"""The dialog for a maze's options, with a field for each one in game/play/levels/options.py."""

from collections.abc import Callable
from typing import Any

from game.formats.links.link import decode_level, encode_size
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.maze.shapes import SHAPES
from game.play.levels.level import Level
from game.play.levels.option_checks import Fit, suited_size, try_out
from game.play.levels.options import BY_NAME, OPTIONS, Cell, Cells, Switch
from game.play.rules import RULES, rule_class
from game.web.browser.dom import body, by_id, fresh_seed, is_upright, mount, on, on_click, put
from game.web.browser.tasks import Job, Worker
from game.web.dialogs.fields import add_field
from game.web.dialogs.pickers import Pickers

_HAVE_PICKERS = ("grid", "outline")
# The section of the dialog that an option goes in. All the others go under "More".
_SECTIONS = dict.fromkeys(RULES.names + ["fog"], "rules")
_SECTIONS["route"] = "basics"


def _element(name: str) -> Any:
    return by_id("recipe-" + name)


class OptionsDialog:
    _level: Level  # as it was when the dialog opened
    _done: Callable[[Level], object]

    def __init__(self) -> None:
        mount("recipe", body)
        self._dialog = by_id("recipe")
        self._pickers = Pickers()
        fields = [
            add_field(option, _element(_SECTIONS.get(option.name, "further")))
            for option in OPTIONS
            if option.name not in _HAVE_PICKERS
        ]
        self._weave = [field for field in fields if field.option.name == "weave"][0]
        # When two options clash, the earlier field wins. Switches come first, then the rest.
        switches = [field for field in fields if isinstance(field.option, Switch)]
        self._fields = switches + [f for f in fields if f not in switches and f is not self._weave]
        # A rule with a size of its own makes another kind of puzzle, so it wins over all of those.
        sized = [name for name in RULES.names if rule_class(name).usual_size]
        self._leading = [field for field in fields if field.option.name in sized]
        self._sized_for = ("", "", "")  # the grid, outline and rule that the size was chosen for
        self._typed_sizes: dict[bool, str] = {}  # keyed by whether the size counts rings
        self._picture_worker = Worker(self._show_error, lambda _: None)
        self._build_worker = Worker(self._show_error, lambda _: put("recipe-status", "Building…"))
        on("recipe-size", "input", self._size_typed)
        on("recipe-form", "input", lambda _: self._update_fields())
        on("recipe-form", "keydown", self._key)
        on("recipe-form", "submit", lambda event: event.preventDefault())
        on(self._dialog, "close", self._on_close)
        on_click("recipe-go", self._submit)
        on_click("recipe-cancel", lambda: self._dialog.close())

    def ask(self, level: Level, verb: str, done: Callable[[Level], object]) -> None:
        """Open the dialog. `done` gets the chosen level, and may refuse it with a MazeError."""
        self._level, self._done = level, done
        rules = [f.option.name for f in self._leading if getattr(level, f.option.name)]
        self._opened_for = (level.grid, level.outline, "".join(rules))
        self._sized_for, self._typed_sizes = self._opened_for, {}
        self._pickers.fill(level)
        _element("size").value, _element("seed").value = encode_size(level), level.seed
        for field in self._fields + [self._weave]:
            field.fill(getattr(level, field.option.name))
        # Most levels have even cuts, so that option alone is no reason to open "More".
        further = [f.option.name for f in self._fields if f.option.name not in _SECTIONS]
        _element("more").open = any(
            [name in further and name != "cuts" for name in level.options()]
        )
        put("recipe-go", verb)
        self._update_fields()
        self._dialog.showModal()
        self._pickers.focus()
        _element("body").scrollTop = 0
        self._picture_worker.start(self._pickers.draw(), at_once=False)

    def _on_close(self, _: Any) -> None:
        # The close event arrives late, so the dialog may have been reopened.
        if not self._dialog.open:
            self._picture_worker.cancel()
            self._build_worker.cancel()

    def _size_typed(self, _: Any) -> None:
        self._typed_sizes[SHAPES.has(self._sized_for[0], "rings")] = _element("size").value

    def _update_fields(self) -> None:
        """Enable, disable and adjust every field to suit what has been chosen."""
        self._build_worker.cancel()
        self._show_error("")
        self._pickers.update_word_box()
        cells, outline, fit = self._pickers.cells(), self._pickers.outline(), Fit()
        rings = SHAPES.has(cells["grid"], "rings")
        put("recipe-size-label", "Size (rings)" if rings else "Size")
        _element("size").setAttribute("list", "ring-counts" if rings else "sizes")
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
        ticked = [field for field in self._leading if field.text()]
        for field in ticked + [field for field in self._leading if field not in ticked]:
            field.constrain(fit)
        rule = "".join([field.option.name for field in ticked if not field.control.disabled])
        if self._sized_for != (cells["grid"], outline, rule):
            self._suggest_size(cells["grid"], outline, rule)
        for field in self._fields:
            if field not in self._leading:
                field.constrain(fit)

    def _suggest_size(self, grid: str, outline: str, rule: str) -> None:
        """Adapt the size and the ends to a new shape, outline or rule, unless they were typed."""
        level, self._sized_for = self._level, (grid, outline, rule)
        as_opened = self._sized_for == self._opened_for
        for field in [f for f in self._fields if isinstance(f.option, (Cell, Cells))]:
            own = getattr(level, field.option.name)
            if field.text() in ("", field.option.write(own)):
                field.fill(own if as_opened else field.option.default)
        size = self._typed_sizes.get(SHAPES.has(grid, "rings"))
        if not size and as_opened:
            size = encode_size(level)
        elif not size:
            try:
                suited = suited_size(grid, outline, is_upright(), rule)
                size = encode_size(Level("size", suited, grid=grid))
            except MazeError:
                return  # the outline's word is half typed; submitting it shows the error
        _element("size").value = size

    def _key(self, event: Any) -> None:
        """Enter is handled here, because a sandboxed frame never submits a form."""
        entered = getattr(event, "key", "") == "Enter" and not event.isComposing
        if entered and event.target.tagName == "INPUT":
            event.preventDefault()
            self._submit()

    def _submit(self) -> None:
        self._show_error("")
        self._build_worker.start(self._build_level())

    def _build_level(self) -> Job:
        texts = {"grid": self._sized_for[0], "outline": self._sized_for[1]}
        texts.update({name: _element(name).value for name in ("size", "seed")})
        for field in self._fields + [self._weave]:
            if not field.control.disabled:
                texts[field.option.key] = field.text()
        given = {key: text for key, text in texts.items() if text.strip()}
        level = decode_level(given, PAGE, fresh_seed())
        yield from try_out(level)
        self._done(level)
        self._dialog.close()

    def _show_error(self, message: str) -> None:
        put("recipe-status", "")
        put("recipe-error", message)
