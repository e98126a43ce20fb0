"""The walls of a square Habuc maze as SVG path data, made without looking at any cell."""

from game.maze.generators.habuc.plan import Plan
from game.maze.random import HALVING, chamber_draws
from game.maze.steps import Work


def can_draw(plan: Plan) -> bool:
    """Return whether `wall_lines` can draw this plan.

    It cannot if the route decides which arms are shut, or if a cut may be a single wall.
    """
    return not plan.steered and plan.cuts != HALVING


def wall_lines(plan: Plan) -> Work[str]:
    """Return path data for all the walls. Each open arm has a gap of one cell at its door."""
    keys, cuts, width, height = plan.keys, plan.cuts, plan.width, plan.height
    pieces = ["M0 0h%dv%dh-%dz" % (width, height, width)]
    chambers = [plan.whole]
    for x, y, width, height in chambers:  # The list grows during the loop.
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


# Path templates for a chamber's two walls, indexed by the arm that is shut. A door is a move (`m`)
# of one cell, and on the shut arm it is a line (`l`) instead.
_CROSSES = [
    "M%%d %%dv%%d%s0 1V%%d%s0 1V%%dM%%d %%dh%%d%s1 0H%%d%s1 0H%%d"
    % tuple(["l" if arm == shut else "m" for arm in (0, 2, 3, 1)])
    for shut in range(4)
]
