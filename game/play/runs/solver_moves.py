"""What the solvers that walk would make of a course."""

from __future__ import annotations

from game.maze.limits import Limits
from game.maze.solvers import Attempt
from game.maze.steps import Work
from game.play.levels.course import Course


def solver_moves(course: Course, solver: str, limits: Limits) -> Work[int | None]:
    """None if it never gets out. It is sent to the gems in their best order, and has no hammer."""
    grid = yield from course.grid()
    route = list(course.route()) if course.gems else []
    order = sorted([(route.index(gem), gem) for gem in course.gems])
    cell, moves = course.start, 0
    for goals in [[gem] for _, gem in order] + [course.exits]:
        attempt = yield from Attempt(solver, grid, cell, goals, limits).work()
        if attempt.moves is None:
            return None
        cell, moves = attempt.walk[-1], moves + attempt.moves
    return moves
