"""A new rule is one file and one line in the list. Everything else must follow from those."""

import json
import random
import re

import networkx as nx
import pytest

from game.site.assembly import CHECKOUT
from tests.support.extended_game import TOY_RULES, copy_with_toy_rules, imported_from

SHAPES = ["square", "hex", "triangle", "circle"]


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    with imported_from(copy_with_toy_rules(tmp_path_factory.mktemp("toy"))) as importer:
        yield importer


def finish(load, work):
    return load("maze.steps").run_to_end(work)


def new_game(load, maze):
    run = load("play.runs.run").Run(maze._course)
    return load("play.runs.game").Game(run, lambda: 0, lambda *_: None)


def door_mazes(load, count):
    for seed in range(count):
        grid, size = SHAPES[seed % 4], 4 if seed % 4 == 3 else (7, 6)
        yield load().generate(seed, size, grid=grid, braid=seed % 3 / 4, door=1)


def moves_with_door(maze, cell, has_key):
    """Worked out from the maze's JSON alone: round the door, or by way of the key."""
    key, *door = map(tuple, json.loads(maze.to_json())["door"])
    whole, [goal] = nx.Graph(maze.passages()), maze.exits
    if has_key:
        return nx.shortest_path_length(whole, cell, goal)
    locked = nx.single_source_shortest_path_length(nx.restricted_view(whole, [], [(*door,)]), cell)
    by_key = locked[key] + nx.shortest_path_length(whole, key, goal)
    return min(by_key, locked.get(goal, by_key))


def test_par_is_right(load):
    mazes = list(door_mazes(load, 100))
    assert [maze.par for maze in mazes] == [moves_with_door(m, m.start, False) for m in mazes]
    assert sum(len(set(maze.route)) < len(maze.route) for maze in mazes) > 30, "keys are detours"


def test_a_hint_is_right_from_any_state_and_wins_a_game(load):
    for number, maze in enumerate(door_mazes(load, 40)):
        playing, chance = new_game(load, maze), random.Random(number)
        run = playing.run
        for _ in range(number):
            run.step(chance.randrange(6), 0)
        least = moves_with_door(maze, run.shape.point(run.cell), run.state[1][0])
        hint, before = finish(load, playing.assist(1000)), len(run.moves)
        assert all(playing.go_to(cell) for cell in hint[1:])
        assert run.won and len(run.moves) - before == least
        mistakes = finish(load, load("play.runs.mistakes").explain(run))
        assert sum(mistake.cost for mistake in mistakes) == len(run.moves) - maze.par


def test_the_door_holds_and_the_rule_speaks(load):
    record = {"version": 3, "grid": "square", "cells": [[2, 10, 10, 8]], "start": [1, 0]}
    maze = load().loads(json.dumps(record | {"exits": [[3, 0]], "door": [[0, 0], [2, 0], [3, 0]]}))
    playing, text = new_game(load, maze), load("play.text.spoken_text")
    assert "The key lies 1 left." in text.whereabouts(playing.run)
    assert [playing.steer(90), playing.steer(90), playing.run.cell] == [True, True, 2]
    playing.go_to(0)
    assert text.events(playing.run, 2) == [("You have the key.", "junction")]
    assert playing.undo() and playing.run.state == (2, (0,))


@pytest.mark.parametrize(
    "rules",
    [{"door": 1}, {"oneway": 5}, {"guard": 1}, {"skid": 1}, {"door": 1, "gems": 2, "hammer": 1}],
    ids=str,
)
def test_links_files_and_saved_runs_come_back(load, rules):
    game, codes = load(), load("formats.links.run_code")
    mazes = [game.generate(seed, (5, 4), braid=1, **rules) for seed in range(12)]
    for maze in mazes:
        drawn = game.Draft(maze).maze()
        assert maze.link.startswith("#v=3&") and drawn.link.startswith("#v=3&maze=")
        assert json.loads(maze.to_json())["version"] == 3
        for text in (maze.link, drawn.link, maze.to_json()):
            assert (game.loads(text), game.loads(text).route) == (maze, maze.route)
        if maze.par:
            run = new_game(load, maze).run
            for cell in list(maze._course.route())[1:]:
                assert run.step(run.machine.move_to(run.state, cell), 0, armed=True)
            moves = finish(load, codes.decode_run(codes.RunWriter(run.moves, 3).text()))
            assert finish(load, load("play.runs.run").replay(run.course, moves, True)).score == 100
    assert any(maze.par for maze in mazes)
    assert game.generate("a", gems=1).link.startswith("#v=2&")


def test_it_is_drawn_printed_and_refused_where_it_cannot_go(load):
    game = load()
    maze, door = game.generate("a", (6, 5), door=1), load("play.rules.door")
    assert door.KEY in maze.to_svg() and door.LOCK in maze.to_svg(solution=True)
    assert maze.to_png() != game.generate("a", (6, 5)).to_png()
    assert load("formats.pictures.worksheet").rules_in_words(maze._grid) == door.Door.on_paper
    assert game.solve(maze).route == maze.route
    with pytest.raises(game.MazeError, match="cannot hold the rule 'door'"):
        maze.to_text()
    with pytest.raises(game.MazeError, match="cannot follow the rule 'door'"):
        game.solve(maze, "astar")


def test_a_misplaced_piece_is_refused_in_a_file_and_dropped_by_an_edit(load):
    game = load()
    maze = game.generate("a", (6, 5), door=1)
    record = json.loads(maze.to_json())
    _, near, far = record["door"]
    with pytest.raises(game.MazeError, match="must stand in a passage"):
        game.loads(json.dumps(record | {"door": [near, near, near]}))
    with pytest.raises(game.MazeError, match="'door' needs a 'version' of 3, not 2"):
        game.loads(json.dumps(record | {"version": 2}))
    assert "door" not in json.loads(game.Draft(maze).add_wall(near, far).maze().to_json())
    lower = json.loads(game.Draft(maze).add_row(0).maze().to_json())
    assert lower["door"] == [[x, y + 1] for x, y in record["door"]]


def test_one_way_passages_give_the_par_of_a_directed_graph(load):
    for seed in range(100):
        maze = load().generate(seed, (6, 6), braid=0.7, oneway=9)
        graph = nx.DiGraph(nx.Graph(maze.passages()))
        arrows = json.loads(maze.to_json())["oneway"]
        graph.remove_edges_from((tuple(b), tuple(a)) for a, b in arrows)
        lengths = nx.single_source_shortest_path_length(graph, maze.start)
        assert maze.par == lengths.get(maze.exits[0])


def test_a_rule_can_take_turns_offer_waiting_and_end_the_run(load):
    # The guard stands in the way at first, and then walks off down a side passage.
    record = {"version": 3, "grid": "square", "cells": [[2, 14, 8], [0, 5, 0], [0, 1, 0]]}
    maze = load().loads(json.dumps(record | {"start": [0, 0], "exits": [[2, 0]], "guard": [1, 0]}))
    assert maze.route == [(0, 0), (0, 0), (1, 0), (2, 0)]
    playing = new_game(load, maze)
    assert load("play.text.spoken_text").directions(playing.run, [0, 0, 1]) == "wait, right"
    playing.steer(90)
    assert playing.run.lost and not playing.steer(90) and finish(load, playing.assist()) == []
    assert playing.undo() and not playing.run.lost
    playing.act("wait")
    playing.go_to(2)
    assert playing.run.won and playing.run.score == 100


def test_a_slide_is_one_move_that_collects_in_passing_and_stops_at_an_open_exit(load):
    record = {"version": 3, "grid": "square", "cells": [[2, 10, 10, 10, 8]], "start": [0, 0]}
    maze = load().loads(json.dumps(record | {"exits": [[2, 0]], "gems": [[3, 0]], "skid": 1}))
    assert maze.route == [(0, 0), (4, 0), (2, 0)] and load().solve(maze).gems == [(3, 0)]
    playing = new_game(load, maze)
    playing.steer(90, load("play.runs.game").DASH)
    assert list(playing.run.walk) == [0, 4]


def _flat(code):
    return " ".join(code.split())


def test_the_manual_quotes_the_example_as_it_is():
    source = (TOY_RULES / "door.py").read_text("utf-8")
    manual = (CHECKOUT / "docs/rules.md").read_text("utf-8").partition("## An example")[2]
    quoted = re.findall(r"(?s)```python\n(.*?)```", manual)
    assert (
        len(quoted) > 3 and [block for block in quoted if _flat(block) not in _flat(source)] == []
    )
