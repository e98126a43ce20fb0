"""Habuc's algorithm on cells of any shape, where a cut may leave any number of rooms.

Two cuts along the shape's own lines split a chamber by position. Each connected piece is a room, so
there may be fewer than four or more. Doors join the rooms into a tree, which settles the rooms from
entrance to exit, and those are cut in turn as in the paper. Once every room is a single cell, the
doors on the route are the route. Only a chamber's empty floor is explored, never the maze.
"""

from collections.abc import Generator
from typing import TypeAlias

from game.maze.cells import NOWHERE, numbers
from game.maze.generators.area import Area
from game.maze.steps import AREA, BATCH, DIM, FRONTIER, LINK, LIT, PLAIN, TELL, Step, Steps

Door: TypeAlias = tuple[int, int]  # the cells on its two sides
# The part of a route within one chamber: the whole route's doors so far, as a map from near cell
# to far cell, and the cells by which it enters and leaves this chamber.
Leg: TypeAlias = tuple[dict[int, int], int, int]
Chamber: TypeAlias = tuple[list[int], list[Leg]]
Borders: TypeAlias = list[tuple[int, int, list[Door]]]  # two rooms, and the walls between them


def divide(area: Area, ends: list[tuple[int, int]], walls: int = 2) -> Steps:
    """Build the maze, and record the route between each pair of `ends`."""
    return _Division(area, walls).run(ends)


class _Division:
    def __init__(self, area: Area, walls: int) -> None:
        self._area = area
        # A chamber this many times as long as it is wide gets only one wall, across it. Without
        # this the outer rings of a circle would be little but long arcs.
        self._slender_ratio = 1 if walls == 1 else 2 if area.even else 4
        self._near = area.near()
        size = area.grid.size
        self._across, self._down = numbers(size), numbers(size)
        # Each room gets a new number, so one comparison tells the latest rooms from the rest.
        self._room, self._rooms = numbers(size), 1
        # An animation shows the route to the first exit. These hold its doors, and the grid cell by
        # which it enters each area cell. Grid cells and area cells differ on a weave.
        self._shown_doors: dict[int, int] = {}
        self._entered: dict[int, int] = {}

    def run(self, ends: list[tuple[int, int]]) -> Steps:
        area, cells = self._area, list(self._area.cells)
        for cell in cells:
            self._across[cell], self._down[cell] = area.grid.shape.lattice(cell)
            if cell & BATCH == BATCH and not area.watched:
                yield TELL, (), ""
        legs: list[Leg] = [({}, start, goal) for start, goal in ends]
        if area.watched:
            yield self._show_empty_chamber(cells, legs)
        depth: list[Chamber] = [(cells, legs)] if legs else []
        rest: list[Chamber] = [] if legs else [(cells, [])]
        while depth:  # One depth of recursion at a time, so that the route is refined evenly.
            deeper: list[Chamber] = []
            for chamber in depth:
                for room in (yield from self._cut(chamber, FRONTIER)):
                    (deeper if room[1] else rest).append(room)
            depth = deeper
        if legs:
            yield TELL, (), "Only single cells are lit. Joining them gives the shortest route."
        for doors, cell, goal in legs:
            route = [cell]
            while route[-1] != goal:
                route.append(doors[route[-1]])
            area.record(route)
        while rest:
            chamber = rest.pop()
            # Nearly half of all chambers have two cells, and only one possible door.
            if len(chamber[0]) == 2 and not area.watched:
                self._mark_quarters(chamber[0])  # called only to use up the same random numbers
                self._room[chamber[0][0]] = self._room[chamber[0][1]] = 0
                yield area.join(chamber[0][0], chamber[0][1])
            else:
                rest += yield from self._cut(chamber, DIM if legs else PLAIN)

    def _cut(self, chamber: Chamber, role: int) -> Generator[Step, None, list[Chamber]]:
        """Divide a chamber, and return those of its rooms that are still to be divided."""
        area, (cells, legs) = self._area, chamber
        if len(cells) == 1:
            return []
        self._mark_quarters(cells)
        first = self._rooms
        rooms, borders = yield from self._find_rooms(cells)
        if area.watched:
            yield self._show_walls(cells, borders, len(rooms), role)
        ends = [self._room[cell] - first for cell in legs[0][1:]] if legs else []
        doors = self._pick_doors(borders, len(rooms), ends)
        opened = [area.join(a, b) for a, b in doors]
        if area.watched:
            count = "A door opens" if len(doors) == 1 else f"{len(doors)} doors open"
            shade = [(AREA, area.covered(cells), role)]
            yield TELL, shade, count + ", which leaves one way between any two rooms."
        else:
            yield from opened
        inner: list[list[Leg]] = [[] for _ in rooms]
        for links, entrance, exit_ in legs:
            for near, far in self._compulsory(doors, entrance, exit_):
                inner[self._room[near] - first].append((links, entrance, near))
                links[near] = entrance = far
            inner[self._room[exit_] - first].append((links, entrance, exit_))
        if legs and area.watched:
            yield self._show_route_rooms(rooms, inner, doors)
        return [room for room in zip(rooms, inner) if len(room[0]) > 1]

    def _mark_quarters(self, cells: list[int]) -> None:
        """Mark each cell with the quarter that it lies in, from -1 to -4."""
        across, down, room = self._across, self._down, self._room
        columns, rows = [across[cell] for cell in cells], [down[cell] for cell in cells]
        left, right, top, bottom = min(columns), max(columns), min(rows), max(rows)
        height = len(set(rows))  # The chamber's average width is `len(cells) / height`.
        if len(cells) > self._slender_ratio * height * height:
            top = bottom
        elif height * height >= self._slender_ratio * len(cells):
            left = right
        x, y = self._pick_line(left, right), self._pick_line(top, bottom)
        for cell in cells:
            room[cell] = (-1 if across[cell] <= x else -2) - (0 if down[cell] <= y else 2)

    def _pick_line(self, low: int, high: int) -> int:
        """Choose where to cut, and return the last column or row before the cut."""
        length = high - low + 1
        if length < 3:
            return low
        least = (2 * length + 2) // 5 if self._area.even else 1
        return low + least - 1 + self._area.random.below(length - 2 * least + 1)

    def _find_rooms(
        self, cells: list[int]
    ) -> Generator[Step, None, tuple[list[list[int]], Borders]]:
        near, room, first = self._near, self._room, self._rooms
        rooms: list[list[int]] = []
        borders: Borders = []
        for seed in cells:
            quarter = room[seed]
            if quarter > 0:
                continue
            number, piece = first + len(rooms), [seed]
            room[seed] = number
            walls: dict[int, list[Door]] = {}  # keyed by the earlier room that they border on
            for cell in piece:  # The list grows during the loop.
                for stride in near[cell]:
                    other = room[cell + stride]
                    if other == quarter:
                        room[cell + stride] = number
                        piece.append(cell + stride)
                    elif first <= other < number:
                        if other not in walls:
                            walls[other] = []
                            borders.append((other - first, len(rooms), walls[other]))
                        walls[other].append((cell + stride, cell))
                if cell & BATCH == BATCH and not self._area.watched:
                    yield TELL, (), ""
            rooms.append(piece)
        self._rooms += len(rooms)
        return rooms, borders

    def _pick_doors(self, borders: Borders, rooms: int, ends: list[int]) -> list[Door]:
        """Choose doors that join the rooms into a tree.

        As in the paper, a route is made direct or winding by opening or shutting the wall between
        its first room and its last.
        """
        random, steer = self._area.random, self._area.steer
        if len(borders) >= rooms:  # Some borders must stay shut, or there would be a loop.
            borders = [borders[k] for k in random.shuffling(list(range(len(borders))))]
            if steer != "normal" and ends:
                between = [border for border in borders if list(border[:2]) == sorted(ends)]
                others = [border for border in borders if border not in between]
                borders = between + others if steer == "direct" else others + between
        group, doors = list(range(rooms)), []
        for a, b, walls in borders:
            one, other = group[a], group[b]
            if one != other:
                group = [one if member == other else member for member in group]
                doors.append(walls[random.below(len(walls)) if len(walls) > 1 else 0])
        return doors

    def _compulsory(self, doors: list[Door], entrance: int, exit_: int) -> list[Door]:
        """Return the doors from the entrance's room to the exit's, each as (near, far)."""
        room = self._room
        towards_exit = {room[exit_]: (NOWHERE, NOWHERE)}
        while room[entrance] not in towards_exit:
            for a, b in doors:
                if (room[a] in towards_exit) != (room[b] in towards_exit):
                    near, far = (b, a) if room[a] in towards_exit else (a, b)
                    towards_exit[room[near]] = (near, far)
        chain = [towards_exit[room[entrance]]]
        while chain[-1][0] != NOWHERE:
            chain.append(towards_exit[room[chain[-1][1]]])
        return chain[:-1]

    # The steps below are needed only when the build is animated.

    def _show_empty_chamber(self, cells: list[int], legs: list[Leg]) -> Step:
        area = self._area
        area.grid.cells[:] = area.grid.unwalled()
        steps: list[Step] = [(AREA, area.covered(cells), LIT if legs else PLAIN)]
        if not legs:
            return TELL, steps, "One empty chamber."
        self._shown_doors, self._entered[legs[0][1]] = legs[0][0], area.grid.start
        steps.append((LINK, area.grid.start, area.grid.exits[0]))
        return TELL, steps, "One empty chamber. Its entrance and exit are the first key points."

    def _show_walls(self, cells: list[int], borders: Borders, rooms: int, role: int) -> Step:
        for _, _, walls in borders:
            for a, b in walls:
                self._area.separate(a, b)
        covered = self._area.covered(cells)
        what = "room off the route" if role == DIM else "chamber"
        caption = f"Walls cut a {what} of {len(covered):,} cells into {rooms} rooms."
        return TELL, [(AREA, covered, FRONTIER)], caption

    def _show_route_rooms(
        self, rooms: list[list[int]], inner: list[list[Leg]], doors: list[Door]
    ) -> Step:
        area, links = self._area, self._shown_doors
        for near, far in doors + [(b, a) for a, b in doors]:
            if links.get(near) == far:
                self._entered[far] = area.door(near, far)[1]
        steps: list[Step] = []
        for cells, legs in zip(rooms, inner):
            steps.append((AREA, area.covered(cells), LIT if legs else DIM))
            for own, entrance, exit_ in legs:
                if own is links:
                    out = area.door(exit_, links[exit_]) if exit_ in links else area.grid.exits[:1]
                    points = [self._entered[entrance]] + list(out)
                    steps += [(LINK, a, b) for a, b in zip(points, points[1:]) if a != b]
        lit = sum([bool(legs) for legs in inner])
        if lit == 1:
            return TELL, steps, "Entrance and exit share one room. The others dim."
        return TELL, steps, f"The route must pass {lit} of the rooms. Its doors become key points."
