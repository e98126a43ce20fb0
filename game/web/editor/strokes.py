"""What a pointer passes on its way over a shape. It knows nothing of the page."""

from __future__ import annotations

import math
from typing import TypeAlias

from game.maze.cells import NOWHERE, Place
from game.maze.shapes.shape import Shape

Wall: TypeAlias = tuple[int, int]  # the cells on its two sides

STRIDE = 0.15  # a drag is followed in steps of this many cells, so that a quick one misses nothing
NEAR_POST = 0.45  # as a share of the way to the next post
NEAR_WALL = 0.3
_AROUND = [(math.cos(a), math.sin(a)) for a in [math.radians(25 + 60 * k) for k in range(6)]]


def _gap(a: Place, b: Place) -> float:
    return math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2)


def places_between(a: Place, b: Place) -> list[Place]:
    """After `a`, up to and including `b`."""
    steps = 1 + int(_gap(a, b) / STRIDE)
    shares = [step / steps for step in range(1, steps + 1)]
    return [(a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share) for share in shares]


def _sides(shape: Shape, cell: int) -> list[tuple[Place, Place]]:
    corners = shape.corners(cell)
    return list(zip(corners, corners[1:] + corners[:1]))


def _cells_around(shape: Shape, place: Place, radius: float) -> list[int]:
    found = [shape.cell_at(place[0] + x * radius, place[1] + y * radius) for x, y in _AROUND]
    return sorted({cell for cell in found if cell >= 0})


def wall_at(shape: Shape, place: Place) -> Wall | None:
    """The inner wall that a click means, open or not."""
    cell, gaps = shape.cell_at(place[0], place[1]), []
    if cell < 0:
        return None
    for side, ((x, y), (to_x, to_y)) in enumerate(_sides(shape, cell)):
        across, down = to_x - x, to_y - y
        along = ((place[0] - x) * across + (place[1] - y) * down) / (across**2 + down**2)
        along = max(0, min(1, along))
        gaps.append((_gap(place, (x + along * across, y + along * down)), side))
    gap, side = min(gaps)
    other = shape.beside(cell, side)
    return (cell, other) if gap < NEAR_WALL and other >= 0 else None


class Digging:
    """A drag from cell to cell."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._bridges = {cell for cell, _ in shape.crossings}
        self._last = self._before = NOWHERE

    def visit(self, place: Place) -> list[Wall]:
        """The walls that it went through to get here."""
        shape, cell = self._shape, self._last
        target = shape.cell_at(place[0], place[1])
        if target == cell:
            return []
        before, self._before, self._last = self._before, cell, target
        if cell < 0 or target < 0:
            return []
        if cell in self._bridges and before >= 0 and shape.side_to(before, target) >= 0:
            return [(before, target)]  # it went under
        walls = []
        while cell != target:  # more than one step where it cut a corner
            ahead = [cell + stride for stride in shape.strides(cell)]
            step = target if target in ahead else min(ahead, key=lambda c: shape.apart(c, target))
            if shape.apart(step, target) >= shape.apart(cell, target):
                return []  # the side of a bridge
            walls.append((cell, step))
            cell = step
        return walls


class Walling:
    """A drag from post to post. A post is a corner of a cell."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._post: Place | None = None

    def visit(self, place: Place) -> list[Wall]:
        """The inner walls that it went along to get here."""
        post, target = self._post, self._post_at(place)
        if target is None:
            return []
        self._post, walls = target, []
        while post and _gap(post, target) > 0.01:  # more than one step where it missed a post
            # Along a bridge, only the cell beside it knows of the passage below.
            end, cell, other = min(self._leaving(post), key=lambda w: (_gap(w[0], target), -w[2]))
            if _gap(end, target) >= _gap(post, target):
                break
            if other >= 0:
                walls.append((cell, other))
            post = end
        return walls

    def _post_at(self, place: Place) -> Place | None:
        shape = self._shape
        under = shape.cell_at(place[0], place[1])
        found = []
        for cell in [under] if under >= 0 else _cells_around(shape, place, 0.5):
            for a, b in _sides(shape, cell):
                found += [(_gap(place, a), _gap(a, b), a), (_gap(place, b), _gap(a, b), b)]
        if not found:
            return None
        gap, length, post = min(found)
        return post if gap < NEAR_POST * length else None

    def _leaving(self, post: Place) -> list[tuple[Place, int, int]]:
        """For each side that ends at a post: its other end, and the cells that it parts."""
        shape, found = self._shape, []
        for cell in _cells_around(shape, post, 0.2):
            for side, (a, b) in enumerate(_sides(shape, cell)):
                for near, far in ((a, b), (b, a)):
                    if _gap(near, post) < 0.01:
                        found.append((far, cell, shape.beside(cell, side)))
        return found
