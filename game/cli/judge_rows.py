"""Writes the rows of `habuc judge` as JSON, CSV or a table."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any, TypeAlias

from game.cli.output import printable

Row: TypeAlias = dict[str, Any]

FIELDS = ("file", "link", "status", "moves", "par", "score", "looked", "message")
_NUMBERS = ("moves", "par", "score", "looked")


def as_json(rows: Iterable[Row]) -> Iterator[str]:
    return (json.dumps(row) + "\n" for row in rows)


def _csv_cell(value: object) -> object:
    """Put an apostrophe before any text that a spreadsheet would take for a formula."""
    if not isinstance(value, str):
        return value
    text = printable(value)
    return "'" + text if text.lstrip().startswith(tuple("=+-@＝＋－＠")) else text


def as_csv(rows: Iterable[Row]) -> Iterator[str]:
    yield ",".join(FIELDS) + "\n"
    for row in rows:
        cells, line = [_csv_cell(row[field]) for field in FIELDS], io.StringIO()
        # All text is quoted, since some spreadsheets would begin a new cell at a semicolon.
        csv.writer(line, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC).writerow(cells)
        yield line.getvalue()


def as_table(rows: Iterable[Row], links: list[str]) -> Iterator[str]:
    """Yield a table for people, which numbers the levels and sums up each file."""
    rows = list(rows)
    table = [["file", "level", "status", *_NUMBERS, "message"]]
    for index, row in enumerate(rows):
        texts = [row["file"], index % len(links) + 1, *(row[field] for field in FIELDS[2:])]
        table.append([printable(str(text)) for text in texts])
    yield from _aligned(table, ("level", *_NUMBERS))
    if len(links) > 1:
        totals = [["file", "passed", "mean score"]]
        for _, numbered in groupby(enumerate(rows), lambda pair: pair[0] // len(links)):
            own = [row for _, row in numbered]
            passed = sum(row["status"] == "solved" and not row["message"] for row in own)
            mean = sum(row["score"] for row in own) // len(own)
            totals.append([printable(own[0]["file"]), f"{passed} of {len(own)}", str(mean)])
        yield "\n"
        yield from _aligned(totals, ("passed", "mean score"))
    yield "\n"
    yield from (f"level {number}: {link}\n" for number, link in enumerate(links, 1))


def _aligned(table: list[list[str]], on_the_right: tuple[str, ...]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*table)]
    for line in table:
        cells = zip(line, widths, table[0])
        padded = [t.rjust(w) if heading in on_the_right else t.ljust(w) for t, w, heading in cells]
        yield "  ".join(padded).rstrip() + "\n"
