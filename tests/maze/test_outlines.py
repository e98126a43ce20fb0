import random
import string

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.maze.grid import Grid
from game.maze.limits import PAGE
from game.maze.outlines import NAMES, clean_outline, cut_out, outline_title
from game.maze.outlines.letters import MARKS
from game.maze.outlines.picture import SIDE, automatic_threshold, decode_picture, picture_outline
from game.maze.shapes import SHAPES
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from tests.support.mazes import graph_of

LETTERS = string.ascii_uppercase + string.digits + MARKS
on_every_shape = pytest.mark.parametrize("grid", SHAPES.names)


def cut(outline, grid="square", size=None):
    level = Level("cut", size, outline=outline, grid=grid).check(PAGE)
    blank = Grid(level.shape)
    run_to_end(cut_out(blank, level.outline))
    return blank


def cells_of(grid):
    return [cell for cell in range(grid.size) if cell not in grid.holes]


def open_graph(grid):
    return nx.Graph(Grid(grid.shape, grid.unwalled()).passages())


def rows_of(grid):
    rows = map(grid.shape.row, range(grid.shape.height))
    return ["".join("." if cell in grid.holes else "#" for cell in row) for row in rows]


def picture(rows, **options):
    grey = bytes(0 if mark == "#" else 255 for mark in "".join(rows))
    return picture_outline(len(rows[0]), len(rows), grey, **options)


def noise(seed, width, height, share):
    chance = random.Random(seed)
    rows = ["".join(chance.choices("#.", [share, 1 - share], k=width)) for _ in range(height)]
    return ["#" + rows[0][1:], *rows[1:]]


def proportion(grid):
    xs, ys = zip(*map(grid.shape.centre, cells_of(grid)))
    return (max(xs) - min(xs) + 1) / (max(ys) - min(ys) + 1)


@on_every_shape
@pytest.mark.parametrize("outline", [*NAMES, "text:HELLO", "text:HAPPY BIRTHDAY, GRANDMA!"])
def test_an_outline_is_one_part_in_proportion_with_ends_far_apart_on_its_rim(outline, grid):
    blank = cut(outline, grid)
    graph, shape = open_graph(blank), blank.shape
    assert nx.is_connected(graph) and sorted(graph) == cells_of(blank) and len(graph) > 300
    assert proportion(blank) == pytest.approx(proportion(cut(outline)), rel=0.12)
    steps = nx.single_source_shortest_path_length(graph, blank.start)
    assert steps[blank.exits[0]] >= 0.85 * max(steps.values())
    outside = nx.Graph(
        (hole, shape.beside(hole, side))
        for hole in blank.holes
        for side in range(len(shape.strides(hole)))
    ).subgraph([-1, *blank.holes])
    for end in (blank.start, *blank.exits):
        beyond = {shape.beside(end, side) for side in range(len(shape.strides(end)))}
        assert beyond & nx.node_connected_component(outside, -1)


@pytest.mark.parametrize("size", [None, (20, 15), (15, 40), (61, 60)])
def test_a_heart_is_symmetric_and_keeps_its_proportions(size):
    blank = cut("heart", size=size)
    assert all(row == row[::-1] for row in rows_of(blank))
    assert proportion(blank) == pytest.approx(100 / 92, rel=0.1)


@on_every_shape
def test_every_letter_is_wide_enough_to_be_a_maze(grid):
    drawn = set()
    for letter in LETTERS:
        blank = cut("text:" + letter, grid)
        graph = open_graph(blank)
        assert nx.is_connected(graph) and not nx.is_tree(graph), letter
        drawn.add(tuple(rows_of(blank)))
    assert len(drawn) == len(LETTERS) - 1  # zero is an O


def test_letters_are_crisp_and_bridges_short_and_far_from_each_other():
    assert rows_of(cut("text:lit", size=(28, 14))) == [
        "##........##################",
        "##........######..##########",
        *["##..........##........##...."] * 10,
        "########..######......##....",
        "################......##....",
    ]


@on_every_shape
@pytest.mark.parametrize("outline", ["text:HI", "text:WIDE WORDS"])
def test_a_size_too_small_is_refused_naming_one_that_works(outline, grid):
    with pytest.raises(game.MazeError, match="too small for the outline") as refusal:
        game.generate("small", 2, outline=outline, grid=grid)
    size = [int(number) for number in str(refusal.value).split()[-1][:-1].split("x")]
    assert game.generate("small", (size[0], size[-1]), outline=outline, grid=grid).par


def test_a_named_outline_needs_a_few_cells():
    with pytest.raises(game.MazeError, match="2x2 is too small for the outline 'moon'. Try 29x30"):
        cut("moon", size=(2, 2))


def test_given_ends_are_kept_and_the_others_placed():
    for ends in ({"start": (13, 12)}, {"exits": [(13, 12), (12, 12)]}):
        maze = game.generate("ends", outline="heart", **ends)
        assert all(getattr(maze, name) == value for name, value in ends.items())
        assert sum(abs(a - b) for a, b in zip(maze.start, maze.exits[0])) > 12
    for name, ends in (("start", {"start": (0, 0)}), ("exit", {"exits": [(13, 12), (0, 0)]})):
        with pytest.raises(game.MazeError, match=f"The {name} 0,0 is outside the outline"):
            game.generate("ends", outline="heart", **ends)


def test_changing_one_cut_does_not_change_the_next():
    first = cut("fish")
    whole = first.copy()
    first.holes.clear()
    first.exits.clear()
    assert cut("fish") == whole


def test_outlines_have_one_form():
    assert clean_outline(" Heart ") == "heart"
    assert clean_outline("Text:  it’s   me ") == "text:IT'S ME"
    assert outline_title("text:ME") == "“ME”" and outline_title(picture(["#"])) == "picture"
    for outline in ("text:A+B & C, D?", picture(noise(1, 20, 20, 0.7))):
        maze = game.generate("link", outline=outline)
        assert game.loads(maze.link) == maze


@pytest.mark.parametrize(
    ("outline", "cause"),
    [
        ("blob", "heart, star"),
        ("heart:big", "no outline called"),
        ("text", "text:WORD"),
        ("text: ", "empty"),
        ("text:Жanna", r"no letter 'Ж' \(U\+0416\)"),
        ("text:Zoë 🙂", "no letter '🙂'"),
        ("text:Ȁ", "no letter 'Ȁ'"),
        ("text:7\u0301", "no letter '7\u0301'"),
        ("text:\u0301a", "U\\+0301"),
        ("text:a" + "\u0301" * 3, "no letter 'a"),
        ("text:a\ud800", "U\\+D800"),
        ("text: / /", "empty"),
        ("text:" + "É" * 25, "24 characters. Begin a new line with /"),
        ("text:" + "AB " * 14, "40 characters"),
        ("text:a\nb", "no letter"),
        ("text:" + "A" * 25, "24 characters"),
        ("picture:", "damaged"),
        ("picture:é", "damaged"),
        ("picture:" + "A" * 9000 + "_" * 9000, "damaged"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_outlines_are_refused_by_name(outline, cause):
    with pytest.raises(game.MazeError, match=cause):
        game.generate("bad", outline=outline)


@given(st.integers(), st.integers(1, SIDE), st.integers(1, SIDE), st.sampled_from([0.01, 0.5, 1]))
def test_a_picture_survives_its_code(seed, width, height, share):
    rows = noise(seed, width, height, share)
    outline = picture(rows)
    code = outline.partition(":")[2]
    assert clean_outline(outline) == outline and code.replace("-", "").replace("_", "").isalnum()
    pixels = {(x, y) for y, row in enumerate(rows) for x, mark in enumerate(row) if mark == "#"}
    assert pixels == {
        (x, y)
        for y, edges in enumerate(decode_picture(code))
        for left, right in zip(edges[::2], edges[1::2])
        for x in range(left, right)
    }


def test_a_damaged_code_is_caught():
    code = picture(rows_of(cut("cat"))).partition(":")[2]
    assert len(code) < 100
    for place in range(len(code)):
        other = "B" if code[place] == "A" else "A"
        for damaged in (code[:place], code[:place] + other + code[place + 1 :], code + other):
            with pytest.raises(game.MazeError, match="damaged or was cut short"):
                decode_picture(damaged)


def test_a_picture_is_cropped_and_laid_on_squares_pixel_for_pixel():
    rows = rows_of(cut("cat"))
    rows = [
        row[min(r.index("#") for r in rows) : max(r.rindex("#") for r in rows) + 1] for row in rows
    ]
    framed = ["." * (len(rows[0]) + 3), *[f"..{row}." for row in rows]]
    negative = [row.translate({35: ".", 46: "#"}) for row in framed]
    assert picture(framed) == picture(rows) == picture(negative, invert=True)
    assert rows_of(cut(picture(framed), size=(len(rows[0]), len(rows)))) == rows


def test_the_threshold_parts_dark_from_light():
    grey = bytes([150, 160, 155, 230, 240, 250] * 4)
    assert 160 < automatic_threshold(grey) <= 230
    assert picture_outline(6, 4, grey) == picture(["###"] * 4)
    assert picture_outline(6, 4, grey, 241) == picture(["#####"] * 4)
    for given_, cause in [
        ((6, 4, grey, 150), "dark enough"),
        ((6, 4, grey, 255, True), "light enough"),
        ((2, 2, b"\xff" * 4), "dark enough"),
        ((6, 4, grey, 256), "0 to 255"),
        ((6, 5, grey), "24 pixels"),
        ((SIDE + 1, 1, bytes(SIDE + 1)), f"{SIDE} pixels a side"),
    ]:
        with pytest.raises(game.MazeError, match=cause):
            picture_outline(*given_)


@on_every_shape
def test_any_picture_gives_one_maze_that_the_page_can_open(grid):
    corners = ["#" + "." * 95, *["." * 96] * 94, "." * 95 + "#"]
    scattered = [noise(1, 96, 96, 0.4), noise(2, 30, 9, 0.1), noise(3, 5, 40, 0.6)]
    for rows in [["#"], ["#" * 96], ["#"] * 96, *scattered]:
        maze = game.generate("any", algo="prim", outline=picture(rows), grid=grid)
        assert nx.is_tree(graph_of(maze)) and maze.par
        maze._course.level.check(PAGE)
    with pytest.raises(game.MazeError, match="too thin"):
        cut(picture(corners), grid)
