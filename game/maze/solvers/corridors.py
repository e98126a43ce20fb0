"""Contracts a maze to a weighted graph of nodes and corridors, for Floyd's algorithm."""

from game.maze.cells import NOWHERE, numbers
from game.maze.errors import MazeError
from game.maze.solvers import Graph
from game.maze.steps import BATCH, TELL, Steps


class Corridors:
    """A graph whose nodes are the given ends, dead ends and junctions. `contract` fills it."""

    def __init__(self, maze: Graph) -> None:
        self._maze = maze
        self.nodes: list[int] = []  # the cell of each node
        self.corridors: list[list[int]] = []  # each one's cells, with a node at either end
        # the index of the corridor that each cell is in
        self._corridor = numbers(maze.size, NOWHERE)
        self._offset = numbers(maze.size)  # how far along that corridor the cell lies

    def contract(self, ends: set[int], most: int) -> Steps:
        maze = self._maze
        is_node = bytearray(maze.size)
        count = 0
        for cell in range(maze.size):
            ways = len(maze.neighbours(cell))
            if cell in ends or ways not in (0, 2):
                is_node[cell] = 1
                count += 1
                _check_node_count(count, most)
            if cell & BATCH == BATCH:
                yield TELL, (), ""
        found = bytearray(maze.size)
        for nodes_only in (True, False):
            for cell in range(maze.size):
                if found[cell] or not (is_node[cell] if nodes_only else maze.neighbours(cell)):
                    continue
                # This changes something only on a closed ring, which has no node of its own.
                is_node[cell] = 1
                yield from self._explore(cell, is_node, found)
        _check_node_count(len(self.nodes), most)
        # Put leaves first and keep each branch together, so that each of Floyd's rounds touches
        # only a small block of the matrix.
        self.nodes.reverse()

    def _explore(self, root: int, is_node: bytearray, found: bytearray) -> Steps:
        neighbours = self._maze.neighbours
        found[root] = 1
        stack = [root]
        while stack:
            node = stack.pop()
            self.nodes.append(node)
            for first in neighbours(node):
                if self._corridor[first] >= 0 or (is_node[first] and first < node):
                    cells = [first]  # this corridor is listed from its other end
                else:
                    cells = [node, first]
                    while not is_node[cells[-1]]:
                        here = cells[-1]
                        found[here] = 1
                        self._corridor[here] = len(self.corridors)
                        self._offset[here] = len(cells) - 1
                        one, other = neighbours(here)
                        cells.append(other if one == cells[-2] else one)
                    self.corridors.append(cells)
                if not found[cells[-1]]:
                    found[cells[-1]] = 1
                    stack.append(cells[-1])
            if not len(self.nodes) & 31:
                yield TELL, (), ""

    def to_nodes(self, cell: int) -> list[list[int]]:
        """Return the routes from a cell to the nodes at both ends of its corridor."""
        if self._corridor[cell] < 0:
            return [[cell]]
        cells, offset = self.corridors[self._corridor[cell]], self._offset[cell]
        return [cells[: offset + 1][::-1], cells[offset:]]

    def within(self, a: int, b: int) -> list[int] | None:
        """Return the route between two cells along their corridor, or None if they share none."""
        if a == b:
            return [a]
        if self._corridor[a] < 0 or self._corridor[a] != self._corridor[b]:
            return None
        cells, i, j = self.corridors[self._corridor[a]], self._offset[a], self._offset[b]
        return cells[i : j + 1] if i < j else cells[j : i + 1][::-1]


def _check_node_count(nodes: int, most: int) -> None:
    if nodes > most:
        raise MazeError(
            f"Floyd is limited to {most:,} graph nodes (dead ends and junctions), and this maze "
            "has more. Use a smaller maze or another solver."
        )
