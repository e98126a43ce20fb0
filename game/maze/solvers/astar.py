"""Solves a maze by A* search."""

from heapq import heappop, heappush

from game.maze.cells import NOWHERE, numbers
from game.maze.limits import Limits
from game.maze.solvers import Graph, trace_back
from game.maze.steps import SEEN, WALK, Search

ABOUT = (
    "It always extends the route whose length so far, plus the distance still to go if there were "
    "no walls, is least. The result is as short as a flood's, often from fewer cells."
)
MOST_GOALS = 32  # With more goals, measuring to each costs more than the estimate saves.


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    targets = list(goals) if len(goals) <= MOST_GOALS else []
    span = maze.shape.span
    before, cost = numbers(maze.size, NOWHERE), numbers(maze.size)
    before[start] = start
    queue = [(0, 0, start)]  # estimated length, steps still to go, cell
    while queue:
        length, to_go, cell = heappop(queue)
        if length - to_go > cost[cell]:
            continue  # A shorter way to this cell has been found since.
        yield WALK, cell, SEEN
        if cell in goals:
            return trace_back(before, cell)
        for other in maze.neighbours(cell):
            if before[other] < 0 or cost[cell] + 1 < cost[other]:
                before[other], cost[other] = cell, cost[cell] + 1
                to_go = min([span(other, target) for target in targets]) if targets else 0
                heappush(queue, (cost[other] + to_go, to_go, other))
    return None
