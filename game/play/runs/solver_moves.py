"""How many moves a solver that walks, such as the wall follower, needs on a course."""

from game.maze.limits import Limits
from game.maze.solvers import Attempt
from game.maze.steps import Work
from game.play.levels.course import Course


def solver_moves(course: Course, solver: str, limits: Limits) -> Work[int | None]:
    """None if it never gets out. It is sent to the rules' goals in their best order, on foot."""
    grid = yield from course.grid()
    order = course.machine.goals_in_order(list(course.route())) if course.rules else []
    cell, moves = course.start, 0
    for goals in [[goal] for goal in order] + [course.exits]:
        attempt = yield from Attempt(solver, grid, cell, goals, limits).work()
        if attempt.moves is None:
            return None
        cell, moves = attempt.walk[-1], moves + attempt.moves
    return moves
