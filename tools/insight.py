"""Measures of the puzzles that turn on an idea: those with the Minotaur or ice."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby, pairwise

from game.maze.grid import Grid
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.rules.state_machine import State, StateMachine
from game.play.rules.state_search import best_route

LOOK_AHEAD = 4  # moves
SHORTEST_TRAP = 3  # turns for which the Minotaur must stand still to count as trapped


@dataclass(frozen=True)
class Ideas:
    """What a best route asks of the player."""

    par: int
    detour: int  # the moves that the Minotaur adds to par
    traps: int  # with more than one, he is let out and trapped again somewhere else
    waits: int
    away: int  # moves or slides that end a longer walk from the next goal than they began
    retreats: int  # unbroken stretches of such moves
    choices: int  # stops with at least two ways on, apart from the way back


def solved(level: Level) -> tuple[Grid, list[int]]:
    """Return a level's maze and its best route."""
    course = run_to_end(build(level))
    return run_to_end(course.grid()), list(course.route())


def walking_distances(grid: Grid, goal: int) -> dict[int, int]:
    """Return the steps from each cell to a goal, with no regard to any rule."""
    distances, queue = {goal: 0}, [goal]
    for cell in queue:  # the queue grows while it is read
        for other in grid.neighbours(cell):
            if other not in distances:
                distances[other] = distances[cell] + 1
                queue.append(other)
    return distances


def naive_moves(grid: Grid, most_moves: int = 150) -> int | None:
    """Return the moves in which a naive player wins, or None if it is caught or gets nowhere.

    It heads for the nearest gem, and then for the exit. Before each move it tries every way of
    making the next four, and follows the one that ends nearest to its goal without being caught.
    It never returns to a state that it has been in.
    """
    machine = StateMachine(grid)
    neighbours = cache(machine.neighbours)
    to_goal = {g: walking_distances(grid, g) for g in machine.goals(machine.start) + grid.exits}
    seen = {machine.start}

    def remaining(state: State) -> tuple[int, int]:
        goals = machine.goals(state)
        return len(goals), min(to_goal[goal][state[0]] for goal in goals or grid.exits)

    def outlook(state: State, moves_left: int) -> tuple[int, int]:
        if machine.is_won(state):
            return -1, -moves_left
        if not moves_left:
            return remaining(state)
        onward = [outlook(s, moves_left - 1) for s in neighbours(state) if s not in seen]
        return min(onward, default=(len(to_goal), -moves_left))

    state = machine.start
    for moves in range(1, most_moves + 1):
        options = [other for other in neighbours(state) if other not in seen]
        if not options:
            break
        state = min(options, key=lambda other: (outlook(other, LOOK_AHEAD - 1), remaining(other)))
        if machine.is_won(state):
            return moves
        seen.add(state)
    return None


def fools_naive_player(grid: Grid, par: int) -> bool:
    """Whether the naive player is caught, gets nowhere or misses par."""
    return naive_moves(grid, par) is None


def trap_cells(machine: StateMachine, states: Sequence[State]) -> list[int]:
    """Return the cells in which the Minotaur is trapped along a route, in order."""
    his = [part for s in states[:-1] for rule, part in machine.parts(s) if rule.name == "minotaur"]
    return [cell for cell, stay in groupby(his) if len(list(stay)) > SHORTEST_TRAP]


def ideas(grid: Grid, route: Sequence[int]) -> Ideas:
    machine = StateMachine(grid)
    states = machine.follow(route)
    order = machine.goals_in_order(route)
    to_goal = {goal: walking_distances(grid, goal) for goal in order + [route[-1]]}
    is_away = []
    for before, after in pairwise(states):
        left = machine.goals(before)
        goal = next((goal for goal in order if goal in left), route[-1])
        is_farther = to_goal[goal][after[0]] > to_goal[goal][before[0]]
        is_away.append(is_farther and machine.goals(after) == left)
    alone = grid.copy()
    alone.set_pieces("minotaur", [])
    unchased = StateMachine(alone)
    return Ideas(
        par=len(route) - 1,
        detour=len(route) - len(run_to_end(best_route(unchased, unchased.start))),
        traps=len(trap_cells(machine, states)),
        waits=sum(a == b for a, b in pairwise(route)),
        away=sum(is_away),
        retreats=sum(away for away, _ in groupby(is_away)),
        choices=sum(len(grid.neighbours(cell)) > 2 for cell in route[:-1]),
    )
