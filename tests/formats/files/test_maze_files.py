import contextlib
import csv
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import game
from game.formats.files.maze_file import decode_maze_file
from game.maze.limits import LIBRARY, PAGE
from game.maze.steps import run_to_end
from tests.support.mazes import FIXTURES, drawings
from tests.support.sample_files import (
    BLOCKS,
    BROKEN,
    CLEAN,
    EXTERNAL_MAZES,
    MAZE,
    POSTS,
    SAVED,
    saved,
    with_line,
)


@pytest.mark.parametrize("form", ["text", "blocks", "coordinates", "json"])
@given(maze=drawings, solution=st.booleans())
def test_round_trips(form, maze, solution):
    assert game.loads(maze.to_text(form, solution)) == maze


@pytest.mark.parametrize("form", ["text", "blocks", "coordinates", "json"])
def test_a_maze_without_ends_round_trips(form):
    maze = game.Draft((4, 3)).clear().fill("prim", 1).maze()
    back = game.loads(maze.to_text(form))
    assert back == maze and (back.start, back.exits, back.par) == (None, [], None)


@pytest.mark.parametrize("way", SAVED)
def test_a_file_as_people_save_it_reads_like_a_clean_one(way):
    for form in CLEAN:
        assert game.loads(saved(form, way)) == MAZE, form


@pytest.mark.parametrize(("text", "message"), BROKEN, ids=[entry[1] for entry in BROKEN])
def test_a_broken_file_names_its_line_and_cause(text, message):
    with pytest.raises(game.MazeError, match="^" + message):
        game.loads(text)


@pytest.mark.parametrize(
    "text",
    [
        "(0,0)-(2,0)\n(2,0) -> (2,1)",
        "x1,y1,x2,y2\n0,0,2,0\n2,0,2,1",
        '"0";"0";"2";"0"\n"2";"0";"2";"1"',
        "0\t0\t2\t0\n# a comment\n2 0 2 1  # another",
        "[[0,0],[2,0]],\n[[2,0],[2,1]]",
        "0,0-2,0-2,1",
        "0.0 0.0 2.000e+00 0.0\n2.0 0.0 2.0 1.0",
        "Size: 3 x 2\n0,0 to 2,0\n2,0 → 2,1",
    ],
)
def test_ways_to_type_passages(text):
    assert game.loads(text).to_numpy().tolist() == [[2, 10, 12], [0, 0, 1]]


def test_ends_in_the_outer_wall_and_doorways_with_trimmed_lines():
    maze = game.loads("#S###\n#   #\n### #\n#   E\n#####")
    assert (maze.start, maze.exits, maze.par) == ((0, 0), [(1, 1)], 2)
    maze = game.loads("+--+--+\n      |\n+--+  +\n|\n+--+--+")
    assert (maze.start, maze.exits) == ((0, 0), [(1, 1)])
    assert maze.to_numpy().tolist() == [[2, 12], [2, 9]]
    assert game.loads("#####\n    #\n### #\n#\n#####") == maze


@pytest.mark.parametrize("text", [POSTS, BLOCKS, CLEAN["narrow"]])
def test_a_file_cut_anywhere_is_never_taken_for_another_maze(text):
    for length in range(len(text)):
        with contextlib.suppress(game.MazeError):
            assert game.loads(text[:length]) == MAZE, text[:length]


@pytest.mark.parametrize("text", [POSTS, BLOCKS])
def test_a_lost_character_is_never_taken_for_another_maze(text):
    for place in range(len(text)):
        with contextlib.suppress(game.MazeError):
            assert game.loads(text[:place] + text[place + 1 :]) == MAZE, place


@pytest.mark.slow
@settings(max_examples=600)
@given(
    st.sampled_from(list(CLEAN.values())),
    st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 30), st.text('+-|#o SE\n,0[]{}"é\0', max_size=4))
    ),
)
def test_a_mutated_file_gives_a_maze_or_a_clear_error(text, edits):
    for share, cut, extra in edits[:3]:
        place = int(share * len(text))
        text = text[:place] + extra + text[place + cut :]
    try:
        maze = game.loads(text.encode())
    except game.MazeError as error:
        assert len(str(error).splitlines()) == 1
    else:
        assert game.loads(maze.to_json()) == maze


def test_oversize_input_is_refused_after_reading_no_more_than_the_limit(tmp_path):
    class Endless(io.RawIOBase):
        given = 0

        def read(self, count):
            self.given += count
            return b"#" * count

    stream = Endless()
    with pytest.raises(game.MazeError, match="64 MB"):
        game.load(stream)
    assert stream.given == LIBRARY.file_bytes + 1
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(LIBRARY.file_bytes + 1)
    with pytest.raises(game.MazeError, match="64 MB"):
        game.load(tmp_path / "huge")


@pytest.mark.parametrize(
    "text",
    [
        "\n" * 1_000_000,
        "\r" * 1_000_000,
        '{"cells":' + "[" * 9000 + "}",
        '{"cells":[' + "[]," * 500_000 + "[]]}",
        with_line(POSTS, 1, lambda line: line + "---+" * 200_000),
        ("#" * 1001 + "\n") * 1001,
        "0,0 99,0\n0,0 0,99\n" * 20_000,
    ],
    ids=range(7),
)
def test_input_that_would_swell_is_refused(text):
    with pytest.raises(game.MazeError, match="limit|too many|too deeply"):
        run_to_end(decode_maze_file(text, PAGE))


def test_a_version_1_maze_file_opens_whole():
    maze = game.load(FIXTURES / "maze-v1.json")
    assert (maze.start, maze.exits, maze.holes) == ((0, 0), [(4, 0), (4, 3)], [(2, 1)])
    assert maze.to_json() == (FIXTURES / "maze-v1.json").read_text()


def test_version_2_maze_files_open_whole():
    for name, facts in (
        ("circle", ("circle", [(2, 1), (7, 2)], 1, [(3, 2)])),
        ("weave", ("square", [(3, 0)], 0, [])),
    ):
        path = FIXTURES / f"maze-v2-{name}.json"
        maze = game.load(path)
        assert (maze.grid, maze.gems, maze.hammer, maze.holes) == facts
        assert maze.to_json() == path.read_text()
    assert ((1, 0), (1, 2)) in maze.passages()  # under the bridge


def test_json_has_version_2_only_where_version_1_would_give_another_maze():
    for options in ({"rivals": 3}, {"cuts": "even"}, {"outline": "heart"}):
        maze = game.generate("v", **options)
        assert json.loads(maze.to_json())["version"] == 1 and game.loads(maze.to_json()) == maze
    for options in ({"gems": 1}, {"hammer": 1}, {"weave": 1}, {"grid": "hex"}):
        assert json.loads(game.generate("v", **options).to_json())["version"] == 2


@pytest.mark.parametrize(
    ("name", "changes", "cause"),
    [
        ("circle", {"grid": "octagon"}, "no grid called 'octagon'"),
        ("circle", {"grid": "hex"}, "'width' is '12'"),
        ("circle", {"grid": None}, "must name its 'grid'"),
        ("circle", {"version": 1}, "'grid' needs a 'version' of 2"),
        ("circle", {"gems": [[0, 0]]}, "the gem 0,0 lies on the start or an exit"),
        ("circle", {"gems": [[3, 2]]}, "gem 3,2 is not part of the maze"),
        ("circle", {"gems": [[6, 1]]}, "ring 1 has the places 0 to 5"),
        ("circle", {"gems": [[n, 2] for n in (1, 2, *range(4, 11))]}, "8 gems at most"),
        ("circle", {"gems": 2}, "'gems' must be a list"),
        ("circle", {"hammer": 2}, "'hammer' must be 1 or 0"),
        ("circle", {"cells": [[0], [0] * 6, [0] * 11]}, "row 2 .* 12 cells"),
        ("circle", {"cells": [[1], [0] * 6, [0] * 12]}, "cell 0,0 and its neighbour disagree"),
        ("circle", {"cells": [[0], [0] * 6, [32] * 12]}, "cell 0,2 is open towards the outside"),
        ("circle", {"cells": [[0]] * 700}, "the limit .* 1,000,000 cells"),
        ("circle", {"crossings": {"east-west": [[1, 1]]}}, "a weave needs square cells"),
        ("weave", {"crossings": None}, "disagree"),
        ("weave", {"crossings": [[1, 1]]}, "two lists of cells"),
        ("weave", {"crossings": {"east-west": [[0, 1]]}}, "lies on the edge"),
    ],
)
def test_a_broken_version_2_file_names_its_cause(name, changes, cause):
    record = json.loads((FIXTURES / f"maze-v2-{name}.json").read_text())
    with pytest.raises(game.MazeError, match="^Line 1: .*" + cause):
        game.loads(json.dumps(record | changes))


@pytest.mark.skipif(
    not EXTERNAL_MAZES.is_dir(), reason="HABUC_MAZES names no folder of others' mazes"
)
def test_mazes_made_by_others_have_their_known_pars():
    with (EXTERNAL_MAZES / "expected.tsv").open() as table:
        expected = {row["file"]: row["par"] for row in csv.DictReader(table, delimiter="\t")}
    found = {}
    for name in expected:
        maze = game.load(EXTERNAL_MAZES / name)
        unmarked = "no route" if maze.start else "no start or exit marked"
        found[name] = unmarked if maze.par is None else str(maze.par)
    assert found == expected
