"""Solves a maze by Trémaux's method, which marks each passage that it walks."""

from array import array

from game.maze.limits import Limits
from game.maze.random import Random
from game.maze.solvers import Graph
from game.maze.steps import MARK, SEEN, SPENT, WALK, Search

ABOUT = (
    "It chalks each passage as it walks, takes unmarked ones first, and turns back at a dead end "
    "or on meeting its own marks. No passage is walked more than twice, so it always gets out."
)


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    walk, way_back = array("i", [start]), [start]
    visited = bytearray(maze.size)
    visited[start] = 1
    chalked = bytearray(maze.size)  # for each cell, one bit for each of its passages
    # With any fixed preference it would walk like a wall follower, so it chooses at random, from a
    # fixed seed.
    random = Random("tremaux", "")
    yield WALK, start, SEEN
    while way_back and way_back[-1] not in goals:
        here = way_back[-1]
        ways = maze.neighbours(here)
        unmarked = [way for way in range(len(ways)) if not chalked[here] >> way & 1]
        if not unmarked:
            yield MARK, way_back.pop(), SPENT
            if way_back:
                walk.append(way_back[-1])
                yield WALK, way_back[-1], SEEN
            continue
        way = unmarked[random.below(len(unmarked)) if len(unmarked) > 1 else 0]
        other = ways[way]
        chalked[here] |= 1 << way
        chalked[other] |= 1 << maze.neighbours(other).index(here)
        walk.append(other)
        yield WALK, other, SEEN
        if visited[other]:  # Only on arriving does it see that this closed a loop.
            walk.append(here)
            yield WALK, here, SEEN
        else:
            visited[other] = 1
            way_back.append(other)
    return walk
