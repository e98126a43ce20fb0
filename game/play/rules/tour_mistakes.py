"""The mistakes of a run with gems or a hammer, found with the fast search of tours.py.

The player's plan is judged one decision at a time: the wall, then the order of the gems, then the
forks. Each is compared with the best that the earlier decisions still allowed. So the costs add up,
and a different plan that is just as good costs nothing.
"""

from game.maze.steps import Work, scale_progress
from game.play.rules.tours import Legs, best_order, measure_legs, tour_length
from game.play.runs.mistakes import Mistake, without_retracing, wrong_turns
from game.play.runs.run import Run

_OTHER_WALL = ("wall", "Not breaking the ringed wall", "Your choice of wall")
_NO_WALL = ("wall", "Not using the hammer on the ringed wall", "Not using the hammer")
_ORDER = ("order", "Taking the ringed gem too soon", "The order of your gems")


def find_mistakes(run: Run) -> Work[list[Mistake]]:
    machine, walk = run.machine, list(run.walk)
    gems = machine.goals(machine.start)
    pickups = sorted([walk.index(gem) for gem in gems])
    kept = yield from scale_progress(without_retracing(walk, set(pickups)), 0, 0.3)
    if len(kept) - 1 == run.par:
        return []
    measuring = measure_legs(machine.walls(run.state), walk[0], gems, False)
    _, fields, legs = yield from scale_progress(measuring, 0.3, 0.8)
    least = tour_length(legs, (yield from scale_progress(best_order(legs), 0.8, 0.85)))
    order = [0] + [gems.index(walk[move]) + 1 for move in pickups] + [len(legs)]
    mistakes = []
    if least > run.par:
        gap = machine.gaps(machine.follow(list(run.course.route()))[-1])[0]
        cause = _OTHER_WALL if machine.gaps(run.state) else _NO_WALL
        mistakes.append(Mistake(cause, least - run.par, gap[0], gap))
    if tour_length(legs, order) > least:
        stop = yield from scale_progress(_first_gem_too_soon(legs, order, least), 0.85, 0.9)
        mistakes.append(Mistake(_ORDER, tour_length(legs, order) - least, gems[stop - 1]))
    for begin, end, stop in zip([0] + pickups, pickups + [len(walk)], order[1:]):
        leg = [walk[move] for move in kept if begin <= move <= end]
        judging = wrong_turns(leg, [fields[stop][cell] for cell in leg])
        mistakes += yield from scale_progress(judging, 0.9, 1)
    return mistakes


def _first_gem_too_soon(legs: Legs, order: list[int], least: int) -> Work[int]:
    """The first stop of a longer tour after which the shortest length was out of reach."""
    for taken in range(1, len(order) - 2):
        rest = [[legs[i][j] for j in order[taken:]] for i in order[taken:-1]]
        still = tour_length(rest, (yield from best_order(rest)))
        if tour_length(legs, order[: taken + 1]) + still > least:
            break
    return order[taken]
