"""The walls of one rectangle of a square Habuc maze, made without building the rest."""

from game.maze.cells import Rect
from game.maze.generators.habuc.plan import Plan
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST
from game.maze.steps import Work

# For each arm, the side that its door opens in the cell before it.
_NEAR_SIDE = (EAST, SOUTH, WEST, NORTH)
_OFF_ROUTE = (None, None, None, None)


def window(plan: Plan, rect: Rect) -> bytearray:
    """Return the masks of open sides for the cells in `rect`, row by row."""
    left, top, columns, rows = rect
    right, bottom, row = left + columns, top + rows, plan.width
    masks = bytearray(columns * rows)
    stack = [(plan.whole, plan.steered)]
    while stack:
        chamber, ends = stack.pop()
        x, y, width, height = chamber
        if height == 1:
            base, last = (y - top) * columns - left, x + width - 1
            for i in range(max(x, left), min(last + 1, right)):
                masks[base + i] |= EAST if i == x else WEST if i == last else EAST | WEST
        elif width == 1:
            base, last = x - left - top * columns, y + height - 1
            for i in range(max(y, top), min(last + 1, bottom)):
                masks[base + i * columns] |= (
                    SOUTH if i == y else NORTH if i == last else NORTH | SOUTH
                )
        else:
            cut = plan.cut(chamber, ends)
            rooms, doors, shut = cut
            inner = plan.room_ends(cut, ends) if ends else _OFF_ROUTE
            for k in range(4):
                if k != shut and doors[k] >= 0:
                    cell = doors[k]
                    for side in (k, k ^ 2):
                        x, y = cell % row, cell // row
                        if left <= x < right and top <= y < bottom:
                            masks[(y - top) * columns + x - left] |= _NEAR_SIDE[side]
                        cell += plan.through[k]
                x, y, width, height = rooms[k]
                overlaps = x < right and y < bottom and x + width > left and y + height > top
                if overlaps and width * height > 1:
                    stack.append((rooms[k], inner[k]))
    return masks


def all_by_bands(plan: Plan) -> Work[bytearray]:
    """Return the masks of every cell, computed a few rows at a time."""
    cells, rows = bytearray(), max(4, 1024 // plan.width)
    for top in range(0, plan.height, rows):
        cells += window(plan, (0, top, plan.width, min(rows, plan.height - top)))
        yield top / plan.height
    return cells
