"""Reads the report of a run. A program could have written anything into it, so all is checked.

A report has one JSON array on each line:

    ["start"]                                the maze is loaded, and the program's time begins
    ["move", cell, line]                     a move that ended in this cell
    ["look", cell, line, count]              a call of `neighbours`, and how many there have been
    ["print", text]
    ["end", ending, line, count, message, traceback]

The ending is "done", "wrong" (what `solve` returned is no route), "error", or the limit that was
reached: "time", "moves", "output" or "memory". A program that was killed has no such line.
"""

import json
from array import array
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from game.maze.steps import Work

# A cell, the program's line, and the count of looks so far. For a move that count is 0.
Step: TypeAlias = tuple[int, int, int]

ENDINGS = ("done", "wrong", "error", "time", "moves", "output", "memory")
_LARGEST = 1 << 29
_FIELDS = {
    "start": [],
    "move": [int, int],
    "look": [int, int, int],
    "print": [str],
    "end": [str, int, int, str, str],
}


class Steps:
    """A list of steps, packed. With so many tuples, MicroPython's collector would take seconds."""

    def __init__(self) -> None:
        self._numbers = array("i")

    def append(self, step: Step) -> None:
        for number in step:
            self._numbers.append(number)

    def __len__(self) -> int:
        return len(self._numbers) // 3

    def __getitem__(self, index: int) -> Step:
        numbers, first = self._numbers, 3 * index
        return numbers[first], numbers[first + 1], numbers[first + 2]

    def __iter__(self) -> Iterator[Step]:
        return (self[index] for index in range(len(self)))


class Report:
    def __init__(self, ending: str) -> None:
        self.ending = ending
        self.steps = Steps()
        self.printed: list[str] = []
        self.looked = self.line = 0
        self.message = self.traceback = ""


def read_report(lines: Iterable[str], killed: str, cells: int) -> Work[Report]:
    """Read a report about a maze of so many cells.

    `killed` is the ending if the report has none: a limit, "stopped" or "crashed".
    """
    report = Report(killed)
    for number, text in enumerate(lines):
        try:
            kind, *values = json.loads(text)
            valid = list(map(type, values)) == _FIELDS[kind]
            for value in values:
                valid = valid and (type(value) is str or 0 <= value < _LARGEST)
        except (ValueError, TypeError, KeyError, RuntimeError):
            break  # the last line of a program that was killed may be cut short
        if valid and kind in ("move", "look") and values[0] < cells:
            count = max(report.looked + 1, values[2]) if kind == "look" else 0
            report.looked = max(report.looked, count)
            report.steps.append((values[0], values[1], count))
        elif valid and kind == "print":
            report.printed.append(values[0])
        elif valid and kind == "end" and values[0] in ENDINGS:
            report.ending, report.line, count, report.message, report.traceback = values
            report.looked = max(report.looked, count)
            break
        elif kind != "start":
            break
        if not number & 63:
            yield number / (number + 5000)
    return report
