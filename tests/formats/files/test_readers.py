"""The mazes that other programs write: read whole, or refused with the true cause."""

import contextlib
import csv
import importlib
import json

import networkx as nx
import numpy as np
import pytest

import game
from game.formats.files import export, tiles
from game.formats.files.encoding import decode_bytes
from game.formats.files.maze_file import decode_maze_file
from game.maze.limits import LIBRARY, Limits
from game.maze.steps import run_to_end
from tests.support.maze_drawings import (
    LINE_STYLES,
    MATRIX_STYLES,
    TILE_STYLES,
    WALLED_STYLES,
    facts,
    floor_graph,
    places,
    posts,
    random_field,
    random_maze,
    random_tiles,
    read,
    thin,
    tile_facts,
    with_gaps,
)
from tests.support.sample_files import EXTERNAL_MAZES, OTHERS, SAVED

# A long sweep is slow. The quick run takes a tenth of its cases.
sweep = pytest.mark.parametrize("stride", [10, pytest.param(1, marks=pytest.mark.slow)])
NOTES = ("title and notes", "boxed title", "ruled title", "fenced", "crlf", "double-spaced")


def par(grid, start=None, exits=None):
    _, passages, marked, ends = facts(grid)
    lengths = nx.single_source_shortest_path_length(nx.Graph(passages), start or marked)
    return min(lengths[end] for end in exits or ends if end in lengths)


@pytest.mark.parametrize(("text", "unit", "size", "steps"), OTHERS)
def test_each_kind_has_its_unit_size_and_par(text, unit, size, steps):
    grid = read(text)
    corners = () if grid.exits else ((0, 0), [(size[0] - 1, size[1] - 1)])
    assert (grid.unit, facts(grid)[0], par(grid, *corners)) == (unit, size, steps)


def test_a_kind_overrides_the_guess():
    text = "#####\n#S.E#\n#####"
    assert [par(read(text, kind)) for kind in ("", "blocks", "Tiles")] == [1, 1, 2]
    assert read("0,0,1,0\n1,0,1,1").unit == "cells"
    assert facts(read("0,0,1,0\n1,0,1,1", "tiles"))[0] == (4, 2)
    assert facts(read("0 0 0 1\n1 1 0 1\n0 0 0 1\n0 1 0 0", "coordinates"))[0] == (2, 2)
    assert read("#######\n#S   E#\n# # # #", "tiles").unit == "tiles"
    for kind, cause in (("json", "Expected a JSON object"), ("maze", "no kind of maze file")):
        with pytest.raises(game.MazeError, match=cause):
            read(text, kind)
    with pytest.raises(game.MazeError, match="Line 2: column 4 is a solid cell"):
        read("#####\n#S ##\n##  #\n###E#\n#####", "blocks")


def test_the_unit_is_a_label_that_json_and_links_keep():
    maze = game.loads("#####\n#S ##\n##  #\n###E#\n#####")
    record = json.loads(maze.to_json())
    assert (record["version"], record["unit"]) == (1, "tiles")
    assert read(maze.to_json()).copy().unit == "tiles"
    assert game.loads(maze.link).unit == "tiles"
    assert game.loads(game.Draft(game.generate(1, outline="heart")).maze().link).unit == "cells"
    assert read(maze.to_text("text")) == read(maze.to_json())
    assert "unit" not in json.loads(game.generate(1).to_json())


def test_a_gap_beside_a_hole_is_no_end():
    assert facts(read("+   +---+\n|###|   |\n+---+   +"))[2:] == (None, [])


def test_a_ready_matrix():
    maze = random_maze(1)
    rows = [bytes(tile == "#" for tile in row) for row in with_gaps(maze)]
    assert run_to_end(tiles.from_matrix(rows, "blocks", LIBRARY)) == maze._grid
    for kind in ("tiles", ""):
        assert par(run_to_end(tiles.from_matrix(rows, kind, LIBRARY))) == 2 * maze.par + 2
    for bad, cause in (([], "needs rows"), ([b"\0\2"], "only 1"), (rows[1:], "Row .*odd number")):
        with pytest.raises(game.MazeError, match=cause):
            run_to_end(tiles.from_matrix(bad, "blocks", LIBRARY))


def mazelib_mazes(count):
    mazelib = pytest.importorskip("mazelib")
    from mazelib.solve.BacktrackingSolver import BacktrackingSolver

    names = ["Sidewinder"] * 5 + ["BinaryTree", "Prims", "Kruskal", "Division", "Ellers"]
    for seed in range(count):
        name, maze = names[seed % len(names)], mazelib.Maze(seed)
        generator = getattr(importlib.import_module("mazelib.generate." + name), name)
        maze.generator, maze.solver = generator(3 + seed % 3, 4), BacktrackingSolver()
        maze.generate()
        maze.generate_entrances(*[seed % 7 > 0] * 2)
        if seed % 4 == 0:
            maze.solve()
        yield maze


def check_mazelib(maze):
    grid, rows = read(maze.tostring(True, True)), maze.tostring().splitlines()
    size = len(rows[0]) // 2, len(rows) // 2
    start, end = [
        (min(c // 2, size[0] - 1), min(r // 2, size[1] - 1)) for r, c in (maze.start, maze.end)
    ]
    doors = [(x, y) for x, y in places(rows, " ") if (x + y) % 2]
    passages = {(((x - 1) // 2, (y - 1) // 2), (x // 2, y // 2)) for x, y in doors}
    assert facts(grid) == (size, passages, start, [end]), maze.tostring(True, True)


@sweep
def test_mazelibs_own_mazes(stride):
    mazes = list(mazelib_mazes(2000 // stride))
    open_rows = sum("#" not in row for maze in mazes for row in maze.tostring(True).splitlines())
    assert open_rows > 20 // stride
    for maze in mazes:
        check_mazelib(maze)


@pytest.mark.parametrize("form", TILE_STYLES | WALLED_STYLES)
@sweep
def test_a_tile_grid_loses_no_line_and_no_passage(form, stride):
    for seed in range(60 // stride):
        rows = random_tiles(seed, walled=seed % 2 or form in WALLED_STYLES)
        text = (TILE_STYLES | WALLED_STYLES)[form](rows)
        assert facts(read(text, "tiles")) == tile_facts(rows), text
        grid = read(SAVED[NOTES[seed // 2 % len(NOTES)]](text) if seed % 2 else text)
        if grid.unit == "tiles":
            assert facts(grid) == tile_facts(rows), text


@pytest.mark.parametrize("form", TILE_STYLES)
@sweep
def test_a_small_or_sparse_grid_with_no_outer_wall_is_read_whole_or_refused(form, stride):
    read_whole = 0
    for seed in range(300 // stride):
        rows = random_field(seed)
        with contextlib.suppress(game.MazeError):
            assert facts(read(text := TILE_STYLES[form](rows))) == tile_facts(rows), text
            read_whole += 1
    assert read_whole > 200 // stride


@sweep
def test_blocks_are_counted_in_cells_only_where_no_way_is_lost(stride):
    chance, units = np.random.default_rng(1), set()
    for seed in range(300 // stride):
        rows = [list(row) for row in random_maze(seed % 20).to_text("blocks").splitlines()]
        for _ in range(3):
            row = rows[chance.integers(1, len(rows) - 1)]
            x = chance.integers(1, len(row) - 1)
            row[x] = {"#": " ", " ": "#"}.get(row[x], row[x])
        grid = read("\n".join(rows := ["".join(row) for row in rows]))
        units.add(grid.unit)
        if grid.unit == "tiles":
            assert facts(grid) == tile_facts(rows)
            continue
        shown = nx.single_source_shortest_path_length(floor_graph(rows), places(rows, "S")[0])
        cells = nx.Graph(facts(grid)[1])
        cells.add_node(start := facts(grid)[2])
        found = nx.single_source_shortest_path_length(cells, start)
        assert found == {(x // 2, y // 2): n // 2 for (x, y), n in shown.items() if x & y & 1}
    assert units == {"cells", "tiles"}


@pytest.mark.parametrize("form", MATRIX_STYLES)
@sweep
def test_a_matrix_loses_no_line_and_no_passage(form, stride):
    for seed in range(40 // stride):
        rows = random_tiles(seed, walled=seed % 2)
        text = MATRIX_STYLES[form](np.array([[int(tile == "#") for tile in row] for row in rows]))
        text = SAVED[NOTES[seed % len(NOTES)]](text)
        assert facts(read(text))[:2] == tile_facts(rows)[:2], text


@pytest.mark.parametrize("form", LINE_STYLES)
@sweep
def test_thin_walls_with_two_gaps_for_ends(form, stride):
    for seed in range(36 // stride):
        text = LINE_STYLES[form](with_gaps(maze := random_maze(seed)))
        for way in (NOTES[seed % len(NOTES)], "indented"):
            assert read(SAVED[way](text)) == maze._grid, (way, text)


@pytest.mark.parametrize("mark", [*".*+xXo@~#·•→", "<>^v", "←→↑↓"])
def test_a_solved_maze_whatever_marks_its_route(mark):
    for seed in range(12):
        solved = (maze := random_maze(seed)).to_text("blocks", solution=True)
        marks = iter(mark * len(solved))
        rows = solved.replace("+", "\0").splitlines()
        for draw in (posts, thin, "\n".join)[: 2 if mark == "#" else 3]:
            text = "".join(next(marks) if char == "\0" else char for char in draw(rows))
            assert read(text) == maze._grid, text


def whole_files():
    draws = [draw for name, draw in TILE_STYLES.items() if name != "semicolons"]  # "#" becomes ""
    for seed in range(3):
        rows = with_gaps(maze := random_maze(seed))
        marked = maze.to_text("blocks").splitlines()
        yield from (draw(rows) for draw in LINE_STYLES.values())
        yield from (draw(marked) for draw in (*draws, thin))
        yield from (draw(random_tiles(seed, True)) for draw in draws)


@sweep
def test_a_file_that_lost_a_character_is_never_taken_for_another_maze(stride):
    for count, text in enumerate(whole_files()):
        whole = facts(read(text))
        for place in range(count % 5, len(text), 5 * stride):
            with contextlib.suppress(game.MazeError):
                found = facts(read(text[:place] + text[place + 1 :]))
                # A wall tile lost beside an end leaves a doorway, as a whole file may have.
                added = [
                    pair for pair in found[1] - whole[1] if not {whole[2], *whole[3]} & {*pair}
                ]
                assert (found[0], whole[1] - found[1], added) == (whole[0], set(), []), (
                    text,
                    place,
                )


@sweep
def test_a_file_cut_short_is_never_taken_for_another_maze(stride):
    for count, text in enumerate(whole_files()):
        whole, ends = facts(read(text)), [at for at, char in enumerate(text) if char == "\n"]
        for length in [*range(count % 7, len(text), 7 * stride), *ends[::stride]]:
            with contextlib.suppress(game.MazeError):
                found = facts(read(text[:length]))
                # Where the cut leaves an outer wall with a doorway or two, nothing can tell.
                assert found[:2] == whole[:2] or is_wall(found, whole), text[:length]


def is_wall(found, whole):
    bottom = found[0][1] - 1
    return sum(a[1] == bottom < b[1] for a, b in whole[1]) <= 2 and found[0][0] == whole[0][0]


def test_a_line_lost_from_blocks_is_noticed():
    lines = game.generate(1, (7, 6), "kruskal").to_text("blocks").splitlines()
    for place in range(len(lines)):
        with pytest.raises(game.MazeError, match="missing|cut short"):
            read("\n".join(lines[:place] + lines[place + 1 :]))


def cell_tables(maze):
    masks = maze.to_numpy()
    cells = [(x, y) for x in range(masks.shape[1]) for y in range(masks.shape[0])]
    pyamaze = "  cell  ,E,W,N,S\n" + "".join(
        f'"({y + 1}, {x + 1})",'
        + ",".join(str(int(masks[y, x] & side > 0)) for side in (2, 8, 1, 4))
        + "\n"
        for x, y in cells
    )
    walls = [15 - int(masks[-1 - y, x]) for x, y in cells]
    num = "".join(
        f"{x} {y} " + " ".join(str(mask >> side & 1) for side in range(4)) + "\n"
        for (x, y), mask in zip(cells, walls)
    )
    return pyamaze, num, bytes(walls)


def test_tables_of_cells_are_read_whole_or_not_at_all():
    maze = game.generate(1, 16, "kruskal")
    pyamaze, num, maz = cell_tables(maze)
    middle = [(7, 7), (8, 7), (7, 8), (8, 8)]
    assert facts(read(pyamaze)) == (*facts(maze._grid)[:2], (15, 15), [(0, 0)])
    assert facts(read(num)) == (*facts(maze._grid)[:2], (0, 15), middle)
    assert read(decode_bytes(maz)) == read(num)
    for text in cell_tables(random_maze(1))[:2]:
        lines = text.splitlines(True)
        for count in range(3, len(lines)):
            for damaged in (lines[:count], lines[:count] + lines[count + 1 :]):
                with pytest.raises(game.MazeError, match="cut short"):
                    read("".join(damaged))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.4\n", "PDF"),
        (b"PK\3\4\0", "ZIP"),
        (b"\x93NUMPY\1\0", "numpy"),
        (b"\0\1", "not a text"),
    ],
)
def test_what_is_not_text_is_named(data, cause):
    with pytest.raises(game.MazeError, match=cause):
        decode_bytes(data)


def test_walls_that_dos_drew():
    rows = with_gaps(maze := random_maze(1))
    for text in (LINE_STYLES["double lines"](rows), "\n".join(rows).replace("#", "█")):
        assert read(decode_bytes(text.encode("cp437"))) == maze._grid


def test_whatever_is_written_is_read_back_or_said_to_be_too_large():
    limits = Limits(0, 0, drawn=60, cells=3600, floyd_nodes=0, megabytes=0)
    limits.file_bytes, said = 40_000, set()
    for size in (40, 60, (61, 2)):
        maze = game.generate(1, size)
        for form in ("text", "blocks", "coordinates", "json"):
            if export.too_large_to_read(maze._grid, form, limits):
                said.add((size, form))
                with pytest.raises(game.MazeError, match="limit"):
                    run_to_end(decode_maze_file(maze.to_text(form), limits))
            else:
                assert run_to_end(decode_maze_file(maze.to_text(form), limits)) == maze._grid
    assert len(said) == 5 and (60, "coordinates") in said


@pytest.mark.skipif(
    not (EXTERNAL_MAZES / "others").is_dir(), reason="HABUC_MAZES has no folder 'others'"
)
def test_other_kinds_of_file_have_their_known_pars():
    with (EXTERNAL_MAZES / "others/expected.tsv").open() as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t") if ".png" not in row["file"]]
    for row in rows:
        text = decode_bytes((EXTERNAL_MAZES / "others" / row["file"]).read_bytes())
        grid = read(text, "blocks" if row["file"].startswith("mazelib") else "")
        start, *exits = [
            tuple(map(int, at.split(","))) for at in [row["from"], *row["to"].split(";")]
        ]
        assert (grid.unit, par(grid, start, exits)) == (row["unit"], int(row["par"])), row["file"]
