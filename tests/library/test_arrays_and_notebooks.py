import numpy as np
from hypothesis import given

import game
from tests.support.mazes import drawings, graph_of


@given(drawings)
def test_arrays_describe_the_same_graph(maze):
    graph, matrix, blocks = graph_of(maze), maze.adjacency_matrix(), maze.to_blocks()
    assert matrix.sum() == 2 * graph.number_of_edges()
    assert np.count_nonzero(blocks == 0) == len(graph) + graph.number_of_edges()
    for (ax, ay), (bx, by) in graph.edges:
        assert matrix[ay * maze.width + ax, by * maze.width + bx] == 1
        assert blocks[ay + by + 1, ax + bx + 1] == 0


def test_jupyter_gets_a_picture_unless_the_maze_is_giant():
    assert game.generate("a")._repr_svg_().startswith("<svg")
    assert game.generate("a", (5000, 5000))._repr_svg_() is None
