"""The options of a level, each declared once. Links, flags, the library and the dialog read this.

An option's class says how its value is checked, read from text and written back.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from game.maze.cells import as_point
from game.maze.errors import MazeError, choose, quote
from game.maze.generators import GENERATORS, ROUTES
from game.maze.shapes import SHAPES
from game.play import rules
from game.play.levels import option_values

MOST_EXITS = 16
_YES, _NO = ("", "1", "on", "yes", "true"), ("0", "off", "no", "false")


class Option:
    default: Any = None
    form = ""  # what a value looks like, in help; empty if naming the option is enough

    def __init__(self, name: str, label: str, about: str, version: int = 1, key: str = "") -> None:
        self.name = name  # of the level's attribute and the library's argument
        self.key = key or name  # in links
        self.label = label
        self.about = about
        self._version = version

    def version(self, value: Any) -> int:
        """The earliest link version that can hold a value."""
        return 1 if value == self.default else self._version

    def check(self, value: Any) -> Any:
        """Return the value in its normal form, or raise MazeError."""
        return value

    def read(self, text: str) -> Any:
        return text

    def write(self, value: Any) -> str:
        return str(value)

    def describe(self, value: Any) -> str:
        """A few words for a value that is not the default; none if it is not worth a mention."""
        return self.label.lower()


class Choice(Option):
    form = "NAME"

    def among(self, names: Sequence[str], default: str, kind: str = "") -> Choice:
        self.names, self.default, self._kind = list(names), default, kind or self.name
        return self

    def check(self, value: Any) -> Any:
        return choose(self._kind, value, self.names)

    def title(self, value: str) -> str:
        return value[0].upper() + value[1:]

    def describe(self, value: Any) -> str:
        return str(value)


class _Algorithm(Choice):
    def version(self, value: Any) -> int:
        return 2 if GENERATORS.has(value, "v2") else 1

    def title(self, value: str) -> str:
        return GENERATORS.title(value)

    describe = title


class _Grid(Choice):
    def title(self, value: str) -> str:
        return SHAPES.title(value)

    def describe(self, value: Any) -> str:
        return "" if SHAPES.has(value, "rings") else self.title(value).lower()


class _Cuts(Choice):
    def describe(self, value: Any) -> str:
        return ""


class Outline(Option):
    default, form = "", "OUTLINE"

    def version(self, value: Any) -> int:
        """Version 2 holds a text only if it is ASCII, has no line break, and is short."""
        text = value[5:] if value.startswith("text:") else ""
        return 3 if len(text) > 24 or "/" in text or max(text + " ") > "~" else 2 if value else 1

    def check(self, value: Any) -> Any:
        if value is None or value == "":
            return ""
        from game.maze.outlines import clean_outline  # deferred: in a later bundle

        return clean_outline(value)

    def describe(self, value: Any) -> str:
        from game.maze.outlines import outline_title  # deferred: in a later bundle

        return outline_title(value)


class Share(Option):
    """A share from 0 to 1, which is stored as a whole number of per cent."""

    default, form = 0, "SHARE"

    def read(self, text: str) -> Any:
        return option_values.decode_share(text, self.key)

    def write(self, value: Any) -> str:
        return option_values.encode_share(value)


class Count(Option):
    """How many of a rule a level has. A count that only goes up to 1 is shown as a switch."""

    default = 0

    def up_to(self, most: int) -> Count:
        self.most, self.form = most, "N" if most > 1 else ""
        return self

    def check(self, value: Any) -> Any:
        if not isinstance(value, int) or not 0 <= value <= self.most:
            allowed = f"from 1 to {self.most}, or 0 for none" if self.form else "1 or 0"
            raise MazeError(f"'{self.key}' must be {allowed}, not {quote(value)}.")
        return int(value)

    def read(self, text: str) -> Any:
        if not self.form and text.strip().lower() in _YES + _NO:
            return int(text.strip().lower() in _YES)
        return int(text.strip()) if option_values.is_whole(text.strip()) else text

    def describe(self, value: Any) -> str:
        return self.name


class Switch(Option):
    default = False

    def check(self, value: Any) -> Any:
        return bool(value)

    def read(self, text: str) -> Any:
        if text.strip().lower() not in _YES + _NO:
            raise MazeError(f"The key '{self.key}' must be 1 or 0.")
        return text.strip().lower() in _YES

    def write(self, value: Any) -> str:
        return "1" if value else "0"


class _Farthest(Switch):
    def read(self, text: str) -> Any:
        return choose("ends", text, ("corners", "farthest")) == "farthest"

    def write(self, value: Any) -> str:
        return "farthest" if value else "corners"

    def describe(self, value: Any) -> str:
        return ""


class Cell(Option):
    form = "X,Y"

    def check(self, value: Any) -> Any:
        return None if value is None else as_point(value, self.key)

    def read(self, text: str) -> Any:
        return option_values.decode_point(text, self.key)

    def write(self, value: Any) -> str:
        return option_values.encode_point(value) if value else ""

    def describe(self, value: Any) -> str:
        return ""


class Cells(Option):
    default, form = (), "X,Y"

    def check(self, value: Any) -> Any:
        if len(value) > MOST_EXITS:
            raise MazeError(f"Too many exits: the limit for a generated maze is {MOST_EXITS}.")
        return tuple([as_point(point, self.key) for point in value])

    def read(self, text: str) -> Any:
        return [option_values.decode_point(piece, self.key) for piece in text.split(";", 99)]

    def write(self, value: Any) -> str:
        return ";".join([option_values.encode_point(point) for point in value])

    def describe(self, value: Any) -> str:
        return "several exits" if len(value) > 1 else ""


# In the order in which links hold them.
OPTIONS: list[Option] = [
    _Algorithm("algo", "Algorithm", "the generator").among(GENERATORS.names, "habuc", "algorithm"),
    Choice("route", "Route", "how habuc steers the route").among(ROUTES, "normal"),
    _Grid("grid", "Cells", "the shape of the cells", 2).among(SHAPES.names, "square"),
    Outline("outline", "Outline", "a named outline, or text:WORD", 2),
    Share("weave", "Weave", "share of possible crossings where passages go over and under", 2),
    _Cuts("cuts", "Cuts", "where habuc and division cut a chamber", 2).among(
        ("paper", "even"), "paper", "way to cut"
    ),
    Share("braid", "Loops", "share of dead ends opened into loops"),
    Cell("start", "Start", "the cell to start from"),
    Cells("exits", "Exits", "the cells to reach", key="exit"),
    _Farthest("farthest", "Farthest ends", "start and exit as far apart as can be", key="ends"),
]
OPTIONS += [
    Count(name, title, about, version).up_to(most)
    for name, title, most, version, about in rules.ENTRIES
]
OPTIONS += [Switch("fog", "Fog", "see only along corridors")]
BY_NAME = {option.name: option for option in OPTIONS}
