"""Running a solver so that it obeys a maze's rules, or refusing one that cannot."""

from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.solvers import NO_ROUTE, SOLVED, SOLVERS, Attempt
from game.maze.steps import FRONTIER, MARK, SEEN, TELL, Steps
from game.play.rules.route_details import rule_that_changes_moves
from game.play.rules.state_machine import State, StateMachine
from game.play.rules.state_search import best_route, general_route


def attempt(
    solver: str, grid: Grid, start: int, goals: list[int], limits: Limits, watched: bool = False
) -> Attempt:
    """Raises MazeError for a solver that cannot follow the maze's rules.

    Under a rule that changes moves, a search that is `watched` goes through the states one by one.
    """
    solver = SOLVERS.check(solver)
    if not grid.rules:
        return Attempt(solver, grid, start, goals, limits)
    machine = StateMachine(grid)
    changing = rule_that_changes_moves(machine)
    if solver != "bfs":
        what = (changing or machine.rules[0]).ability
        raise MazeError(f"{SOLVERS.title(solver)} cannot {what}. Only bfs follows that rule.")
    for rule, part in machine.parts(machine.start):
        if rule.is_lost(part, start):
            x, y = grid.shape.point(start)
            raise MazeError(f"A route cannot start at {x},{y}, because of {rule.noun}.")
    search = StateSearch if changing and watched else _RuleSearch
    return search(with_ends(grid, start, goals), limits)


def with_ends(grid: Grid, start: int, exits: list[int]) -> Grid:
    """A copy of a maze with other ends. Whatever was to be fetched from the start is gone."""
    machine, grid = StateMachine(grid), grid.copy()
    grid.start, grid.exits = start, exits
    for rule, part in machine.parts(machine.start) if rule_that_changes_moves(machine) else ():
        if start in rule.goals(part):
            grid.set_pieces(rule.name, [piece for piece in rule.pieces if piece != (start,)])
    return grid


class _NotingMachine(StateMachine):
    """Notes each state that a search looks at."""

    def __init__(self, grid: Grid) -> None:
        super().__init__(grid)
        self.looked_at: list[State] = []

    def neighbours(self, state: State) -> list[State]:
        self.looked_at.append(state)
        return super().neighbours(state)


class StateSearch(Attempt):
    """The breadth-first search over states, with one step for each state that it looks at."""

    def __init__(self, grid: Grid, limits: Limits) -> None:
        super().__init__("bfs", grid, grid.start, grid.exits, limits)
        self._machine = _NotingMachine(grid)
        self.state = self._machine.start  # the one that was looked at last
        self.states = 0

    def steps(self) -> Steps:
        machine, seen = self._machine, set()
        work, is_searching = general_route(machine, machine.start), True
        while is_searching:
            try:
                next(work)
            except StopIteration as end:
                self.walk, is_searching = end.value, False
            for state in machine.looked_at:
                seen.add(state[0])
                self.state, self.states, self.visited = state, self.states + 1, len(seen)
                yield MARK, state[0], SEEN
            machine.looked_at.clear()
        self.status = SOLVED if self.walk else NO_ROUTE


class _RuleSearch(Attempt):
    """The best route under the rules. Its steps show one flood of the maze, and then the goals."""

    def __init__(self, grid: Grid, limits: Limits) -> None:
        super().__init__("bfs", grid, grid.start, grid.exits, limits)
        self._grid = grid
        self._flood = Attempt("bfs", grid, grid.start, [], limits)

    def steps(self) -> Steps:
        machine = StateMachine(self._grid)
        for step in self._flood.steps():
            self.visited = self._flood.visited
            yield step
        for goal in machine.goals(machine.start):
            yield MARK, goal, FRONTIER
        work = best_route(machine, machine.start)
        try:
            while True:
                next(work)
                yield TELL, (), ""
        except StopIteration as end:
            self.walk = end.value
        self.status = SOLVED if self.walk else NO_ROUTE
