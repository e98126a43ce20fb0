"""All the walls of a plan as path data, straight from its cuts, with no cell looked at."""

from __future__ import annotations

from game.maze.generators.habuc.plan import Plan
from game.maze.random import HALVING, chamber_draws
from game.maze.steps import Work


def can_draw(plan: Plan) -> bool:
    """Not where the route decides which arms are shut, nor where a cut may be a single wall."""
    return not plan.steered and plan.cuts != HALVING


def wall_lines(plan: Plan) -> Work[str]:
    """Each arm runs from one corner to the next, and stops for one cell at its door."""
    keys, cuts, width, height = plan.keys, plan.cuts, plan.width, plan.height
    pieces = ["M0 0h%dv%dh-%dz" % (width, height, width)]
    chambers = [plan.whole]
    for x, y, width, height in chambers:  # grows
        left, top, roll, north, east, south, west = chamber_draws(keys, x, y, width, height, cuts)
        cross_x, cross_y, shut = x + left, y + top, roll & 3
        right, bottom = width - left, height - top
        pieces.append(
            _CROSSES[shut]
            % (
                cross_x,
                y,
                north,
                cross_y + south,
                y + height,
                x,
                cross_y,
                west,
                cross_x + east,
                x + width,
            )
        )
        if top > 1:
            if left > 1:
                chambers.append((x, y, left, top))
            if right > 1:
                chambers.append((cross_x, y, right, top))
        if bottom > 1:
            if left > 1:
                chambers.append((x, cross_y, left, bottom))
            if right > 1:
                chambers.append((cross_x, cross_y, right, bottom))
        if not len(pieces) & 127:
            yield 0.5
    return "".join(pieces)


# By the arm that is shut: a door is a move, and the same step drawn shuts it.
_CROSSES = [
    "M%%d %%dv%%d%s0 1V%%d%s0 1V%%dM%%d %%dh%%d%s1 0H%%d%s1 0H%%d"
    % tuple(["l" if arm == shut else "m" for arm in (0, 2, 3, 1)])
    for shut in range(4)
]
