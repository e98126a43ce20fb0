"""Naive players, who never slip but follow a rule of thumb. Puzzles are chosen so that they fail.

Each gives every cell of its walk, or none if it cannot finish.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.search import descend, distances
from game.maze.steps import BATCH

if TYPE_CHECKING:
    from array import array

    from game.maze.grid import Grid
    from game.maze.steps import Work
    from game.play.levels.course import Course

A_FEW = 3  # moves that a wall must save to be broken


def towards_exit(grid: Grid) -> Work[list[int]]:
    """Sees every dead end, and at a real fork takes the way that lies nearest the goal."""
    return _play(grid, by_eye=True, hammer=False)


def nearest_gem_first(grid: Grid) -> Work[list[int]]:
    """Takes the shortest way to whichever gem is the fewest moves away."""
    return _play(grid, by_eye=False, hammer=False)


def first_wall(grid: Grid) -> Work[list[int]]:
    """Follows the plain route, and breaks the first wall beside it that saves a few moves."""
    return _play(grid, by_eye=False, hammer="hammer" in grid.rules)


def fitting(course: Course) -> Work[list[int]]:
    """The player who is naive in each rule that a level has, and makes no other mistake."""
    grid = yield from course.grid()
    return (
        yield from _play(
            grid, "rivals" in course.level.options() or not grid.rules, "hammer" in grid.rules
        )
    )


def _play(grid: Grid, by_eye: bool, hammer: bool) -> Work[list[int]]:
    grid, walk, gems = grid.copy(), [grid.start], grid.piece_cells("gems")
    while gems or walk[-1] not in grid.exits:
        ways, goals = grid.ways(), grid.exits
        if gems:
            away = yield from distances(ways, [walk[-1]])
            goals = [min([(away[gem], gem) for gem in gems])[1]]
        field = yield from distances(ways, goals)
        if field[walk[-1]] < 0:
            return []
        leg = (
            (yield from _by_eye(grid, walk[-1], goals))
            if by_eye
            else descend(ways, field, walk[-1])
        )
        if hammer and (shortcut := _through_first_wall(grid, leg, field)):
            leg, hammer = shortcut, False
            grid.join(leg[-2], leg[-1])
        walk += leg[1:]
        gems = [gem for gem in gems if gem not in leg]
    return walk


def _by_eye(grid: Grid, start: int, goals: list[int]) -> Work[list[int]]:
    """A depth-first search. What it backs out of is what the player saw to be a dead end."""
    apart, path, seen = grid.shape.apart, [start], {start}
    while path[-1] not in goals:
        fresh = [cell for cell in grid.neighbours(path[-1]) if cell not in seen]
        if not fresh:
            path.pop()
            continue
        path.append(min([(apart(cell, goal), cell) for cell in fresh for goal in goals])[1])
        seen.add(path[-1])
        if not len(seen) & BATCH:
            yield len(seen) / grid.size
    return path


def _through_first_wall(grid: Grid, leg: list[int], field: array[int]) -> list[int]:
    """The leg as far as the first wall worth breaking, and the cell beyond; none if none is."""
    around = grid.unwalled()
    for place, cell in enumerate(leg):
        walled = grid.shape.reach(cell, around[cell] & ~grid.cells[cell])
        beyond = [(field[other], other) for other in walled if field[other] >= 0]
        if beyond and field[cell] - 1 - min(beyond)[0] >= A_FEW:
            return leg[: place + 1] + [min(beyond)[1]]
    return []
