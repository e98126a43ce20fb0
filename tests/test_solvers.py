from collections import Counter

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import game
from game.maze.grid import Grid
from game.maze.limits import LIBRARY
from game.maze.solvers import Attempt
from game.maze.steps import finish
from tests.helpers import drawings, graph_of, true_par

WALKERS = ("wall-follower", "tremaux")
generated = st.builds(
    lambda seed, algo, braid: game.generate(
        seed, (11, 8), algo, braid=braid, exits=[(10, 7), (5, 4)]
    ),
    st.integers(0, 10**6),
    st.sampled_from(game.GENERATORS),
    st.sampled_from([0, 0.4, 1]),
)


@pytest.mark.parametrize("solver", game.SOLVERS)
@settings(max_examples=120)
@given(maze=drawings | generated)
def test_solvers_agree_with_networkx(solver, maze):
    graph, solution = graph_of(maze), game.solve(maze, solver)
    par = true_par(graph, maze.start, maze.exits)
    assert maze.par == par
    assert not solution.walked or nx.is_path(graph, solution.walked)
    if par is None:
        assert (solution.status, solution.route, solution.moves) == ("no-route", None, None)
    elif solution.status == "not-found":
        assert solver == "wall-follower" and not nx.is_forest(graph) and solution.route is None
    else:
        assert solution.route[0] == maze.start and solution.route[-1] in maze.exits
        assert solution.moves == len(solution.route) - 1
        assert solution.moves >= par if solver in WALKERS else solution.moves == par


@pytest.mark.parametrize("solver", game.SOLVERS)
def test_between_any_two_cells(solver):
    maze = game.generate("pairs", (9, 7))
    assert game.solve(maze, solver, start=(3, 3), to=(3, 3)).route == [(3, 3)]
    route = game.solve(maze, solver, start=[8, 0], to=[0, 6]).route
    assert (route[0], route[-1]) == ((8, 0), (0, 6))


def test_a_wall_follower_circles_an_island():
    maze = game.Draft((5, 5)).open_all().remove_exit((4, 4)).add_exit((2, 2)).maze()
    solution = game.solve(maze, "wall-follower")
    assert solution.status == "not-found" and len(solution.walked) == 17
    assert game.solve(maze, "tremaux").status == "solved"


@given(drawings)
def test_tremaux_walks_no_passage_more_than_twice(maze):
    walk = game.solve(maze, "tremaux").walked
    assert max(Counter(map(frozenset, zip(walk, walk[1:]))).values(), default=0) <= 2


@pytest.mark.parametrize("solver", WALKERS)
def test_walkers_look_only_where_they_have_walked(solver):
    grid, asked = game.generate("blind", (12, 12), braid=0.5)._grid, set()

    class Blindfold:
        size = grid.size

        def neighbours(self, cell):
            asked.add(cell)
            return grid.neighbours(cell)

    attempt = finish(Attempt(solver, Blindfold(), 0, grid.exits, LIBRARY).work())
    assert attempt.moves and asked <= set(attempt.walk)


@settings(max_examples=40)
@given(drawings)
def test_floyd_answers_every_pair(maze):
    graph, table = graph_of(maze), game.all_routes(maze)
    lengths = dict(nx.all_pairs_shortest_path_length(graph))
    for a in graph:
        for b in graph:
            route = table.route(a, b)
            assert table.distance(a, b) == lengths[a].get(b)
            assert route is None or ((route[0], route[-1]) == (a, b) and nx.is_path(graph, route))


def test_floyd_looks_routes_up_without_touching_the_maze(monkeypatch):
    maze = game.generate("table", (30, 30), braid=0.3)
    table = game.all_routes(maze)
    monkeypatch.setattr(Grid, "neighbours", lambda *_: pytest.fail("a new search"))
    assert table.distance((0, 0), (29, 29)) == maze.par


def test_floyd_on_a_bare_ring_and_on_a_route_too_long_for_16_bits():
    assert game.all_routes(game.Draft((2, 2)).open_all().maze()).distance((0, 0), (1, 1)) == 2
    rows = [((0, y), (299, y)) for y in range(299)]
    turns = [((299 * (1 - y % 2), y), (299 * (1 - y % 2), y + 1)) for y in range(298)]
    snake = game.Draft((300, 299)).add_passages(rows + turns).maze()
    assert game.solve(snake, "floyd").moves == snake.par == 300 * 299 - 1


def test_limits_are_named():
    with pytest.raises(game.MazeError, match="3,000 graph nodes"):
        game.solve(game.generate("large", (100, 100), "kruskal"), "floyd")
    with pytest.raises(game.MazeError, match="2,000"):
        game.solve(game.generate("large", (2001, 2)))
    with pytest.raises(game.MazeError, match="solid"):
        game.solve(game.Draft((3, 3)).delete_cell((1, 1)).maze(), start=(1, 1))
