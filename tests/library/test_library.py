import copy
import dataclasses
import inspect
import io
import math
import pickle
import struct
import tomllib
import zlib

import networkx as nx
import numpy as np
import pytest
from PIL import Image, ImageDraw

import game
from game.play.levels.options import OPTIONS
from game.site.assembly import CHECKOUT

KINDS = [
    {"grid": "hex"},
    {"grid": "triangle"},
    {"grid": "circle"},
    {"weave": 1},
    {"grid": "hex", "outline": "heart"},
]


def test_generate_shows_and_takes_every_option():
    shown = inspect.signature(game.generate).parameters
    assert list(shown)[:4] == ["seed", "size", "algo", "route"]
    for option in OPTIONS:
        assert option.name in shown and f"\n{option.name}: " in game.generate.__doc__
    defaults = {name: parameter.default for name, parameter in shown.items()}
    assert game.generate(**defaults | {"seed": "hello"}) == game.generate("hello", (20, 15))
    assert game.generate(1, np.int64(5), gems=np.int8(2)) == game.generate("1", "5x5", gems=2)
    with pytest.raises(TypeError, match="no option 'gem'.*gems"):
        game.generate(gem=1)


@pytest.mark.parametrize("options", KINDS, ids=str)
def test_every_shape_is_a_graph_that_survives_json_links_and_drafts(options):
    maze = game.generate("kinds", 9, **options)
    graph = nx.Graph(maze.passages())
    assert maze.grid == options.get("grid", "square") and nx.is_tree(graph)
    assert nx.shortest_path(graph, maze.start, maze.exits[0]) == maze.route
    assert all(0.8 < math.dist(*map(maze.centre, pair)) <= 2 for pair in graph.edges)
    cells = sorted([*graph, *maze.holes], key=lambda cell: cell[::-1])
    graph.add_nodes_from(cells)
    assert np.array_equal(maze.adjacency_matrix(), nx.to_numpy_array(graph, cells))
    assert game.all_routes(maze).distance(maze.start, maze.exits[0]) == maze.par
    ruled = game.generate("kinds", 9, gems=3, hammer=1, **options)
    for each in (maze, ruled):
        assert game.loads(each.to_json()) == game.loads(each.link) == each
        assert game.loads(game.Draft(each).maze().link) == each
        assert repr(each) in str(each) and each._repr_svg_().startswith("<svg")
    for write in (maze.to_numpy, maze.to_blocks, maze.to_text):
        with pytest.raises(game.MazeError, match="cannot hold (a weave|the grid)"):
            write()


def test_rules_are_part_of_a_maze():
    plain = game.generate("rules", (8, 6))
    gem = next(cell for cell, _ in plain.passages() if cell not in plain.route)
    draft = game.Draft(plain).add_gem(gem)
    gems, both = draft.maze(), draft.set_hammer().maze()
    assert (both.gems, both.hammer, plain.gems, plain.hammer) == ([gem], 1, [], 0)
    assert len({plain, gems, both}) == 3 and plain.par < gems.par >= both.par
    assert draft.remove_gem(gem).set_hammer(0).maze() == plain
    assert np.array_equal(both.to_numpy(), plain.to_numpy())
    solution = game.solve(both)
    assert (solution.route, solution.gems) == (both.route, [gem])
    for form in ("text", "blocks", "coordinates"):
        with pytest.raises(game.MazeError, match="cannot hold gems or a hammer"):
            both.to_text(form)
    with pytest.raises(game.MazeError, match="cannot collect gems"):
        game.all_routes(gems)
    with pytest.raises(game.MazeError, match=r"unexpected '\$'"):
        game.loads(str(gems))


def test_a_draft_starts_from_any_shape_or_outline():
    assert game.Draft((3, 3), grid="hex").maze() != game.Draft((3, 3)).maze()
    assert game.Draft(3, grid="circle").add_passage((0, 2), (0, 1)).maze().passages() == [
        ((0, 1), (0, 2))
    ]
    draft = game.Draft(grid="triangle", outline="heart")
    assert draft.maze().passages() == [] and draft.fill().unreachable() == []
    assert draft.maze().holes == game.generate(grid="triangle", outline="heart").holes != []


def test_compare_leaves_out_the_generators_that_cannot_take_a_shape():
    names = [row["algo"] for row in game.compare(3, 1, grid="circle")]
    assert "wilson" in names and "eller" not in names


def letter(mode="L", paper=255, ink=0):
    """An L, which looks different every way up."""
    picture = Image.new(mode, (40, 60), paper)
    ImageDraw.Draw(picture).polygon([(4, 4), (18, 4), (18, 40), (36, 40), (36, 56), (4, 56)], ink)
    return picture


def saved(picture, kind="PNG", **options):
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def test_a_picture_is_read_as_it_is_seen(tmp_path):
    expected = game.generate("l", outline=letter())
    (tmp_path / "l.gif").write_bytes(saved(letter(), "GIF"))
    turned = Image.Exif()
    turned[0x0112] = 6
    deep = Image.fromarray(np.array(letter(ink=20)).astype(np.uint16) * 257)
    for outline in (
        tmp_path / "l.gif",
        str(tmp_path / "l.gif"),
        saved(letter().rotate(90, expand=True), "JPEG", exif=turned, quality=95),
        saved(letter("RGBA", (0, 0, 0, 0), "black")),
        saved(letter("RGBA", (0, 0, 0, 0), "white")),
        saved(deep),
    ):
        assert game.generate("l", outline=outline) == expected
    assert game.generate("l", outline=letter("L", 0, 255), invert=True) == expected
    assert game.loads(expected.link) == expected and expected.holes


def test_a_bad_picture_is_refused_before_it_is_decoded():
    sound = saved(letter())

    def claiming(side):
        header = b"IHDR" + struct.pack(">II", side, side) + sound[24:29]
        return sound[:12] + header + struct.pack(">I", zlib.crc32(header)) + sound[33:]

    for outline, cause in (
        (claiming(9000), "64,000,000 pixels"),
        (claiming(90000), "64,000,000 pixels"),
        (sound[:60], "cut short"),
        (b"<svg/>", "not a picture"),
        (7, "not a name"),
    ):
        with pytest.raises(game.MazeError, match=cause):
            game.generate(outline=outline)


def test_arrays_come_back_as_mazes():
    maze = game.generate("arrays", (7, 5), "wilson", braid=0.5)
    ends, blocks = {"start": maze.start, "exits": np.array(maze.exits)}, maze.to_blocks()
    for array, kind in (
        (maze.to_numpy(), "masks"),
        (np.asfortranarray(maze.to_numpy(), float), "masks"),
        (blocks.astype(bool), "blocks"),
        (blocks.tolist(), "blocks"),
    ):
        assert game.from_numpy(array, kind, **ends) == maze
    blocks[0, 1] = blocks[-1, -2] = 0
    tiles = game.from_numpy(blocks, "tiles")
    assert (tiles.unit, tiles.par, maze.unit) == ("tiles", 2 * maze.par + 2, "cells")
    assert game.from_numpy(blocks, "blocks") == maze
    assert game.loads(tiles.to_json()).unit == game.Draft(tiles).maze().unit == "tiles"
    assert nx.shortest_path_length(nx.Graph(tiles.passages()), (1, 0), (13, 10)) == tiles.par
    for array, kind, cause in (
        (blocks, "masks", "pass the kind"),
        (maze.to_numpy(), "tiles", "not 1 for wall"),
        ([[2, 8.5]], "masks", r"8.5 at \[0, 1\]"),
        ([[2, 264]], "masks", "264"),
        ([[1, 0], [1]], "tiles", "one length"),
        (np.zeros((3, 3, 3)), "tiles", "rows and columns"),
        (np.zeros((2, 2001)), "tiles", "2,000"),
    ):
        with pytest.raises(game.MazeError, match=cause):
            game.from_numpy(array, kind)


def test_numpy_values_go_wherever_pythons_do():
    given = {"braid": 0.5, "weave": 0.25, "farthest": True, "hammer": True, "gems": 2}
    maze = game.generate("7", (6, 6), **given)
    for convert in (np.array, lambda value: np.array(value)[()]):
        options = {name: convert(value) for name, value in given.items()}
        assert game.generate(convert(7), convert(6), convert("habuc"), **options) == maze
    assert game.generate("a", braid=np.float32(0.35)) == game.generate("a", braid=0.35)
    assert maze.to_svg(np.True_) == maze.to_svg(True) != maze.to_svg(np.False_)
    assert game.Draft(np.int8(3)).set_hammer(np.True_).maze().hammer == 1
    assert game.compare(np.array([3, 3]), np.int64(1), algos=np.array(["prim"]))


def test_only_a_route_of_this_maze_is_drawn():
    maze, other = game.generate("one", (8, 6)), game.generate("other", (8, 6))
    for route in (maze.route, np.array(maze.route), iter(maze.route), game.solve(maze)):
        assert maze.to_text("blocks", route) == maze.to_text("blocks", True)
    ruled = game.generate("one", (8, 6), hammer=1)
    assert ruled.to_svg(game.solve(ruled)) == ruled.to_svg(ruled.route) == ruled.to_svg(True)
    for route in (game.solve(other), other.route, maze.route[::2], game.solve(ruled)):
        for form in ("blocks", "svg", "png", "pdf"):
            with pytest.raises(game.MazeError, match="no passage leads from"):
                maze.chunks(form, route)
    with pytest.raises(game.MazeError, match="no passage"):
        ruled.to_svg([(0, 0), (5, 5)])


def test_saving_keeps_the_promise_of_an_ending_and_takes_open_files(tmp_path):
    maze = game.generate("save", (4, 3))
    for name in ("m.csv", "m.JPG", "m.npy", "m.txt.gz"):
        with pytest.raises(game.MazeError, match="cannot be written as"):
            maze.save(tmp_path / name)
    assert not list(tmp_path.iterdir())
    for name, mode in (("m.maze", "w"), ("m.json", "w"), ("n.json", "wb"), ("m.png", "wb")):
        with (tmp_path / name).open(mode) as file:
            maze.save(file)
        maze.save(tmp_path / ("by-path-" + name))
        assert (tmp_path / name).read_bytes() == (tmp_path / ("by-path-" + name)).read_bytes()
        assert game.load(tmp_path / name) == maze
    maze.save(text := io.StringIO(), "blocks")
    assert text.getvalue() == maze.to_text("blocks")
    with pytest.raises(game.MazeError, match="'wb'"):
        maze.save(text, "png")


@pytest.mark.parametrize("form", ["text", "json", "png"])
def test_what_is_too_large_to_read_back_is_said_at_writing(form):
    with pytest.warns(UserWarning, match="too large to read back"):
        data = b"".join(game.generate("wide", (2001, 2)).chunks(form))
    with pytest.raises(game.MazeError):
        game.loads(data)


def test_a_copy_of_a_draft_shares_nothing():
    draft = game.Draft((3, 3)).add_passage((0, 0), (2, 0))
    before, twin = draft.maze(), copy.copy(draft)
    twin.add_passage((2, 0), (2, 2)).delete_cell((1, 1))
    assert draft.maze() == before != twin.maze()
    assert [twin.undo() for _ in range(4)] == [True, True, True, False]
    assert draft.maze() == before and not draft.redo() and draft.undo()


def test_the_version_is_the_distributions():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]
    assert game.__version__ == project["version"]


WRONG = [None, True, -1, 2.5, math.nan, 1j, "?", b"?", [], [None], {1: 2}, (1, 2, 3), object(), len]
WRONG += [[[0, 0], [1]], ("a", "b"), np.zeros((2, 2)), np.array([1, 2, 3]), np.float32(1.5)]


def public_calls():
    """Everything that takes arguments, with sound ones for those that need them."""
    maze = game.generate("wrong", (3, 3))
    sound = {"maze": maze, "cell": (1, 1), "a": (0, 0), "b": (1, 0), "start": (0, 0), "to": (1, 1)}
    sound |= {"size": (3, 3), "count": 1, "algos": ["prim"], "passages": [], "source": maze}
    sound |= {"text": maze.to_text(), "array": maze.to_numpy(), "path": "m.txt", "file": "m.txt"}
    maze.save("m.txt")
    calls = [getattr(game, name) for name in game.__all__ if name not in ("MazeError", "Solution")]
    for owner in (maze, game.all_routes(maze)):
        calls += [getattr(owner, name) for name in dir(owner) if name[0] != "_"]
    calls += [getattr(game.Draft(maze), name) for name in dir(game.Draft) if name[0] != "_"]
    for call in filter(callable, calls):
        names = inspect.signature(call).parameters
        yield call, names, {name: sound[name] for name in names if name in sound}


def test_a_wrong_argument_is_a_maze_error_or_a_type_error(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    faults, refused = [], 0
    for call, names, sound in public_calls():
        for name in names:
            for value in WRONG:
                try:
                    call(**sound | {name: value})
                except (game.MazeError, TypeError, FileNotFoundError):
                    refused += 1
                except Exception as error:
                    faults.append(f"{call.__name__}({name}={value!r}): {error!r}"[:150])
    assert not faults and refused > 1000, "\n".join(faults)


def test_a_walk_becomes_a_list_only_when_it_is_read(monkeypatch):
    maze = game.generate("walk", (9, 9))
    with monkeypatch.context() as patched:
        patched.setattr(type(maze._course.shape), "points", lambda _, cells: [])
        solution = game.solve(maze, "wall-follower")
    assert type(solution.walked) is list and solution.route is solution.walked
    assert (len(solution.route), solution.route[-1]) == (solution.moves + 1, (8, 8))
    fields = dataclasses.asdict(game.solve(maze, "wall-follower"))
    assert game.Solution(**fields) == solution == pickle.loads(pickle.dumps(solution))
