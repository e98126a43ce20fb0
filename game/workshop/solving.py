"""Running a solver so that it obeys a maze's rules, or refusing one that cannot."""

from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.solvers import NO_ROUTE, SOLVED, SOLVERS, Attempt
from game.maze.steps import FRONTIER, MARK, TELL, Steps
from game.play.rules.state_machine import StateMachine
from game.play.rules.state_search import best_route


def attempt(solver: str, grid: Grid, start: int, goals: list[int], limits: Limits) -> Attempt:
    """Raises MazeError for a solver that cannot follow the maze's rules."""
    solver = SOLVERS.check(solver)
    if not grid.rules:
        return Attempt(solver, grid, start, goals, limits)
    if solver != "bfs":
        what = StateMachine(grid).rules[0].ability
        raise MazeError(f"{SOLVERS.title(solver)} cannot {what}. Only bfs follows that rule.")
    grid = grid.copy()
    grid.start, grid.exits = start, goals
    return _RuleSearch(grid, limits)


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
