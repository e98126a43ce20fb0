"""Opens the outer wall at the start and the exits, as mazes on paper do."""

from game.maze.grid import Grid
from game.maze.shapes.shape import FINE
from game.play.rules.route_details import rule_that_changes_moves
from game.play.rules.state_machine import StateMachine


def _outer_holes(grid: Grid) -> set[int]:
    """Return the holes that surround the maze, but not enclosed ones like the middle of an O.

    A maze of tiles has none, because each of its holes is a wall.
    """
    shape, holes = grid.shape, set() if grid.unit == "tiles" else grid.holes
    bridges = dict(shape.crossings)  # A bridge lacks two neighbours even away from the rim.
    waiting = [hole for hole in holes if 0 in shape.strides(hole) and hole not in bridges]
    found = set(waiting)
    while waiting:
        hole = waiting.pop()
        for stride in shape.strides(hole):
            if hole + stride in holes and hole + stride not in found:
                found.add(hole + stride)
                waiting.append(hole + stride)
    return found


def openings(grid: Grid) -> list[tuple[int, int]]:
    """Return (cell, side) for the start and each exit that lies on the outer wall.

    The side is the outer one that faces most directly away from the middle of the maze.
    """
    shape, outside, bridges = grid.shape, _outer_holes(grid), dict(grid.shape.crossings)
    found = []
    for cell in [grid.start] + grid.exits:
        if cell < 0 or cell in bridges:
            continue
        x, y = shape.centre(cell)
        out_x, out_y = x - shape.extent[0] / 2, y - shape.extent[1] / 2
        sides = []
        for side, stride in enumerate(shape.strides(cell)):
            tunnel = bridges and shape.apart(cell, cell + stride) > FINE * FINE
            if not stride or (cell + stride in outside and not tunnel):
                to_x, to_y = shape.middle(cell, side)
                sides.append((round((to_x - x) * out_x + (to_y - y) * out_y, 3), side))
        if sides:
            found.append((cell, max(sides)[1]))
    return found


def opened(grid: Grid) -> Grid:
    """Return a copy with its entrances open. It is only for drawing, since they lead nowhere.

    They stay shut where walls stop a slide or a pursuer, since a gap would seem to change that.
    """
    copy = grid.copy()
    if rule_that_changes_moves(StateMachine(grid)):
        return copy
    for cell, side in openings(grid):
        beyond = grid.shape.beside(cell, side)
        if beyond < 0:
            copy.cells[cell] |= 1 << side
        else:
            copy.join(cell, beyond)
    return copy
