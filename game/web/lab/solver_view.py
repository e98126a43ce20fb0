"""One solver at work on one stage."""

from __future__ import annotations

from game.maze.cells import NOWHERE
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.solvers import NOT_FOUND
from game.maze.steps import TELL
from game.play.runs.score import score
from game.play.text.spoken_text import counted
from game.web.board.maze_view import MazeView
from game.workshop.solving import attempt


class SolverView:
    def __init__(self, solver: str, stage: MazeView, grid: Grid, par: int | None) -> None:
        self._par = par
        self._refusal = ""
        self.stage = stage
        self.done = False
        stage.load(grid)
        try:
            self._attempt = attempt(solver, grid, grid.start, grid.exits, PAGE)
            self._steps = self._attempt.steps()
        except MazeError as error:
            self.done, self._refusal = True, str(error)

    def advance(self) -> bool:
        if not self.done:
            try:
                step = next(self._steps)
                if step[0] != TELL:  # a solver's TELL only marks time
                    self.stage.apply(step)
            except StopIteration:
                self.done, self.stage.head = True, NOWHERE
                if self._attempt.moves is not None:
                    self.stage.set_route(list(self._attempt.walk))
            except MazeError as error:
                self.done, self._refusal = True, str(error)
        return not self.done

    def status(self) -> str:
        if self._refusal:
            return self._refusal
        tried, par = self._attempt, self._par
        visited = f"{counted(tried.visited, 'cell')} visited."
        if not self.done:
            return visited
        if tried.moves is not None and par is not None:
            moves = counted(tried.moves, "move")
            return f"{visited} {moves} against par {par}: score {score(par, tried.moves)}."
        if tried.status == NOT_FOUND:
            return f"{visited} There is a route, but this method cannot find it."
        return f"{visited} There is no route."
