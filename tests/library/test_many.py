import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from game import MazeError, generate, generate_many
from game.library import many
from game.maze.generators.habuc import bulk
from game.maze.generators.habuc.window import window


def agrees(batch, seeds, size, **options):
    assert len(batch) == len(seeds)
    for index, seed in enumerate(seeds):
        maze = generate(seed, size, **options)
        assert batch[index].link == maze.link and batch.seeds[index] == maze.seed
        if plan := getattr(maze._course, "plan", None):  # the page's way, which shares no numpy
            assert batch.cells[index].tobytes() == window(plan, plan.whole)
        assert np.array_equal(batch.cells[index], maze.to_numpy())
        assert batch.par[index] == maze.par
        assert {(x, y) for y, x in np.argwhere(batch.on_route[index])} == set(maze.route)
        assert (tuple(batch.start[index]), tuple(batch.exit[index])) == (maze.start, maze.route[-1])
        assert [tuple(gem) for gem in batch.gems[index]] == maze.gems


@st.composite
def chamber_recipes(draw):
    size = draw(st.integers(2, 24)), draw(st.integers(2, 24))
    cells = st.tuples(st.integers(0, size[0] - 1), st.integers(0, size[1] - 1))
    options = {"cuts": draw(st.sampled_from(["paper", "even"]))}
    options |= draw(st.sampled_from([{}, {"route": "direct"}, {"route": "winding"}]))
    if "route" not in options and draw(st.booleans()):
        options["algo"] = "division"
    if draw(st.booleans()):
        options["start"], *options["exits"] = draw(
            st.lists(cells, min_size=2, max_size=4, unique=True)
        )
    return size, options


@pytest.mark.parametrize("first", [0, 100, 200])
@given(chamber_recipes(), st.integers(1, 7))
def test_chambers_divided_together_give_each_seeds_own_maze(first, recipe, count):
    size, options = recipe
    seeds = range(first, first + count)
    agrees(generate_many(seeds, size, **options), seeds, size, **options)


@pytest.mark.parametrize("options", [{}, {"route": "winding", "exits": [(9, 0), (0, 4)]}])
def test_sheets_and_batches_of_any_size_give_the_same(options, monkeypatch):
    monkeypatch.setattr(many, "SHEET", 1000)
    monkeypatch.setattr(bulk, "BATCH", 4)
    agrees(generate_many(range(25), (12, 8), **options), range(25), (12, 8), **options)


@pytest.mark.parametrize(
    "options",
    [
        {"algo": "wilson"},
        {"braid": 0.5},
        {"farthest": True},
        {"outline": "heart"},
        {"rivals": 3, "gems": 2, "hammer": 1},
    ],
)
def test_other_recipes_are_made_one_at_a_time(options):
    agrees(generate_many(["a", "b", 3], (12, 11), **options), ["a", "b", 3], (12, 11), **options)


def test_seeds_are_cleaned_as_for_one_maze():
    seeds = [" a ", "e\u0301", "\x1cb", np.int64(7), np.str_("x"), -1, True]
    agrees(generate_many(iter(seeds), 5), seeds, 5)
    agrees(generate_many(np.arange(3), 5), range(3), 5)


def test_a_batch_is_a_sequence():
    batch = generate_many(range(5), (4, 3))
    assert list(batch) == [generate(seed, (4, 3)) for seed in range(5)]
    agrees(pickle.loads(pickle.dumps(batch[3:])), [3, 4], (4, 3))
    assert batch[-1].seed == "4" and repr(batch) == "<Batch of 5 mazes: 4×3>"
    assert generate_many([], (4, 3)).cells.shape == (0, 3, 4)


@pytest.mark.parametrize(
    ("seeds", "options", "error", "cause"),
    [
        ("hello", {}, TypeError, "several seeds"),
        (100, {}, TypeError, "several seeds"),
        ([1, ""], {}, MazeError, "seed is empty"),
        ([None], {}, MazeError, "must be text"),
        ([1], {"grid": "hex"}, MazeError, "the grid 'hex'"),
        ([1], {"weave": 0.5}, MazeError, "a weave"),
        ([1], {"size": 10001}, MazeError, "too large"),
    ],
)
def test_refusals_name_the_cause(seeds, options, error, cause):
    with pytest.raises(error, match=cause):
        generate_many(seeds, **options)
