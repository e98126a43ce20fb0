"""A reading accounts for every character, key and column, and two that differ are refused."""

import json
import random
import tracemalloc

import pytest

import game
from game.formats.files import coordinates
from game.formats.files.maze_file import decode_maze_file
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end
from tests.support.maze_drawings import facts, posts, random_maze, read, thin
from tests.support.sample_files import BLOCKS, MAZE, POSTS

FIELD = [[0, 0, 0, 0], [1, 1, 1, 0], [0, 0, 0, 0]]
SQUARE = [[0, 0, 0], [0, 1, 0], [0, 0, 1]]
OWN = {"cells": [[2, 12], [2, 9]], "start": [0, 0]}
ZERO_WALLS = "000000\n0S1110\n000010\n0E1110\n000000"


@pytest.mark.parametrize(
    ("text", "kind", "size", "par"),
    [
        (json.dumps({"grid": FIELD, "start": [0, 0], "goal": [3, 2]}), "", (4, 3), 5),
        (json.dumps({"grid": FIELD, "start": [0, 0], "goal": [2, 3]}, indent=1), "", (4, 3), 5),
        (json.dumps({"m": FIELD, "start": [0, 0], "end": {"row": 2, "col": 0}}), "", (4, 3), 8),
        (json.dumps({"m": SQUARE, "start": [0, 1], "end": [2, 0]}), "json", (3, 3), 3),
        (json.dumps({"m": FIELD, "start": [0, 0], "end": [0, 2]}), "json", (4, 3), 8),
        (json.dumps({"by": "me", "rows": ["S..", "##.", "E.."], "path": [[0, 0]]}), "", (3, 3), 6),
        (json.dumps(OWN | {"version": "1", "end": [0, 1], "tags": ["a"]}), "", (2, 2), 3),
        ("x1,y1,x2,y2,cost\nstart 0,0\nexit 2,1\n0,0,2,0,2\n2,0,2,1,1", "", (3, 2), 3),
        ('cell,S,N,W,E,comment\n"(1, 1)",0,0,0,1,a b\n"(1, 2)",0,0,1,0,', "", (2, 1), 1),
        (POSTS.replace("|", "!"), "", (6, 4), MAZE.par),
        (ZERO_WALLS, "inverted", (6, 5), 8),
        (ZERO_WALLS, "tiles", (6, 5), 2),
    ],
)
def test_what_is_accounted_for_is_read(text, kind, size, par):
    maze = game.loads(text, kind or None)
    assert ((maze.width, maze.height), maze.par) == (size, par)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (ZERO_WALLS, "read it as tiles.*read it as inverted"),
        (ZERO_WALLS.replace("", ",").replace(",\n,", "\n").strip(","), "read it as inverted"),
        (ZERO_WALLS.replace("S", "1").replace("E", "1"), "read it as inverted"),
        (json.dumps({"m": FIELD, "start": [0, 0], "end": [0, 2]}), "row, column.*read it as json"),
        (json.dumps({"m": FIELD, "start": [1, 1], "end": [0, 0]}), "1,1 is not part of the maze"),
        (json.dumps({"m": FIELD, "traps": [[0, 1]]}), "key 'traps'"),
        (json.dumps({"m": FIELD, "wall": 0}), "key 'wall'"),
        (json.dumps({"m": FIELD, "startRow": 0}), "key 'startRow'"),
        (json.dumps({"across": FIELD, "down": SQUARE}), "key 'down'"),
        (json.dumps({"walls": [[0, 1], [1, 0], [1, 1]], "width": 8}), "'width' is '8'"),
        (json.dumps(OWN | {"portals": [[0, 0], [1, 1]]}), "key 'portals'"),
        ("maze = [[0, 0], [1, 0]]\nstart = [0, 0]\nend = [1, 1]", "second list, 'start'"),
        ("{'maze': [[0, 0], [1, 0]], 'start': [0, 0]}", "second list, 'start'"),
        ("x1,y1,x2,y2,open\n0,0,1,0,1\n1,0,1,1,0", "column 'open'"),
        ("id,x1,y1,x2,y2\n0,0,0,1,0\n1,1,0,1,1", "column 'id'"),
        ("x1,y1,z1,x2,y2,z2\n0,0,0,1,0,0\n1,0,0,1,1,0", "column 'z1'"),
        ("x1,y1,x2,y2,w\n0,0,1,0,1\n1,0,1,1,0", "Line 3: every step costs 1"),
        ('cell,E,W,N,S,cost\n"(1, 1)",0,0,0,0,3', "'cost'"),
        ("┌───┬─S─┐\n│   ╵ E │\n│       │\n└───────┘", "unexpected 'S' on a wall"),
        ("size 3x1\n0,0 1,0\nsize 3x1\n1,0 2,0", "Line 3: .*a second one"),
        (thin(BLOCKS.splitlines()) + "\n" + BLOCKS, "a second one"),
        (MAZE.to_json() + POSTS, "Line 2: .*a second one"),
        (POSTS + "\nS,0,1\n1,0,1\n1,0,E", "Line 10: .*a second one"),
        (POSTS.replace(" S ", " Ѕ "), r"unexpected 'Ѕ' \(U\+0405\)"),
        ("#####\n#S🔥.#\n#..E#\n#####", r"Line 2: unexpected '🔥' \(U\+1F525\)"),
        ("0,1,0\n0,0,né\n1,0,0\n0,0,0", "unexpected 'né'"),
        ("S,about 0,1,0\n1,0,1,0\n0,0,0,E", "Line 1: unexpected 'about 0'"),
        ("x1,y1,x2,y2,cost\nabout 0,0,2,0,2\n2,0,2,1,1", "Line 2: 'about'"),
        ("cost,x1,y1,x2,y2\n2,0,0,2,0\n1,2,0,2,1", "must be in the order"),
        ('{"maze": [[0, 0], [1, 0]], "start": [0, 0],}', "not valid JSON"),
        ("0,0 1,0\n1,0 1,½", "'½' is not a coordinate"),
    ],
)
def test_what_is_left_unexplained_is_named(text, cause):
    with pytest.raises(game.MazeError, match=cause):
        game.loads(text)


def with_route_line(maze, draw, strokes):
    """Draw the route as a line through the middle of the cells. `strokes` is indexed by mask."""
    rows = [list(row.ljust(4 * maze.width + 1)) for row in draw.splitlines()]
    places = [(4 * x + 2, 2 * y + 1) for x, y in maze.route]
    masks = {}
    for (x, y), end in zip(places, places[1:]):
        dx, dy = (end[0] > x) - (end[0] < x), (end[1] > y) - (end[1] < y)
        side = [(0, -1), (1, 0), (0, 1), (-1, 0)].index((dx, dy))
        while (x, y) != end:
            masks[x, y] = masks.get((x, y), 0) | 1 << side
            x, y = x + dx, y + dy
            masks[x, y] = 1 << (side + 2) % 4
    for (x, y), mask in masks.items():
        rows[y][x] = strokes[mask] if rows[y][x] == " " else rows[y][x]
    return "\n".join("".join(row) for row in rows)


@pytest.mark.parametrize(
    ("draw", "strokes"),
    [(thin, " ╹╺┗╻┃┏ ╸┛━ ┓"), (thin, " ║═╚║║╔ ═╝═ ╗"), (posts, " ╵╶╰╷│╭ ╴╯─ ╮")],
)
def test_a_line_of_another_weight_through_the_cells_is_a_route(draw, strokes):
    for seed in range(8):
        blocks = (maze := random_maze(seed)).to_text("blocks")
        for rows in (blocks, blocks.replace("S", " ").replace("E", " ")):
            text = with_route_line(maze, draw(rows.splitlines()), strokes)
            assert facts(read(text)) == facts(read(draw(rows.splitlines()))), text


def random_drawing(seed):
    """Return a maze of any density of walls, perhaps with holes, and with any number of ends."""
    chance = random.Random(seed)
    width, height = [chance.choice([1, 2, 2, 3, 4, 5, 9]) for _ in range(2)]
    cells = [(x, y) for y in range(height) for x in range(width)]
    chance.shuffle(cells)
    holes = cells[1 : 1 + int(len(cells) * chance.choice([0, 0, 0.2, 0.6]))]
    floor = [cell for cell in cells if cell not in holes]
    is_tiles, share = seed % 4 == 0, chance.choice([0, 0.5, 0.8, 1])
    masks = [[0] * width for _ in range(height)]
    for x, y in floor:
        for dx, dy, side, opposite in ((1, 0, 2, 8), (0, 1, 4, 1)):
            if (x + dx, y + dy) in floor and (is_tiles or chance.random() < share):
                masks[y][x] |= side
                masks[y + dy][x + dx] |= opposite
    record = {"cells": masks, "holes": holes, "unit": "tiles" if is_tiles else "cells"}
    record["start"] = floor[0] if chance.random() < 0.8 else None
    record["exits"] = floor[1 : chance.choice([1, 2, 2, 4, 12])]
    return game.loads(json.dumps(record))


@pytest.mark.parametrize("form", ["text", "blocks", "coordinates", "json"])
@pytest.mark.parametrize("count", [80, pytest.param(500, marks=pytest.mark.slow)])
def test_whatever_is_written_reads_back(form, count):
    for seed in range(count):
        maze = random_drawing(seed)
        for solution in (False, True):
            text = maze.to_text(form, solution)
            for kind in ("", form):
                assert read(text, kind) == maze._grid, text


OVERSIZE = {
    "wide csv": lambda: ("1,0," * 20_000 + "1\n") * 20,
    "tall csv": lambda: ("1,0," * 200 + "1\n") * 3000,
    "narrow csv": lambda: "1,0,1,0,1\n" * 300_000,
    "wide digits": lambda: ("01" * 20_000 + "\n") * 50,
    "wide lists": lambda: str([[0, 1] * 20_000] * 20),
    "wide posts": lambda: ("+---" * 10_000 + "+\n" + "|   " * 10_000 + "|\n") * 30,
    "short lines": lambda: "0\n" * 1_000_000,
    "one cell": lambda: "cell,E,W,N,S\n" + '"(1, 1)",0,0,0,0\n' * 150_000,
}


@pytest.mark.parametrize("name", OVERSIZE)
def test_a_refusal_takes_memory_near_the_size_of_the_file(name):
    text = OVERSIZE[name]()
    tracemalloc.start()
    try:
        with pytest.raises(game.MazeError, match="limit|twice"):
            run_to_end(decode_maze_file(text, LIBRARY))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 4 * len(text)


def test_a_long_list_is_parsed_in_batches_and_still_names_its_lines(monkeypatch):
    parsed, entry = [], coordinates._entry
    monkeypatch.setattr(coordinates, "_entry", lambda *given: parsed.append(1) or entry(*given))
    maze = game.generate(1, 100)
    lines = maze.to_text("coordinates").splitlines()
    assert game.loads("\n".join(lines)) == maze and len(parsed) < len(lines) / 10
    for wrong in ("1,1 2,2", "0,0 100,0", "1,1 2", "0,0 x,1"):
        with pytest.raises(game.MazeError, match="^Line 5001: "):
            game.loads("\n".join([*lines[:5000], wrong, *lines[5000:]]))
