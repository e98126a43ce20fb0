"""The Minotaur, from Robert Abbott's *Theseus and the Minotaur*: he takes two steps for your one.

Each step goes left or right if that brings him closer and no wall is in the way. Otherwise it goes
up or down on the same terms, or else he stays. Sharing his cell loses the level. Waiting is a move.

To make a puzzle of a maze, a quarter of its inner walls are opened and an exit is chosen. One
search backwards from the exit then finds the cells, yours and his, that force the longest detour.
"""

from collections.abc import Callable

from game.maze.cells import SIDES
from game.maze.errors import MazeError
from game.maze.grid import Grid, Piece
from game.maze.random import Random
from game.maze.steps import Work, scale_progress
from game.play.rules import minotaur_picture
from game.play.rules.drawing import Symbol
from game.play.rules.layouts import free_cells, with_walls_opened
from game.play.rules.minotaur_search import WinningStates
from game.play.rules.pursuer import Pursuer
from game.play.rules.rule import WAIT, Action, Part

UP, RIGHT, DOWN, LEFT = range(4)
_WAYS = ("up", "right", "down", "left")
OPENED = 25  # per cent of the inner walls
MOST_CELLS = 1024  # with no gems. Every two gems halve it, since the search holds cells² × 2^gems
TRIES = 12  # layouts, of which the first good one is taken, or else the best


class Minotaur(Pursuer):
    """Its part is his cell."""

    name = "minotaur"
    piece, colour, letter = "Minotaur", "beast", "M"
    cells_per_piece = 1
    usual_size = (8, 8)
    excludes = ("grid", "weave", "start", "exits", "farthest", "rivals", "hammer", "ice", "fog")
    action = Action("wait", ".", WAIT)
    fast_search = "minotaur_search"

    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self.start = self.pieces[0][0]

    @classmethod
    def check_size(cls, cells: int, amounts: dict[str, int]) -> None:
        gems = amounts.get("gems", 0)
        most = MOST_CELLS >> (gems + 1) // 2
        if cells > most:
            what = f"the Minotaur with {gems} gem{'s' * (gems > 1)}" if gems else "the Minotaur"
            raise MazeError(
                f"{cells:,} cells are too many: the limit for {what} is {most:,} cells."
            )

    @classmethod
    def check(cls, grid: Grid, piece: Piece) -> None:
        if piece[0] == grid.start:
            raise MazeError("the Minotaur stands on the start.")

    @classmethod
    def place(cls, grid: Grid, amount: int, random: Random) -> Work[None]:
        cells = free_cells(grid, 3, "the Minotaur")
        side = int(len(cells) ** 0.5 + 0.5)
        best: tuple[int, Grid | None] = (-1, None)
        for attempt in range(TRIES):
            layout = with_walls_opened(grid, OPENED, random)
            layout.exits = [cells[random.below(len(cells))]]
            done = attempt / (attempt + 2)
            detour, par = yield from scale_progress(_choose_pair(layout, cells, random), done, done)
            if par and detour > best[0]:
                best = (detour, layout)
            if 4 * detour >= 5 * min(side, 12) and 2 * par >= 5 * min(side, 12):
                best = (detour, layout)
                break
        if best[1] is None:
            raise MazeError("This maze is too small for the Minotaur: he would always catch you.")
        grid.cells, grid.rules = best[1].cells, best[1].rules
        grid.start, grid.exits = best[1].start, best[1].exits

    def step(self, his: int, cell: int) -> int:
        """His cell after one step towards another."""
        shape, sides = self.grid.shape, self.grid.cells[his]
        (x, y), (to_x, to_y) = shape.point(his), shape.point(cell)
        for closer, side in ((to_x > x, RIGHT), (to_x < x, LEFT), (to_y > y, DOWN), (to_y < y, UP)):
            if closer and sides >> side & 1:
                return shape.beside(his, side)
        return his

    def respond(self, part: Part, cell: int) -> Part:
        return self.step(self.step(part, cell), cell)

    def is_lost(self, part: Part, cell: int) -> bool:
        return bool(part == cell)

    def turn_cells(self, part: Part, cell: int) -> list[int]:
        first = self.step(part, cell)
        second = self.step(first, cell)
        return [] if first == part else [first] if second == first else [first, second]

    def symbols(self, part: Part) -> list[Symbol]:
        return minotaur_picture.plain([self.grid.shape.centre(part)])

    def illustrations(self, part: Part) -> list[Symbol]:
        return minotaur_picture.illustrated([self.grid.shape.centre(part)])

    def portrait(self, illustrated: bool, stuck: bool) -> list[Symbol]:
        draw = minotaur_picture.illustrated if illustrated else minotaur_picture.plain
        return draw([(0, 0)], stuck)

    goal_addition = "The Minotaur takes two steps for each of yours, sideways first."
    on_paper = (
        "After each of your moves the Minotaur takes two steps. Each is left or right if that "
        "brings him closer and no wall is in the way, or else up or down, or else he stays. You "
        "may wait instead of stepping. He must never reach you."
    )
    legend = "The Minotaur (M) takes two steps towards you for each of yours, sideways first."
    announcement = "The Minotaur stands where he forces the longest detour."
    summary = noun = "the Minotaur"
    ability = "evade the Minotaur"
    when_lost = "The Minotaur caught you."

    def describe(self, part: Part, bearing: Callable[[int], str]) -> str:
        ways = ", ".join([_WAYS[side] for side in SIDES[self.grid.cells[part]]]) or "none"
        return f"The Minotaur is {bearing(part)}, and his open ways are: {ways}. Full stop waits."

    def report(
        self, before: Part, after: Part, cell: int, bearing: Callable[[int], str]
    ) -> tuple[str, str]:
        if after == cell:
            return self.when_lost, "caught"
        cells, side_to = [before] + self.turn_cells(before, cell), self.grid.shape.side_to
        ways = [_WAYS[side_to(a, b)] for a, b in zip(cells, cells[1:]) if cells[-1] == after]
        went = f"The Minotaur went {', then '.join(ways)}. He" if ways else "The Minotaur"
        stuck = "stuck, " if self.step(after, cell) == after else ""
        return f"{went} is {stuck}{bearing(after)}.", "hooves" if after != before else ""


RULE = Minotaur


def _choose_pair(layout: Grid, cells: list[int], random: Random) -> Work[tuple[int, int]]:
    """Put the start and the Minotaur where he costs the most moves. Returns those, and par."""
    alone, chased = WinningStates(layout, False), WinningStates(layout, True)
    yield from alone.search()
    yield from chased.search()
    best, found = (0, 0), 0
    for distance, cells_at in enumerate(alone.levels):
        starts = [cell for cell in cells if cells_at[0] >> cell & 1 and cell not in layout.exits]
        pairs = chased.pairs(starts, cells) if distance > 1 or len(cells) < 9 else 0
        for par in range(len(chased.levels) - 1, distance + best[0] - 1, -1) if pairs else ():
            if chased.levels[par][0] & pairs:
                best, found = (par - distance, par), chased.levels[par][0] & pairs
                break
        yield 1.0
    if found:
        choices = chased.list_pairs(found)
        his, layout.start = choices[random.below(len(choices))]
        layout.set_pieces("minotaur", [(his,)])
    return best
