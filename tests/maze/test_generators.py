import json
from collections import Counter

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import game
from game.maze.generators import ANYWHERE, GENERATORS, kruskal_bulk
from game.maze.random import Random
from game.maze.solvers import SOLVERS
from game.play.levels.level import Level
from tests.support.mazes import (
    LAYOUTS,
    carved,
    fingerprint,
    golden,
    graph_of,
    level_of,
    seeds,
    true_par,
)

sizes = st.tuples(st.integers(2, 12), st.integers(2, 12))
algos = st.sampled_from(game.GENERATORS)


def dead_ends(maze):
    return sum(degree == 1 for _, degree in graph_of(maze).degree)


@pytest.mark.parametrize("algo", game.GENERATORS)
@settings(max_examples=30)
@given(seed=seeds, size=sizes)
def test_every_generator_makes_a_perfect_maze(algo, seed, size):
    maze = game.generate(seed, size, algo)
    graph = graph_of(maze)
    assert nx.is_tree(graph)
    assert maze.route == nx.shortest_path(graph, (0, 0), (size[0] - 1, size[1] - 1))
    assert maze.par == len(maze.route) - 1
    watched = carved(Level(seed, size, algo=algo))
    assert watched.cells == maze.to_numpy().tobytes()


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("algo", ANYWHERE)
def test_every_generator_makes_a_perfect_maze_on_every_shape(algo, layout):
    for seed in range(4):
        maze = game.generate(seed, algo=algo, **LAYOUTS[layout])
        graph, grid = graph_of(maze), maze._grid
        assert nx.is_tree(graph)
        assert maze.route == nx.shortest_path(graph, maze.start, maze.exits[0])
        assert carved(level_of(maze)) == grid
        assert bool(grid.shape.crossings) == ("weave" in LAYOUTS[layout])
        for cell, _ in grid.shape.crossings:
            x, y = grid.shape.point(cell)
            level, upright = [(x - 1, y), (x + 1, y)], [(x, y - 1), (x, y + 1)]
            over, under = (level, upright) if graph.has_edge(*upright) else (upright, level)
            assert graph.has_edge(*under) and sorted(graph[x, y]) == over


@pytest.mark.parametrize("grid", ["hex", "triangle", "circle"])
def test_the_smallest_and_thinnest_mazes_of_every_shape(grid):
    for size in [(2, 2), (3, 3)] + ([] if grid == "circle" else [(2, 7), (7, 2)]):
        for algo in ANYWHERE:
            assert nx.is_tree(graph_of(game.generate("thin", size, algo, grid=grid)))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_braiding_and_the_farthest_cells_on_every_shape(layout):
    plain = game.generate("loops", **LAYOUTS[layout])
    for share in (0, 0.5, 1):
        maze = game.generate("loops", braid=share, farthest=True, **LAYOUTS[layout])
        graph = graph_of(maze)
        assert (dead_ends(maze) < dead_ends(plain)) == bool(share)
        assert maze.par == nx.diameter(graph) == true_par(graph, maze.start, maze.exits)


@pytest.mark.parametrize("layout", ["circle", "weave", "hex word"])
def test_a_comparison_leaves_out_what_needs_rows_and_keeps_its_columns(layout):
    rows = game.compare(count=1, **LAYOUTS[layout])
    assert [row["algo"] for row in rows] == ANYWHERE
    columns = "algo par dead_ends junctions straightness decisions wall_follower_score"
    assert " ".join(rows[0]) == columns + " tremaux_score time_ms"
    maze = game.generate("compare-1", **LAYOUTS[layout])
    assert maze.metrics().items() <= rows[0].items() and rows[0]["dead_ends"] == dead_ends(maze)


@given(seeds, st.integers(1, 400))
def test_the_bulk_shuffle_is_the_shuffle_of_the_page(seed, count):
    items = list(range(count))
    list(Random("test", seed).shuffling(items))
    places = kruskal_bulk.shuffled_places(count, Random("test", seed))
    assert [items[place] for place in places] == list(range(count))


@pytest.mark.parametrize("size", [(260, 190), (2, 2000), (2000, 2)])
def test_a_large_bulk_kruskal_is_the_maze_of_its_steps(size):
    level = Level("bulk", size, algo="kruskal")
    stepped = carved(level)
    assert stepped.cells == game.generate("bulk", size, "kruskal").to_numpy().tobytes()


def test_seeds_and_algorithms_give_different_mazes():
    mazes = [game.generate(seed, (9, 9), algo) for algo in game.GENERATORS for seed in "aAb"]
    assert len(set(mazes)) == 3 * len(game.GENERATORS)


@pytest.mark.parametrize("entry", golden(), ids=lambda entry: entry["link"][:70])
def test_golden_levels(entry):
    record = json.loads(game.loads(entry["link"]).to_json())
    assert (record["link"], fingerprint(record)) == (entry["link"], entry["maze"])


def test_every_generator_has_a_golden_level():
    assert all(any(f"algo={a}&" in entry["link"] for entry in golden()) for a in game.GENERATORS)


@pytest.mark.parametrize("algo", ["wilson", "aldous-broder"])
def test_uniform_over_the_192_spanning_trees_of_3x3(algo):
    counts = Counter()
    for seed in range(192 * 40):
        level = Level(str(seed), (3, 3), algo=algo)
        grid = carved(level)
        counts[bytes(grid.cells)] += 1
    assert len(counts) == 192
    assert sum((count - 40) ** 2 / 40 for count in counts.values()) < 257  # p = 0.001


@given(seeds, sizes, algos, st.sampled_from([0.01, 0.25, 0.5, 1]))
def test_braiding_opens_its_share_of_dead_ends_and_par_follows(seed, size, algo, share):
    plain, braided = game.generate(seed, size, algo), game.generate(seed, size, algo, braid=share)
    graph = graph_of(braided)
    assert all(graph.has_edge(*edge) for edge in graph_of(plain).edges)
    assert 0 <= dead_ends(plain) - dead_ends(braided) - share * dead_ends(plain) < 2
    assert braided.par == true_par(graph, braided.start, braided.exits)


@given(seeds, sizes, algos, st.sampled_from([0, 0.3, 1]))
def test_the_farthest_cells_span_the_diameter(seed, size, algo, share):
    maze = game.generate(seed, size, algo, braid=share, farthest=True)
    graph = graph_of(maze)
    assert maze.par == nx.diameter(graph) == true_par(graph, maze.start, maze.exits)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"algo": "kruskal", "route": "winding"}, "only to habuc"),
        ({"algo": "division", "route": "direct"}, "only to habuc"),
        ({"farthest": True, "route": "winding"}, "farthest"),
        ({"farthest": True, "start": (0, 0)}, "farthest"),
        ({"start": (19, 14)}, "same cell"),
        ({"exits": [(20, 0)]}, "outside"),
        ({"braid": 1.5}, "0 to 1"),
        ({"braid": float("nan")}, "0 to 1"),
        ({"algo": "eller", "grid": "hex"}, "eller needs whole rows"),
        ({"algo": "sidewinder", "outline": "heart"}, "sidewinder needs whole rows"),
        ({"algo": "binary-tree", "weave": 0.5}, "binary-tree needs whole rows"),
        ({"algo": "prim", "cuts": "even"}, "only to habuc and division"),
        ({"algo": "best"}, "kruskal"),
        ({"size": (1, 5)}, "at least 2"),
        ({"size": (2.5, 5)}, "whole numbers"),
        ({"size": (10001, 2)}, "10,000"),
        ({"size": (2001, 2), "algo": "prim"}, "2,000"),
        ({"size": (2001, 2), "braid": 0.1}, "2,000"),
        ({"seed": " "}, "empty"),
        ({"seed": "x" * 65}, "64"),
        ({"seed": "\ud800"}, "Unicode"),
    ],
)
def test_what_does_not_apply_is_refused(options, cause):
    with pytest.raises(game.MazeError, match=cause):
        game.generate(**options)


@pytest.mark.parametrize("registry", [GENERATORS, SOLVERS])
def test_each_algorithm_explains_itself_in_two_sentences(registry):
    assert {registry.module(name).ABOUT.count(".") for name in registry.names} == {2}
