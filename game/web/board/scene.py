"""What the board shows of a run: the player, the ghost, the trail, the fog and the route."""

import math
from collections.abc import Callable, Iterator, Sequence

from game.formats.pictures.roles import Role
from game.maze.cells import Place
from game.maze.shapes.shape import Shape, bearing
from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.rules.rule import Part
from game.play.rules.state_machine import State
from game.play.runs.fog import Fog
from game.play.runs.run import Run
from game.web.board.effects import Effects
from game.web.board.layers import Layer, Walls

GLIDE_MS = 85  # for one step; a longer way is covered faster


def passage(a: int, b: int) -> tuple[int, int]:
    """A key for the passage between two cells, which is the same in both directions."""
    return (a, b) if a < b else (b, a)


class Figure:
    """The player or the ghost, gliding after the cells that it has already moved to."""

    def __init__(self, shape: Shape, cell: int, stepped: Callable[[int, int], None] | None) -> None:
        self._shape = shape
        self._stepped = stepped
        self.along = 0.0  # how far it is on the way to the next cell, from 0 to 1
        self.cell = cell
        self.ahead: list[int] = []
        self.heading = 180.0  # the way that it faces
        self.steps = 0

    def glide(self, milliseconds: float) -> None:
        ahead = self.ahead
        if ahead:
            self.along += milliseconds / GLIDE_MS * max(1, 0.8 * len(ahead))
            arrived = min(int(self.along), len(ahead))
            facing = ([self.cell] + ahead[: arrived + 1])[-2:]
            if facing[0] != facing[1]:
                self.heading = bearing(self._shape.centre(facing[0]), self._shape.centre(facing[1]))
            self.steps += arrived
            for cell in ahead[:arrived]:
                if self._stepped:
                    self._stepped(self.cell, cell)
                self.cell = cell
            del ahead[:arrived]
            self.along = self.along - arrived if ahead else 0.0

    def hop(self) -> float:
        """How high it is in its stride, from 0 to 1."""
        return math.sin(math.pi * self.along)

    def arrive(self) -> None:
        self.glide(2 * GLIDE_MS)

    def place(self) -> Place:
        x, y = self._shape.centre(self.cell)
        if not self.ahead:
            return x, y
        to_x, to_y = self._shape.centre(self.ahead[0])
        return x + (to_x - x) * self.along, y + (to_y - y) * self.along


class Scene:
    """It shows the state that the player's figure has reached, which may lag behind the run."""

    def __init__(self, course: Course, walls: Walls, with_ghost: bool) -> None:
        shape = self.shape = course.shape
        self.course = course
        self.machine = course.machine
        self.scenery = course.machine  # draws the pieces that stand still
        self.state = self.machine.start
        self.walls = walls
        self.player = Figure(shape, course.start, self._stepped)
        self.ghost = Figure(shape, course.start, None) if with_ghost else None
        self.effects = Effects()
        self.trail, self.retraced, self.last_walk = Layer(shape), Layer(shape), Layer(shape)
        self.route, self.wasted, self.repeated = Layer(shape), Layer(shape), Layer(shape)
        self.seen_floor, self.seen_walls = Layer(shape), Layer(shape)
        self.shading: list[tuple[Role, Layer]] = []  # painted on the floor, in this order
        self.gaps: list[tuple[int, int]] = []  # the walls that are gone
        self.route_state = self.state  # at the end of the route, as far as that has been drawn
        self._goals_reached: list[tuple[int, str]] = []  # by that route, each with its colour
        self.mistake: Place | None = None  # the one that is circled
        self.judged = False  # whether wasted steps have been marked
        self.fog: Fog | None = None
        if course.level.fog:
            from game.play.runs import fog  # deferred: in a later bundle

            self.fog = fog.Fog(shape)
        self.trace: Callable[[int, bool], None] | None = None  # told of cells, for the map
        self._moves_given = 0  # to the player's figure
        self._parts_ahead: list[tuple[Part, ...]] = []  # one for each cell that it has yet to reach
        self._walked: dict[tuple[int, int], int] = {}
        self._route_ahead: Iterator[int] | None = None
        self._look(course.start)

    def follow(self, run: Run, moves: int) -> None:
        """Send the player's figure on along a run, up to so many moves."""
        first = self._moves_given + 1
        self.player.ahead.extend(run.walk[first : moves + 1])
        self._parts_ahead.extend(run.parts[first : moves + 1])
        self._moves_given = moves

    def lay_down(self, run: Run) -> Work[None]:
        """Show all of a run's moves at once, with no gliding."""
        while self._moves_given < len(run.moves):
            self.follow(run, min(self._moves_given + 64, len(run.moves)))
            self.player.arrive()
            yield self._moves_given / len(run.moves)

    def advance(self, milliseconds: float) -> bool:
        """Let time pass for all but the player and the ghost. Returns whether anything moves."""
        return self.effects.advance(milliseconds)

    def _stepped(self, a: int, b: int) -> None:
        before, self.state = self.state, (b, self._parts_ahead.pop(0))
        if self.effects.enabled:
            self._add_effects(before)
        if self.machine.gaps(self.state) != self.gaps:
            self._update_walls()
        key = passage(a, b)
        times = self._walked.get(key, 0)
        if times < 2:
            self._walked[key] = times + 1
            (self.retraced if times else self.trail).line(a, b)
        if not times:
            self._look(b)
            if self.trace:
                self.trace(b, False)

    def _add_effects(self, before: State) -> None:
        machine, state, centre = self.machine, self.state, self.shape.centre
        for rule, old, new in zip(machine.rules, before[1], state[1]):
            for cell in [goal for goal in rule.goals(old) if goal not in rule.goals(new)]:
                self.effects.burst(centre(cell), rule.colour)
            for a, b in rule.gaps(new)[len(rule.gaps(old)) :]:
                self.effects.burst(self.shape.middle(a, self.shape.side_to(a, b)), "wall")
        if machine.is_won(state):
            self.player.heading = 180
            self.effects.cheer(centre(state[0]))
        elif machine.exit_is_open(state) and not machine.exit_is_open(before):
            for cell in self.course.exits[:16]:
                self.effects.burst(centre(cell), "exit")

    def _update_walls(self) -> None:
        before, self.gaps = self.gaps, self.machine.gaps(self.state)
        self.walls.maze = grid = self.machine.walls(self.state)
        self.walls.changed([cell for gap in before + self.gaps for cell in gap])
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
        """Mark the passages that were walked off the best route, or too often on it."""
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
        self.fog = None
        self.route, self._goals_reached = Layer(self.shape), []
        self._route_ahead, self.route_state = route, (next(route), self.machine.start[1])

    def extend_route(self, steps: int) -> bool:
        """Draw so many more steps of the route. Returns whether there may be more."""
        if self._route_ahead is None:
            return False
        for cell in self._route_ahead:
            self.route.line(self.route_state[0], cell)
            self._follow_route_to(cell)
            if self.trace:
                self.trace(cell, True)
            steps -= 1
            if steps <= 0:
                return True
        self._route_ahead = None
        return False

    def _follow_route_to(self, cell: int) -> None:
        machine, before = self.machine, self.route_state
        self.route_state = (
            machine.follow([before[0], cell], before)[-1] if machine.rules else (cell, ())
        )
        for rule, old, new in zip(machine.rules, before[1], self.route_state[1]):
            reached = [goal for goal in rule.goals(old) if goal not in rule.goals(new)]
            self._goals_reached += [(goal, rule.colour) for goal in reached]

    def numbered_goals(self) -> list[tuple[int, str]]:
        """The goals that the route on show has reached, if their order is worth numbering."""
        worth_it = self._goals_reached and len(self.machine.goals(self.machine.start)) > 1
        return self._goals_reached if worth_it else []

    def leave_last_walk(self, walk: Sequence[int]) -> Work[None]:
        """Leave an earlier try faintly on the floor."""
        passages = list({passage(walk[index - 1], walk[index]) for index in range(1, len(walk))})
        for index, (a, b) in enumerate(passages):
            self.last_walk.line(a, b)
            if not index & 63:
                yield index / len(passages)
