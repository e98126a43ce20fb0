"""Solves a maze by breadth-first search from both ends."""

from game.maze.cells import NOWHERE, numbers
from game.maze.limits import Limits
from game.maze.solvers import Graph, trace_back
from game.maze.steps import FRONTIER, MARK, SEEN, Search

ABOUT = (
    "One flood spreads from the start and another from the exits, and the narrower takes each "
    "next step. Where they first touch, their two halves make a shortest route."
)


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    yield MARK, start, SEEN
    if start in goals:
        return [start]
    # `reached_by` is 0 for the search from the start, and 1 for the search from the exits.
    before, reached_by = numbers(maze.size, NOWHERE), bytearray(maze.size)
    frontiers = [[start], sorted(goals)]
    before[start] = start
    for goal in frontiers[1]:
        before[goal], reached_by[goal] = goal, 1
        yield MARK, goal, FRONTIER
    turn = 1
    while frontiers[0] and frontiers[1]:
        turn = 1 - turn if len(frontiers[1 - turn]) <= len(frontiers[turn]) else turn
        next_frontier = []
        for cell in frontiers[turn]:
            for other in maze.neighbours(cell):
                if before[other] < 0:
                    before[other], reached_by[other] = cell, turn
                    next_frontier.append(other)
                    yield MARK, other, FRONTIER if turn else SEEN
                elif reached_by[other] != turn:
                    near, far = (other, cell) if turn else (cell, other)
                    return trace_back(before, near) + trace_back(before, far)[::-1]
        frontiers[turn] = next_frontier
    return None
