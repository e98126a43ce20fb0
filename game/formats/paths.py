"""Walls and routes as SVG path data, in cell units. The canvas and the SVG files both use it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.grid import EAST, NORTH, SOUTH, WEST

if TYPE_CHECKING:
    from game.maze.grid import Frame, Rect


def wall_path(frame: Frame, rect: Rect, masks: bytearray, holes: set[int]) -> str:
    """The walls of a window, joined into long lines.

    A window draws the north and west sides of its cells, and the others only at the maze's edge.
    """
    left, top, columns, rows = rect
    if holes:
        masks = _without_outside(frame, rect, masks, holes)
    pieces = []
    for y, first, side in _lines(top, rows, columns, frame.height, NORTH, SOUTH):
        run = 0
        for x in range(columns):
            if not masks[first + x] & side:
                run += 1
            elif run:
                pieces.append("M%d %dh%d" % (left + x - run, y, run))
                run = 0
        if run:
            pieces.append("M%d %dh%d" % (left + columns - run, y, run))
    for x, first, side in _lines(left, columns, 1, frame.width, WEST, EAST):
        run = 0
        for y in range(rows):
            if not masks[first + y * columns] & side:
                run += 1
            elif run:
                pieces.append("M%d %dv%d" % (x, top + y - run, run))
                run = 0
        if run:
            pieces.append("M%d %dv%d" % (x, top + rows - run, run))
    return "".join(pieces)


def _lines(
    begin: int, count: int, stride: int, edge: int, near: int, far: int
) -> list[tuple[int, int, int]]:
    lines = [(begin + i, i * stride, near) for i in range(count)]
    return lines + [(edge, (count - 1) * stride, far)] if begin + count == edge else lines


def _without_outside(frame: Frame, rect: Rect, masks: bytearray, holes: set[int]) -> bytearray:
    """A hole has a wall only where it meets a cell."""
    masks = bytearray(masks)
    for place in range(len(masks)):
        cell = (rect[1] + place // rect[2]) * frame.width + rect[0] + place % rect[2]
        if cell in holes:
            for direction in range(4):
                other = frame.beside(cell, direction)
                if other < 0 or other in holes:
                    masks[place] |= 1 << direction
    return masks


def route_path(frame: Frame, cells: list[int]) -> str:
    """A line through the middles of cells, without the points at which it runs straight on."""
    width, last = frame.width, len(cells) - 1
    points = [
        "%d.5 %d.5" % (cell % width, cell // width)
        for place, cell in enumerate(cells)
        if place in (0, last)
        or cell - cells[place - 1] != cells[place + 1] - cell
        or frame.span(cells[place - 1], cells[place + 1]) != 2  # key points can lie anywhere
    ]
    return "M" + "L".join(points) if points else ""


def cells_path(frame: Frame, cells: list[int], shape: str = "h1v1h-1z") -> str:
    """`shape`, drawn from the top left corner of each cell. It is the cell itself by default."""
    width = frame.width
    return "".join(["M%d %d%s" % (cell % width, cell // width, shape) for cell in cells])


# The start is a disc and an exit is a diamond, so they differ without colour.
DISC = "m.22 .5a.28 .28 0 1 0 .56 0a.28 .28 0 1 0-.56 0z"
DIAMOND = "m.5 .14l.36 .36l-.36 .36l-.36-.36z"
