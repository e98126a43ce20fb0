"""A drawn maze counts cells or tiles, and keeps that unit wherever it is stored."""

import json
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.formats.links.maze_code import decode_maze, encode_maze
from game.maze.limits import PAGE
from tests.support.mazes import LAYOUTS, drawings

OPEN_CELLS = game.Draft((4, 3)).delete_cell((1, 1)).open_all().maze()
OPEN_TILES = game.from_numpy([[0] * 4] * 3, "tiles", start=(0, 0), exits=(3, 2))
WALLED_TILES = game.from_numpy([[0, 0, 1], [1, 0, 0]], "tiles", start=(0, 0), exits=(2, 1))
units = st.sampled_from(["cells", "tiles"])


def with_unit(maze, unit):
    return game.loads(json.dumps(json.loads(maze.to_json()) | {"unit": unit}))


def assert_unit_survives(maze):
    copies = [
        game.loads(maze.link),
        game.loads(maze.to_json()),
        game.loads(json.loads(maze.to_json())["link"]),
        pickle.loads(pickle.dumps(maze)),
        pickle.loads(pickle.dumps(game.Draft(maze))).maze(),
    ]
    for copy in copies:
        assert (copy, copy.unit, copy.link) == (maze, maze.unit, maze.link)
    assert decode_maze(encode_maze(maze._grid), PAGE).unit == maze.unit  # as a save holds a draft


@given(drawings, units, st.booleans())
def test_the_unit_survives_every_round_trip(drawing, unit, has_hammer):
    maze = with_unit(game.Draft(drawing).set_hammer(has_hammer).maze(), unit)
    assert maze.unit == unit and maze.link.startswith("#v=2&" if has_hammer else "#v=1&")
    assert_unit_survives(maze)


@pytest.mark.parametrize("unit", ["cells", "tiles"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_unit_survives_on_every_shape_with_no_inner_walls(layout, unit):
    maze = with_unit(game.Draft(game.generate("a", **LAYOUTS[layout])).open_all().maze(), unit)
    assert_unit_survives(maze)
    assert maze.to_svg()


@pytest.mark.parametrize("maze", [OPEN_CELLS, OPEN_TILES, WALLED_TILES], ids=repr)
def test_the_unit_survives_with_no_exit_and_with_many(maze):
    draft = game.Draft(maze).remove_exit(maze.exits[0])
    for y in range(maze.height):
        for x in range(maze.width):
            assert draft.maze().unit == maze.unit
            assert_unit_survives(draft.maze())
            draft.add_exit((x, y))


@pytest.mark.parametrize(
    ("link", "maze", "unit"),
    [
        # The first release wrote these three, and opened them with these units.
        ("#v=1&maze=AEADGNxX_-wufQ&par=5", OPEN_CELLS, "tiles"),
        ("#v=1&maze=AEADGNw__-7uED&par=5", OPEN_TILES, "cells"),
        ("#v=1&maze=ADACM0ZwJoMR&par=3", WALLED_TILES, "tiles"),
        ("#v=1&maze=AEADEADFf_4Ghi3&par=5", OPEN_CELLS, "cells"),
        ("#v=1&maze=AEADEADD__4qQ4j&par=5", OPEN_TILES, "tiles"),
    ],
)
def test_links_keep_their_meaning(link, maze, unit):
    assert (game.loads(link), game.loads(link).unit) == (maze, unit)
    assert with_unit(maze, unit).link == link
