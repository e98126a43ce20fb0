"""A control for each kind of option. Every one reads and writes its value as a link spells it."""

from __future__ import annotations

from typing import Any

from game.play.levels.option_checks import Fit
from game.play.levels.options import Cell, Cells, Choice, Count, Option, Share, Switch
from game.web.browser.dom import Element, add

_RELEASED_IDS = {"exits": "exit"}


def _id(option: Option) -> str:
    return "recipe-" + _RELEASED_IDS.get(option.name, option.name)


def _sentence(option: Option) -> str:
    return option.about[0].upper() + option.about[1:]


class Field:
    control: Element

    def __init__(self, option: Option) -> None:
        self.option = option

    def fill(self, value: Any) -> None:
        self.control.value = self.option.write(value)

    def text(self) -> str:
        """Empty if the option is not used."""
        return str(self.control.value).strip()

    def follow(self, fit: Fit) -> None:
        """Be disabled where earlier options rule this one out; else have a say in later ones."""
        self.control.disabled = not fit.allows(self.option)
        if self.text() and not self.control.disabled:
            fit.take(self.option)


class Typed(Field):
    def __init__(self, option: Option, parent: Element) -> None:
        super().__init__(option)
        form = option.form.lower()
        self.control = add(
            add(parent, "label", option.label),
            "input",
            id=_id(option),
            title=_sentence(option),
            placeholder=f"{form}; {form}" if isinstance(option, Cells) else form,
            autocomplete="off",
            autocapitalize="off",
        )


class Percent(Field):
    def __init__(self, option: Option, parent: Element) -> None:
        super().__init__(option)
        label = add(parent, "label", f"{option.label} (%): {option.about}", "wide")
        # Not of the type `number`, which would hand over a slip of the finger as no value at all.
        self.control = add(label, "input", id=_id(option), inputmode="numeric", autocomplete="off")

    def fill(self, value: Any) -> None:
        self.control.value = str(value)

    def text(self) -> str:
        number = super().text().rstrip("% ")
        return number + "%" if number.strip("0") else ""


class Listed(Field):
    def __init__(self, option: Choice, parent: Element) -> None:
        super().__init__(option)
        label = add(parent, "label", option.label)
        self.control = add(label, "select", id=_id(option), title=_sentence(option))
        self._entries = [
            (name, add(self.control, "option", option.title(name), value=name))
            for name in option.names
        ]

    def follow(self, fit: Fit) -> None:
        allowed = [name for name, _ in self._entries if fit.allows(self.option, name)]
        for name, entry in self._entries:
            entry.disabled = name not in allowed
        if self.text() not in allowed:
            self.fill(self.option.default)
        self.control.disabled = len(allowed) < 2
        fit.take(self.option, self.text())


class Ticked(Field):
    def __init__(self, option: Option, parent: Element) -> None:
        super().__init__(option)
        self._row = add(parent, "div", "", "rule wide")
        label = add(self._row, "label", "", "check")
        self.control = add(label, "input", type="checkbox", id=_id(option))
        add(add(label, "span", option.label + " "), "small", _sentence(option))

    def fill(self, value: Any) -> None:
        self.control.checked = bool(value)

    def text(self) -> str:
        return self.option.write(1) if self.control.checked else ""


class Counted(Ticked):
    """A rule to tick, and how much of it."""

    def __init__(self, option: Count, parent: Element) -> None:
        super().__init__(option, parent)
        self._most = option.most
        name = f"{option.label}: how many"
        self._count = add(self._row, "select", id=_id(option) + "-count", aria_label=name)
        for count in range(1, option.most + 1):
            add(self._count, "option", count)

    def fill(self, value: Any) -> None:
        super().fill(value)
        self._count.value = str(min(value, self._most) or (self._most + 1) // 2)

    def text(self) -> str:
        return str(self._count.value) if self.control.checked else ""

    def follow(self, fit: Fit) -> None:
        super().follow(fit)
        self._count.disabled = self.control.disabled or not self.control.checked


def add_field(option: Option, parent: Element) -> Field:
    if isinstance(option, Choice):
        return Listed(option, parent)
    if isinstance(option, Count) and option.most > 1:
        return Counted(option, parent)
    if isinstance(option, (Count, Switch)):
        return Ticked(option, parent)
    return Percent(option, parent) if isinstance(option, Share) else Typed(option, parent)


def names_cells(field: Field) -> bool:
    return isinstance(field.option, (Cell, Cells))
