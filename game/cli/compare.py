"""`habuc compare`."""

from __future__ import annotations

import csv
import json
import sys
from argparse import Namespace

from tqdm import tqdm

from game.cli.output import DONE
from game.library import GENERATORS, compare
from game.maze.errors import choose
from game.play.values import decode_share, decode_whole
from game.workshop.compare import COLUMNS


def run(options: Namespace) -> int:
    form = choose("format", options.format, ("table", "csv", "json"))
    # `disable=None` shows the bar only on a terminal; the delay keeps it clear of a refusal.
    style = "comparing {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"
    with tqdm(total=1000, disable=None, leave=False, delay=0.01, bar_format=style) as bar:
        rows = compare(
            options.size,
            decode_whole(options.count, "count"),
            algos=options.algo or GENERATORS,
            seed=options.seed,
            braid=decode_share(options.braid) / 100,
            progress=lambda done: bar.update(max(0, int(1000 * done) - bar.n)),
        )
    if form == "table":
        table = [["Generator"] + [heading for _, heading, _ in COLUMNS]]
        table += [[row["algo"]] + [f"{row[k]:.{n}f}" for k, _, n in COLUMNS] for row in rows]
        widths = [max(map(len, column)) for column in zip(*table)]
        for name, *values in table:
            print(name.ljust(widths[0]), *map(str.rjust, values, widths[1:]), sep="  ")
        return DONE
    rounded = [{"algo": row["algo"]} | {k: round(row[k], 3) for k, _, _ in COLUMNS} for row in rows]
    if form == "csv":
        writer = csv.DictWriter(sys.stdout, rounded[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rounded)
    else:
        print(*map(json.dumps, rounded), sep="\n")
    return DONE
