"""Breadth-first search from both ends."""

from __future__ import annotations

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
    before, flood = numbers(maze.size, NOWHERE), bytearray(maze.size)  # 1 for that of the exits
    rings = [[start], sorted(goals)]
    before[start] = start
    for goal in rings[1]:
        before[goal], flood[goal] = goal, 1
        yield MARK, goal, FRONTIER
    own = 1
    while rings[0] and rings[1]:
        own = 1 - own if len(rings[1 - own]) <= len(rings[own]) else own
        outer = []
        for cell in rings[own]:
            for other in maze.neighbours(cell):
                if before[other] < 0:
                    before[other], flood[other] = cell, own
                    outer.append(other)
                    yield MARK, other, FRONTIER if own else SEEN
                elif flood[other] != own:
                    near, far = (other, cell) if own else (cell, other)
                    return trace_back(before, near) + trace_back(before, far)[::-1]
        rings[own] = outer
    return None
