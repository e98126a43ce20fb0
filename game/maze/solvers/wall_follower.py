"""Solves a maze by keeping the left hand on the wall."""

from array import array

from game.maze.limits import Limits
from game.maze.solvers import Graph
from game.maze.steps import SEEN, WALK, Search

ABOUT = (
    "It walks with its left hand on the wall and never lets go. That solves every perfect maze, "
    "but where there are loops it can circle an island for ever, so it stops after one round."
)


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    walk = array("i", [start])
    yield WALK, start, SEEN
    while walk[-1] not in goals and (ways := maze.neighbours(walk[-1])):
        if len(walk) == 1:
            onward = ways[0]
        else:
            # The left hand finds the first opening clockwise from the one it came in by.
            onward = ways[(ways.index(walk[-2]) + 1) % len(ways)]
            if walk[-1] == start and onward == walk[1]:
                break
        walk.append(onward)
        yield WALK, onward, SEEN
    return walk
