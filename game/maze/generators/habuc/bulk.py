"""Generates whole Habuc mazes at once with numpy. The page cannot: ulab has no 32-bit integers.

Mazes that differ only in their seed lie side by side on one sheet, and their chambers are divided
together. An array of chambers has the rows x, y, width and height. On the route it has two more:
the cells by which the route enters and leaves, in either order.
"""

import hashlib
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from game.maze.generators.habuc.plan import Plan
from game.maze.random import HALVING, chamber_draws
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST

Numbers: TypeAlias = NDArray[Any]  # uint32, except when about to be used as indices
Flags: TypeAlias = NDArray[np.uint8]

# This many chambers are divided together. More would spill out of the processor's cache, and a
# whole depth of a 10,000x10,000 maze would take gigabytes.
BATCH = 16384
ARMS = np.arange(4, dtype=np.uint32)[:, None]


def all_at_once(plan: Plan) -> bytearray:
    """Return the mask of open sides for every cell."""
    sheet = Sheet(plan, [plan.keys])
    if plan.steered:
        sheet.trace(plan.ends[1])
    return sheet.masks()


def keys_of(purpose: str, seeds: Sequence[str]) -> Numbers:
    """Return `Random(purpose, seed).keys()` for each seed, in a third of the time."""
    sha, prefix, first_block = hashlib.sha256, purpose + ":", bytes(4)
    blocks = [sha(sha((prefix + seed).encode()).digest() + first_block).digest() for seed in seeds]
    words = np.frombuffer(b"".join(blocks), "<u2").reshape(-1, 16)[:, :4].astype(np.uint32)
    return (words[:, ::2] << 14 ^ words[:, 1::2]) % 0x3FFFFFFF


class Sheet:
    """The mazes that a plan gives with each pair of `keys`, side by side in one wide grid."""

    def __init__(self, plan: Plan, keys: ArrayLike) -> None:
        self._plan = plan
        self._keys = np.array(keys, np.uint32).T.copy()
        self._count = self._keys.shape[1]
        self._row = self._count * plan.width
        size = self._count * plan.size
        self._east, self._south = np.zeros(size, np.uint8), np.zeros(size, np.uint8)
        self._whole_mazes = np.tile(np.array(plan.whole, np.uint32)[:, None], self._count)
        self._whole_mazes[0] = np.arange(self._count) * plan.width
        self._undivided = [self._whole_mazes]
        self._traced = False

    def solved(self, exits: Sequence[int]) -> tuple[Flags, Flags]:
        """Return the masks and the route to the nearest exit, both indexed by [maze, y, x]."""
        best = self._split_mazes(self.trace(exits[0]))
        masks = self._split_mazes(np.frombuffer(self.masks(), np.uint8))
        for goal in exits[1:]:
            other = self._split_mazes(self.trace(goal))
            shorter = other.sum((1, 2)) < best.sum((1, 2))
            best[shorter] = other[shorter]
        return masks, best

    def _split_mazes(self, cells: Flags) -> Flags:
        return cells.reshape(self._plan.height, self._count, -1).swapaxes(0, 1)

    def trace(self, goal: int) -> Flags:
        """Cut the compulsory rooms from the start to `goal`, and return 1 for each route cell.

        The first call opens the doors on its route. Later calls follow the doors that `masks` left.
        """
        width, carving = self._plan.width, not self._traced
        ends = [end // width * self._row + end % width for end in (self._plan.ends[0], goal)]
        stack = [np.vstack([self._whole_mazes, [self._whole_mazes[0] + end for end in ends]])]
        if carving:
            self._undivided, self._traced = [], True
        route = np.zeros_like(self._east)
        for rooms in _in_batches(stack):
            thin = np.minimum(rooms[2], rooms[3]) == 1
            corridors, chambers = _select(rooms, thin), _select(rooms, ~thin)
            route[self._between(corridors[4], corridors[5])] = 1
            if carving:
                self._undivided.append(corridors[:4])
            if chambers.size:
                rooms, compulsory = self._follow(chambers, carving)
                stack.append(_select(rooms, compulsory))
                if carving:
                    self._undivided.append(_select(rooms[:4], ~compulsory))
        return route

    def _between(self, a: Numbers, b: Numbers) -> Numbers:
        """Return every cell of the straight lines from each `a` to its `b`."""
        first, last = np.minimum(a, b).astype(np.intp), np.maximum(a, b).astype(np.intp)
        stride = np.where(last - first < self._row, 1, self._row)
        lengths = (last - first) // stride + 1
        steps = np.arange(lengths.sum()) - np.repeat(lengths.cumsum() - lengths, lengths)
        cells: Numbers = np.repeat(first, lengths) + steps * np.repeat(stride, lengths)
        return cells

    def _follow(self, chambers: Numbers, carving: bool) -> tuple[Numbers, NDArray[np.bool_]]:
        """Do `Plan.compulsory` for many chambers.

        Return their rooms, and which are on the route.
        """
        row, ends = self._row, chambers[4:]
        rooms, doors, roll = self._cut(chambers[:4])
        end_y = ends // row
        right, below = ends - end_y * row >= rooms[0, 2], end_y >= rooms[1, 2]
        first, last = end_rooms = (right ^ below) + below * np.uint32(2)
        shut = roll & 3
        if not carving:
            is_open = [side.take(door, mode="clip") for side, door in zip(self._sides(), doors)]
            shut = np.argmin(is_open, axis=0).astype(np.uint32)
        elif self._plan.steered:  # as `Plan._steer`
            touch = (last - first) & 1 == 1
            between = np.where((last - first) & 3 == 1, first, last)
            if self._plan.route == "winding":
                shut = np.where(touch, between, shut)
            else:
                shut = np.where(touch & (shut == between), (between + 1 + (roll >> 2)) & 3, shut)
        shut = self._open(rooms, doors, shut, carving)

        # Clockwise from the shut arm the rooms form a chain, of which the route takes one stretch.
        links, end_links = (ARMS - shut - 1) & 3, (end_rooms - shut - 1) & 3
        low, high = np.minimum(*end_links), np.maximum(*end_links)
        entrance, exit_ = np.where(end_links[0] == low, ends, ends[::-1])
        far_sides = np.array([doors[3], doors[0] + 1, doors[1] + row, doors[2]])
        near_sides = np.array([doors[0], doors[1], doors[2] + 1, doors[3] + row])
        entrances = np.where(links == low, entrance, far_sides)
        exits = np.where(links == high, exit_, near_sides)
        rooms = np.concatenate([rooms, [entrances, exits]])
        return rooms.reshape(6, -1), ((low <= links) & (links <= high)).ravel()

    def _cut(self, chambers: Numbers) -> tuple[Numbers, list[Numbers], Numbers]:
        """Do `Plan.cut` for many chambers.

        Return their rooms, the cell to the left of or above each door, and the rolls.
        """
        row, plan = self._row, self._plan
        x, y, width, height = chambers
        keys, own_x = self._keys, x
        if self._count > 1:
            maze = x // plan.width
            keys, own_x = keys.take(maze, axis=1), x - maze * plan.width
        left, top, roll, north, east, south, west = chamber_draws(
            (keys[0], keys[1]), own_x, y, width, height, plan.cuts
        )
        cross_x, cross_y = x + left, y + top
        above = (cross_y - 1) * row
        right, bottom = width - left, height - top
        doors = [
            (y + north) * row + cross_x - 1,
            above + cross_x + east,
            (cross_y + south) * row + cross_x - 1,
            above + x + west,
        ]
        rooms = [x, cross_x, cross_x, x, y, y, cross_y, cross_y]
        rooms += [left, right, right, left, top, top, bottom, bottom]
        return np.concatenate(rooms).reshape(4, 4, -1), doors, roll

    def _sides(self) -> tuple[Flags, ...]:
        return self._east, self._south, self._east, self._south

    def _open(
        self, rooms: Numbers, doors: list[Numbers], shut: Numbers, carving: bool = True
    ) -> Numbers:
        """Open the doors and return the shut arms. A chamber with one wall has no choice of arm."""
        if self._plan.cuts != HALVING:
            for arm, side in enumerate(self._sides() if carving else ()):
                side[doors[arm].astype(np.intp)] = shut != arm
            return shut
        right, bottom = rooms[2:, 2] > 0
        only = np.where(bottom, 3, 0)
        for arm, side in enumerate(self._sides() if carving else ()):
            side[doors[arm][np.where(right & bottom, shut != arm, only == arm)]] = 1
        return np.where(right & bottom, shut, 2 - bottom).astype(np.uint32)

    def masks(self) -> bytearray:
        """Divide the rooms that no route has cut, and return the masks of the whole sheet."""
        row, east, south = self._row, self._east, self._south
        # Mark only the two end cells of each corridor. One cumulative XOR then opens all the walls
        # between them.
        across, down = np.zeros_like(east), np.zeros_like(south)
        stack = self._undivided
        for rooms in _in_batches(stack):
            if self._plan.cuts == HALVING:
                rooms = _select(rooms, rooms[2] * rooms[3] > 0)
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
            chambers = _select(rooms, wide & tall)
            if chambers.size:
                rooms, doors, roll = self._cut(chambers)
                self._open(rooms, doors, roll & 3)
                stack.append(rooms.reshape(4, -1))

        east |= np.bitwise_xor.accumulate(across, out=across)
        lines = down.reshape(-1, row)
        for above, line in zip(lines, lines[1:]):  # much faster than accumulating down the columns
            line ^= above
        south |= down
        cells = bytearray(east.size)
        masks = np.frombuffer(cells, np.uint8)
        masks |= np.multiply(east, EAST, out=across)
        masks[1:] |= np.multiply(east, WEST, out=across)[:-1]
        masks |= np.multiply(south, SOUTH, out=across)
        masks[row:] |= np.multiply(south, NORTH, out=across)[:-row]
        return cells


def _select(rooms: Numbers, chosen: NDArray[np.bool_]) -> Numbers:
    return rooms.take(chosen.nonzero()[0], axis=1)


def _in_batches(stack: list[Numbers]) -> Iterator[Numbers]:
    """Empty a stack that grows meanwhile, yielding arrays that are neither tiny nor too large."""
    while stack:
        rooms = stack.pop()
        while stack and rooms.shape[1] + stack[-1].shape[1] <= 2 * BATCH:
            rooms = np.hstack([rooms, stack.pop()])
        if rooms.shape[1] > 4 * BATCH:
            stack.extend(np.array_split(rooms, rooms.shape[1] // BATCH // 2, axis=1))
        else:
            yield rooms
