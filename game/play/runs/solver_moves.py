"""How many moves a solver that walks, such as the wall follower, needs on a course."""

from game.maze.limits import Limits
from game.maze.solvers import Attempt
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.rules.route_details import rule_that_changes_moves


def solver_moves(course: Course, solver: str, limits: Limits) -> Work[int | None]:
    """None if it never gets out. It is sent to the rules' goals in their best order, on foot.

    A walker only ever steps, so it fails where a rule catches it, or makes it slide off its way.
    """
    grid = yield from course.grid()
    order = course.machine.goals_in_order(list(course.route())) if course.rules else []
    cell, moves, machine = course.start, 0, course.machine
    state = machine.start
    for goals in [[goal] for goal in order] + [course.exits]:
        attempt = yield from Attempt(solver, grid, cell, goals, limits).work()
        if attempt.moves is None:
            return None
        if rule_that_changes_moves(machine):
            states = machine.follow(attempt.walk, state)
            if len(states) < len(attempt.walk) or any(map(machine.is_lost, states)):
                return None
            state = states[-1]
        cell, moves = attempt.walk[-1], moves + attempt.moves
    return moves
