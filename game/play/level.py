"""A level: the recipe for a generated maze, or a drawn maze."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.errors import MazeError, choose, quote
from game.maze.generators import GENERATORS
from game.maze.generators.habuc import ROUTES
from game.maze.grid import Frame, as_point
from game.maze.limits import check_not_too_small, check_sides

if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any, Final

    from game.maze.grid import Grid, Point
    from game.maze.limits import Limits

DEFAULT_SIZE = (20, 15)
SEED_LENGTH = 64
MOST_EXITS = 16
# Spelled out, because `str.strip()` knows different spaces on each runtime.
SPACES = (
    "\t\n\x0b\x0c\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009"
    "\u200a\u2028\u2029\u202f\u205f\u3000\ufeff"
)
_SEED_LETTERS = "23456789abcdefghjkmnpqrstuvwxyz"


def clean_seed(seed: object) -> str:
    """A seed in the one form that is hashed: trimmed and NFC-normalised."""
    if not isinstance(seed, str):
        raise MazeError(f"The seed must be text, not {quote(seed)}.")
    letters = list(seed[: 16 * SEED_LENGTH])
    if any("\ud7ff" < letter < "\ue000" for letter in letters):
        raise MazeError("The seed is not valid Unicode text.")
    kept = [place for place, letter in enumerate(letters) if letter not in SPACES]
    if not kept:
        raise MazeError(f"The seed is empty. Use 1 to {SEED_LENGTH} characters.")
    text = "".join(letters[kept[0] : kept[-1] + 1])
    if max(letters) > "\x7f":
        from unicodedata import normalize

        text = normalize("NFC", text)
    if len(text) > SEED_LENGTH or len(seed) > len(letters):
        raise MazeError(f"The seed is too long: the limit is {SEED_LENGTH} characters.")
    return text


def spell_seed(number: int) -> str:
    """A short seed from 30 random bits, without letters that look alike."""
    return "".join([_SEED_LETTERS[number // 31**place % 31] for place in range(6)])


class Level:
    """Never changes once made. Raises MazeError for options that do not fit together."""

    def __init__(
        self,
        seed: str,
        size: Point = DEFAULT_SIZE,
        algo: str = "habuc",
        route: str = "normal",
        braid: int = 0,
        start: Point | None = None,
        exits: Sequence[Point] = (),
        farthest: bool = False,
        fog: bool = False,
        drawn: Grid | None = None,
        daily: str = "",
        campaign: int = 0,
    ) -> None:
        self.seed: Final = "" if drawn else clean_seed(seed)
        self.size: Final = (drawn.width, drawn.height) if drawn else as_point(size, "size")
        self.algo: Final = GENERATORS.check(algo)
        self.route: Final = choose("route", route, ROUTES)
        self.braid: Final = braid  # per cent of the dead ends
        self.start: Final = None if start is None else as_point(start, "start")
        self.exits: Final = tuple([as_point(point, "exit") for point in exits])
        self.farthest: Final = farthest
        self.fog: Final = fog
        self.drawn: Final = drawn
        self.daily: Final = daily  # the date, if this is that day's maze
        self.campaign: Final = campaign  # the number, if this is a campaign level
        if not drawn:
            self._check_options()

    def _check_options(self) -> None:
        check_not_too_small(*self.size)
        if self.route != "normal" and self.algo not in GENERATORS.having("steers"):
            raise MazeError(f"The route '{self.route}' applies only to habuc, not to {self.algo}.")
        if self.farthest and (self.start or self.exits):
            raise MazeError("Choose either the farthest cells or your own start and exit.")
        if self.farthest and self.route != "normal":
            raise MazeError(
                f"The route '{self.route}' is steered between ends that are known beforehand, "
                "so it does not apply to the farthest cells."
            )
        if len(self.exits) > MOST_EXITS:
            raise MazeError(f"Too many exits: the limit for a generated maze is {MOST_EXITS}.")
        start, exits = self.ends()
        if start in exits:
            raise MazeError("The start and the exit are the same cell.")
        if len(set(exits)) < len(exits):
            raise MazeError("The same exit is given twice.")

    def ends(self) -> tuple[int, list[int]]:
        """The start and exits that a generator is given."""
        frame = Frame(*self.size)
        exits = [frame.cell(point, "exit") for point in self.exits]
        return frame.cell(self.start or (0, 0), "start"), exits or [frame.size - 1]

    @property
    def on_demand(self) -> bool:
        """Whether route and walls can be had from the chambers alone, with no search."""
        searched = self.drawn or self.braid or self.farthest
        return not searched and self.algo in GENERATORS.having("chambers")

    def check(self, limits: Limits) -> Level:
        """Refuse a level that is too large for a runtime."""
        width, height = self.size
        if self.on_demand and not self.fog:
            check_sides(width, height, limits.divided, self.algo)
            return self
        options = (
            (self.drawn, "a drawn maze"),
            (self.braid, "braiding"),
            (self.farthest, "the farthest cells"),
            (self.fog, "fog"),
        )
        reasons = [what for chosen, what in options if chosen]
        check_sides(width, height, limits.searched, reasons[0] if reasons else self.algo)
        return self

    def but(self, **changes: Any) -> Level:
        """A changed copy, which is no longer a daily or a campaign level."""
        fields: dict[str, Any] = dict(self.__dict__)
        fields.update(daily="", campaign=0)
        fields.update(changes)
        return Level(**fields)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Level) and dict(self.__dict__) == dict(other.__dict__)

    def title(self) -> str:
        if self.daily:
            return f"Daily maze {self.daily}"
        if self.campaign:
            return f"Campaign level {self.campaign}"
        return "Drawn maze" if self.drawn else f"Seed {self.seed}"

    def describe(self) -> str:
        """The size and the options that differ from the defaults."""
        words = [f"{self.size[0]}×{self.size[1]}"]
        if self.algo != "habuc":
            words.append(GENERATORS.title(self.algo))
        if self.route != "normal":
            words.append(self.route)
        if self.braid:
            words.append("loops")
        if len(self.drawn.exits if self.drawn else self.exits) > 1:
            words.append("several exits")
        if self.fog:
            words.append("fog")
        return " · ".join(words)
