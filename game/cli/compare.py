"""`habuc compare`, which prints the generators' measurements as a table, CSV or JSON."""

from __future__ import annotations

import csv
import json
import sys
from argparse import Namespace
from typing import Any

from game.cli.flags import COMPARE_OPTIONS, given_fields
from game.cli.output import DONE
from game.cli.progress_bars import percent_bar
from game.library import compare
from game.maze.errors import choose
from game.play.levels.option_values import decode_whole
from game.play.levels.options import Share
from game.workshop.compare import COLUMNS


def _keywords(options: Namespace) -> dict[str, Any]:
    """Return the level flags that were given as keyword arguments for `compare`."""
    fields, keywords = given_fields(options, COMPARE_OPTIONS), {}
    for option in COMPARE_OPTIONS:
        if option.key in fields:
            value = option.read(fields[option.key])
            keywords[option.name] = value / 100 if isinstance(option, Share) else value
    return keywords


def run(options: Namespace) -> int:
    form = choose("format", options.format, ("table", "csv", "json"))
    with percent_bar("comparing", steady=True) as report:
        rows = compare(
            options.size,
            decode_whole(options.count, "count"),
            algos=options.algo,
            seed=options.seed,
            progress=report,
            **_keywords(options),
        )
    if form == "table":
        table = [["Generator"] + [heading for _, heading, _ in COLUMNS]]
        table += [
            [row["algo"]] + [f"{row[key]:.{digits}f}" for key, _, digits in COLUMNS] for row in rows
        ]
        widths = [max(map(len, column)) for column in zip(*table)]
        for name, *values in table:
            print(name.ljust(widths[0]), *map(str.rjust, values, widths[1:]), sep="  ")
        return DONE
    rounded = [
        {"algo": row["algo"]} | {key: round(row[key], 3) for key, _, _ in COLUMNS} for row in rows
    ]
    if form == "csv":
        writer = csv.DictWriter(sys.stdout, rounded[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rounded)
    else:
        print(*map(json.dumps, rounded), sep="\n")
    return DONE
