"""All the walls of a plan at once, with numpy. CPython only: ulab has no 32-bit integers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from game.maze.random import HALVING, chamber_draws
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from game.maze.cells import Rect
    from game.maze.generators.habuc.plan import Plan

    Flags = NDArray[np.uint8]

# Chambers divided together. More would spill out of the processor's cache, and a whole depth of a
# 10,000x10,000 maze would take gigabytes.
BATCH = 16384


def all_at_once(plan: Plan) -> bytearray:
    """The open-side masks of every cell."""
    row = plan.width
    east, south = np.zeros(plan.size, np.uint8), np.zeros(plan.size, np.uint8)
    # A corridor marks only its two end cells. One running parity then opens all that lie between.
    across, down = np.zeros(plan.size, np.uint8), np.zeros(plan.size, np.uint8)
    stack = [np.array(_steered_rooms(plan, east, south), np.uint32).T.copy()]
    while stack:
        rooms = stack.pop()
        if rooms.shape[1] > 4 * BATCH:
            stack.extend(np.array_split(rooms, rooms.shape[1] // BATCH // 2, axis=1))
            continue
        x, y, width, height = rooms
        wide, tall = width > 1, height > 1
        corner = y * row + x
        for corridor, marks, length, stride in (
            (wide > tall, across, width, 1),
            (tall > wide, down, height, row),
        ):
            which = corridor.nonzero()[0]
            first = corner.take(which).astype(np.intp)
            marks[first] = 1
            marks[first + (length.take(which) - 1) * stride] = 1
        chambers = rooms.take((wide & tall).nonzero()[0], axis=1)
        if chambers.size:
            stack.append(_divide(plan, chambers, east, south))

    east |= np.bitwise_xor.accumulate(across, out=across)
    lines = down.reshape(plan.height, row)
    for above, line in zip(lines, lines[1:]):  # much faster than accumulating down the columns
        line ^= above
    south |= down
    cells = bytearray(plan.size)
    masks = np.frombuffer(cells, np.uint8)
    masks |= np.multiply(east, EAST, out=across)
    masks[1:] |= np.multiply(east, WEST, out=across)[:-1]
    masks |= np.multiply(south, SOUTH, out=across)
    masks[row:] |= np.multiply(south, NORTH, out=across)[:-row]
    return cells


def _steered_rooms(plan: Plan, east: Flags, south: Flags) -> list[Rect]:
    """Open the doors of the few chambers that steering affects. Gives the rooms left to divide."""
    plain, stack = [], [(plan.whole, plan.steered)]
    opened = (east.data, south.data)
    while stack:
        chamber, ends = stack.pop()
        if ends is None or chamber[2] == 1 or chamber[3] == 1:
            plain.append(chamber)
            continue
        rooms, doors, shut = cut = plan.cut(chamber, ends)
        for arm in range(4):
            if arm != shut and doors[arm] >= 0:
                opened[arm & 1][doors[arm] + min(plan.through[arm], 0)] = 1
        stack += [pair for pair in zip(rooms, plan.room_ends(cut, ends)) if min(pair[0][2:])]
    return plain


def _divide(
    plan: Plan, chambers: NDArray[np.uint32], east: Flags, south: Flags
) -> NDArray[np.uint32]:
    """`Plan.cut` for many chambers: opens their doors and gives their rooms."""
    row = plan.width
    x, y, width, height = chambers
    left, top, roll, at_north, at_east, at_south, at_west = chamber_draws(
        plan.keys, x, y, width, height, plan.cuts
    )
    shut = roll & 3
    cross_x, cross_y = x + left, y + top
    above = (cross_y - 1) * row
    right, bottom = width - left, height - top
    doors = (
        (east, (y + at_north) * row + cross_x - 1),
        (south, above + cross_x + at_east),
        (east, (cross_y + at_south) * row + cross_x - 1),
        (south, above + x + at_west),
    )
    rooms = [x, cross_x, cross_x, x, y, y, cross_y, cross_y]
    rooms += [left, right, right, left, top, top, bottom, bottom]
    divided = np.concatenate(rooms).reshape(4, -1)
    if plan.cuts != HALVING:
        for arm, (sides, cells) in enumerate(doors):
            sides[cells.astype(np.intp)] = shut != arm
        return divided
    crossed, only = (right > 0) & (bottom > 0), np.where(bottom > 0, 3, 0)
    for arm, (sides, cells) in enumerate(doors):
        sides[cells[np.where(crossed, shut != arm, only == arm)].astype(np.intp)] = 1
    return divided.compress(divided[2] * divided[3] > 0, axis=1)
