"""Writes mazes in the text styles of other programs, given rows of `#`, space, S and E."""

import io
import json
import random

import networkx as nx
import numpy as np

import game
from game.formats.files.maze_file import decode_maze_file
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end


def read(text, kind=""):
    return run_to_end(decode_maze_file(text, LIBRARY, kind))


def facts(grid):
    """Return the size, the passages and the ends of a maze, as coordinates."""
    point = grid.shape.point
    passages = {(point(a), point(b)) for a, b in grid.passages()}
    start = point(grid.start) if grid.start >= 0 else None
    return (grid.shape.width, grid.shape.height), passages, start, [point(e) for e in grid.exits]


def floor_graph(rows):
    graph = nx.grid_2d_graph(len(rows[0]), len(rows))
    graph.remove_nodes_from([(x, y) for x, y in list(graph) if rows[y][x] == "#"])
    return graph


def places(rows, mark):
    return [(x, y) for y, row in enumerate(rows) for x, tile in enumerate(row) if tile == mark]


def tile_facts(rows):
    """Return what `facts` must give when these rows are read as tiles."""
    passages = {tuple(sorted(edge)) for edge in floor_graph(rows).edges}
    return (len(rows[0]), len(rows)), passages, *(places(rows, "S") or [None]), places(rows, "E")


def random_tiles(seed, walled):
    chance = random.Random(seed)
    width, height = chance.randint(5, 14), chance.randint(4, 10)
    rows = [chance.choices("# ", (1, 2), k=width) for _ in range(height)]
    inside = [(x, y) for y in range(walled, height - walled) for x in range(walled, width - walled)]
    for x, y in {(x, y) for y in range(height) for x in range(width)} - set(inside):
        rows[y][x] = "#"
    for mark, (x, y) in zip("SE   ", chance.sample(inside, 5)):
        rows[y][x] = mark
    return ["".join(row) for row in rows]


def random_field(seed):
    chance = random.Random(seed)
    width, height, share = chance.randint(3, 9), chance.randint(3, 7), chance.choice([1, 3, 6])
    tiles = chance.choices("# ", (share, 10), k=width * height - 3) + list("SE ")
    chance.shuffle(tiles)
    return ["".join(tiles[at : at + width]) for at in range(0, len(tiles), width)]


def random_maze(seed):
    chance = random.Random(seed)
    size = chance.randint(5, 8), chance.randint(3, 7)
    return game.generate(seed, size, chance.choice(["kruskal", "prim"]), braid=chance.random() / 2)


def with_characters(wall, floor, ends="SE", between="", line="{}"):
    """Return a function that writes rows with other characters for walls, floor and ends."""
    table = {"#": wall, " ": floor, "S": ends[0], "E": ends[1]}
    return lambda rows: "".join(
        line.format(between.join(map(table.get, row))) + "\n" for row in rows
    )


TILE_STYLES = {
    "hashes": with_characters("#", " "),
    "dots": with_characters("#", ".", "SG"),
    "lower case": with_characters("x", ".", "sf"),
    "percents": with_characters("%", " ", "P."),
    "stars": with_characters("*", "0", "AB"),
    "crosses": with_characters("X", "O", "ab"),
    "ats": with_characters("@", "."),
    "full blocks": with_characters("█", " ", "AB"),
    "shades": with_characters("▓", "░"),
    "digits": with_characters("1", "0"),
    "csv": with_characters("1", "0", "SF", ","),
    "semicolons": with_characters('"#"', '""', ['"S"', '"E"'], ";"),
    "spaced": with_characters("X", "_", "SG", " "),
    "lists": with_characters("1", "0", ["'S'", "'E'"], ", ", "[{}],"),
    "strings": with_characters("#", ".", "SE", "", '  "{}",'),
}
WALLED_STYLES = {
    "trees": with_characters("🌲", "."),
    "letters": with_characters("w", "c"),
    "zeros": with_characters("0", " "),
}


def savetxt(array, **options):
    np.savetxt(stream := io.StringIO(), array, **options)
    return stream.getvalue()


MATRIX_STYLES = {
    "digits": lambda array: savetxt(array, fmt="%d", delimiter=""),
    "csv": lambda array: savetxt(array, fmt="%d", delimiter=","),
    "tabs": lambda array: savetxt(array, fmt="%d", delimiter="\t"),
    "sized": lambda array: "%d %d\n" % array.shape + savetxt(array, fmt="%d"),
    "savetxt": savetxt,
    "printed": str,
    "wrapped": lambda array: np.array2string(array.astype(float), max_line_width=20),
    "repr": lambda array: repr(array.astype(np.int8)),
    "booleans": lambda array: str(array.astype(bool)),
    "json": lambda array: json.dumps(array.tolist()),
    "pretty json": lambda array: json.dumps(array.tolist(), indent=1),
    "c": lambda array: "int m[] = " + str(array.tolist()).replace("[", "{").replace("]", "}") + ";",
}


def _box(rows, x, y):
    around = [(x, y - 1), (x + 1, y), (x, y + 1), (x - 1, y)]
    inside = [0 <= a < len(rows[0]) and 0 <= b < len(rows) and rows[b][a] == "#" for a, b in around]
    return " ╵╶└╷│┌├╴┘─┴┐┤┬┼"[sum(arm << side for side, arm in enumerate(inside))]


def thin(rows, post=_box, across="─", upright="│", inner=3):
    """Draw each wall as a thin line. Marks and routes stay in the middle of a cell or doorway."""

    def piece(x, y):
        tile = rows[y][x]
        if x % 2:
            return across * inner if tile == "#" else tile.center(inner)[:inner]
        return post(rows, x, y) if y % 2 == 0 else upright if tile == "#" else tile

    lines = ["".join(piece(x, y) for x in range(len(rows[0]))) for y in range(len(rows))]
    return "".join(line.rstrip() + "\n" for line in lines)


def posts(rows):
    return thin(rows, lambda *_: "+", "-", "|")


def underscores(rows, inner=1, joint=" "):
    lines = []
    for y in range(0, len(rows), 2):
        line = ""
        for x, tile in enumerate(rows[y]):
            if x % 2:
                line += ("_" if tile == "#" else " ") * inner
            else:
                line += (
                    "|"
                    if y and rows[y - 1][x] == "#"
                    else joint
                    if 0 < x < len(rows[0]) - 1
                    else " "
                )
        lines.append(line.rstrip() + "\n")
    return "".join(lines)


def with_gaps(maze):
    """Draw the maze with no marks, and with openings above its first cell and below its last."""
    rows = maze.to_text("blocks").replace("S", " ").replace("E", " ").splitlines()
    return ["# " + rows[0][2:], *rows[1:-1], rows[-1][:-2] + " #"]


LINE_STYLES = {
    "blocks": with_characters("#", " "),
    "posts": posts,
    "boxes": thin,
    "narrow boxes": lambda rows: thin(rows, inner=1),
    "plain corners": lambda rows: thin(rows, lambda *_: "+", inner=2),
    "double lines": lambda rows: thin(rows, lambda *_: "╬", "═", "║"),
    "compact boxes": lambda rows: "".join(thin(rows, inner=1).splitlines(True)[::2]),
    "tight boxes": lambda rows: "".join(thin(rows, inner=0).splitlines(True)[::2]),
    "underscores": underscores,
    "joined underscores": lambda rows: underscores(rows, joint="_"),
    "wide underscores": lambda rows: underscores(rows, 2),
}
