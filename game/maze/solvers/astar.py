"""A* search."""

from __future__ import annotations

from heapq import heappop, heappush

from game.maze.cells import NOWHERE, numbers
from game.maze.limits import Limits
from game.maze.solvers import Graph, trace_back
from game.maze.steps import SEEN, WALK, Search

ABOUT = (
    "It always extends the route whose length so far, plus the distance still to go if there were "
    "no walls, is least. The result is as short as a flood's, often from fewer cells."
)
MOST_GOALS = 32  # with more, measuring to each costs more than the estimate saves


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    aims = list(goals) if len(goals) <= MOST_GOALS else []
    before, cost = numbers(maze.size, NOWHERE), numbers(maze.size)
    before[start] = start
    waiting = [(0, 0, start)]  # estimated length, steps still to go, cell
    while waiting:
        length, to_go, cell = heappop(waiting)
        if length - to_go > cost[cell]:
            continue  # reached by a shorter way since
        yield WALK, cell, SEEN
        if cell in goals:
            return trace_back(before, cell)
        for other in maze.neighbours(cell):
            if before[other] < 0 or cost[cell] + 1 < cost[other]:
                before[other], cost[other] = cell, cost[cell] + 1
                to_go = min([maze.span(other, aim) for aim in aims]) if aims else 0
                heappush(waiting, (cost[other] + to_go, to_go, other))
    return None
