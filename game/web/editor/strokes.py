"""Works out which walls a click or a drag touches. This is pure geometry, with no DOM."""

import math
from typing import TypeAlias

from game.maze.cells import NOWHERE, Place
from game.maze.shapes.shape import Shape

Wall: TypeAlias = tuple[int, int]  # the cells on its two sides

# A drag is followed in steps of this many cell widths, so that a quick one misses nothing.
DRAG_STEP = 0.15
# A pointer is at a post (a cell's corner) within this fraction of the way to the next post.
NEAR_POST = 0.45
# A click is on a wall within this many cell widths of it.
NEAR_WALL = 0.3
_AROUND = [(math.cos(a), math.sin(a)) for a in [math.radians(25 + 60 * k) for k in range(6)]]


def _distance(a: Place, b: Place) -> float:
    return math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2)


def places_between(a: Place, b: Place) -> list[Place]:
    """Return evenly spaced points on the line from `a` to `b`, without `a` and with `b`."""
    steps = 1 + int(_distance(a, b) / DRAG_STEP)
    fractions = [step / steps for step in range(1, steps + 1)]
    return [
        (a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction) for fraction in fractions
    ]


def _sides(shape: Shape, cell: int) -> list[tuple[Place, Place]]:
    corners = shape.corners(cell)
    return list(zip(corners, corners[1:] + corners[:1]))


def _cells_around(shape: Shape, place: Place, radius: float) -> list[int]:
    found = [shape.cell_at(place[0] + x * radius, place[1] + y * radius) for x, y in _AROUND]
    return sorted({cell for cell in found if cell >= 0})


def wall_at(shape: Shape, place: Place) -> Wall | None:
    """Return the inner wall, open or closed, that a click at this place is on, if any."""
    cell, distances = shape.cell_at(place[0], place[1]), []
    if cell < 0:
        return None
    for side, ((x, y), (to_x, to_y)) in enumerate(_sides(shape, cell)):
        across, down = to_x - x, to_y - y
        along = ((place[0] - x) * across + (place[1] - y) * down) / (across**2 + down**2)
        along = max(0, min(1, along))
        distances.append((_distance(place, (x + along * across, y + along * down)), side))
    distance, side = min(distances)
    other = shape.beside(cell, side)
    return (cell, other) if distance < NEAR_WALL and other >= 0 else None


class Digging:
    """Follows a drag from cell to cell, which opens the walls that it crosses."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._bridges = {cell for cell, _ in shape.crossings}
        self._last = self._before = NOWHERE

    def visit(self, place: Place) -> list[Wall]:
        """Move the drag to a place, and return the walls that it crossed on the way."""
        shape, cell = self._shape, self._last
        target = shape.cell_at(place[0], place[1])
        if target == cell:
            return []
        before, self._before, self._last = self._before, cell, target
        if cell < 0 or target < 0:
            return []
        if cell in self._bridges and before >= 0 and shape.side_to(before, target) >= 0:
            return [(before, target)]  # the drag passed under the bridge
        walls = []
        while cell != target:  # a drag that cuts a corner takes several steps
            ahead = [cell + stride for stride in shape.strides(cell)]
            step = target if target in ahead else min(ahead, key=lambda c: shape.apart(c, target))
            if shape.apart(step, target) >= shape.apart(cell, target):
                return []  # no neighbour is nearer, as at the side of a bridge
            walls.append((cell, step))
            cell = step
        return walls


class Walling:
    """Follows a drag from post to post, which builds walls. A post is a corner of a cell."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._post: Place | None = None

    def visit(self, place: Place) -> list[Wall]:
        """Move the drag to a place, and return the inner walls that it ran along on the way."""
        post, target = self._post, self._post_at(place)
        if target is None:
            return []
        self._post, walls = target, []
        # A drag that skips a post takes several steps.
        while post and _distance(post, target) > 0.01:
            # In a tie, prefer the side that has a neighbour: along a bridge, only the cell
            # beside it is linked to the passage underneath.
            end, cell, other = min(
                self._sides_at(post), key=lambda w: (_distance(w[0], target), -w[2])
            )
            if _distance(end, target) >= _distance(post, target):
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
                found += [(_distance(place, end), _distance(a, b), end) for end in (a, b)]
        if not found:
            return None
        distance, length, post = min(found)
        return post if distance < NEAR_POST * length else None

    def _sides_at(self, post: Place) -> list[tuple[Place, int, int]]:
        """Return the far end and the two cells of every side that ends at a post."""
        shape, found = self._shape, []
        for cell in _cells_around(shape, post, 0.2):
            for side, (a, b) in enumerate(_sides(shape, cell)):
                for near, far in ((a, b), (b, a)):
                    if _distance(near, post) < 0.01:
                        found.append((far, cell, shape.beside(cell, side)))
        return found
