"""Our own programs. They run just as a learner's does, so their counts of looks compare fairly."""

FIRST_PROGRAM = """\
import random


def walk(robot):
    # This robot wanders until it is lucky. Can you do better?
    while not robot.at_exit():
        robot.move(random.choice(robot.ways()))
"""

_ROUTE = """
def route_to(state, came_from):
    route = []
    while state is not None:
        route.append(state)
        state = came_from[state]
    return route[::-1]
"""
BREADTH_FIRST = (
    """\
from collections import deque


def solve(maze):
    came_from = {maze.start: None}
    queue = deque([maze.start])
    while queue:
        state = queue.popleft()
        if maze.is_exit(state):
            return route_to(state, came_from)
        for other in maze.neighbours(state):
            if other not in came_from:
                came_from[other] = state
                queue.append(other)

"""
    + _ROUTE
)
A_STAR = (
    """\
from heapq import heappop, heappush


def solve(maze):
    came_from, cost = {maze.start: None}, {maze.start: 0}
    queue = [(0, 0, maze.start)]
    while queue:
        length, to_go, state = heappop(queue)
        if length - to_go > cost[state]:
            continue
        if maze.is_exit(state):
            return route_to(state, came_from)
        for other in maze.neighbours(state):
            if other not in cost or cost[state] + 1 < cost[other]:
                came_from[other], cost[other] = state, cost[state] + 1
                to_go = min(maze.distance(other, cell) for cell in maze.exits)
                heappush(queue, (cost[other] + to_go, to_go, other))

"""
    + _ROUTE
)
