"""Habuc's algorithm: recursive division that records the shortest route while it builds.

plan.py is the paper's algorithm, for a rectangle of squares, and rooms.py is the same idea for any
cells. A plan's walls come from window.py on demand, from bulk.py with numpy, or step by step
from captioned_steps.py.
"""

import sys

from game.maze.generators.area import Area
from game.maze.generators.habuc.plan import Plan
from game.maze.generators.habuc.window import all_by_bands
from game.maze.steps import Steps, Work

ABOUT = (
    "Two crossing walls cut a chamber into four rooms, and three doors make a chain of them, so "
    "the rooms between entrance and exit are known at once. Cutting those rooms in turn sharpens "
    "the shortest route with no search, and the others get plain division."
)


def plan_of(area: Area) -> Plan:
    shape = area.grid.shape
    ends = area.ends[0] if area.ends else shape.ends()
    return Plan(area.random.keys(), shape.width, shape.height, ends, area.steer, area.even)


def all_masks(plan: Plan) -> Work[bytearray]:
    """Return the mask of open sides for every cell."""
    # On so few cells, numpy costs more than it saves.
    if sys.implementation.name == "micropython" or plan.size < 900:
        return (yield from all_by_bands(plan))
    from game.maze.generators.habuc.bulk import all_at_once  # deferred: loads numpy

    return all_at_once(plan)


def carve(area: Area, with_route: bool = True) -> Steps:
    if area.is_rectangle():
        from game.maze.generators.habuc import captioned_steps  # deferred: in a later bundle

        plan = plan_of(area)
        return captioned_steps.build_chambers(area.grid, plan, plan.ends if with_route else None)
    from game.maze.generators.habuc.rooms import divide  # deferred: in a later bundle

    return divide(area, area.ends if with_route else [])


def carve_fast(area: Area) -> Work[None]:
    plan = plan_of(area)
    area.grid.cells[:] = yield from all_masks(plan)
    for start, goal in area.ends:
        area.record(list(plan.join(plan.key_points(start, goal))))
        yield 1.0
