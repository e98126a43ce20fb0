"""Solves a maze by breadth-first search."""

from game.maze.cells import NOWHERE, numbers
from game.maze.limits import Limits
from game.maze.solvers import Graph, trace_back
from game.maze.steps import MARK, SEEN, Search

ABOUT = (
    "It floods the maze from the start, visiting every cell one step away, then two, and so on. "
    "The first exit that the flood reaches is the nearest, by a shortest route."
)


def search(
    maze: Graph, start: int, goals: set[int], limits: Limits, blocked: list[int] | None = None
) -> Search:
    before = numbers(maze.size, NOWHERE)
    for cell in blocked or ():
        before[cell] = cell
    before[start] = start
    frontier = [start]
    while frontier:
        next_frontier = []
        for cell in frontier:
            yield MARK, cell, SEEN
            if cell in goals:
                return trace_back(before, cell)
            for other in maze.neighbours(cell):
                if before[other] < 0:
                    before[other] = cell
                    next_frontier.append(other)
        frontier = next_frontier
    return None
