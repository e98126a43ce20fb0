"""`Solution`, the result of a solver, and the check of a route that a user asks to have drawn."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import Any

from game.library.arguments import as_pair, to_python
from game.library.old_pickles import old_shape_data
from game.library.pickling import PickledByPublicName, shape_from_data
from game.maze.cells import Point
from game.maze.errors import MazeError, quote
from game.maze.grid import Grid
from game.maze.shapes.shape import Shape
from game.play.rules.state_machine import StateMachine
from game.workshop.solving import with_ends

_LAZY_FIELDS = ("route", "walked")


@dataclass(frozen=True)
class Solution(PickledByPublicName):
    """The result of running a solver on a maze.

    `status` is `solved`, `no-route` (there is none) or `not-found` (there is one, but this method
    cannot find it). `route` and `moves` are None unless solved; `walked` has a walker's every step
    even then. `visited` counts the different cells that the solver looked at. `gems` has the gems
    in the order collected, and `broken` the two cells of the wall that the hammer broke.
    """

    solver: str
    status: str
    moves: int | None
    visited: int
    route: list[Point] | None = field(repr=False)
    walked: list[Point] = field(repr=False)
    gems: list[Point] = field(default_factory=list, repr=False)
    broken: tuple[Point, Point] | None = field(default=None, repr=False)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {name: getattr(self, name) for name in _LAZY_FIELDS}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        for name in _LAZY_FIELDS:
            if type(state[name]).__name__ == "Unlisted":  # `LazyPoints` in the first release
                stored = vars(state[name])
                shape = shape_from_data(old_shape_data(stored["_shape"]))
                vars(self)[name] = LazyPoints(shape, stored["_walk"])


class LazyPoints:
    """Cell numbers that become points only when read, since points take 25 times the memory."""

    def __init__(self, shape: Shape, walk: Sequence[int]) -> None:
        self._shape, self._walk = shape, walk

    @cached_property
    def points(self) -> list[Point]:
        return self._shape.points(self._walk)


class _LazyField:
    """A descriptor for a field of `Solution` that turns `LazyPoints` into a list when read."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __set__(self, solution: Solution, value: object) -> None:
        vars(solution)[self._name] = value

    def __get__(self, solution: Solution | None, owner: type) -> object:
        value = self if solution is None else vars(solution)[self._name]
        return value.points if isinstance(value, LazyPoints) else value


for _name in _LAZY_FIELDS:
    setattr(Solution, _name, _LazyField(_name))

RouteToDraw = bool | Solution | Iterable[Sequence[int]] | None


def cells_to_draw(
    solution: RouteToDraw, grid: Grid, best: Callable[[], Iterable[int]]
) -> list[int]:
    """Return the cells of the route to draw: `best()` for True, or a given route once checked."""
    points = to_python(solution)
    if points is None or isinstance(points, int):
        return list(best()) if points else []
    may_break_walls = True
    if isinstance(points, Solution):
        may_break_walls = bool(points.broken)
        points = points.route or ()
    if isinstance(points, (str, bytes)) or not isinstance(points, Iterable):
        raise MazeError(f"A solution is True, a Solution or a list of cells, not {quote(points)}.")
    route = [grid.cell(as_pair(point), "route's cell") for point in points]
    index = _first_impossible_step(grid, route, may_break_walls)
    if index:
        a, b = grid.shape.points(route[index - 1 : index + 1])
        step = "from %d,%d to %d,%d" % (a + b)
        raise MazeError(f"The route is not one of this maze: no passage leads {step}.")
    return route


def _first_impossible_step(grid: Grid, route: list[int], may_break_walls: bool) -> int:
    """Return the index of the first cell in a route that no move leads to, or 0 for none."""
    if grid.rules:
        machine = StateMachine(grid)
        states = machine.follow(route)
        if len(states) < len(
            route
        ):  # a route to another cell slides over the exit, and stops there
            states = StateMachine(with_ends(grid, route[0], route[-1:])).follow(route)
        if not may_break_walls:
            states = list(takewhile(lambda state: not machine.gaps(state), states))
        followed = len(states)
        return followed if followed < len(route) else 0
    steps = enumerate(zip(route, route[1:]), 1)
    return next((index for index, (a, b) in steps if b not in grid.neighbours(a)), 0)
