"""The hammer: one inner wall may be broken. Stepping through is one move, and the gap stays."""

from collections.abc import Callable

from game.play.rules.drawing import Coat, Symbol, filled, line, outlined, oval
from game.play.rules.rule import Action, Part, Rule

_BURST = (
    "m0-.34l.07 .17l.17-.07l-.07 .17l.17 .07l-.17 .07l.07 .17l-.17-.07l-.07 .17l-.07-.17"
    "l-.17 .07l.07-.17l-.17-.07l.17-.07l-.07-.17l.17 .07z"
)
_ACTION = Action("hammer", "b")
_ACTION.when_armed = "Hammer ready: your next step into a wall breaks it."
_ACTION.sides_label = "Walls to break"


class Hammer(Rule):
    """Its part is empty at first. Then it is the cells before and behind the broken wall."""

    name = piece = colour = "hammer"
    start = ()
    action = _ACTION
    fast_search = "tours"

    def open_sides(self, part: Part, cell: int, sides: int) -> int:
        if cell in part:
            sides |= 1 << self.grid.shape.side_to(cell, sum(part) - cell)
        return sides

    def armed_sides(self, part: Part, cell: int) -> int:
        inner = 0
        for side, stride in enumerate(() if part else self.grid.shape.strides(cell)):
            if stride and cell + stride not in self.grid.holes:
                inner |= 1 << side
        return inner & ~self.grid.cells[cell]

    def can_act(self, part: Part) -> bool:
        return not part

    def enter(self, part: Part, source: int, cell: int) -> Part:
        return part if part or cell in self.grid.neighbours(source) else (source, cell)

    def gaps(self, part: Part) -> list[tuple[int, int]]:
        return [part] if part else []

    def symbols(self, part: Part) -> list[Symbol]:
        return self._burst(part, (("hammer", 0.05, ()),))

    def route_symbols(self, first: Part, last: Part) -> list[Symbol]:
        return self._burst(() if first else last, (("floor", 0.08, ()), ("hammer", 0, ())))

    def illustrations(self, part: Part) -> list[Symbol]:
        stones = (
            oval(-0.2, 0.17, 0.09, 0.06)
            + oval(0.22, -0.14, 0.07, 0.05)
            + oval(0.16, 0.22, 0.05, 0.04)
            + oval(-0.13, -0.2, 0.05, 0.04)
        )
        coats = line("wall-side", 0.04) + filled("wall")
        return [(coats, stones, places) for _, _, places in self.symbols(part)]

    def carried(self, part: Part, armed: bool) -> list[tuple[tuple[Coat, ...], str]]:
        if part:
            return []
        # When it is ready, it is raised high and shines.
        handle = "M.2 .08l.13-.42" if armed else "M.2 .26l.13-.26"
        head = (
            "M.15-.55l.44 .13l-.07 .24l-.44-.13z"
            if armed
            else "M.22-.15l.27 .13l-.07 .15l-.27-.13z"
        )
        metal = line("glow", 0.2) + outlined("hammer") if armed else outlined("steel")
        return [(line("ink-line", 0.1) + line("bronze", 0.05), handle), (metal, head)]

    def _burst(self, gap: Part, coats: tuple[Coat, ...]) -> list[Symbol]:
        shape = self.grid.shape
        return [(coats, _BURST, [shape.middle(gap[0], shape.side_to(*gap))])] if gap else []

    goal_addition = "You may break one wall."
    on_paper = "You may break through one inner wall. That is one step, and the gap stays."
    legend = "You have a hammer, and may break one inner wall."
    switch_label = "Hammer: one wall may be broken"
    summary, noun, ability = "the hammer", "a hammer", "use a hammer"
    no_way_out = "There is no way out now that the hammer is spent. Restart."

    def describe(self, part: Part, bearing: Callable[[int], str]) -> str:
        return "" if part else "You have a hammer: B readies it."

    def event(self, before: Part, after: Part) -> tuple[str, str]:
        return "You broke the wall.", "break"

    def answer_on_paper(self, first: Part, last: Part) -> str:
        return "Break the wall at the star." if last else "No wall need be broken."


RULE = Hammer
