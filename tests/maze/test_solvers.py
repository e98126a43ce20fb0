import random
from collections import Counter

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import game
from game.maze.generators import ANYWHERE
from game.maze.grid import Grid
from game.maze.limits import LIBRARY
from game.maze.solvers import Attempt
from game.maze.steps import run_to_end
from game.workshop.solving import attempt
from tests.support.mazes import LAYOUTS, drawings, graph_of, true_par

WALKERS = ("wall-follower", "tremaux", "pledge")
generated = st.builds(
    lambda seed, algo, braid: game.generate(
        seed, (11, 8), algo, braid=braid, exits=[(10, 7), (5, 4)]
    ),
    st.integers(0, 10**6),
    st.sampled_from(game.GENERATORS),
    st.sampled_from([0, 0.4, 1]),
)
shaped = st.builds(
    lambda seed, algo, braid, layout: game.generate(seed, algo=algo, braid=braid, **layout),
    st.integers(0, 10**6),
    st.sampled_from(ANYWHERE),
    st.sampled_from([0, 0.4, 1]),
    st.sampled_from(list(LAYOUTS.values())),
)


@pytest.mark.parametrize("solver", game.SOLVERS)
@settings(max_examples=150)
@given(maze=drawings | generated | shaped)
def test_solvers_agree_with_networkx(solver, maze):
    graph, solution = graph_of(maze), game.solve(maze, solver)
    par = true_par(graph, maze.start, maze.exits)
    assert maze.par == par
    assert not solution.walked or nx.is_path(graph, solution.walked)
    if par is None:
        assert (solution.status, solution.route, solution.moves) == ("no-route", None, None)
    elif solution.status == "not-found":
        assert solver in ("wall-follower", "pledge") and not nx.is_forest(graph)
        assert solution.route is None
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
        size, shape = grid.size, grid.shape

        def neighbours(self, cell):
            asked.add(cell)
            return grid.neighbours(cell)

    tried = run_to_end(Attempt(solver, Blindfold(), 0, grid.exits, LIBRARY).work())
    assert tried.moves and asked <= set(tried.walk)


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


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_solver_between_any_cells_of_every_shape(layout):
    for seed in range(6):
        maze = game.generate(seed, algo="kruskal", braid=seed % 2, **LAYOUTS[layout])
        graph = graph_of(maze)
        start, *goals = random.Random(seed).sample(sorted(graph), 2 + seed // 2)
        for solver in game.SOLVERS:
            solution = game.solve(maze, solver, start=start, to=goals)
            assert nx.is_path(graph, solution.walked) and solution.walked[0] == start
            if solver not in WALKERS:
                assert solution.moves == true_par(graph, start, goals)
            elif solver == "tremaux" or not seed % 2:
                assert solution.route[-1] in goals


@pytest.mark.parametrize("layout", ["plain", "hex", "triangle", "circle"])
def test_pledge_gets_off_every_island_to_an_exit_on_the_rim(layout):
    options, stuck = LAYOUTS.get(layout, {"size": (9, 9)}), 0
    for seed in range(60):
        maze = game.generate(seed, algo="prim", braid=1, **options)
        shape, chance = maze._grid.shape, random.Random(seed)
        rim = [cell for cell in range(shape.size) if 0 in shape.strides(cell)]
        start, goal = shape.points([chance.randrange(shape.size), chance.choice(rim)])
        assert game.solve(maze, "pledge", start=start, to=goal).status == "solved"
        stuck += game.solve(maze, "wall-follower", start=start, to=goal).status != "solved"
    assert stuck


def test_pledge_gives_up_on_an_exit_that_it_passes_by():
    room = game.Draft((9, 9)).open_all().maze()
    solution = game.solve(room, "pledge", start=(0, 0), to=(4, 3))
    assert solution.status == "not-found" and len(solution.walked) < 3 * 32


def test_two_floods_visit_fewer_cells_than_one():
    room = game.Draft((41, 41)).open_all().maze()
    one, two = [game.solve(room, s, start=(14, 20), to=(26, 20)) for s in ("bfs", "bidirectional")]
    assert one.moves == two.moves == 12 and two.visited < 0.7 * one.visited


@pytest.mark.parametrize("rules", [{"gems": 3}, {"hammer": 1}, {"gems": 2, "hammer": 1}])
@pytest.mark.parametrize("layout", ["hex", "weave", "circle moon"])
def test_under_rules_bfs_makes_par_and_the_others_say_that_they_cannot(layout, rules):
    maze = game.generate("rules", braid=0.3, **rules, **LAYOUTS[layout])
    grid = maze._grid
    tried = run_to_end(attempt("bfs", grid, grid.start, grid.exits, LIBRARY).work())
    walk = list(tried.walk)
    assert tried.moves == maze.par and set(grid.piece_cells("gems")) <= set(walk)
    assert walk[0] == grid.start and walk[-1] in grid.exits
    broken = {frozenset(step) for step in zip(walk, walk[1:])} - set(
        map(frozenset, grid.passages())
    )
    assert len(broken) <= ("hammer" in grid.rules) and broken <= set(
        map(frozenset, grid.inner_walls())
    )
    for solver in set(game.SOLVERS) - {"bfs"}:
        with pytest.raises(
            game.MazeError, match="collect gems" if grid.piece_cells("gems") else "use a hammer"
        ):
            attempt(solver, grid, grid.start, grid.exits, LIBRARY)
