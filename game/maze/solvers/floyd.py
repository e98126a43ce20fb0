"""Solves a maze by Floyd's all-pairs algorithm on its contracted graph.

The same code runs on numpy and on ulab. It avoids `np.where`, which crashes ulab's WebAssembly
build.
"""

from typing import Any

from game.maze.limits import Limits
from game.maze.solvers import Graph
from game.maze.solvers.corridors import Corridors
from game.maze.steps import FRONTIER, MARK, SEEN, TELL, WALK, Search, Steps

try:
    import numpy as np
except ImportError:
    from ulab import numpy as np  # type: ignore[no-redef]

ABOUT = (
    "The maze shrinks to a graph of its ends, dead ends and junctions, and each node in turn is "
    "tried as a short cut between every pair. After that, the route between any two cells is "
    "looked up with no new search."
)
BAND = 30000  # Yield to the browser after relaxing about this many matrix entries.


class AllPairs:
    """Looks up the shortest route between any two cells, once `compute` has run."""

    def __init__(self, maze: Graph) -> None:
        self._graph = Corridors(maze)
        self._node_index: dict[int, int] = {}  # maps a node's cell to its index in the matrices
        self._edges: dict[tuple[int, int], list[int]] = {}
        # Twice the value for "no route" must fit the matrix's type. The only type in ulab that is
        # larger than uint16 is the float.
        self._no_route = 32767 if maze.size < 32767 else 1 << 28
        self._distance: Any = None
        self._before: Any = None  # [i, j] is the node before j on the way from i

    @property
    def nodes(self) -> int:
        return len(self._graph.nodes)

    def compute(self, ends: set[int], limits: Limits) -> Steps:
        graph = self._graph
        yield from graph.contract(ends, limits.floyd_nodes)
        count = len(graph.nodes)
        self._node_index = {cell: number for number, cell in enumerate(graph.nodes)}
        if not count:
            return
        if self._no_route == 32767:
            distance = np.full((count, count), self._no_route, dtype=np.uint16)
        else:
            distance = np.full((count, count), float(self._no_route))
        self._distance, self._before = distance, np.zeros((count, count), dtype=np.uint16)
        for i, cell in enumerate(graph.nodes):
            distance[i, i] = 0
            yield MARK, cell, FRONTIER
        degree = [0] * count
        for corridor in graph.corridors:
            for cells in (corridor, corridor[::-1]):
                i, j = self._node_index[cells[0]], self._node_index[cells[-1]]
                degree[i] += 1
                if len(cells) - 1 < distance[i, j]:
                    distance[i, j], self._before[i, j] = len(cells) - 1, i
                    self._edges[i, j] = cells
        for k, cell in enumerate(graph.nodes):
            yield WALK, cell, SEEN
            if degree[k] > 1:  # no shortest route passes through a dead end
                yield from self._relax(k)

    def _relax(self, k: int) -> Steps:
        """Shorten every route that gains by passing through node k."""
        distance, before = self._distance, self._before
        reached = np.nonzero(distance[k] < self._no_route)[0]
        low, high = int(reached[0]), int(reached[-1]) + 1
        rows = max(1, BAND // (high - low))
        for top in range(low, high, rows):
            end = min(top + rows, high)
            known = distance[top:end, low:high]
            through = distance[top:end, k : k + 1] + distance[k : k + 1, low:high]
            old = before[top:end, low:high]
            # Unsigned differences wrap around, and adding them wraps back.
            change = (before[k : k + 1, low:high] - old) * (through < known)
            before[top:end, low:high] = old + change
            distance[top:end, low:high] = np.minimum(known, through)
            if rows < high - low:
                yield TELL, (), ""

    def route(self, source: int, target: int) -> list[int] | None:
        """Return every cell of a shortest route, or None if there is none."""
        best = self._graph.within(source, target)
        for out in self._graph.to_nodes(source):
            for into in self._graph.to_nodes(target):
                i, j = self._node_index.get(out[-1]), self._node_index.get(into[-1])
                if i is None or j is None or self._distance[i, j] >= self._no_route:
                    continue
                if best is None or len(out) + int(self._distance[i, j]) + len(into) - 1 < len(best):
                    backwards = list(into)
                    while j != i:
                        previous = int(self._before[i, j])
                        backwards.extend(self._edges[j, previous][1:])
                        j = previous
                    best = out[:-1] + backwards[::-1]
        return best


def search(maze: Graph, start: int, goals: set[int], limits: Limits) -> Search:
    pairs = AllPairs(maze)
    yield from pairs.compute(goals | {start}, limits)
    routes = [pairs.route(start, goal) for goal in sorted(goals)]
    found = [route for route in routes if route]
    return min(found, key=len) if found else None
