"""The rules and par, against searches that share no code with them."""

import random
from collections import deque

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.maze.errors import MazeError
from game.maze.generators import ANYWHERE, GENERATORS
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.rules import tours
from game.play.rules.state_machine import StateMachine
from game.play.rules.state_search import best_route, general_route, moves_to_win
from game.play.runs.run import Moves, Run, replay
from tests.support.rule_levels import (
    drawn_levels,
    follow,
    gap_of,
    gems_left,
    grid_of,
    has_hammer,
    ruled_levels,
    sketch,
    wander,
)
from tools import naive_players


def plain_search(grid, start, gems, hammer):
    """The fewest moves, over every (cell, gems left, broken wall). None if there is no way."""
    walled = nx.Graph(list(grid.inner_walls()))
    first = (start, frozenset(gems), None if hammer else ())
    moves, queue = {first: 0}, deque([first])
    while queue:
        cell, left, gap = state = queue.popleft()
        if cell in grid.exits and not left:
            return moves[state]
        steps = [(other, gap) for other in grid.neighbours(cell)]
        for other in walled.adj.get(cell, ()):
            if gap in (None, frozenset((cell, other))):
                steps.append((other, frozenset((cell, other))))
        for other, broken in steps:
            if (after := (other, left - {other}, broken)) not in moves:
                moves[after] = moves[state] + 1
                queue.append(after)
    return None


@settings(max_examples=250)
@given(ruled_levels() | drawn_levels())
def test_par_is_the_true_optimum_and_its_route_wins(level):
    course, grid = run_to_end(build(level)), grid_of(level)
    assert course.par == plain_search(
        grid, grid.start, grid.piece_cells("gems"), ("hammer" in grid.rules)
    )
    if course.par:
        run = follow(Run(course), list(course.route()))
        assert run.won and len(run.moves) == course.par


@pytest.mark.parametrize("seed", "abc")
def test_par_with_the_most_gems_is_exact_however_the_walls_are_batched(seed, monkeypatch):
    level = Level(seed, (6, 5), rivals=2, gems=8, hammer=1)
    grid, route = grid_of(level), list(run_to_end(build(level)).route())
    assert len(route) - 1 == plain_search(grid, grid.start, grid.piece_cells("gems"), 1)
    monkeypatch.setattr(tours, "WALLS_AT_ONCE", 3)
    assert list(run_to_end(build(level)).route()) == route


@settings(max_examples=150)
@given(ruled_levels(side=5) | drawn_levels(), st.integers(0, 20), st.randoms())
def test_the_fast_searches_agree_with_the_general_one_from_any_state(level, steps, chance):
    course = run_to_end(build(level))
    machine = StateMachine(grid_of(level))
    state = wander(Run(course), steps, chance).state if course.par else machine.start
    fast, general = (run_to_end(search(machine, state)) for search in (best_route, general_route))
    assert len(fast) == len(general)
    assert not general or machine.is_won(machine.follow(general, state)[-1])
    assert run_to_end(moves_to_win(machine))(state) == (len(fast) - 1 if fast else None)


def test_the_gap_stays_open_for_the_way_back():
    course = run_to_end(build(sketch((3, 2), [[0, 1, 2]], gems=[4], hammer=1, goal=2)))
    assert list(course.route()) == [0, 1, 4, 1, 2]


@settings(max_examples=150)
@given(ruled_levels() | drawn_levels(), st.integers(0, 30), st.randoms())
def test_a_hint_is_right_from_any_state(level, steps, chance):
    course = run_to_end(build(level))
    if course.par:
        run = wander(Run(course), steps, chance)
        grid = grid_of(level).copy()
        if gap_of(run):
            grid.join(*gap_of(run))
        least = plain_search(grid, run.cell, gems_left(run), has_hammer(run))
        hint, before = run_to_end(run.way_out(10_000)), len(run.moves)
        assert run_to_end(run.way_out(2)) == hint[:3]
        if least is None:
            assert not hint
        else:
            assert follow(run, hint).won and len(run.moves) - before == least


@settings(max_examples=150)
@given(ruled_levels(side=12), st.integers(1, 9))
def test_rivals_add_real_ways_out_and_leave_the_shortest_alone(level, rivals):
    plain = level.but(rivals=0, gems=0, hammer=0)
    course, grid = run_to_end(build(plain.but(rivals=rivals))), grid_of(plain)
    before = nx.Graph(list(grid.passages()))
    after = nx.Graph(list(run_to_end(course.grid()).passages()))
    doors = set(after.edges) - set(before.edges) - {(b, a) for a, b in before.edges}
    assert len(doors) == after.size() - before.size() <= rivals
    for graph in (before, after):
        graph.add_edges_from((goal, "out") for goal in grid.exits)
    there = nx.single_source_shortest_path_length(after, grid.start)
    out = nx.single_source_shortest_path_length(after, "out")
    assert course.par == nx.shortest_path_length(before, grid.start, "out") - 1 == there["out"] - 1
    assert level.braid or list(course.route()) == list(run_to_end(build(plain)).route())
    for a, b in doors:
        through = min(there[a] + out[b], there[b] + out[a])
        assert course.par < through <= course.par + max(2, 0.3 * course.par)
    # A door lies on a simple way out just if two separate paths join it to the start and an exit.
    ways = nx.DiGraph(after)
    ways.remove_edges_from([(e, c) for e in grid.exits for c in after[e] if c != "out"])
    ways.add_edges_from([(grid.start, "end"), ("out", "end")])
    ways.add_edges_from((door, cell) for door in doors for cell in door)
    assert all(nx.node_connectivity(ways, door, "end") == 2 for door in doors)


@pytest.mark.parametrize("grid", ["square", "hex"])
def test_many_rivals_never_add_up_to_a_route_as_short_as_par(grid):
    for seed in range(60):
        level = Level(str(seed), (12, 12), grid=grid, route="winding", rivals=9)
        course, graph = run_to_end(build(level)), nx.Graph(list(grid_of(level).passages()))
        shortest = nx.all_shortest_paths(graph, course.start, course.exits[0])
        assert list(shortest) == [list(course.route())]


@pytest.mark.parametrize("cuts", ["paper", "even"])
def test_five_rivals_nearly_always_give_two_close_routes(cuts):
    enough = 0
    for seed in range(100):
        grid = grid_of(Level(str(seed), (20, 15), rivals=5, cuts=cuts))
        graph = nx.Graph(list(grid.passages()))
        graph.add_edges_from([(grid.start, "around"), (grid.exits[0], "around")])
        graph = nx.k_core(graph, 2)  # without its dead ends, for speed
        graph.remove_node("around")
        routes = nx.all_simple_paths(graph, grid.start, grid.exits[0])
        best, *others = sorted(len(route) - 1 for route in routes)
        assert best < min(others)
        enough += sum(length <= 1.3 * best for length in others) >= 2
    assert enough >= 95


@given(ruled_levels(side=10))
def test_gems_lie_on_cells_of_their_own(level):
    grid = grid_of(level)
    assert (
        grid.piece_cells("gems") == sorted(set(grid.piece_cells("gems")))
        and len(grid.piece_cells("gems")) == level.gems
    )
    assert not set(grid.piece_cells("gems")) & {grid.start, *grid.exits, *grid.holes}


@pytest.mark.parametrize("options", [{}, {"route": "winding"}, {"rivals": 5, "cuts": "even"}])
def test_gems_are_placed_so_that_nearest_first_fails(options):
    courses = [
        run_to_end(build(Level(str(seed), (20, 15), gems=5, **options))) for seed in range(40)
    ]
    walks = [
        run_to_end(naive_players.nearest_gem_first(run_to_end(course.grid()))) for course in courses
    ]
    assert sum(len(walk) - 1 > course.par for walk, course in zip(walks, courses)) >= 32


@pytest.mark.parametrize("algo", GENERATORS.names)
def test_the_smallest_maze_takes_every_rule_but_not_too_many_gems(algo):
    level = Level("small", (2, 2), algo=algo, rivals=9, gems=2, hammer=1)
    assert grid_of(level).piece_cells("gems") == [1, 2]
    with pytest.raises(MazeError, match="too small for 3 gems.*room for 2"):
        run_to_end(build(level.but(gems=3)))


@pytest.mark.parametrize("grid", ["square", "hex", "triangle", "circle"])
def test_the_rules_combine_inside_an_outline(grid):
    size = (8, 8) if grid == "circle" else (17, 13)
    options = {"grid": grid, "algo": random.Random(grid).choice(ANYWHERE), "outline": "heart"}
    level = Level("love", size, rivals=3, gems=2, hammer=1, **options)
    maze = grid_of(level)
    assert maze.holes and not any(maze.cells[hole] for hole in maze.holes)
    assert run_to_end(build(level)).par == plain_search(
        maze, maze.start, maze.piece_cells("gems"), 1
    )


def test_the_largest_level_of_the_page_is_built_in_many_slices():
    progress = list(build(Level("large", (100, 100), rivals=9, gems=8, hammer=1)))
    assert len(progress) > 800 and min(progress) >= 0 and max(progress) <= 1


@pytest.mark.parametrize(
    ("sides", "complaint"),
    [
        ("down right", "move 2 goes through a wall"),  # a second wall
        ("up", "move 1 goes through a wall"),  # an outer one
        ("right right down", "does not collect every gem"),
        ("down up right right down up", "move 6 comes after the exit"),
    ],
)
def test_impossible_runs_are_refused(sides, complaint):
    course = run_to_end(build(sketch((3, 2), [[0, 1, 2, 5]], gems=[3], hammer=1)))
    moves = Moves()
    for name in sides.split():
        moves.add(["up", "right", "down", "left"].index(name), 0)
    with pytest.raises(MazeError, match=complaint):
        run_to_end(replay(course, moves, True))


@given(ruled_levels(side=8))
def test_naive_players_win_by_the_rules(level):
    course, grid = run_to_end(build(level)), grid_of(level)
    players = (
        naive_players.towards_exit,
        naive_players.nearest_gem_first,
        naive_players.first_wall,
    )
    for work in [player(grid) for player in players] + [naive_players.fitting(course)]:
        run = follow(Run(course), run_to_end(work))
        assert run.won and len(run.moves) >= course.par


def test_each_naive_player_follows_its_rule_of_thumb():
    lure = sketch((4, 4), [[5, 6, 2, 3, 7, 11, 15], [5, 4, 8, 9, 13, 14, 15], [6, 10]], start=5)
    assert run_to_end(naive_players.towards_exit(grid_of(lure))) == [5, 6, 2, 3, 7, 11, 15]
    line = sketch((7, 2), [range(7)], start=2, goal=6, gems=[0, 3])
    assert run_to_end(naive_players.nearest_gem_first(grid_of(line))) == [
        2,
        3,
        2,
        1,
        0,
        1,
        2,
        3,
        4,
        5,
        6,
    ]
    bends = sketch((3, 3), [[0, 1, 2, 5, 4, 3, 6, 7, 8]], hammer=1)
    assert run_to_end(naive_players.first_wall(grid_of(bends))) == [0, 3, 6, 7, 8]
    assert run_to_end(naive_players.first_wall(grid_of(sketch((2, 2), [[0, 1]])))) == []
