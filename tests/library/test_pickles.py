import copy
import gzip
import pickle
import pickletools
from pathlib import Path

import pytest

import game

TESTS = next(folder for folder in Path(__file__).parents if folder.name == "tests")
# Pairs of a pickle that the first release wrote and the link that `link_of` must give for it.
OLD = pickle.loads(gzip.decompress((TESTS / "fixtures" / "pickles-v1.gz").read_bytes()))


class Named(game.Maze):
    pass


def link_of(thing):
    if isinstance(thing, game.Draft):
        assert thing.undo()
        return thing.maze().link
    return thing[1].link if isinstance(thing, game.Batch) else thing.link


def assert_names_nothing_private(data):
    for _, argument, _ in pickletools.genops(data):
        assert not (isinstance(argument, str) and "game." in argument)


@pytest.mark.parametrize("index", range(len(OLD)))
def test_old_pickles_load_and_are_written_again_with_public_names(index):
    old, link = OLD[index]
    thing = pickle.loads(old)
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        data = pickle.dumps(thing, protocol)
        assert_names_nothing_private(data)
        assert link_of(pickle.loads(data)) == link
    assert link_of(copy.copy(thing)) == link_of(copy.deepcopy(thing)) == link_of(thing) == link


def test_solutions_and_errors_are_pickled_with_public_names():
    for thing in (game.solve(game.generate("a", (4, 4))), game.MazeError("No.")):
        assert_names_nothing_private(pickle.dumps(thing))
        assert repr(pickle.loads(pickle.dumps(thing))) == repr(copy.copy(thing)) == repr(thing)


def test_a_subclass_keeps_its_class_and_attributes():
    maze = game.generate("a", (4, 4))
    maze.__class__, maze.name = Named, "first"
    twin = pickle.loads(pickle.dumps(maze))
    assert (type(twin), twin.name, twin) == (Named, "first", maze)
