"""Animates one solver on one maze view, and describes its progress and result."""

from game.maze.cells import NOWHERE
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.solvers import NOT_FOUND
from game.maze.steps import TELL
from game.play.runs.score import score
from game.play.text.plurals import counted
from game.web.board.maze_view import MazeView
from game.workshop.solving import StateSearch, attempt


class SolverView:
    def __init__(self, solver: str, maze_view: MazeView, grid: Grid, par: int | None) -> None:
        self.solver = solver
        self._par = par
        self._error = ""
        self.maze_view = maze_view
        self.done = False
        maze_view.load(grid)
        try:
            self._attempt = attempt(solver, grid, grid.start, grid.exits, PAGE, watched=True)
            self._steps = self._attempt.steps()
        except MazeError as error:
            self.done, self._error = True, str(error)

    def advance(self) -> bool:
        if not self.done:
            try:
                step = next(self._steps)
                if isinstance(self._attempt, StateSearch):
                    self.maze_view.state = self._attempt.state
                if step[0] != TELL:  # a solver's TELL step has nothing to draw
                    self.maze_view.apply(step)
            except StopIteration:
                self.done, self.maze_view.head, self.maze_view.state = True, NOWHERE, None
                if self._attempt.moves is not None:
                    self.maze_view.set_route(list(self._attempt.walk))
            except MazeError as error:
                self.done, self._error = True, str(error)
        return not self.done

    def status(self) -> str:
        if self._error:
            return self._error
        result, par = self._attempt, self._par
        visited = f"{counted(result.visited, 'cell')} visited."
        if isinstance(result, StateSearch):
            visited = (
                f"{counted(result.states, 'state')} searched, in {counted(result.visited, 'cell')}."
            )
        if not self.done:
            return visited
        if result.moves is not None and par is not None:
            moves = counted(result.moves, "move")
            return f"{visited} {moves} against par {par}: score {score(par, result.moves)}."
        if result.status == NOT_FOUND:
            return f"{visited} There is a route, but this method cannot find it."
        return f"{visited} There is no route."
