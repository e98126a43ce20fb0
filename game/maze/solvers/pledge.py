"""Solves a maze by Pledge's algorithm, on cells of any shape.

The walker counts its turns in degrees, clockwise from its chosen direction, and never wraps the
count around. One rule then covers both walking ahead and following a wall: take the leftmost
opening that does not bring the count below zero.
"""

from array import array

from game.maze.limits import Limits
from game.maze.shapes.shape import bearing
from game.maze.solvers import Graph
from game.maze.steps import SEEN, WALK, Search

ABOUT = (
    "It walks in the exit's direction until a wall is in the way, and follows that wall until its "
    "turns add up to nothing. So it gets off every island, but can miss an exit that lies on one."
)
# An opening up to this many degrees left of the exit's direction still counts as ahead.
LEEWAY = 45


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    shape, walk = maze.shape, array("i", [start])
    yield WALK, start, SEEN
    target = min([(shape.apart(start, goal), goal) for goal in goals] or [(0, start)])[1]
    zero = round(bearing(shape.centre(start), shape.centre(target))) - LEEWAY
    # Starting the count at 180 puts every possible first step between 0 and 360.
    behind, here, count = start, start, 180
    departures: set[tuple[int, int, int]] = set()  # each step by which it has left a wall
    lap = (start, start, 0)  # its first step along the present wall, and the count there
    while here not in goals and (ways := maze.neighbours(here)):
        openings = []
        for other in ways:
            turn = round(shape.heading(here, shape.side_to(here, other))) - zero - count
            # Turning back is always a turn to the right.
            turn = turn % 360 if other == behind else (turn + 180) % 360 - 180
            openings.append((count + turn, other))
        count, onward = min([opening for opening in openings if opening[0] >= 0])
        step = (here, onward, count)
        if len(walk) == 1 or min(openings)[0] < 0:
            if step in departures:
                break
            departures.add(step)
            lap = step
        elif step[:2] == lap[:2]:
            # It has gone all the way round, and the count is no nearer to zero.
            if count >= lap[2]:
                break
            lap = step
        behind, here = here, onward
        walk.append(here)
        yield WALK, here, SEEN
    return walk
