"""Solves a maze by filling in its dead ends."""

from game.maze.limits import Limits
from game.maze.solvers import Graph, bfs
from game.maze.steps import BATCH, MARK, SPENT, TELL, Search

ABOUT = (
    "Every dead end is filled in, back to its junction, until none is left. In a perfect maze "
    "only the route stays open; where loops stay too, a flood picks the shortest way through them."
)


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    open_sides = bytearray(maze.size)
    filled = []
    for cell in range(maze.size):
        open_sides[cell] = len(maze.neighbours(cell))
        if open_sides[cell] == 1 and cell != start and cell not in goals:
            filled.append(cell)
        if cell & BATCH == BATCH:
            yield TELL, (), ""
    for cell in filled:  # grows as new dead ends appear
        yield MARK, cell, SPENT
        for other in maze.neighbours(cell):
            open_sides[other] -= 1
            if open_sides[other] == 1 and other != start and other not in goals:
                filled.append(other)
    return (yield from bfs.search(maze, start, goals, limits, filled))
