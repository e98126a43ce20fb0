import inspect
import io
import math
import struct
import zlib

import networkx as nx
import numpy as np
import pytest
from PIL import Image, ImageDraw

import game
from game.play.options import OPTIONS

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
