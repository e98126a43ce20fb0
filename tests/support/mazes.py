"""Sample mazes and runs, Hypothesis strategies for them, and checks that use networkx."""

import hashlib
import json
import random
from pathlib import Path

import networkx as nx
from hypothesis import strategies as st

import game
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.stored_course import blank_area, carve
from game.play.runs.run import Run

FIXTURES = Path(__file__).parents[1] / "fixtures"
SIDES = {1: (0, -1), 2: (1, 0), 4: (0, 1), 8: (-1, 0)}
seeds = st.text(st.characters(codec="utf-8"), min_size=1, max_size=12).map(lambda text: f"s{text}.")
# A small level of each kind that is not a plain rectangle, as arguments of `generate`.
LAYOUTS = {
    "hex": {"grid": "hex", "size": (8, 7)},
    "triangle": {"grid": "triangle", "size": (11, 6)},
    "circle": {"grid": "circle", "size": (5, 5)},
    "weave": {"weave": 1, "size": (10, 9)},
    "heart": {"outline": "heart", "size": (11, 10)},
    "woven cat": {"outline": "cat", "weave": 1, "size": (21, 19)},
    "hex word": {"outline": "text:A!", "grid": "hex", "size": (12, 14)},
    "triangle star": {"outline": "star", "grid": "triangle", "size": (19, 10)},
    "circle moon": {"outline": "moon", "grid": "circle", "size": (8, 8)},
}


def level_of(maze):
    return maze._course.level


def golden(file="golden.json"):
    """Return the released mazes that the generators must keep producing."""
    return json.loads((FIXTURES / file).read_text("utf-8"))


def pieces_of(record):
    """Return where a maze's JSON object has the pieces of the rules of version 3."""
    return {key: record[key] for key in ("gems", "minotaur", "ice") if record.get(key)}


def fingerprint(record):
    """Return a hash of the walls, the ends and the route in a maze's JSON object."""
    parts = [record[key] for key in ("cells", "start", "exits", "route")]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]


def graph_of(maze):
    """Return a maze of any shape as a graph, and assert that each passage is open both ways."""
    grid = maze._grid
    graph = nx.Graph(maze.passages())
    assert sum(mask.bit_count() for mask in grid.cells) == 2 * graph.number_of_edges()
    assert all(a in grid.neighbours(b) for a, b in grid.passages())
    assert not set(graph) & set(maze.holes)
    graph.add_nodes_from(grid.shape.points(sorted(set(range(grid.size)) - grid.holes)))
    return graph


def true_par(graph, start, exits):
    """Return the distance to the nearest exit according to networkx, or None without a route."""
    lengths = nx.single_source_shortest_path_length(graph, start)
    return min((lengths[cell] for cell in exits if cell in lengths), default=None)


def random_drawing(seed, size, openness, holes=0.0, exits=1):
    """Return a random maze, which may have loops, holes and unreachable parts."""
    chance = random.Random(seed)
    cells = [(x, y) for y in range(size[1]) for x in range(size[0])]
    ends = chance.sample(cells, min(len(cells), exits + 1))
    draft = game.Draft(size).clear()
    pairs = [(a, b) for a in cells for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1))]
    inner = [pair for pair in pairs if pair[1][0] < size[0] and pair[1][1] < size[1]]
    draft.add_passages([pair for pair in inner if chance.random() < openness])
    for cell in cells:
        if cell not in ends and chance.random() < holes:
            draft.delete_cell(cell)
    for cell in ends[1:]:
        draft.add_exit(cell)
    return draft.set_start(ends[0]).maze()


drawings = st.builds(
    random_drawing,
    st.integers(0, 10**6),
    st.tuples(st.integers(2, 9), st.integers(2, 9)),
    st.sampled_from([0, 0.4, 0.55, 0.7, 0.9, 1]),
    st.sampled_from([0, 0, 0.15, 0.6]),
    st.integers(1, 4),
)


def carved(level):
    """Return the grid that results from the generator's steps, as the lab shows them."""
    area = run_to_end(blank_area(level))
    run_to_end(carve(level, area))
    return area.grid


def run_along(level, cells=None, pace=25):
    """Return a run through the given cells, or along the stored route."""
    course = run_to_end(build(level.check(LIBRARY)))
    run = Run(course)
    walk = list(course.route()) if cells is None else [course.shape.cell(cell) for cell in cells]
    for number, (a, b) in enumerate(zip(walk, walk[1:])):
        assert run.step(course.shape.side_to(a, b), number * pace)
    return run


def with_detour(route, steps):
    """Return the route with a detour out and back, which wastes twice `steps` moves."""
    return route[: steps + 1] + route[:steps][::-1] + route[1:]


def result(**changes):
    """Return a valid result as a save stores it, with the given fields changed."""
    level = {"level": "#v=1&seed=a&size=20x15&algo=habuc&route=normal", "daily": "", "campaign": 0}
    facts = {"day": "2026-03-01", "at": 1, "par": 10, "moves": 10, "time": 500, "stars": 3}
    return level | facts | {"assisted": False, "run": ""} | changes


def minotaur_example():
    """Return a draft of 3x3 cells that is won only by waiting first, in three moves."""
    draft = game.Draft((3, 3)).open_all().set_start((0, 2)).set_minotaur((1, 0))
    return draft.add_wall((0, 1), (1, 1)).add_wall((0, 1), (0, 2)).add_wall((2, 1), (2, 2))
