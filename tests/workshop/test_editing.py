import contextlib

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.maze.generators import ANYWHERE
from tests.support.mazes import drawings, graph_of

cells = st.tuples(st.integers(0, 4), st.integers(0, 4))
edits = st.one_of(
    st.tuples(st.sampled_from(["add_passage", "add_wall"]), cells, cells),
    st.tuples(
        st.sampled_from(["add_cell", "delete_cell", "set_start", "add_exit", "remove_exit"]), cells
    ),
    st.tuples(
        st.sampled_from(["add_row", "remove_row", "add_column", "remove_column"]), st.integers(0, 5)
    ),
    st.sampled_from([("clear",), ("open_all",), ("fill", "prim", 1)]),
)


@given(drawings, st.lists(edits, max_size=15))
def test_every_edit_leaves_a_sound_maze_and_can_be_undone_and_redone(maze, steps):
    draft, states = game.Draft(maze), [maze]
    for name, *values in steps:
        with contextlib.suppress(game.MazeError):
            getattr(draft, name)(*values)
        if draft.maze() != states[-1]:
            states.append(draft.maze())
            assert game.loads(states[-1].to_json()) == states[-1]
    for state in states[-2::-1]:
        assert draft.undo() and draft.maze() == state
    assert not draft.undo()
    for state in states[1:]:
        assert draft.redo() and draft.maze() == state
    assert not draft.redo()


@given(drawings, st.sampled_from(ANYWHERE))
def test_filling_makes_a_perfect_maze_in_each_part_of_an_outline(maze, algo):
    parts = nx.number_connected_components(graph_of(game.Draft(maze).open_all().maze()))
    filled = game.Draft(maze).fill(algo, 1).maze()
    graph = graph_of(filled)
    assert nx.is_forest(graph) and nx.number_connected_components(graph) == parts
    assert (filled.holes, filled.start, filled.exits) == (maze.holes, maze.start, maze.exits)


@given(drawings)
def test_feedback_agrees_with_networkx(maze):
    draft, graph = game.Draft(maze), graph_of(maze)
    assert draft.loops() == len(nx.cycle_basis(graph))
    assert set(draft.unreachable()) == set(graph) - nx.node_connected_component(graph, maze.start)


@given(drawings, st.integers(0, 2))
def test_inserting_a_line_keeps_the_route_and_removing_it_restores_the_maze(maze, place):
    draft = game.Draft(maze).add_row(place).add_column(place)
    assert (draft.maze().par is None) == (maze.par is None)
    assert draft.remove_row(place).remove_column(place).maze() == maze


def test_bad_edits_change_nothing():
    draft = game.Draft((3, 2)).delete_cell((1, 0))
    before = draft.maze()
    for edit, cause in [
        (lambda: draft.add_passage((0, 0), (2, 0)), "solid"),
        (lambda: draft.add_passages([((0, 0), (0, 1)), ((0, 0), (2, 1))]), "row or column"),
        (lambda: draft.fill("eller"), "cannot fill an outline"),
        (draft.remove_row, "at least two"),
        (lambda: draft.set_start((3, 0)), "outside"),
    ]:
        with pytest.raises(game.MazeError, match=cause):
            edit()
    assert draft.maze() == before


def test_the_metrics_of_a_maze_with_two_junctions():
    maze = game.loads("#######\n#S    #\n### ###\n#E    #\n#######")
    expected = {"par": 3, "dead_ends": 4, "junctions": 2, "straightness": 0, "decisions": 2}
    assert maze.metrics().items() >= expected.items()


@given(drawings)
def test_a_hammer_reaches_the_parts_next_to_the_start(maze):
    graph, field = graph_of(maze), graph_of(game.Draft(maze).open_all().maze())
    home = nx.node_connected_component(graph, maze.start)
    near = home | nx.node_boundary(field, home)
    far = [part for part in nx.connected_components(graph) if not part & near]
    assert set(game.Draft(maze).set_hammer(True).unreachable()) == set().union(*far)


@pytest.mark.parametrize("algo", game.GENERATORS)
def test_any_generator_fills_the_cells_that_it_fits(algo):
    forms = [{"grid": "hex"}, {"grid": "triangle"}, {"grid": "circle"}, {"weave": 1}, {}]
    for options in forms:
        draft = game.Draft(game.generate("fill", (7, 7), **options))
        if options and algo not in ANYWHERE:
            with pytest.raises(game.MazeError, match=f"{algo} needs whole rows"):
                draft.fill(algo, 1)
        else:
            assert (draft.fill(algo, 1).loops(), draft.unreachable()) == (0, [])


def test_tiles_stay_tiles_until_a_wall_parts_two_of_them():
    rows = [[1, 0, 1, 1], [1, 0, 0, 1], [1, 1, 0, 1]]
    draft = game.Draft(game.from_numpy(rows, "tiles", start=(1, 0), exits=(2, 2)))
    for edit in (
        lambda: draft.add_cell((2, 0)),
        lambda: draft.add_exit((3, 0)),
        lambda: draft.add_row(1),
        lambda: draft.add_column(0),
        lambda: draft.remove_row(2),
        lambda: draft.delete_cell((4, 0)),
    ):
        maze = edit().maze()
        assert maze.unit == game.loads(maze.link).unit == "tiles" and not draft.unreachable()
    maze = draft.add_wall((2, 0), (3, 0)).maze()
    assert maze.unit == game.loads(maze.link).unit == "cells"
    assert draft.undo() and draft.maze().unit == "tiles" and draft.fill().maze().unit == "cells"
