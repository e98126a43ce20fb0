"""Gems: an exit opens only when all are collected, in any order. Until then it is plain floor.

They are placed one at a time, in dead ends where there are any. A few cells are tried for each, and
it takes the one where always going to the nearest gem loses the most against a good tour.
 That tour need not be the
best, which would take far longer to find: whoever loses to it also misses par.
"""

from collections.abc import Callable

from game.maze.cells import Ways
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.search import cached_distances
from game.maze.steps import BATCH, Work, scale_progress
from game.play.rules.drawing import SHADOW, Symbol, filled, line, outlined, oval
from game.play.rules.rule import Part, Rule
from game.play.text.plurals import counted

START, EXIT = 0, 1  # the first two stops; the gems follow
# How many cells are tried for each gem. The last gem decides whether the level misleads, so more
# are tried for it.
TRIES, LAST_TRIES = 5, 16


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
        grid.set_pieces(cls.name, [(cell,) for cell in (yield from _choose(grid, amount, random))])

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


def _choose(grid: Grid, amount: int, random: Random) -> Work[list[int]]:
    """The cells for the gems. The search for par finds the distances from them in the cache."""
    fields = []
    for sources in ([grid.start], grid.exits):
        ways, field = yield from scale_progress(cached_distances(grid, sources), 0, 0)
        fields.append(field)
    places = yield from _places(grid, ways, amount, random)
    across = fields[EXIT][grid.start]
    legs, tour, length = [[0, across], [across, 0]], [START, EXIT], across
    gems: list[int] = []
    while len(gems) < amount:
        last, choices = len(gems) + 1 == amount, []
        for cell in places[: LAST_TRIES if last else TRIES]:
            reach = [field[cell] for field in fields]
            detour, place = _insertion(legs, tour, reach)
            loss = _nearest_first(legs, reach) - length - detour
            # Among those that mislead about as much, a gem apart from the rest is the better one.
            choices.append((last and loss > 0, loss + min(reach), cell, detour, place))
        _, _, gem, detour, place = max(choices)
        gems.append(gem)
        places = [cell for cell in places[TRIES:] + places[:TRIES] if cell != gem]
        tour.insert(place, len(legs))
        reach, length = [field[gem] for field in fields], length + detour
        legs = [row + [steps] for row, steps in zip(legs, reach)] + [reach + [0]]
        if not last:
            search, done = cached_distances(grid, [gem]), len(gems) / amount
            fields.append((yield from scale_progress(search, done, done + 1 / amount))[1])
    return gems


def _places(grid: Grid, ways: Ways, amount: int, random: Random) -> Work[list[int]]:
    """Cells to choose among, in a random order."""
    ends = [grid.start] + grid.exits
    room = grid.size - len(grid.holes) - len(ends)
    if room < amount:
        raise MazeError(
            f"This maze is too small for {amount} gem{'s' if amount > 1 else ''}: "
            f"besides its start and exits it has room for {room}."
        )
    free: list[int] = []
    for most_ways in (1, grid.shape.most_sides):
        if len(free) < 2 * amount:
            free = []
            for first in range(0, grid.size, 4 * BATCH):
                some = range(first, min(first + 4 * BATCH, grid.size))
                free += [c for c in some if 0 < len(ways[c]) <= most_ways and c not in ends]
                yield 0.0
    wanted = range((amount - 1) * TRIES + LAST_TRIES)
    return [cell for _, cell in zip(wanted, random.shuffling(free))]


def _insertion(legs: list[list[int]], tour: list[int], reach: list[int]) -> tuple[int, int]:
    """The fewest moves that a new gem adds to a tour, and where. `reach` is its legs."""
    detours = [reach[a] + reach[b] - legs[a][b] for a, b in zip(tour, tour[1:])]
    return min(detours), detours.index(min(detours)) + 1


def _nearest_first(legs: list[list[int]], reach: list[int]) -> int:
    """The length of the tour that always goes to the nearest gem, a new one included."""
    row, length, left = legs[START], 0, list(range(EXIT + 1, len(legs)))
    to_new: int | None = reach[START]
    while left:
        nearest = left[0]
        for gem in left:
            if row[gem] < row[nearest]:
                nearest = gem
        if to_new is not None and to_new < row[nearest]:
            row, length, to_new = reach, length + to_new, None
        else:
            left.remove(nearest)
            row, length = legs[nearest], length + row[nearest]
            to_new = None if to_new is None else reach[nearest]
    return length + (row[EXIT] if to_new is None else to_new + reach[EXIT])
