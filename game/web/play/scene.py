"""What there is to see of one run: the figures, the trail, the fog, the hint and the route."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST
from game.play.fog import Fog
from game.web.board.layers import Layer

if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from game.maze.steps import Work
    from game.play.course import Course

GLIDE_MS = 85  # for one step; a longer way is covered faster
_SIDES = ((NORTH, 0, 0, 1, 0), (EAST, 1, 0, 1, 1), (SOUTH, 0, 1, 1, 1), (WEST, 0, 0, 0, 1))


def edge(a: int, b: int) -> int:
    """One number for the passage between two cells, whichever way it is walked."""
    return 2 * min(a, b) + (abs(a - b) > 1)


class Figure:
    """The player or the ghost, gliding after the cells that it has already moved to."""

    def __init__(self, width: int, cell: int, stepped: Callable[[int, int], None] | None) -> None:
        self._width = width
        self._stepped = stepped
        self._along = 0.0
        self.cell = cell
        self.ahead: list[int] = []

    def glide(self, milliseconds: float) -> None:
        ahead = self.ahead
        if ahead:
            self._along += milliseconds / GLIDE_MS * max(1, 0.8 * len(ahead))
            arrived = min(int(self._along), len(ahead))
            for cell in ahead[:arrived]:
                if self._stepped:
                    self._stepped(self.cell, cell)
                self.cell = cell
            del ahead[:arrived]
            self._along = self._along - arrived if ahead else 0.0

    def arrive(self) -> None:
        self.glide(2 * GLIDE_MS)

    def place(self) -> tuple[float, float]:
        width, along = self._width, self._along
        x, y = self.cell % width, self.cell // width
        to = self.ahead[0] if self.ahead else self.cell
        return x + (to % width - x) * along, y + (to // width - y) * along


class Scene:
    def __init__(self, course: Course, with_ghost: bool) -> None:
        width = course.width
        self.course = course
        self.player = Figure(width, course.start, self._stepped)
        self.ghost = Figure(width, course.start, None) if with_ghost else None
        self.trail, self.retraced = Layer(width), Layer(width)
        self.route, self.wasted, self.repeated = Layer(width), Layer(width), Layer(width)
        self.seen_floor, self.seen_walls = Layer(width), Layer(width)
        self.judged = False  # whether wasted steps have been marked
        self.hint: list[int] = []
        self.fog = Fog(course) if course.level.fog else None
        self.trace: Callable[[int, bool], None] | None = None  # told of cells, for the map
        self._walked: dict[int, int] = {}
        self._route_ahead: Iterator[int] | None = None
        self._route_end = course.start
        self._look(course.start)

    def _stepped(self, a: int, b: int) -> None:
        key = edge(a, b)
        times = self._walked.get(key, 0)
        if times < 2:
            self._walked[key] = times + 1
            (self.retraced if times else self.trail).line(a, b)
        if not times:
            self._look(b)
            if self.trace:
                self.trace(b, False)

    def _look(self, cell: int) -> None:
        for seen in self.fog.look(cell) if self.fog else ():
            x, y = self.course.point(seen)
            self.seen_floor.at(seen).rect(x, y, 1, 1)
            walls, mask = self.seen_walls.at(seen), self.course.sides(seen)
            for side, x0, y0, x1, y1 in _SIDES:
                if not mask & side:
                    walls.moveTo(x + x0, y + y0)
                    walls.lineTo(x + x1, y + y1)

    def walk(self, cells: list[int]) -> Work[None]:
        """Lay down at once the trail of moves that were made earlier."""
        for first in range(1, len(cells), 64):
            self.player.ahead = cells[first : first + 64]
            self.player.arrive()
            yield first / len(cells)

    def mark_wasted(self, walk: list[int], best: list[int]) -> Work[None]:
        """Passages that were walked off the best route, and those on it that were walked again."""
        needed: dict[int, int] = {}  # how many more times each passage may be walked for free
        for place in range(1, len(best)):
            needed[edge(best[place - 1], best[place])] = 1
            if not place & 255:
                yield 0.0
        for place in range(1, len(walk)):
            key = edge(walk[place - 1], walk[place])
            spare = needed.get(key)
            if spare is None or spare == 0:
                (self.wasted if spare is None else self.repeated).line(walk[place - 1], walk[place])
            needed[key] = 0 if spare == 1 else -1  # -1: marked already
            if not place & 63:
                yield place / len(walk)
        self.judged = True

    def reveal(self, route: Iterator[int]) -> None:
        """Lift the fog, and let the route begin to draw itself."""
        self.fog, self.hint = None, []
        self.route = Layer(self.course.width)
        self._route_ahead, self._route_end = route, next(route)

    def extend_route(self, steps: int) -> bool:
        """Whether there is more of it to draw."""
        if self._route_ahead is None:
            return False
        for cell in self._route_ahead:
            self.route.line(self._route_end, cell)
            self._route_end = cell
            if self.trace:
                self.trace(cell, True)
            steps -= 1
            if steps <= 0:
                return True
        self._route_ahead = None
        return False
