"""Sample maze files, clean, reformatted and broken, for tests of the library and the page."""

import json
import os
import re
from pathlib import Path

import game

EXTERNAL_MAZES = Path(os.environ.get("HABUC_MAZES", Path(__file__).parents[3] / "shared/mazes"))
MAZE = game.generate("files", (6, 4), "kruskal", braid=0.3, start=(0, 3), exits=[(3, 1), (5, 0)])
POSTS, BLOCKS = MAZE.to_text("text"), MAZE.to_text("blocks")
CLEAN = {
    "posts": POSTS,
    "micromouse": POSTS.replace("+", "o").replace("E", "G"),
    "narrow": "".join(re.sub("(.)(.)(.).", r"\1\2\3", line) for line in POSTS.splitlines(True)),
    "blocks": BLOCKS,
    "solved blocks": MAZE.to_text("blocks", solution=True),
    "coordinates": MAZE.to_text("coordinates"),
    "json": MAZE.to_json(),
    "pretty json": json.dumps(json.loads(MAZE.to_json()), indent=2) + "\n",
}


def each_line(before, after=""):
    return lambda text: "".join(before + line + after + "\n" for line in text.splitlines())


def spaced(text):
    return text.replace(" ", "\xa0")


SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16be unmarked": lambda text: text.encode("utf-16be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: ("Labyrinthe d'été\n" + spaced(text)).encode("cp1252"),
    "cp437": lambda text: ("Irrgarten für Mäuse\n" + spaced(text)).encode("cp437"),
    "shift-jis": lambda text: ("全日本迷路\n" + text).encode("shift-jis"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "dos end mark": lambda text: text + "\x1a",
    "trailing spaces": each_line("", "  \t"),
    "indented": each_line("    "),
    "tab-indented": each_line("\t"),
    "first line trimmed": lambda text: each_line("    ")(text).strip(),
    "title and notes": lambda text: (
        f"# Final, 2024\n2024-05-06\n\n{text}\nS = start, E = exit\nPar: 7\n"
    ),
    "boxed title": lambda text: f"+-------+\n| Final |\n+-------+\n\n{text}",
    "ruled title": lambda text: f"#########\n# Final #\n#########\n{text}-----\nby the club\n",
    "lower case": str.lower,
    "double-spaced": lambda text: text.replace("\n", "\n\n"),
    "fenced": lambda text: f"Try this:\n```text\n{text}```\nGood luck!",
    "fenced tightly": lambda text: f"```{text.rstrip()}```",
    "quoted": each_line("> "),
    "no-break spaces": spaced,
    "html": lambda text: "<pre>" + text.replace(" ", "&nbsp;").replace("\n", "<br>\n") + "</pre>",
    "zero-width": each_line("\u200b"),
    "smart dashes": lambda text: text.replace("---", "—").replace("--", "–"),
    "smart quotes": lambda text: re.sub('"(.*?)"', r"“\1”", text),
}


def saved(form, way):
    data = SAVED[way](CLEAN[form])
    return data if isinstance(data, bytes) else data.encode()


def with_line(text, number, change):
    lines = text.splitlines()
    lines[number - 1] = change(lines[number - 1])
    return "\n".join(lines)


def first_lines(text, count):
    return "".join(text.splitlines(True)[:count])


# Other programs' mazes, with `/` for a line break: the unit, the size, and par, which is from
# corner to corner where no end is marked.
OTHERS = [
    (text.replace("/", "\n"), *facts)
    for text, *facts in [
        ("#######/S     E/### ###/#     #/#######", "cells", (3, 2), 2),
        ("#######/#     #/### ###/S+++++E/#######", "cells", (3, 2), 2),
        ("#######/#     #/### ###//#######", "cells", (3, 2), 2),
        ("+--+--+//+  +--+/|     |/+--+--+", "cells", (2, 2), 1),
        ("# #####/#     #/### # #/#   # #/##### #", "cells", (3, 2), 3),
        ("#####/#S ##/##  #/###E#/#####", "tiles", (5, 5), 4),
        ("######/#S   #/#   E#/######", "tiles", (6, 4), 4),
        ("###B#/### #/    #/A####", "tiles", (5, 4), 6),
        ("%%%%%/%P  %/%%% %/%.  %/%%%%%", "tiles", (5, 5), 6),
        ("S..../.###./....G", "tiles", (5, 3), 6),
        ("...../.S.G./.....", "tiles", (5, 3), 2),
        ("S.#/..E", "tiles", (3, 2), 3),
        ("#S /   /  E", "tiles", (3, 3), 3),
        ("     / S#E /  #  ", "tiles", (5, 3), 4),
        ("XXX/aXb/OOO", "tiles", (3, 3), 4),
        ("  . %  % / %   P % ", "tiles", (9, 2), 4),
        ("S..E", "tiles", (4, 1), 3),
        ("██  ██████/██      ██/██████  ██", "tiles", (5, 3), 4),
        ("# # # # #/# S     #/# # # E #/# # # # #", "tiles", (5, 4), 3),
        ("0 0 0 1/1 1 0 1/0 0 0 1/0 1 0 0", "tiles", (4, 4), 6),
        ("0,0,0/1,1,0/0,0,0", "tiles", (3, 3), 4),
        ("[[0, 1], [0, 0], [1, 0], [1, 0]]", "tiles", (2, 4), 4),
        (",0,1,2/0,0,0,0/1,1,1,0/2,0,0,0", "tiles", (3, 3), 4),
        ("01000/01110/00010/01110/01000", "tiles", (5, 5), 8),
        ("x1,y1,x2,y2/0,0,1,0/1,0,1,1/0,0,0,1/0,1,1,1", "cells", (2, 2), 2),
        ("c1,r1,c2,r2/0,0,2,0/2,0,2,1", "cells", (3, 2), 3),
        ("type octile/height 2/width 3/map/.T./...", "tiles", (3, 2), 3),
        ("┌───┬───┐/│ A │ B │/│   ╵   │/│       │/└───────┘", "cells", (2, 2), 3),
        ("╷ ╶─┬─┐/├─╴ ╵ │/└───╴ ╵", "cells", (3, 2), 3),
        ("   ____/|_  | |/|___  |", "cells", (3, 2), 3),
        (
            "+---+---+---+/| S . . . . |/+ . + . + . +/| . . . | E |/+---+---+---+",
            "cells",
            (3, 2),
            3,
        ),
        ("+---+---+/|SE     |/+---+---+", "cells", (2, 1), 0),
        ("+---+---+/| S   EG|/+---+---+", "cells", (2, 1), 1),
        ("[0,0] [1,0]/[0,0] [0,1]/[1,0] [1,1]", "cells", (2, 2), 2),
        ("a,b,c,d/0,0,1,0/0,0,0,1/1,0,1,1/0,1,1,1", "cells", (2, 2), 2),
        ("S,0,1,0/0,0,0,1/0,0,F,0", "tiles", (4, 3), 4),
        ("4 6/0 1 0 0 0 1/0 0 0 1 0 0/0 1 0 0 1 0/1 0 0 0 0 0", "tiles", (6, 4), 8),
        ("........./..G.#S..#/........./........./#.....#../..#......", "tiles", (9, 6), 5),
        ("0,0,0,1,0/1,1,0,1,0/0,0,0,0,0/0,1,1,1,0/0,0,0,1,0", "tiles", (5, 5), 8),
        ("#.#/.../.S./.../..G", "tiles", (3, 5), 3),
        ("S##/   /##E", "tiles", (3, 3), 4),
        ("_ _ _/_ S _/_ _ G", "tiles", (3, 3), 2),
        (" .      %/   %   P / %   %   ", "tiles", (9, 3), 7),
        ("BBBBB/BS..B/BBB.B/BE..B/BBBBB", "tiles", (5, 5), 6),
        ("Run 1,,/0E+00,1E+00,0/0,0,0/1,1,0", "tiles", (3, 3), 4),
        ("D53/D56//0,0/0,1/EESWW", "cells", (3, 2), 5),
        ('{"cells": [[6.0, 12.0], [3, 9e0]], "start": [0.0, 0.0]}', "cells", (2, 2), 2),
    ]
]
# Each broken file is paired with the start of its error message.
BROKEN = [
    ("", "The file is empty"),
    ("Dear diary\n", "Line 1: no maze"),
    (with_line(POSTS, 3, lambda line: line[:-2]), "Line 3: .*cut short"),
    (with_line(POSTS, 4, lambda line: line[:-1]), "Line 4: the outer wall is open"),
    (with_line(POSTS, 4, lambda line: line[:2] + "?" + line[3:]), r"Line 4: unexpected '\?'"),
    (with_line(POSTS, 4, lambda line: line[:2] + "S" + line[3:]), "Line 8: a second start"),
    (with_line(POSTS, 3, lambda line: "+- -" + line[4:]), "Line 3: .*neither"),
    (with_line(POSTS, 4, lambda line: ""), "Line 5: a row is missing"),
    (re.sub(" +", " ", POSTS), "Line 2: .*collapsed"),
    (first_lines(POSTS, 6), "Line 6: .*cut short"),
    (first_lines(POSTS, 7), "Line 7: the outer wall is open"),
    (POSTS + "\n" + POSTS, "Line 11: .*second maze"),
    (POSTS + "\n" + BLOCKS, "Line 11: a second maze"),
    (with_line(BLOCKS, 3, lambda line: line[:-2]), "Line 3: 11 characters"),
    (with_line(BLOCKS, 4, lambda line: line[:1] + "x" + line[2:]), "Line 4: unexpected 'x'"),
    (first_lines(BLOCKS, 8), "Line 8: the outer wall is open"),
    (first_lines(BLOCKS, 7), "Line 7: the outer wall is open"),
    (BLOCKS + "\n" + BLOCKS, "Line 11: .*a second one follows"),
    (re.sub(" +", " ", BLOCKS), "Line .*collapsed"),
    ("####\n#\n#\n#\n", "Line 2: .*all wall"),
    ("0,0 1,0\n1,0 2,1\n", "Line 2: .*one row or column"),
    ("0,0 1,0\n1,0 1,-1\n", "Line 2: '-1' is not a coordinate"),
    ("0,0 1,0\n1,0 1.5,0\n", "Line 2: '1.5' is not a coordinate"),
    ("0,0 1,0\n1,0 1,O\n", "Line 2: 'o' is not a coordinate"),
    ("0,0 1,0\n1,0 1\n", "Line 2: expected whole cells"),
    ("#N/A,0,2,0\n2,0,2,1\n", "Line 1: '#n/a' is not a coordinate"),
    ("y1,x1,y2,x2\n0,0,0,2\n", "Line 1: the columns must be in the order"),
    ("row1,col1,row2,col2\n0,0,0,2\n", "Line 1: the columns must be in the order"),
    ("r1,c1,r2,c2\n0,0,0,1\n0,1,1,1\n", "Line 1: the columns must be in the order"),
    ("from_r,from_c,to_r,to_c\n0,0,0,2\n", "Line 1: the columns must be in the order"),
    ("S░░░\n░░░░\n░░░░\n░░░E\n", "Line 1: nothing shows which character"),
    ("E   S    \n  #   # #\n", "Line 1: every second column"),
    ("▓S\n▓E\n░░\n", "Line 1: no maze"),
    ("x1,y1,x2,y2,cost\n0,0,2,0,1\n2,0,2,1,1\n", "Line 2: .*has the columns x1, y1, x2, y2"),
    ("S..#\n.#.\n...E\n", "Line 2: 3 characters, where most rows have 4"),
    ("#####\n#S.T#\n#T#.#\n#..E#\n#####", "Line 2: unexpected 'T'"),
    ("1 1 1 1 1\n1 2 0 3 1\n1 1 1 1 1\n", "Line 2: unexpected '2'"),
    ("0,1,0\n0,0\n1,0,0\n", "Line 2: 2 values, where most rows have 3"),
    ("[[0, 1, 0],\n [0, 0, 0],\n", "Line 2: a bracket is missing"),
    ("[[0 1 ... 0]\n [0 0 ... 0]]", "Line 1: numpy left out"),
    ("5 5\n0 1 0 0 0\n0 0 0 1 0\n", "Line 1: 5 rows are promised"),
    ("type octile\nheight 3\nwidth 3\nmap\n.@.\n...", "Line 6: 2 rows, where the map has 3"),
    ("<svg>\n<path d='M0,0 1,0'/></svg>", "Line 1: SVG is not a supported"),
    ("#EEEE#\n#S#EE#\nEEEE##\n", "Line 1: more tiles are marked as exits"),
    ('cell,E,W,N\n"(1, 1)",0,0,0\n', "Line 1: pyamaze's columns"),
    ("size 2x2\n0,0 2,0\n", "Line 2: 2,0 is outside"),
    ("0,0 99999,0\n", "Line 1: .*limit"),
    ('{"cells": [[2,8],\n[0,0]]\noops}', "Line 3: this is not valid JSON"),
    (MAZE.to_json()[1:], "Line 1: "),  # the link inside it is not the file
    (MAZE.to_json() * 2, "Line 2: .*only one"),
    ('{\n"cells": [[2,0]]}', "Line 2: cell 0,0 and its neighbour disagree"),
    ('{"cells": [[1]]}', "Line 1: .*outside"),
    ('{"cells": [[2,8],[0]]}', "Line 1: row 1"),
    ('{"cells": [[2,8]],\n"start": [5,0]}', "Line 2: The start 5,0 is outside"),
    ('{"cells": [[2,8]], "width": 3}', "Line 1: 'width'"),
    ('{"version": 4, "cells": [[0]]}', "Line 1: .*newer"),
    ('{"name": "x"}', "Line 1: this JSON is not a maze"),
]
