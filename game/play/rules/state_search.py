"""The best route under any rules, by breadth-first search over states. It gives par and hints."""

from collections.abc import Callable
from typing import Any

from game.maze.search import cached_distances, descend
from game.maze.steps import Work
from game.play.rules import RULES
from game.play.rules.rule import Part
from game.play.rules.state_machine import State, StateMachine


def fast_search_of(machine: StateMachine) -> Any:
    """A faster search that covers all of a maze's rules, or None."""
    for search in [RULES.module(rule.fast_search) for rule in machine.rules if rule.fast_search]:
        if all([rule.name in search.COVERS for rule in machine.rules]):
            return search
    return None


def best_route(machine: StateMachine, state: State, most_moves: int = 1 << 29) -> Work[list[int]]:
    """The state's cell, then the cell after each move of a shortest win. Empty if none wins."""
    if state[0] < 0 or not machine.maze.exits:
        return []
    if not machine.rules:
        ways, to_exit = yield from cached_distances(machine.maze, machine.maze.exits)
        return descend(ways, to_exit, state[0], most_moves) if to_exit[state[0]] >= 0 else []
    fast_search = fast_search_of(machine)
    search = fast_search.best_route if fast_search else general_route
    route: list[int] = yield from search(machine, state)
    return route[: most_moves + 1]


class StateTable:
    """A dict with states as keys.

    MicroPython hashes a tuple by adding up its items, so whole states would collide all the time.
    This looks up the parts first, and then the cell.
    """

    def __init__(self) -> None:
        self._by_parts: dict[tuple[Part, ...], dict[int, Any]] = {}

    def get(self, state: State) -> Any:
        by_cell = self._by_parts.get(state[1])
        return by_cell.get(state[0]) if by_cell else None

    def setdefault(self, state: State, value: Any) -> Any:
        return self._by_parts.setdefault(state[1], {}).setdefault(state[0], value)


def _breadth_first(
    sources: list[State],
    neighbours: Callable[[State], list[State]],
    is_goal: Callable[[State], bool] = lambda _: False,
) -> Work[tuple[list[State], StateTable]]:
    """The states reached, nearest first, and for each its distance and the state before it.

    The list ends at the first goal, if one is found.
    """
    queue, reached = list(sources), StateTable()
    for source in sources:
        reached.setdefault(source, (0, None))
    for count, state in enumerate(queue):  # the queue grows while it is read
        if is_goal(state):
            return queue[: count + 1], reached
        entry = (reached.get(state)[0] + 1, state)
        for other in neighbours(state):
            if reached.get(other) is None:
                reached.setdefault(other, entry)
                queue.append(other)
        if not count & 15:
            yield count / (count + 2000)  # the number of states is not known beforehand
    return queue, reached


def general_route(machine: StateMachine, state: State) -> Work[list[int]]:
    """`best_route` with no shortcuts. Tests hold every faster search equal to this one."""
    states, reached = yield from _breadth_first([state], machine.neighbours, machine.is_won)
    route, last = [], states[-1] if machine.is_won(states[-1]) else None
    while last:
        route.append(last[0])
        last = reached.get(last)[1]
    return route[::-1]


def moves_to_win(machine: StateMachine) -> Work[Callable[[State], int | None]]:
    """A function that gives the fewest moves from any state of a run; None if it cannot be won."""
    earlier = StateTable()

    def noting_neighbours(state: State) -> list[State]:
        neighbours = machine.neighbours(state)
        for other in neighbours:
            earlier.setdefault(other, []).append(state)
        return neighbours

    states, _ = yield from _breadth_first([machine.start], noting_neighbours)
    wins = [state for state in states if machine.is_won(state)]
    _, reached = yield from _breadth_first(wins, lambda state: earlier.get(state) or [])
    return lambda state: (reached.get(state) or [None])[0]
