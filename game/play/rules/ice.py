"""Ice: a move slides on until a wall or an open exit stops it, and counts as one.

To make a puzzle of a maze, two fifths of its inner walls are opened. A slide then passes most
cells, so the start and the exit are chosen to lie many slides apart.
"""

from collections.abc import Callable

from game.maze.cells import SIDES
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.steps import Work
from game.play.rules.layouts import free_cells, with_walls_opened
from game.play.rules.rule import Part, Rule

OPENED = 40  # per cent of the inner walls
MOST_CELLS = 2500  # with no gems. Each gem past the second halves it
TRIES, STARTS = 20, 6  # layouts, and starts in each. The first good one is taken, or else the best


class Ice(Rule):
    """It has no part in the state."""

    name = piece = noun = summary = floor = "ice"
    usual_size = (11, 11)
    excludes = (
        "grid",
        "weave",
        "start",
        "exits",
        "farthest",
        "rivals",
        "hammer",
        "minotaur",
        "fog",
    )
    slides = turn_based = True

    @classmethod
    def check_size(cls, cells: int, amounts: dict[str, int]) -> None:
        gems = amounts.get("gems", 0)
        most = max(144, MOST_CELLS >> max(0, gems - 2))
        if cells > most:
            what = f"ice with {gems} gems" if gems > 2 else "ice"
            raise MazeError(
                f"{cells:,} cells are too many: the limit for {what} is {most:,} cells."
            )

    @classmethod
    def place(cls, grid: Grid, amount: int, random: Random) -> Work[None]:
        gems = len(grid.rules.pop("gems", ()))  # they are put where a slide can reach them
        cells = free_cells(grid, 2 + gems, "ice")
        side = int(len(cells) ** 0.5 + 0.5)
        best: tuple[int, Grid | None] = (0, None)
        for attempt in range(TRIES):
            slides = _Slides(with_walls_opened(grid, OPENED, random))
            for _ in range(STARTS):
                layout = slides.grid.copy()
                merit = yield from slides.lay_out(
                    layout, cells[random.below(len(cells))], gems, random
                )
                if merit > best[0]:
                    best = (merit, layout)
                yield attempt / (attempt + 2)
            if best[0] >= min(side - 1, 16):
                break
        if best[1] is None:
            raise MazeError("This maze is too small for ice with so many gems.")
        grid.cells, grid.rules = best[1].cells, best[1].rules
        grid.start, grid.exits = best[1].start, best[1].exits
        grid.set_pieces(cls.name, [()])

    goal_addition = "On ice you slide until something stops you."
    on_paper = (
        "The floor is ice: each move goes straight on until a wall stops it, and counts as one. "
        "You stop at the finish too, once you may leave."
    )
    legend = "The floor is ice: each move slides on until a wall or an open exit stops it."
    announcement = "The floor freezes, and the ends go where the most slides lie between them."
    switch_label = "Ice: every move slides to a wall"
    ability = "slide on ice"

    def describe(self, part: Part, bearing: Callable[[int], str]) -> str:
        return "The floor is ice."


RULE = Ice


class _Slides:
    """The slides of one layout, without regard to any exit."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._known: dict[int, list[list[int]]] = {}

    def starting_at(self, cell: int) -> list[list[int]]:
        """For each open side of a cell, the cells that a slide enters."""
        if cell not in self._known:
            masks, strides = self.grid.cells, self.grid.shape.strides(cell)
            self._known[cell] = []
            for side in SIDES[masks[cell]]:
                slide = [cell + strides[side]]
                while masks[slide[-1]] >> side & 1:
                    slide.append(slide[-1] + strides[side])
                self._known[cell].append(slide)
        return self._known[cell]

    def ways_from(self, start: int) -> Work[tuple[list[int], dict[int, list[list[int]]]]]:
        """The cells that slides can enter, nearest first, and for each the fewest slides to it."""
        ways: dict[int, list[list[int]]] = {start: []}
        stops, stopped, order = [(start, ways[start])], {start}, [start]
        for count, (cell, so_far) in enumerate(stops):  # the list grows while it is read
            for slide in self.starting_at(cell):
                way = so_far + [slide]
                for entered in slide:
                    if entered not in ways:
                        ways[entered] = way
                        order.append(entered)
                if slide[-1] not in stopped:
                    stopped.add(slide[-1])
                    stops.append((slide[-1], way))
            if count & 63 == 63:
                yield 0.0
        return order, ways

    def lay_out(self, layout: Grid, start: int, gems: int, random: Random) -> Work[int]:
        """Put the gems and the exit along a way from `start`, so that it can be won.

        Returns the fewest slides to the farthest of them, but 0 if they do not fit. That is halved
        if most stops on the way leave no choice but to go on or back.
        """
        order, ways = yield from self.ways_from(start)
        from_start, chosen, merit = ways, [start], 0
        while len(chosen) < gems + 2:
            free = [other for other in order if other not in chosen]
            if not free:
                return 0
            is_exit = len(chosen) == gems + 1
            chosen.append(free[-1] if is_exit else free[-1 - random.below((len(free) + 1) // 2)])
            way = from_start[chosen[-1]]
            choices = [slide for slide in way[:-1] if len(self.starting_at(slide[-1])) > 2]
            merit = max(merit, len(way) if 2 * len(choices) >= len(way) else (len(way) + 1) // 2)
            if not is_exit:
                stop = ways[chosen[-1]][-1][-1]  # where the slide over that gem ends
                order, ways = yield from self.ways_from(stop)
                order = order[1:]
        layout.start, layout.exits = start, chosen[-1:]
        layout.set_pieces("gems", [(gem,) for gem in chosen[1:-1]])
        return merit
