"""One maze as people save, paste and break it, for both runtimes."""

import json
import re

import game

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


# Each with the start of its message.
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
    (first_lines(BLOCKS, 8), "Line 8: .*odd number of lines"),
    (first_lines(BLOCKS, 7), "Line 7: the outer wall is open"),
    (BLOCKS + "\n" + BLOCKS, "Line .*two mazes"),
    (re.sub(" +", " ", BLOCKS), "Line .*collapsed"),
    ("####\n#\n#\n#\n", "Line 2: .*no cells"),
    ("0,0 1,0\n1,0 2,1\n", "Line 2: .*one row or column"),
    ("0,0 1,0\n1,0 1,-1\n", "Line 2: '-1' is not a coordinate"),
    ("0,0 1,0\n1,0 1.5,0\n", "Line 2: '1.5' is not a coordinate"),
    ("0,0 1,0\n1,0 1,O\n", "Line 2: 'o' is not a coordinate"),
    ("0,0 1,0\n1,0 1\n", "Line 2: expected whole cells"),
    ("#N/A,0,2,0\n2,0,2,1\n", "Line 1: '#n/a' is not a coordinate"),
    ("y1,x1,y2,x2\n0,0,0,2\n", "Line 1: the columns must be in the order"),
    ("row1,col1,row2,col2\n0,0,0,2\n", "Line 1: the columns must be in the order"),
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
    ('{"version": 3, "cells": [[0]]}', "Line 1: .*newer"),
    ('{"name": "x"}', "Line 1: this JSON is not a maze"),
]
