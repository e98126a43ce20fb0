"""A level: the recipe for a generated maze, or a drawn maze."""

from __future__ import annotations

from typing import Any

from game.maze.cells import NOWHERE, Point, as_point
from game.maze.errors import MazeError, quote
from game.maze.generators import GENERATORS, check_needs_no_rows
from game.maze.grid import Grid
from game.maze.limits import Limits, check_not_too_small, check_sides
from game.maze.shapes import SHAPES, make_shape
from game.maze.shapes.shape import Shape
from game.play.levels.options import BY_NAME, OPTIONS
from game.play.levels.seeds import clean_seed
from game.play.rules import RULES, VERSIONS, rule_class

# The series whose links name a level by date or number alone: each one's title and link version.
SERIES = {
    "daily": ("Daily maze", 1),
    "campaign": ("Campaign level", 1),
    "puzzle": ("Daily puzzle", 2),
    "pack": ("Pack level", 2),
    "chase": ("Daily chase", 3),
}
# The series that have a level for each date, and the series whose streak each one counts for.
DAILIES = {"daily": "puzzle", "puzzle": "puzzle", "chase": "chase"}


class Level:
    """A seed, a size and options, or a drawn maze. It never changes once it is made.

    Options that do not fit together raise MazeError.
    """

    # There is one attribute for each of the OPTIONS, rules included. Shares are in per cent.
    algo: str
    route: str
    grid: str
    outline: str
    weave: int
    cuts: str
    braid: int
    start: Point | None
    exits: tuple[Point, ...]
    farthest: bool
    fog: bool

    def __init__(
        self,
        seed: str,
        size: Point | None = None,
        *,
        drawn: Grid | None = None,
        known_route: list[int] | None = None,
        series: tuple[str, str] = ("", ""),
        **options: Any,
    ) -> None:
        for name in options:
            if name not in BY_NAME:
                raise TypeError(f"A level has no option {quote(name)}.")
        for option in OPTIONS:
            given = option.name in options
            setattr(
                self, option.name, option.check(options[option.name]) if given else option.default
            )
        self.series = series  # such as ("campaign", "3")
        self.drawn = drawn
        self.known_route = known_route  # a best route of the drawn maze, which saves the search
        self.code = ""  # the drawn maze as a link holds it, kept once it is known
        self.seed = "" if drawn else clean_seed(seed)
        self.shape: Shape  # before any weaving
        if drawn:
            self.shape, self.size = drawn.shape, drawn.shape.dimensions
            self.grid = drawn.shape.name
            for name, pieces in drawn.rules.items():
                setattr(self, name, len(pieces))
        else:
            self.size = self._usual_size() if size is None else as_point(size, "size")
            check_not_too_small(*self.size)
            self.shape = make_shape(self.grid, self.size)
            self._check_options()
        self._check_rules()

    def _usual_size(self) -> Point:
        sizes = [rule_class(name).usual_size for name, _ in self.rules()]
        suited = [size for size in sizes if size]
        if self.outline:
            from game.maze.outlines import usual_size  # deferred: in a later bundle

            width, height = usual_size(self.outline, self.grid)
            shrink = suited and ":" not in self.outline  # words and pictures need all their cells
            return (width * 3 // 5 | 1, height * 3 // 5) if shrink else (width, height)
        size: Point = suited[0] if suited else SHAPES.module(self.grid).SIZE
        return size

    def _check_rules(self) -> None:
        amounts = dict(self.rules())
        chosen = list(self.options()) + ["weave"] * bool(self.shape.crossings) if amounts else []
        for name in RULES.names:
            if name in amounts:
                for other in [other for other in rule_class(name).excludes if other in chosen]:
                    what = (
                        f"the grid '{self.grid}'" if other == "grid" else f"'{BY_NAME[other].key}'"
                    )
                    raise MazeError(f"The rule '{name}' does not combine with {what}.")
                rule_class(name).check_size(self.shape.size, amounts)

    def _check_options(self) -> None:
        algo = self.algo
        if self.route != "normal" and not GENERATORS.has(algo, "steers"):
            raise MazeError(f"The route '{self.route}' applies only to habuc, not to {algo}.")
        if self.cuts != "paper" and not GENERATORS.has(algo, "chambers"):
            raise MazeError(f"Even cuts apply only to habuc and division, not to {algo}.")
        if self.weave and not self.shape.plain:
            raise MazeError(f"A weave needs square cells, not the grid '{self.grid}'.")
        if self.outline or self.weave or not self.shape.plain:
            what = "fill an outline" if self.outline else "weave" if self.weave else ""
            check_needs_no_rows(algo, what or f"build on the grid '{self.grid}'")
        if self.farthest and (self.start or self.exits):
            raise MazeError("Choose either the farthest cells or your own start and exit.")
        if self.farthest and self.route != "normal":
            raise MazeError(
                f"The route '{self.route}' is steered between ends that are known beforehand, "
                "so it does not apply to the farthest cells."
            )
        start, exits = self.ends()
        if start in exits:
            raise MazeError("The start and the exit are the same cell.")
        if len(set(exits)) < len(exits):
            raise MazeError("The same exit is given twice.")

    def ends(self) -> tuple[int, list[int]]:
        """The start and exits that a generator is given. An outline supplies those left open."""
        shape = self.shape
        start, goal = shape.ends()
        if self.start or self.outline:
            start = shape.cell(self.start, "start") if self.start else NOWHERE
        exits = [shape.cell(point, "exit") for point in self.exits]
        return start, exits if exits or self.outline else [goal]

    def options(self) -> dict[str, Any]:
        """The options that differ from their defaults."""
        return {
            o.name: getattr(self, o.name) for o in OPTIONS if getattr(self, o.name) != o.default
        }

    def rules(self) -> list[tuple[str, int]]:
        """The name and amount of each rule that it has, in the order in which they are placed."""
        return [(name, getattr(self, name)) for name in RULES.names if getattr(self, name)]

    @property
    def version(self) -> int:
        """The earliest link version that can hold this level."""
        if self.series[0]:
            return max([SERIES[self.series[0]][1]] + [VERSIONS[name] for name, _ in self.rules()])
        versions = [option.version(getattr(self, option.name)) for option in OPTIONS]
        return max(versions + [2 if self.shape.crossings else 1])

    @property
    def daily(self) -> str:
        """The date, if this is that day's maze, puzzle or chase."""
        return self.series[1] if self.series[0] in DAILIES else ""

    def number_in(self, series: str) -> int:
        """Its number in the campaign or the packs; 0 if it is not one of them."""
        return int(self.series[1]) if self.series[0] == series else 0

    def _limited_by(self) -> str:
        """In words, the option that limits the number of cells. Empty if none does."""
        if self.outline or self.weave or self.shape.crossings:
            return "an outline" if self.outline else "a weave"
        if not self.shape.plain:
            return f"the grid '{self.grid}'"
        return ([f"the rule '{name}'" for name, _ in self.rules()] + [""])[0]

    @property
    def on_demand(self) -> bool:
        """Whether route and walls can be had from the chambers alone, with none of them stored."""
        stored = self.drawn or self.braid or self.farthest or self._limited_by()
        return not stored and GENERATORS.has(self.algo, "chambers")

    def check(self, limits: Limits) -> Level:
        """Refuse a level that is too large for a runtime."""
        width, height = self.size
        if self.on_demand and not self.fog:
            check_sides(width, height, limits.divided, self.algo)
            return self
        if limited_by := self._limited_by():
            limits.check_cells(self.shape.size, limited_by)
        options = (
            (limited_by, limited_by),
            (self.drawn, "a drawn maze"),
            (self.braid, "braiding"),
            (self.farthest, "the farthest cells"),
            (self.fog, "fog"),
        )
        reasons = [what for chosen, what in options if chosen]
        check_sides(width, height, limits.searched, reasons[0] if reasons else self.algo)
        return self

    def but(self, **changes: Any) -> Level:
        """A changed copy, which is no longer one of a series."""
        fields: dict[str, Any] = self.options()
        fields.update(seed=self.seed, size=self.size, drawn=self.drawn)
        fields.update(changes)
        return Level(**fields)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Level) and self._comparable() == other._comparable()

    def _comparable(self) -> tuple[object, ...]:
        return self.seed, self.size, self.series, self.options(), self.drawn

    def title(self) -> str:
        if self.series[0]:
            return f"{SERIES[self.series[0]][0]} {self.series[1]}"
        return "Drawn maze" if self.drawn else f"Seed {self.seed}"

    def describe(self) -> str:
        """The size and the options that differ from the defaults."""
        width, height = self.size
        words = [f"{height} rings" if SHAPES.has(self.grid, "rings") else f"{width}×{height}"]
        chosen = self.options()
        if self.drawn:
            chosen.update(exits=self.drawn.exits)
            if self.shape.crossings:
                chosen.update(weave=1)
        words += [o.describe(chosen[o.name]) for o in OPTIONS if o.name in chosen]
        return " · ".join([word for word in words if word])
