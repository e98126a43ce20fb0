"""A maze and all its rules as one state machine: which moves there are, and what each leads to.

A state is the player's cell, and a tuple with one part for each rule. Runs, searches, pictures and
narration all go through this class, so none of them has to know any rule.
"""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

from game.maze.cells import NOWHERE, SIDES
from game.maze.shapes.shape import Shape
from game.play.rules import RULES, rule_class
from game.play.rules.drawing import Symbol
from game.play.rules.rule import Part, Rule

State: TypeAlias = tuple[int, tuple[Part, ...]]


class StateMachine:
    def __init__(self, maze: Any) -> None:
        """`maze` is a Grid. Without rules, a course that makes its walls on demand will do."""
        self.maze = maze
        self.shape: Shape = maze.shape
        self.rules = [rule_class(name)(maze) for name in RULES.names if name in maze.rules]
        self.start: State = (maze.start, tuple([rule.start for rule in self.rules]))
        self.actions = [rule.action for rule in self.rules if rule.action]
        self.turn_based = any([rule.turn_based for rule in self.rules])
        self._exits = set(maze.exits)
        self._slides = any([rule.slides for rule in self.rules])
        self._own_moves = [action.move for action in self.actions if action.move is not None]

    def parts(self, state: State) -> Iterable[tuple[Rule, Part]]:
        """Each rule, with its part of a state."""
        return zip(self.rules, state[1])

    def open_sides(self, state: State) -> int:
        """The mask of the sides that the player can simply walk through."""
        cell = state[0]
        sides: int = self.maze.sides(cell)
        for rule, part in self.parts(state):
            sides = rule.open_sides(part, cell, sides)
        return sides

    def armed_sides(self, state: State) -> int:
        """The mask of the sides that the player can take only with an action armed."""
        sides = 0
        for rule, part in self.parts(state):
            sides |= rule.armed_sides(part, state[0])
        return sides

    def can_act(self, state: State, name: str) -> bool:
        """Whether the maze has an action of that name, and it is not used up."""
        able = [rule.action for rule, part in self.parts(state) if rule.can_act(part)]
        return name in [action.name for action in able if action]

    def exit_is_open(self, state: State) -> bool:
        return all([rule.exit_is_open(part) for rule, part in self.parts(state)])

    def is_lost(self, state: State) -> bool:
        return any([rule.is_lost(part, state[0]) for rule, part in self.parts(state)])

    def is_won(self, state: State) -> bool:
        return state[0] in self._exits and self.exit_is_open(state) and not self.is_lost(state)

    def is_over(self, state: State) -> bool:
        return self.is_won(state) or self.is_lost(state)

    def moves(self, state: State, armed: bool = True) -> list[int]:
        """The moves that are allowed: sides in clockwise order, and then any such as waiting."""
        sides = self.open_sides(state) | (self.armed_sides(state) if armed else 0)
        return list(SIDES[sides]) + self._own_moves

    def after(self, state: State, move: int) -> State:
        """The state that one of the allowed moves leads to."""
        origin, side = state[0], NOWHERE if move in self._own_moves else move
        while side != NOWHERE:
            source, cell = state[0], self.shape.beside(state[0], side)
            parts = [rule.enter(part, source, cell) for rule, part in self.parts(state)]
            state = (cell, tuple(parts))
            if self.is_over(state):
                return state
            side = self.shape.onward(source, side) if self._slides and cell != origin else NOWHERE
            if side != NOWHERE and not self.open_sides(state) >> side & 1:
                break
        return state[0], tuple([rule.respond(part, state[0]) for rule, part in self.parts(state)])

    def neighbours(self, state: State) -> list[State]:
        """The states that are one move away, and not lost. There are none once it is over."""
        return [] if self.is_won(state) else self.next_states(state)

    def next_states(self, state: State) -> list[State]:
        """The same, but also from a win, for a search that works outwards from an exit."""
        states = [] if self.is_lost(state) else [self.after(state, m) for m in self.moves(state)]
        return [other for other in states if not self.is_lost(other)]

    def move_to(self, state: State, cell: int) -> int:
        """The move that ends in a cell, or NOWHERE if there is none."""
        direct = self.shape.side_to(state[0], cell)  # it is nearly always this one
        moves = self.moves(state)
        for move in [direct] if direct in moves else moves:
            if self.after(state, move)[0] == cell:
                return move
        return NOWHERE

    def follow(self, route: Sequence[int], state: State | None = None) -> list[State]:
        """The state at each cell of a route, for as long as moves lead along it.

        A route is its first cell, and then the cell after each move. The rules' parts begin as in
        `state`, or else as at the start. An empty route gives only that state.
        """
        state = state or self.start
        states = [(route[0], state[1]) if route else state]
        for cell in route[1:]:
            move = self.move_to(states[-1], cell)
            if move == NOWHERE:
                break
            states.append(self.after(states[-1], move))
        return states

    def goals(self, state: State) -> list[int]:
        """The cells that the rules still send the player to."""
        return [cell for rule, part in self.parts(state) for cell in rule.goals(part)]

    def goals_in_order(self, route: Sequence[int]) -> list[int]:
        """The rules' goals, in the order in which a route reaches them."""
        left, order = self.goals(self.start), []
        for state in self.follow(route) if left and route else ():
            still_left = [cell for cell in self.goals(state) if cell in left and cell != route[0]]
            reached = [cell for cell in left if cell not in still_left]  # a slide may pass several
            order += sorted(reached, key=lambda cell: -self.shape.apart(cell, state[0]))
            left = still_left
        return order

    def gaps(self, state: State) -> list[tuple[int, int]]:
        """The walls that are gone in a state."""
        return [gap for rule, part in self.parts(state) for gap in rule.gaps(part)]

    def walls(self, state: State) -> Any:
        """The maze as it stands in a state, which must not be changed."""
        gaps = self.gaps(state)
        maze = self.maze.copy() if gaps else self.maze
        for a, b in gaps:
            maze.join(a, b)
        return maze

    def symbols(self, state: State) -> list[Symbol]:
        """What the rules draw in a state."""
        return [symbol for rule, part in self.parts(state) for symbol in rule.symbols(part)]

    def illustrations(self, state: State) -> list[Symbol]:
        return [symbol for rule, part in self.parts(state) for symbol in rule.illustrations(part)]

    def route_symbols(self, first: State, last: State) -> list[Symbol]:
        """What the rules draw on a route that is shown, given the states at its two ends."""
        ends = zip(self.rules, first[1], last[1])
        return [symbol for rule, begin, end in ends for symbol in rule.route_symbols(begin, end)]
