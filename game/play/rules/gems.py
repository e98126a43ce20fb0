"""Gems: an exit opens only when all are collected, in any order. Until then it is plain floor."""

from collections.abc import Callable

from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.steps import Work
from game.play.rules.drawing import SHADOW, Symbol, filled, line, outlined, oval
from game.play.rules.rule import Part, Rule
from game.play.text.plurals import counted

_GEM = "m-.19-.25h.38l.15 .19l-.34 .39l-.34-.39z"
_FACETS = "m-.3-.06h.6m-.41 0l.11 .32l.11-.32l-.11-.17z"


class Gems(Rule):
    """Its part is a mask of the gems that are held: bit 0 for the first, and so on."""

    name = noun = "gems"
    piece = colour = "gem"
    cells_per_piece = 1
    fast_search = "tours"
    legend = "Collect every gem ($) before you leave."
    ability, task = "collect gems", "collect every gem"

    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self._cells = grid.piece_cells(self.name)
        count = len(self._cells)
        self._bits = {cell: 1 << index for index, cell in enumerate(self._cells)}
        self.summary = counted(count, "gem")
        self.announcement = f"The exit waits for {self.summary}."
        self.goal = f"Collect {'every' if count > 1 else 'the'} gem, then leave."
        which = f"all {count} gems, in any order," if count > 1 else "the gem"
        self.on_paper = f"Pass through {which} before you finish. You may retrace your steps."

    @classmethod
    def place(cls, grid: Grid, amount: int, random: Random) -> Work[None]:
        from game.play.rules.gem_placement import choose_cells  # deferred: in a later bundle

        cells = yield from choose_cells(grid, amount, random)
        grid.set_pieces(cls.name, [(cell,) for cell in cells])

    def enter(self, part: Part, source: int, cell: int) -> Part:
        return part | self._bits.get(cell, 0)

    def exit_is_open(self, part: Part) -> bool:
        return bool(part + 1 == 1 << len(self._cells))

    def goals(self, part: Part) -> list[int]:
        return [cell for cell in self._cells if not part & self._bits[cell]]

    def symbols(self, part: Part) -> list[Symbol]:
        centre = self.grid.shape.centre
        left = [centre(cell) for cell in self.goals(part)]
        taken = [centre(cell) for cell in self._cells if part & self._bits[cell]]
        return [
            ((("gem", 0.045, ()),), _GEM, taken),
            ((("floor", 0.1, ()), ("gem", 0, ())), _GEM, left),
            ((("floor", 0.035, ()),), _FACETS, left),
        ]

    def illustrations(self, part: Part) -> list[Symbol]:
        centre = self.grid.shape.centre
        left = [centre(cell) for cell in self.goals(part)]
        return self.symbols(part)[:1] + [
            (SHADOW, oval(0, 0.33, 0.17, 0.05), left),
            (outlined("gem"), "M-.17-.25h.34l.14 .18l-.31 .36l-.31-.36z", left),
            (filled("gem-light"), "M-.17-.25h.34l-.06 .18h-.22zM-.31-.07h.2l.11 .36z", left),
            (filled("gem-dark"), "M.11-.07h.2l-.31 .36z", left),
            (line("shine", 0.035), "M.2-.33v.18M.11-.24h.18", left),
        ]

    def counter(self, part: Part) -> str:
        return f"{len(self._cells) - len(self.goals(part))}/{len(self._cells)}"

    def missing(self, part: Part) -> str:
        return counted(len(self.goals(part)), "more gem")

    def describe(self, part: Part, bearing: Callable[[int], str]) -> str:
        places = [bearing(cell) for cell in self.goals(part)]
        return f"{counted(len(places), 'gem')} to collect: {'; '.join(places)}." if places else ""

    def event(self, before: Part, after: Part) -> tuple[str, str]:
        left = len(self.goals(after))
        news = f"{left} to go." if left else "That was the last: the exit is open."
        return "A gem. " + news, "gem"

    def answer_on_paper(self, first: Part, last: Part) -> str:
        return "Take the gems in the order of their numbers." if len(self._cells) > 1 else ""


RULE = Gems
