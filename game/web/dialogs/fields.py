"""A form field for each kind of level option. Each reads and writes its value as in a link."""

from typing import Any

from game.play.levels.option_checks import Fit
from game.play.levels.options import Cells, Choice, Count, Option, Share, Switch
from game.web.browser.dom import Element, add

# Element ids must not change, and this one differs from its option's name.
_RELEASED_IDS = {"exits": "exit"}


def _id(option: Option) -> str:
    return "recipe-" + _RELEASED_IDS.get(option.name, option.name)


def _help_text(option: Option) -> str:
    return option.about[0].upper() + option.about[1:]


class Field:
    control: Element

    def __init__(self, option: Option) -> None:
        self.option = option

    def fill(self, value: Any) -> None:
        self.control.value = self.option.write(value)

    def text(self) -> str:
        """Return the value as a link spells it, or "" if the option is not in use."""
        return str(self.control.value).strip()

    def constrain(self, fit: Fit) -> None:
        """Disable the field if earlier options rule it out, or else record its option in `fit`."""
        self.control.disabled = not fit.allows(self.option)
        if self.text() and not self.control.disabled:
            fit.take(self.option)


class TextField(Field):
    def __init__(self, option: Option, parent: Element) -> None:
        super().__init__(option)
        form = option.form.lower()
        self.control = add(
            add(parent, "label", option.label),
            "input",
            id=_id(option),
            title=_help_text(option),
            placeholder=f"{form}; {form}" if isinstance(option, Cells) else form,
            autocomplete="off",
            autocapitalize="off",
        )


class PercentField(Field):
    def __init__(self, option: Option, parent: Element) -> None:
        super().__init__(option)
        label = add(parent, "label", f"{option.label} (%): {option.about}", "wide")
        # An input of type `number` would report a typing mistake as an empty value.
        self.control = add(label, "input", id=_id(option), inputmode="numeric", autocomplete="off")

    def fill(self, value: Any) -> None:
        self.control.value = str(value)

    def text(self) -> str:
        number = super().text().rstrip("% ")
        return number + "%" if number.strip("0") else ""


class SelectField(Field):
    def __init__(self, option: Choice, parent: Element) -> None:
        super().__init__(option)
        label = add(parent, "label", option.label)
        self.control = add(label, "select", id=_id(option), title=_help_text(option))
        self._entries = [
            (name, add(self.control, "option", option.title(name), value=name))
            for name in option.names
        ]

    def constrain(self, fit: Fit) -> None:
        allowed = [name for name, _ in self._entries if fit.allows(self.option, name)]
        for name, entry in self._entries:
            entry.disabled = name not in allowed
        if self.text() not in allowed:
            self.fill(self.option.default)
        self.control.disabled = len(allowed) < 2
        fit.take(self.option, self.text())


class CheckboxField(Field):
    def __init__(self, option: Option, parent: Element) -> None:
        super().__init__(option)
        self._row = add(parent, "div", "", "rule wide")
        label = add(self._row, "label", "", "check")
        self.control = add(label, "input", type="checkbox", id=_id(option))
        add(add(label, "span", option.label + " "), "small", _help_text(option))

    def fill(self, value: Any) -> None:
        self.control.checked = bool(value)

    def text(self) -> str:
        return self.option.write(1) if self.control.checked else ""


class CountField(CheckboxField):
    """A checkbox that turns a rule on, with a menu for its count."""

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

    def constrain(self, fit: Fit) -> None:
        super().constrain(fit)
        self._count.disabled = self.control.disabled or not self.control.checked


def add_field(option: Option, parent: Element) -> Field:
    if isinstance(option, Choice):
        return SelectField(option, parent)
    if isinstance(option, Count) and option.most > 1:
        return CountField(option, parent)
    if isinstance(option, (Count, Switch)):
        return CheckboxField(option, parent)
    return PercentField(option, parent) if isinstance(option, Share) else TextField(option, parent)
