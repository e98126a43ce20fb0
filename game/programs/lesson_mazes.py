"""The mazes of the lessons. Each function makes one from a seed, so that no route can be learnt."""

from collections.abc import Callable
from typing import TypeAlias

from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.shapes import make_shape
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import Level

MazeMaker: TypeAlias = Callable[[str], Work[Course]]


def _corridor(size: tuple[int, int], cells: list[int]) -> Work[Course]:
    grid = Grid(make_shape("square", size))
    grid.start, grid.exits = cells[0], cells[-1:]
    grid.holes = set(range(grid.size)) - set(cells)
    for a, b in zip(cells, cells[1:]):
        grid.join(a, b)
    return build(Level("", drawn=grid))


def three_steps(seed: str) -> Work[Course]:
    """A straight corridor that leads up, right, down or left."""
    way = Random("lesson", seed).below(4)
    cells = [3, 2, 1, 0] if way in (0, 3) else [0, 1, 2, 3]
    return _corridor((4, 1) if way % 2 else (1, 4), cells)


def winding_corridor(seed: str) -> Work[Course]:
    course = yield from build(Level(seed, (7, 6), route="winding"))
    return (yield from _corridor(course.level.size, list(course.route())))


def no_loops(seed: str) -> Work[Course]:
    return build(Level(seed, (8, 7), cuts="even"))


def island(seed: str) -> Work[Course]:
    """The exit lies inside a ring of passages, so no wall leads from the start to it."""
    course = yield from build(Level(seed, (9, 9), cuts="even", exits=[(4, 4)]))
    grid = (yield from course.grid()).copy()
    for edge in (2, 6):
        for along in range(2, 6):
            grid.join(grid.cell((along, edge)), grid.cell((along + 1, edge)))
            grid.join(grid.cell((edge, along)), grid.cell((edge, along + 1)))
    return (yield from build(Level("", drawn=grid)))


def rival_routes(seed: str) -> Work[Course]:
    return build(Level(seed, (12, 9), cuts="even", rivals=5, braid=50))


def wide_open(seed: str) -> Work[Course]:
    """The start is in the middle of many loops, so a flood spreads far the wrong way."""
    random = Random("lesson", seed)
    corner = (2 + 14 * random.below(2), 2 + 10 * random.below(2))
    return build(Level(seed, (19, 15), algo="prim", braid=100, start=(9, 7), exits=[corner]))


def three_gems(seed: str) -> Work[Course]:
    return build(Level(seed, (8, 7), cuts="even", rivals=3, gems=3))


def chase(seed: str) -> Work[Course]:
    return build(Level(seed, (7, 7), cuts="even", minotaur=1))
