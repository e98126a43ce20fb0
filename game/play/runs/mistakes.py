"""Where a finished run parted from the best walk, and what each parting cost.

Retraced steps are slips, and are taken out first. What is left is the player's plan. It is judged
one decision at a time, each against the best that the earlier ones still allowed: the wall, then
the order of the gems, then the forks. So the costs add up, and an equally good plan costs nothing.
"""

from __future__ import annotations

from array import array

from game.maze.cells import NOWHERE
from game.maze.steps import BATCH, Work, scale_progress
from game.play.levels.course import Course
from game.play.par import Legs, Wall, best_order, survey, tour_length
from game.play.runs.run import Run

# Each cause: the kind of loss, its words if the board rings it, and its words if not.
_CAUSES = {
    "other wall": ("wall", "Not breaking the ringed wall", "Your choice of wall"),
    "no wall": ("wall", "Not using the hammer on the ringed wall", "Not using the hammer"),
    "order": ("order", "Taking the ringed gem too soon", "The order of your gems"),
    "fork": ("fork", "The way you took at the ringed fork", "A wrong turn elsewhere"),
    "retraced": ("retraced", "", "Retracing your steps"),
}


class Mistake:
    """Moves beyond par that have one cause."""

    def __init__(self, cause: str, cost: int, cell: int = NOWHERE, gap: Wall | None = None) -> None:
        self.kind, self._ringed, self._plain = _CAUSES[cause]
        self.cost = cost
        self.cell = cell  # where the board marks it; NOWHERE for retraced steps
        self.gap = gap  # for a wall: the cells on either side of the better one
        self.ringed = False  # whether it is the first that has a cell

    @property
    def sentence(self) -> str:
        cause = self._ringed if self.ringed else self._plain
        return f"{cause} cost {self.cost:,} move{'s' if self.cost > 1 else ''}."


def explain(run: Run) -> Work[list[Mistake]]:
    """Largest first. The costs add up to the run's moves less par."""
    if len(run.moves) == run.par:
        return []
    plan, pickups = yield from scale_progress(_without_slips(run), 0, 0.3)
    losses = []
    if len(plan) - 1 > run.par:
        on_demand = run.course.level.on_demand
        judging = _farther_exit(run.course, plan) if on_demand else _judge(run, plan, pickups)
        losses = yield from scale_progress(judging, 0.3, 1)
    losses.append(Mistake("retraced", len(run.walk) - len(plan)))
    by_cost: dict[
        int, list[Mistake]
    ] = {}  # MicroPython's sort would not keep equals in their order
    for loss in losses:
        by_cost.setdefault(loss.cost, []).append(loss)
    losses = [loss for cost in sorted(by_cost, reverse=True) if cost for loss in by_cost[cost]]
    for loss in losses:
        if loss.cell != NOWHERE:
            loss.ringed = True
            break
    return losses


def _without_slips(run: Run) -> Work[tuple[array[int], list[int]]]:
    """The walk without what it retraced for nothing, and the places in that of each new gem."""
    plan, length, pickups, gems = array("i", run.walk), 0, [], list(run.course.gems)
    kept = 1  # so many cells lead to the latest gem, and are never taken back
    for count, cell in enumerate(run.walk):
        if length > kept and plan[length - 2] == cell:
            length -= 1
        else:
            plan[length] = cell
            length += 1
            if cell in gems:
                gems.remove(cell)
                pickups.append(length - 1)
                kept = length
        if count & BATCH == BATCH:
            yield count / len(plan)
    return plan[:length], pickups


def _farther_exit(course: Course, plan: array[int]) -> Work[list[Mistake]]:
    """In a perfect maze a plan can only lose by passing the fork to a nearer exit."""
    losses, place, best = [], 0, course.route()
    left = course.par or 0  # on the best way from `place`
    while place + left < len(plan) - 1:
        next(best)
        while next(best) == plan[place + 1]:
            place, left = place + 1, left - 1
            if not place & BATCH:
                yield place / len(plan)
        onward = yield from scale_progress(course.way_out(plan[place + 1], len(plan)), 0.5, 0.5)
        losses.append(Mistake("fork", len(onward) - left, plan[place]))
        place, left, best = place + 1, len(onward) - 1, iter(onward)
    return losses


def _judge(run: Run, plan: array[int], pickups: list[int]) -> Work[list[Mistake]]:
    course = run.course
    grid = (yield from scale_progress(course.grid(), 0, 0)).copy()
    grid.hammer = 0
    if run.gap:
        grid.join(run.gap[0], run.gap[1])
    fields, legs = yield from scale_progress(survey(grid, grid.ways()), 0, 0.7)
    least = tour_length(legs, (yield from scale_progress(best_order(legs), 0.7, 0.75)))
    order = [0] + [grid.gems.index(plan[place]) + 1 for place in pickups] + [len(legs)]
    losses = []
    if least > run.par:
        gap = _best_gap(course)
        losses.append(Mistake("other wall" if run.gap else "no wall", least - run.par, gap[0], gap))
    if tour_length(legs, order) > least:
        stop = yield from scale_progress(_first_astray(legs, order, least), 0.75, 0.8)
        losses.append(Mistake("order", tour_length(legs, order) - least, grid.gems[stop - 1]))
    marks = [0] + pickups + [len(plan) - 1]
    for begin, end, stop in zip(marks, marks[1:], order[1:]):
        field, astray = fields[stop], False
        for place in range(begin, end):
            lost = 1 + field[plan[place + 1]] - field[plan[place]]
            if lost and astray:  # still on the way from the same fork
                losses[-1].cost += lost
            elif lost:
                losses.append(Mistake("fork", lost, plan[place]))
            astray = lost > 0
            if place & BATCH == BATCH:
                yield 0.8 + 0.2 * place / len(plan)
    return losses


def _best_gap(course: Course) -> Wall:
    """The wall that the best walk breaks, its near cell first."""
    route, side_to = list(course.route()), course.shape.side_to
    return next(
        (a, b) for a, b in zip(route, route[1:]) if not course.sides(a) >> side_to(a, b) & 1
    )


def _first_astray(legs: Legs, order: list[int], least: int) -> Work[int]:
    """The first gem of a longer tour after which the least was out of reach."""
    for taken in range(1, len(order) - 2):
        rest = [[legs[i][j] for j in order[taken:]] for i in order[taken:-1]]
        still = tour_length(rest, (yield from best_order(rest)))
        if tour_length(legs, order[: taken + 1]) + still > least:
            break
    return order[taken]
