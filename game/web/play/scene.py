"""What there is to see of one run: the figures, the trail, the fog, the gems and the route."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from game.maze.cells import Place
from game.maze.shapes.shape import Shape
from game.maze.steps import Work, run_to_end
from game.play.levels.course import Course
from game.play.runs.fog import Fog
from game.web.board.layers import Layer, Walls

GLIDE_MS = 85  # for one step; a longer way is covered faster


def passage(a: int, b: int) -> tuple[int, int]:
    """The same whichever way it is walked."""
    return (a, b) if a < b else (b, a)


class Figure:
    """The player or the ghost, gliding after the cells that it has already moved to."""

    def __init__(self, shape: Shape, cell: int, stepped: Callable[[int, int], None] | None) -> None:
        self._shape = shape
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

    def place(self) -> Place:
        x, y = self._shape.centre(self.cell)
        if not self.ahead:
            return x, y
        to_x, to_y = self._shape.centre(self.ahead[0])
        return x + (to_x - x) * self._along, y + (to_y - y) * self._along


class Scene:
    """Gems go and the wall breaks as the player's figure gets there, in play and in a replay."""

    def __init__(self, course: Course, walls: Walls, with_ghost: bool) -> None:
        shape = self.shape = course.shape
        self.course = course
        self.walls = walls
        self.player = Figure(shape, course.start, self._stepped)
        self.ghost = Figure(shape, course.start, None) if with_ghost else None
        self.trail, self.retraced = Layer(shape), Layer(shape)
        self.route, self.wasted, self.repeated = Layer(shape), Layer(shape), Layer(shape)
        self.seen_floor, self.seen_walls = Layer(shape), Layer(shape)
        self.gems = list(course.gems)
        self.gap: tuple[int, int] | None = None  # the wall that the player broke
        self.best_gap: tuple[int, int] | None = None  # the one that the route on show breaks
        self.parting: Place | None = None  # where the player's plan left the best one
        self.judged = False  # whether wasted steps have been marked
        self.fog: Fog | None = None
        if course.level.fog:
            from game.play.runs import fog

            self.fog = fog.Fog(shape)
        self.trace: Callable[[int, bool], None] | None = None  # told of cells, for the map
        self._known = 1  # cells of the walk that the player's figure has been given
        self._walked: dict[tuple[int, int], int] = {}
        self._route_ahead: Iterator[int] | None = None
        self._route_end = course.start
        self._look(course.start)

    def follow(self, walk: Sequence[int]) -> None:
        """Send the player along the part of a growing walk that is new."""
        self.player.ahead.extend(walk[self._known :])
        self._known = len(walk)

    def lay_down(self, walk: Sequence[int]) -> Work[None]:
        """The trail of moves that were made earlier, with no gliding."""
        while self._known < len(walk):
            self.player.ahead = list(walk[self._known : self._known + 64])
            self._known += len(self.player.ahead)
            self.player.arrive()
            yield self._known / len(walk)

    def _is_wall(self, a: int, b: int) -> bool:
        return bool(self.course.hammer) and not self.course.sides(a) >> self.shape.side_to(a, b) & 1

    def _stepped(self, a: int, b: int) -> None:
        key = passage(a, b)
        times = self._walked.get(key, 0)
        if times < 2:
            self._walked[key] = times + 1
            (self.retraced if times else self.trail).line(a, b)
        if not times:
            if b in self.gems:
                self.gems = [gem for gem in self.gems if gem != b]
            if self._is_wall(a, b):
                self._break(a, b)
            self._look(b)
            if self.trace:
                self.trace(b, False)

    def _break(self, a: int, b: int) -> None:
        self.gap = (a, b)
        self.walls.maze = grid = run_to_end(self.course.grid()).copy()
        grid.join(a, b)
        self.walls.changed(self.gap)
        if self.fog:
            self.seen_walls = Layer(self.shape)
            for cell, seen in enumerate(self.fog.seen):
                if seen:
                    self.seen_walls.add(cell, self.shape.cell_walls(grid, cell))

    def _look(self, cell: int) -> None:
        shape, maze = self.shape, self.walls.maze
        for seen in self.fog.look(maze, cell) if self.fog else ():
            self.seen_floor.add(seen, shape.cell_path(seen))
            self.seen_walls.add(seen, shape.cell_walls(maze, seen))

    def mark_wasted(self, walk: Sequence[int], best: Sequence[int]) -> Work[None]:
        """Passages that were walked off the best route, and those on it that were walked again."""
        needed: dict[tuple[int, int], int] = {}  # how many more times each may be walked for free
        for place in range(1, len(best)):
            key = passage(best[place - 1], best[place])
            needed[key] = needed.get(key, 0) + 1
            if not place & 255:
                yield 0.0
        for place in range(1, len(walk)):
            key = passage(walk[place - 1], walk[place])
            spare = needed.get(key)
            if spare is None or spare == 0:
                (self.wasted if spare is None else self.repeated).line(walk[place - 1], walk[place])
            needed[key] = spare - 1 if spare else -1  # below 0: marked already
            if not place & 63:
                yield place / len(walk)
        self.judged = True

    def reveal(self, route: Iterator[int]) -> None:
        """Lift the fog, and let the route begin to draw itself."""
        self.fog, self.best_gap = None, None
        self.route = Layer(self.shape)
        self._route_ahead, self._route_end = route, next(route)

    def extend_route(self, steps: int) -> bool:
        """Whether there is more of it to draw."""
        if self._route_ahead is None:
            return False
        for cell in self._route_ahead:
            self.route.line(self._route_end, cell)
            if self._is_wall(self._route_end, cell):
                self.best_gap = (self._route_end, cell)
            self._route_end = cell
            if self.trace:
                self.trace(cell, True)
            steps -= 1
            if steps <= 0:
                return True
        self._route_ahead = None
        return False
