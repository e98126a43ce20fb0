import random
import re
import statistics
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.maze import search
from game.maze.generators import ROUTES
from game.maze.generators.habuc import bulk
from game.maze.generators.habuc.plan import Plan
from game.maze.generators.habuc.window import window
from game.maze.grid import Grid
from game.maze.metrics import texture
from game.maze.random import Random, chamber_draws
from game.maze.search import count_passages, descend, distances
from game.maze.steps import LINK, TELL, run_to_end
from game.play.levels import stored_course
from game.play.levels.build import build
from game.play.levels.lazy_course import TILES_KEPT, plan_for
from game.play.levels.level import Level
from game.play.levels.stored_course import blank_area, carve
from tests.support.mazes import LAYOUTS, graph_of, level_of

CUTS = ("paper", "even")

SIZES = [
    (2, 2),
    (2, 3),
    (3, 2),
    (2, 19),
    (23, 2),
    (3, 3),
    (7, 5),
    (9, 13),
    (41, 3),
    (4, 60),
    (16, 16),
]


def any_level(number, route, cuts="paper"):
    chance = random.Random(number)
    width, height = size = SIZES[number % len(SIZES)]
    start, goal = [(c % width, c // width) for c in chance.sample(range(width * height), 2)]
    return Level(str(number), size, route=route, cuts=cuts, start=start, exits=[goal])


@pytest.mark.parametrize("route", ROUTES)
def test_the_maze_is_perfect_and_the_stored_route_is_that_of_bfs(route):
    for number in range(1500):
        course = run_to_end(build(any_level(number, route, "paper" if number % 3 else "even")))
        grid = run_to_end(course.grid())
        distance = run_to_end(distances(grid.ways(), grid.exits))
        assert min(distance) == 0 and count_passages(grid) == grid.size - 1
        assert list(course.route()) == descend(grid.ways(), distance, grid.start, grid.size)
        assert course.par == distance[grid.start]


def test_all_28_room_sequences_occur_and_no_other():
    expected = {(room,) for room in range(4)} | {
        tuple((room + turn * step) % 4 for step in range(length))
        for room in range(4)
        for turn in (1, -1)
        for length in (2, 3, 4)
    }
    found = set()
    for number in range(3000):
        plan = plan_for(any_level(number, "normal"))
        chain = plan.compulsory(plan.cut(plan.whole, plan.ends), *plan.ends)
        found.add(tuple(room for room, _, _ in chain))
    assert len(expected) == 28 and found == expected


def test_steering_orders_the_median_pars():
    direct, normal, winding = [
        statistics.median(game.generate(seed, (50, 50), route=route).par for seed in range(200))
        for route in ROUTES
    ]
    assert direct < normal and winding >= 2 * normal


def test_a_giant_route_visits_few_chambers_and_makes_no_walls(monkeypatch):
    cuts, cut = [], Plan.cut
    monkeypatch.setattr(Plan, "cut", lambda *given: cuts.append(1) or cut(*given))
    monkeypatch.setattr(Grid, "__init__", lambda *_: pytest.fail("walls were made"))
    maze = game.generate("giant", (1000, 1000))
    assert len(maze.route) == maze.par + 1 and len(cuts) < 10_000


def watch(level):
    """The grid that the lab's steps leave, and the key points that their links lead along."""
    area, links = run_to_end(blank_area(level)), {}
    for kind, steps, caption in carve(level, area):
        assert kind == TELL and caption
        links.update({a: b for inner, a, b in steps if inner == LINK})
    points = [area.grid.start]
    while points[-1] in links:
        points.append(links.pop(points[-1]))
    return area.grid, points


@pytest.mark.parametrize("cuts", CUTS)
@pytest.mark.parametrize("route", ROUTES)
def test_numpy_windows_and_the_animation_make_the_same_maze(route, cuts):
    for number in range(150):
        level = any_level(number, route, cuts)
        plan, (grid, points) = plan_for(level), watch(level)
        assert grid.cells == window(plan, plan.whole) == bulk.all_at_once(plan)
        assert list(plan.join(points)) == list(run_to_end(build(level)).route())


@pytest.mark.parametrize("cuts", CUTS)
@pytest.mark.parametrize("route", ROUTES)
def test_any_window_of_a_giant_maze_matches_numpy(route, cuts):
    plan = plan_for(Level("giant", (1500, 900), route=route, cuts=cuts))
    whole = np.frombuffer(bulk.all_at_once(plan), np.uint8).reshape(900, 1500)
    chance = random.Random(1)
    for _ in range(40):
        x, y = chance.randrange(1460), chance.randrange(860)
        w, h = chance.randint(1, 40), chance.randint(1, 40)
        assert window(plan, (x, y, w, h)) == whole[y : y + h, x : x + w].tobytes()


@given(st.integers(0, 10**6), st.sampled_from(ROUTES), st.integers(1, 3))
def test_hints_lead_to_the_nearest_exit_from_any_cell(seed, route, count):
    exits = [(12, 9), (0, 9), (6, 3)][:count]
    maze = game.generate(seed, (13, 10), route=route, exits=exits)
    course = run_to_end(build(Level(str(seed), (13, 10), route=route, exits=exits)))
    graph = graph_of(maze)
    to_exit = nx.multi_source_dijkstra_path_length(graph, exits)
    assert maze.par == to_exit[0, 0]
    for cell in range(0, 130, 7):
        hint = [course.shape.point(ahead) for ahead in run_to_end(course.way_out((cell, ()), 6))]
        far = to_exit[course.shape.point(cell)]
        assert nx.is_path(graph, hint)
        assert [to_exit[step] for step in hint] == list(range(far, max(far - 7, -1), -1))


def test_the_tile_cache_is_bounded():
    course = run_to_end(build(Level("giant", (2000, 2000))))
    first = course.sides(0)
    for tile in range(3 * TILES_KEPT):
        course.sides(tile // 100 * 16 * 2000 + tile % 100 * 16)
    assert len(course.tiles) <= 2 * TILES_KEPT and course.sides(0) == first


def test_neighbouring_chambers_draw_evenly_and_independently():
    x, y = [axis.ravel().astype(np.uint32) for axis in np.mgrid[:300, :300]]
    side = np.full_like(x, 5)
    draws = chamber_draws(Random("habuc", "even").keys(), x, y, side, side)
    choice = ((draws[0] - 1) * 16 + (draws[1] - 1) * 4 + (draws[2] & 3)).reshape(300, 300)
    for pairs in (choice[::2] * 64 + choice[1::2], choice[:, ::2] * 64 + choice[:, 1::2]):
        counts, expected = Counter(pairs.ravel().tolist()), pairs.size / 4096
        chi_square = sum((counts[k] - expected) ** 2 / expected for k in range(4096))
        assert abs(chi_square - 4095) < 4 * (2 * 4095) ** 0.5


@pytest.mark.parametrize("layout", LAYOUTS)
def test_on_any_cells_the_stored_route_is_that_of_bfs_and_nothing_searches(layout, monkeypatch):
    for module, name in ((stored_course, "best_route"), (search, "spread"), (Grid, "ways")):
        monkeypatch.setattr(module, name, lambda *_: pytest.fail("the maze was searched"))
    grid = game.generate(0, **LAYOUTS[layout])._grid
    cells = grid.shape.points(sorted(set(range(grid.size)) - grid.holes))
    mazes = []
    for number in range(36):
        start, *exits = random.Random(number).sample(cells, 2 + number // 12)
        options = {"route": ROUTES[number % 3], "cuts": CUTS[number % 2]} | LAYOUTS[layout]
        mazes.append(game.generate(number, start=start, exits=exits, **options))
        assert mazes[-1].route
    monkeypatch.undo()
    for maze in mazes:
        graph = graph_of(maze)
        routes = [nx.shortest_path(graph, maze.start, goal) for goal in maze.exits]
        assert nx.is_tree(graph) and maze.route in routes
        assert maze.par == min(map(len, routes)) - 1


@pytest.mark.parametrize("layout", LAYOUTS)
def test_on_any_cells_the_watched_links_join_up_along_the_route(layout):
    for number in range(18):
        maze = game.generate(
            number, route=ROUTES[number % 3], cuts=CUTS[number % 2], **LAYOUTS[layout]
        )
        (grid, points), route = watch(level_of(maze)), list(maze._course.route())
        assert grid == maze._grid
        bridges = dict(grid.shape.crossings)  # a straight line crosses one without a key point
        assert points == [cell for cell in route if cell in points or cell not in bridges]


@pytest.mark.parametrize("layout", ["hex", "triangle", "circle", "weave", "heart"])
def test_steering_works_on_any_cells(layout):
    options = LAYOUTS[layout] | {"size": (8, 8) if layout == "circle" else (16, 14)}
    direct, normal, winding = [
        sum(game.generate(seed, route=route, **options).par for seed in range(25))
        for route in ROUTES
    ]
    assert direct < normal < winding


@pytest.mark.parametrize("algo", ["habuc", "division"])
@pytest.mark.parametrize("size", [(20, 15), (30, 20), (40, 20), (20, 200), (128, 96), (200, 200)])
def test_even_cuts_leave_no_stripes(size, algo):
    paper, even = [
        statistics.mean(
            texture(game.generate(seed, size, algo, cuts=cuts)._grid)[2] for seed in range(10)
        )
        for cuts in CUTS
    ]
    assert even <= 0.5 < paper


def unit_walls(path):
    """Every wall of one cell's length in path data of straight lines."""
    walls, x, y = set(), 0, 0
    for command, values in re.findall(r"([a-zA-Z])([^a-zA-Z]*)", path):
        a, b = ([int(value) for value in values.split()] + [0, 0])[:2]
        targets = {
            "M": (a, b),
            "H": (a, y),
            "V": (x, a),
            "h": (x + a, y),
            "v": (x, y + a),
            "z": (0, 0),
        }
        to_x, to_y = targets.get(command, (x + a, y + b))
        if command not in "Mm":
            walls |= {(n, y, "h") for n in range(min(x, to_x), max(x, to_x))}
            walls |= {(x, n, "v") for n in range(min(y, to_y), max(y, to_y))}
        x, y = to_x, to_y
    return walls


@pytest.mark.parametrize("cuts", CUTS)
def test_the_walls_drawn_from_the_cuts_are_those_of_the_cells(cuts):
    drawn = 0
    for number in range(200):
        course = run_to_end(build(any_level(number, "normal", cuts)))
        if path := run_to_end(course.wall_lines()):
            drawn += 1
            cells = "".join(course.shape.wall_paths(run_to_end(course.grid())))
            assert unit_walls(path) == unit_walls(cells)
    assert drawn > 80
