"""Independent checks, and strategies for mazes."""

import hashlib
import json
import random
from pathlib import Path

import networkx as nx
from hypothesis import strategies as st

import game
from game.maze.limits import LIBRARY
from game.maze.steps import finish
from game.play.building import build
from game.play.run import Run
from game.play.stored import blank_plot, carve

FIXTURES = Path(__file__).with_name("fixtures")
SIDES = {1: (0, -1), 2: (1, 0), 4: (0, 1), 8: (-1, 0)}
seeds = st.text(st.characters(codec="utf-8"), min_size=1, max_size=12).map(lambda text: f"s{text}.")


def golden():
    return json.loads((FIXTURES / "golden.json").read_text("utf-8"))


def fingerprint(record):
    """Of a maze's JSON object: its walls, its ends and its route."""
    parts = [record[key] for key in ("cells", "start", "exits", "route")]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]


def graph_of(maze):
    """Built from the public masks alone. Every passage must be open from both sides."""
    arcs = nx.DiGraph()
    for y, row in enumerate(maze.to_numpy().tolist()):
        for x, mask in enumerate(row):
            arcs.add_node((x, y))
            arcs.add_edges_from(
                ((x, y), (x + d[0], y + d[1])) for s, d in SIDES.items() if mask & s
            )
    graph = nx.Graph(arcs)
    assert arcs.number_of_edges() == 2 * graph.number_of_edges()
    assert len(graph) == maze.width * maze.height
    graph.remove_nodes_from(maze.holes)
    return graph


def true_par(graph, start, exits):
    lengths = nx.single_source_shortest_path_length(graph, start)
    return min((lengths[cell] for cell in exits if cell in lengths), default=None)


def random_drawing(seed, size, openness, holes=0.0, exits=1):
    """Any maze at all: it may have loops, holes and parts that are cut off."""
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
    """The grid as the steps that the lab shows leave it."""
    plot = finish(blank_plot(level))
    finish(carve(level, plot))
    return plot.grid


def run_along(level, cells=None, pace=25):
    """A run through the given cells, or along the stored route."""
    course = finish(build(level.check(LIBRARY)))
    run = Run(course)
    walk = list(course.route()) if cells is None else [course.shape.cell(cell) for cell in cells]
    for number, (a, b) in enumerate(zip(walk, walk[1:])):
        assert run.step(course.shape.side_to(a, b), number * pace)
    return run


def with_detour(route, steps):
    """Go so many steps along, come back, and go on: twice as many wasted moves."""
    return route[: steps + 1] + route[:steps][::-1] + route[1:]


def result(**changes):
    level = {"level": "#v=1&seed=a&size=20x15&algo=habuc&route=normal", "daily": "", "campaign": 0}
    facts = {"day": "2026-03-01", "at": 1, "par": 10, "moves": 10, "time": 500, "stars": 3}
    return level | facts | {"assisted": False, "run": ""} | changes
