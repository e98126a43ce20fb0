"""Habuc's algorithm on square cells. A `Plan` can work out any part of the maze on demand.

From Ciprian Habuc, "Shortest Path" (2009). Two perpendicular walls cut a chamber into four rooms,
numbered clockwise. Arm k is the piece of wall between room k and the next:

    +-----+-------+
    |  0  0   1   |      Three arms get a door and one stays shut, so the rooms form a chain.
    +--3--+---1---+      The compulsory rooms, those from the entrance to the exit, are then
    |  3  2   2   |      known without a search. Each is cut in turn; the rest get plain division.
    +-----+-------+

A chamber's random choices come from a hash of its rectangle, so chambers can be visited in any
order, or skipped.
"""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from game.maze.cells import NOWHERE, Rect
from game.maze.random import EVEN, HALVING, PAPER, Keys, chamber_draws

Ends: TypeAlias = tuple[int, int]  # the entrance and the exit of a chamber
# The four rooms, the cell on the near side of each arm's door (going clockwise), the shut arm.
Cut: TypeAlias = tuple[tuple[Rect, ...], tuple[int, ...], int]


class Plan:
    """A whole maze in a few numbers, from which any chamber can be worked out."""

    def __init__(
        self, keys: Keys, width: int, height: int, ends: Ends, route: str, even: bool
    ) -> None:
        self.width, self.height, self.size = width, height, width * height
        # Four even rooms keep their chamber's proportions, so an oblong maze would end in stripes.
        oblong = 2 * max(width, height) > 3 * min(width, height)
        self.cuts = PAPER if not even else HALVING if oblong else EVEN
        self.keys = keys
        self.whole = (0, 0, width, height)
        self.ends = ends
        self.route = route
        self.steered = None if route == "normal" else ends  # the ends that walls depend on
        self.through = (1, width, -1, -width)  # the step through each arm's door, clockwise

    def cut(self, chamber: Rect, ends: Ends | None) -> Cut:
        """Pick a chamber's two walls and three doors. `ends` is None off the route."""
        x, y, width, height = chamber
        left, top, roll, north, east, south, west = chamber_draws(
            self.keys, x, y, width, height, self.cuts
        )
        right, bottom, cross_x, cross_y = width - left, height - top, x + left, y + top
        rooms = (
            (x, y, left, top),
            (cross_x, y, right, top),
            (cross_x, cross_y, right, bottom),
            (x, cross_y, left, bottom),
        )
        row = self.width
        doors = (
            (y + north) * row + cross_x - 1,
            (cross_y - 1) * row + cross_x + east,
            (cross_y + south) * row + cross_x,
            cross_y * row + x + west,
        )
        if not bottom:  # one wall, so one door
            return rooms, (doors[0], NOWHERE, NOWHERE, NOWHERE), 2
        if not right:
            return rooms, (NOWHERE, NOWHERE, NOWHERE, doors[3]), 1
        shut = roll & 3
        if ends and self.steered:
            shut = self._steer(self._room(rooms, ends[0]), self._room(rooms, ends[1]), roll)
        return rooms, doors, shut

    def _steer(self, first: int, last: int, roll: int) -> int:
        """Choose the arm to shut so that the route is direct or winding.

        There is a short and a long way round only if the first and last rooms are adjacent.
        """
        shut = roll & 3
        if (last - first) & 1:
            between = first if (last - first) & 3 == 1 else last
            if self.route == "winding":
                return between
            if shut == between:
                return (between + 1 + (roll >> 2)) & 3
        return shut

    def _room(self, rooms: tuple[Rect, ...], cell: int) -> int:
        corner = rooms[2]
        if cell // self.width < corner[1]:
            return 0 if cell % self.width < corner[0] else 1
        return 3 if cell % self.width < corner[0] else 2

    def compulsory(self, cut: Cut, entrance: int, exit_: int) -> list[tuple[int, int, int]]:
        """Return the rooms from entrance to exit, each as (room, its entrance, its exit).

        This one loop covers all 28 cases.
        """
        rooms, doors, shut = cut
        room, last = self._room(rooms, entrance), self._room(rooms, exit_)
        clockwise = (shut - room) & 3 >= (last - room) & 3
        chain = []
        while room != last:
            if clockwise:
                chain.append((room, entrance, doors[room]))
                entrance = doors[room] + self.through[room]
                room = (room + 1) & 3
            else:
                arm = (room - 1) & 3
                chain.append((room, entrance, doors[arm] + self.through[arm]))
                entrance = doors[arm]
                room = arm
        chain.append((room, entrance, exit_))
        return chain

    def room_ends(self, cut: Cut, ends: Ends | None) -> list[Ends | None]:
        """Return where the route enters and leaves each room, or None for a room it misses."""
        found: list[Ends | None] = [None, None, None, None]
        if ends:
            for room, entrance, exit_ in self.compulsory(cut, ends[0], ends[1]):
                found[room] = (entrance, exit_)
        return found

    def key_points(self, source: int, target: int) -> Iterator[int]:
        """Yield the key points of the only route between two cells, in order and on demand."""
        own_route = (source, target) == self.ends
        stack = [(self.whole, source, target, self.steered)]
        while stack:
            chamber, entrance, exit_, ends = stack.pop()
            if entrance == exit_:
                yield entrance
            elif chamber[2] == 1 or chamber[3] == 1:  # a corridor
                yield entrance
                yield exit_
            else:
                cut = self.cut(chamber, ends)
                # The walls depend on the maze's own route, so any other route, such as a hint, must
                # cut each chamber with the maze's own ends.
                inner = self.room_ends(cut, ends) if ends and not own_route else None
                for room, entrance, exit_ in reversed(self.compulsory(cut, entrance, exit_)):  # noqa: B020
                    steer = inner[room] if inner else ends and (entrance, exit_)
                    stack.append((cut[0][room], entrance, exit_, steer))

    def join(self, key_points: Iterable[int]) -> Iterator[int]:
        """Yield every cell of a route, going in a straight line from each key point to the next."""
        width, here = self.width, -1
        for point in key_points:
            if here < 0:
                yield point
            else:
                stride = 1 if point // width == here // width else width
                if point < here:
                    stride = -stride
                yield from range(here + stride, point + stride, stride)
            here = point
