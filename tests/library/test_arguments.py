"""Every true-or-false argument of the public API is either understood or refused."""

import inspect
import io

import numpy as np
import pytest
from PIL import Image

import game

MAZE = game.generate("a", 4)
PICTURE = Image.radial_gradient("L")
NOT_BOOLEANS = ["false", "no", "0", "off", "False", "true", b"0", 0.5, np.str_("no")]


def saved(**arguments):
    MAZE.save(stream := io.StringIO(), **arguments)
    return stream.getvalue()


def without_times(rows):
    return [{key: row[key] for key in MAZE.metrics()} for row in rows]


CALLS = {
    "generate": lambda **given: game.generate("a", 8, **given).link,
    "generate_many": lambda **given: game.generate_many(["a"], 8, **given)[0].link,
    "compare": lambda **given: without_times(game.compare(8, 1, algos="prim", **given)),
    "Draft": lambda **given: game.Draft(8, **given).maze().link,
    "set_hammer": lambda **given: game.Draft(4).set_hammer(**given).maze().link,
    "chunks": lambda **given: list(MAZE.chunks(**given)),
    "save": saved,
    "to_text": MAZE.to_text,
    "to_svg": MAZE.to_svg,
    "to_png": MAZE.to_png,
}
ARGUMENTS = [
    *[
        (call, name)
        for call in ("generate", "generate_many", "compare")
        for name in ("fog", "farthest", "hammer", "invert")
    ],
    *[(call, "solution") for call in ("chunks", "save", "to_text", "to_svg", "to_png")],
    ("Draft", "invert"),
    ("set_hammer", "hammer"),
]


def result(call, name, value):
    return CALLS[call](**{name: value}, **({"outline": PICTURE} if name == "invert" else {}))


def test_these_tests_know_every_argument_whose_default_is_true_or_false():
    public = {name: getattr(game, name) for name in game.__all__}
    for kind in [thing for thing in public.values() if inspect.isclass(thing)]:
        methods = inspect.getmembers(kind, inspect.isfunction)
        public |= {name: method for name, method in methods if not name.startswith("_")}
    found = {
        (call, name)
        for call, function in public.items()
        if callable(function) and function is not game.MazeError
        for name, parameter in inspect.signature(function).parameters.items()
        if isinstance(parameter.default, bool)
    }
    assert ("generate", "fog") in found and found <= set(ARGUMENTS)


@pytest.mark.parametrize(("call", "name"), ARGUMENTS)
def test_anything_but_a_boolean_is_refused_by_name(call, name):
    for value in NOT_BOOLEANS:
        with pytest.raises(game.MazeError, match=name):
            result(call, name, value)


@pytest.mark.parametrize(("call", "name"), ARGUMENTS)
def test_numbers_and_numpy_booleans_mean_the_same_as_booleans(call, name):
    on, off = result(call, name, True), result(call, name, False)
    assert on == result(call, name, 1) == result(call, name, np.True_)
    assert off == result(call, name, 0) == result(call, name, np.False_)
    assert on != off or call == "compare"


@pytest.mark.parametrize("value", [True, False, "no"])
def test_progress_is_a_function_and_not_a_switch(value):
    with pytest.raises(TypeError, match="progress must be a function"):
        game.compare(4, 1, progress=value)
