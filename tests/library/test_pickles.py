"""Pickles hold only public names and plain data, and those of the first release still load.

The fixture was written by running this file, as a script, with the first release on the path:
once as it is, and once beside a `game.py`. Each run adds its pickles to the file that it is given.
"""

import copy
import gzip
import io
import multiprocessing
import os
import pickle
import pickletools
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
import pytest

import habuc

FIXTURE = Path(__file__).parents[1] / "fixtures" / "pickles-v1.gz"
TILES = "#####\n#S ##\n##  #\n###E#"
HUGE = (700, 700)


class Named(habuc.Maze):
    pass


def small(size=(5, 5), **options):
    return habuc.generate("a", size, **options)


def edited(source, **options):
    draft = habuc.Draft(source, **options).open_all().add_gem((1, 1)).set_hammer().clear()
    draft.undo()
    return draft


MAZES = {
    "plain": small,
    "winding": partial(small, route="winding", exits=[(4, 4), (0, 4)]),
    "wilson": partial(small, algo="wilson", braid=0.5, farthest=True),
    "kruskal": partial(small, (40, 40), algo="kruskal"),
    "hex": partial(small, grid="hex"),
    "triangle": partial(small, grid="triangle"),
    "circle": partial(small, 4, grid="circle"),
    "weave": partial(small, (7, 7), weave=1),
    "outline": partial(small, (12, 12), outline="heart"),
    "gems-and-hammer": partial(small, gems=2, hammer=1),
    "rivals": partial(small, (8, 8), rivals=2),
    "campaign": lambda: habuc.loads("#campaign=3"),
    "tiles": lambda: habuc.loads(TILES),
    "drawn-gems-and-hammer": lambda: habuc.loads(small(gems=2, hammer=1).to_json()),
    "drawn-weave": lambda: habuc.Draft(small((7, 7), weave=1)).maze(),
    "no-route": lambda: habuc.Draft((3, 3)).maze(),
}
EXAMPLES = MAZES | {
    "huge": partial(small, HUGE),
    "batch": lambda: habuc.generate_many(range(3), (4, 3)),
    "batch-gems": lambda: habuc.generate_many(range(2), (4, 4), "prim", gems=2),
    "draft": partial(edited, (4, 4)),
    "draft-circle": partial(edited, 3, grid="circle"),
    "draft-tiles": lambda: habuc.Draft(habuc.loads(TILES)).add_row(),
    "error": lambda: habuc.MazeError("No."),
}
for name in ("plain", "hex", "triangle", "circle", "weave", "tiles", "no-route"):
    EXAMPLES["solution-" + name] = lambda name=name: habuc.solve(MAZES[name](), "tremaux")
    EXAMPLES["routes-" + name] = lambda name=name: habuc.all_routes(MAZES[name]())
EXAMPLES["solution-gems-and-hammer"] = lambda: habuc.solve(MAZES["gems-and-hammer"]())


def facts(thing):
    """Return what a user can read from a public object. It uses up a draft's history."""
    if isinstance(thing, habuc.Maze):
        is_huge = thing.width == HUGE[0]
        walls = None if is_huge else (thing.route, thing.passages(), thing.holes)
        return thing.link, thing.par, thing.unit, thing.exits, thing.gems, thing.hammer, walls
    if isinstance(thing, habuc.Batch):
        return thing.seeds, thing.cells.tolist(), thing.gems.tolist(), facts(thing[1])
    if isinstance(thing, habuc.Draft):
        history = [facts(thing.maze()), thing.redo(), facts(thing.maze())]
        while thing.undo():
            history.append(facts(thing.maze()))
        return history
    if isinstance(thing, habuc.Solution):
        return repr(thing), thing.route, thing.walked, thing.gems, thing.broken
    if isinstance(thing, habuc.AllRoutes):
        return thing.route((1, 1), (2, 2))
    return repr(thing) if isinstance(thing, habuc.MazeError) else thing.__name__


def write_fixture(path):
    """Add each example's pickles, from before and after its caches fill, and its facts."""
    entries = pickle.loads(gzip.decompress(path.read_bytes())) if path.exists() else {}
    package = habuc.Maze.__module__.removesuffix(".library.maze")
    for name, make in EXAMPLES.items():
        thing = make()
        pickles = [pickle.dumps(thing, protocol) for protocol in (0, 4)]
        expected = facts(copy.copy(thing))
        if name in MAZES:
            thing.to_svg(solution=True)
        if not isinstance(thing, habuc.Draft):
            facts(thing)
        entries[f"{package}:{name}"] = [*pickles, pickle.dumps(thing, 5)], expected
    for name in habuc.__all__:
        if callable(public := getattr(habuc, name)):
            entries[f"{package}:name-{name}"] = [pickle.dumps(public)], name
    path.write_bytes(gzip.compress(pickle.dumps(entries, 4), mtime=0))


if __name__ == "__main__":
    write_fixture(Path(sys.argv[1]))
    sys.exit()

# numpy 2 wrote the fixture. numpy 1 cannot read its arrays in each third pickle, of protocol 5.
READABLE = 2 if np.__version__.startswith("1.") else None
OLD = {
    name: (pickles[:READABLE], expected)
    for name, (pickles, expected) in pickle.loads(gzip.decompress(FIXTURE.read_bytes())).items()
}


def run_python(code, folder):
    environment = os.environ | {"PYTHONPATH": str(Path(habuc.__file__).parents[1])}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr


def assert_names_nothing_private(data):
    for _, argument, _ in pickletools.genops(data):
        assert not (isinstance(argument, str) and "game." in argument)


def assert_survives_pickling(thing, expected):
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        data = pickle.dumps(thing, protocol)
        assert_names_nothing_private(data)
        assert facts(pickle.loads(data)) == expected
    assert facts(copy.copy(thing)) == facts(copy.deepcopy(thing)) == facts(thing) == expected


class NameCheckingUnpickler(pickle.Unpickler):
    def find_class(self, module, name):
        try:
            return super().find_class(module, name)
        except (ImportError, AttributeError):
            pytest.fail(f"Add '{module.partition('game.')[2]}.{name}' to old_pickles.OLD_NAMES.")


class InnerClassesGoneUnpickler(pickle.Unpickler):
    def find_class(self, module, name):
        if "game." in module and name not in habuc.__all__:
            return type(name, (), {})
        return super().find_class(module, name)


@pytest.mark.parametrize("name", EXAMPLES)
def test_new_pickles_hold_only_public_names(name):
    assert_survives_pickling(EXAMPLES[name](), facts(EXAMPLES[name]()))


@pytest.mark.parametrize("name", OLD)
def test_old_pickles_load_and_are_written_again_with_public_names(name):
    pickles, expected = OLD[name]
    for data in pickles:
        thing = NameCheckingUnpickler(io.BytesIO(data)).load()
        if callable(thing):
            assert thing is getattr(habuc, expected)
        else:
            assert_survives_pickling(thing, expected)


def test_old_pickles_need_none_of_todays_inner_classes():
    for pickles, expected in OLD.values():
        for data in pickles:
            assert facts(InnerClassesGoneUnpickler(io.BytesIO(data)).load()) == expected


@pytest.mark.parametrize(
    ("package", "has_own_game"), [("game", False), ("habuc._game", False), ("habuc._game", True)]
)
def test_old_pickles_load_before_anything_is_imported(tmp_path, package, has_own_game):
    if has_own_game:
        (tmp_path / "game.py").write_text("raise SystemExit('the wrong game')")
    code = f"""
import gzip, pickle
old = pickle.load(gzip.open({str(FIXTURE)!r}))
error = pickle.loads(old["{package}:error"][0][0])
maze = pickle.loads(old["{package}:hex"][0][0])
for name, (pickles, _) in old.items():
    if name.startswith("{package}:"):
        pickle.loads(pickles[:{READABLE}][-1])
import habuc
assert type(error) is habuc.MazeError and maze == habuc.generate("a", (5, 5), grid="hex")
"""
    run_python(code, tmp_path)


def test_one_line_in_the_table_restores_any_name(tmp_path):
    code = r"""
import pickle, game.library
from game.library import old_pickles
old_pickles.OLD_NAMES += ["gone.folder.file.Inner", "maze.shapes.hex.Gone", "library.gone.Maze"]
old_pickles.install_old_names(vars(game.library))
assert pickle.loads(b"cgame.gone.folder.file\nInner\n.").__name__ == "Inner"
assert pickle.loads(b"cgame.maze.shapes.hex\nGone\n.").__name__ == "Gone"
assert pickle.loads(b"chabuc._game.library.gone\nMaze\n.") is game.Maze
assert game.generate("a", (3, 3), grid="hex").par
"""
    run_python(code, tmp_path)


def test_a_stored_maze_is_not_built_again(monkeypatch):
    names = [name for name in MAZES if name not in ("plain", "winding", "campaign")]
    pickles = [pickle.dumps(MAZES[name]()) for name in names]
    pickles += [OLD["game:" + name][0][0] for name in names]
    monkeypatch.setattr("game.library.pickling.build", lambda level: pytest.fail(level.describe()))
    for name, data in zip(names * 2, pickles):
        assert facts(pickle.loads(data)) == OLD["game:" + name][1]


def test_a_maze_whose_walls_are_made_on_demand_stays_small():
    used = small((300, 300))
    assert used.to_numpy().any() and used.route
    assert len(pickle.dumps(used)) < 1000 and len(pickle.dumps(small((10_000, 10_000)))) < 1000


def test_workers_take_and_return_public_objects():
    generate = partial(habuc.generate, size=(6, 6), algo="wilson", grid="hex")
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        mazes = pool.map(generate, "ab")
        assert mazes == [generate("a"), generate("b")]
        assert pool.map(habuc.solve, mazes) == [habuc.solve(maze) for maze in mazes]
        assert facts(pool.apply(habuc.all_routes, mazes[:1])) == facts(habuc.all_routes(mazes[0]))
        with pytest.raises(habuc.MazeError, match="no algorithm"):
            pool.apply(habuc.generate, ("a", 4, "nothing"))


def test_a_subclass_keeps_its_class_and_attributes():
    maze = small()
    maze.__class__, maze.name = Named, "first"
    loaded = pickle.loads(pickle.dumps(maze))
    assert (type(loaded), loaded.name, loaded) == (Named, "first", maze)
