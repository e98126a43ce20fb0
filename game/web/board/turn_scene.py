"""The scene of a turn-based level, where a move may be a slide or a wait, and a pursuer answers."""

from collections.abc import Iterator, Sequence

from game.maze.cells import Place
from game.maze.shapes.shape import Shape
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.rules.drawing import Symbol
from game.play.rules.pursuer import Pursuer
from game.play.rules.state_machine import State, StateMachine
from game.play.runs.run import Run
from game.web.board.layers import Walls
from game.web.board.scene import Figure, Scene

PURSUER_PACE = 0.6  # of the player's, so that two steps can be told apart
KNOCKED_ASIDE = 0.2  # cell widths, so that a player who is caught can still be seen


def every_cell(shape: Shape, walk: Sequence[int]) -> list[int]:
    """Return a walk on square cells with the cells that its slides pass, and without its waits."""
    cells = list(walk[:1])
    for end in walk[1:]:
        start = cells[-1]
        if length := shape.span(start, end):
            cells += [start + (end - start) // length * step for step in range(1, length + 1)]
    return cells


class _Scenery(StateMachine):
    """Draws all that the rules draw but their pursuers, which the board moves smoothly."""

    def _still(self, state: State, illustrated: bool) -> list[Symbol]:
        symbols = []
        for rule, part in self.parts(state):
            if not isinstance(rule, Pursuer):
                symbols += rule.illustrations(part) if illustrated else rule.symbols(part)
        return symbols

    def symbols(self, state: State) -> list[Symbol]:
        return self._still(state, False)

    def illustrations(self, state: State) -> list[Symbol]:
        return self._still(state, True)


class _Hero(Figure):
    slides = caught = False

    def hop(self) -> float:
        return 0.0 if self.slides else super().hop()

    def place(self) -> Place:
        x, y = super().place()
        return (x - KNOCKED_ASIDE, y + KNOCKED_ASIDE / 2) if self.caught else (x, y)


class _Ghost(Figure):
    """It is given only the end of each slide, and takes longer over a longer one."""

    def glide(self, milliseconds: float) -> None:
        length = self._shape.span(self.cell, self.ahead[0]) if self.ahead else 1
        super().glide(milliseconds / max(1, length) ** 0.5)


class TurnScene(Scene):
    player: _Hero

    def __init__(self, course: Course, walls: Walls, with_ghost: bool) -> None:
        super().__init__(course, walls, with_ghost)
        shape, rules = self.shape, self.machine.rules
        self.scenery = _Scenery(self.machine.maze)
        self.player = _Hero(shape, course.start, self._stepped)
        self.player.slides = any([rule.slides for rule in rules])
        self.ghost = _Ghost(shape, course.start, None) if with_ghost else None
        # Each comes with the index of its part in a state.
        self.pursuers = [
            (index, rule, Figure(shape, rule.start, None))
            for index, rule in enumerate(rules)
            if isinstance(rule, Pursuer)
        ]
        self.route_waits: list[int] = []  # the cells in which the route on show waits

    @property
    def at_rest(self) -> bool:
        """Whether the player and every pursuer have arrived where the run has them."""
        return not (self.player.ahead or any([figure.ahead for _, _, figure in self.pursuers]))

    def follow(self, run: Run, moves: int) -> None:
        for move in range(self._moves_given, moves):
            cells, parts = every_cell(self.shape, run.walk[move : move + 2]), run.parts[move]
            for source, cell in zip(cells, cells[1:-1]):
                entering = zip(self.machine.rules, parts)
                parts = tuple([rule.enter(part, source, cell) for rule, part in entering])
                self.player.ahead.append(cell)
                self._parts_ahead.append(parts)
            self.player.ahead.append(cells[-1])
            self._parts_ahead.append(run.parts[move + 1])
        self._moves_given = moves

    def lay_down(self, run: Run) -> Work[None]:
        yield from super().lay_down(run)
        for _, _, figure in self.pursuers:
            figure.arrive()
        self.player.caught = run.lost

    def advance(self, milliseconds: float) -> bool:
        for _, _, figure in self.pursuers:
            figure.glide(PURSUER_PACE * milliseconds)
        if self.at_rest and not self.player.caught and self.machine.is_lost(self.state):
            self.player.caught, self.player.heading = True, 180
            self.effects.burst(self.shape.centre(self.state[0]), "crest")
            self.effects.bump(250)
        return super().advance(milliseconds) or not self.at_rest

    def _stepped(self, a: int, b: int) -> None:
        before = self.state[1]
        if a == b:  # a wait leaves no trail
            self.state = (b, self._parts_ahead.pop(0))
        else:
            super()._stepped(a, b)
        for index, rule, figure in self.pursuers:
            if self.state[1][index] != before[index]:
                figure.ahead.extend(rule.turn_cells(before[index], b))

    def mark_wasted(self, walk: Sequence[int], best: Sequence[int]) -> Work[None]:
        return super().mark_wasted(every_cell(self.shape, walk), every_cell(self.shape, best))

    def leave_last_walk(self, walk: Sequence[int]) -> Work[None]:
        return super().leave_last_walk(every_cell(self.shape, walk))

    def reveal(self, route: Iterator[int]) -> None:
        self.route_waits = []
        super().reveal(route)

    def _follow_route_to(self, cell: int) -> None:
        if cell == self.route_state[0]:
            self.route_waits.append(cell)
        super()._follow_route_to(cell)
