"""Measure the daily puzzles, the packs and the first mazes; with `choose`, pick their seeds anew.

Each level has some ninety candidates, told apart by a mark: a byte that is printable in source.
Choosing writes the marks into the `CHOSEN` table of each module. It always gives the same tables
while the rules stay the same, and a released mark must never change: links depend on it.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from statistics import median
from types import ModuleType
from typing import NamedTuple

from game.formats.prebuilt import encode_course
from game.maze.search import count_passages
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.modes import daily_chase, daily_puzzle, first_visit, packs
from game.play.modes.dates import WEEKDAYS, date_of, day_number
from game.play.runs.score import score
from game.site.assembly import CHECKOUT
from tools import naive_players

PREBUILT = CHECKOUT / "static/prebuilt"
PREBUILT_YEARS = (2026, 2027, 2028)  # The daily puzzles of other years are built in the page.
MARKS = [mark for mark in range(ord("#"), ord("~") + 1) if mark != ord("\\")]
LINE = 91  # marks, which is thirteen weeks
YEARS = range(2026, 2036)
WELCOMES = 3 * LINE
SCORES = range(68, 94)  # of the naive player: clearly short of par, on a walk that is not absurd
# The difficulty of each day. The ranges do not overlap, so every day is harder than the one before.
BANDS = [range(least, beyond) for least, beyond in pairwise((12, 17, 24, 32, 41, 51, 63, 110))]
WELCOME_BAND = range(22, 50)
# The level that opens a pack is picked by eye from the good candidates, for how plainly it teaches.
OPENERS = {1: 40, 11: 47, 21: 68, 31: 36}


class Measure(NamedTuple):
    par: int
    score: int  # of the fitting naive player
    difficulty: int  # the forks on the best walk, and the moves that the naive player loses
    rules_count: bool  # whether there are rivals to be had, and the hammer saves several moves

    @property
    def good(self) -> bool:
        return self.rules_count and self.score in SCORES


def measure(level: Level) -> Measure:
    course = run_to_end(build(level))
    grid, route = run_to_end(course.grid()), list(course.route())
    par, moves = len(route) - 1, len(run_to_end(naive_players.fitting(course))) - 1
    forks = sum(len(grid.neighbours(cell)) > 2 for cell in set(route))
    loops = count_passages(grid) - grid.size + 1
    rules_count = loops >= min(level.options().get("rivals", 0), 3)
    if "hammer" in grid.rules:
        unarmed = grid.copy()
        unarmed.set_pieces("hammer", [])
        rules_count &= (
            run_to_end(build(Level("", drawn=unarmed))).par or 0
        ) - par > naive_players.A_FEW
    return Measure(par, score(par, moves), forks + moves - par, rules_count)


def _first(marks: Iterator[int], what: str) -> int:
    for mark in marks:
        return mark
    raise SystemExit(f"No candidate will do for {what}: loosen its recipe or its band.")


def _suits(level: Level, band: range) -> bool:
    found = measure(level)
    return found.good and found.difficulty in band


def choose_days() -> Iterator[int]:
    first = day_number(daily_puzzle.FIRST_DAY)
    weeks = (day_number(f"{YEARS[-1]}-12-31") - first) // 7 + 1
    for day in range(7 * weeks):
        date, band = date_of(first + day), BANDS[day % 7]
        yield _first((m for m in MARKS if _suits(daily_puzzle.candidate(day, m, date), band)), date)


def choose_packs() -> Iterator[int]:
    """A third of the way up the good candidates that are harder than the level before."""
    before = 0
    for number in range(1, len(packs.LEVELS) + 1):
        found = [(measure(packs.candidate(number, mark)), mark) for mark in MARKS]
        good = sorted((it.difficulty, mark) for it, mark in found if it.good)
        if number in OPENERS:
            fit = [mark for _, mark in good if mark == OPENERS[number]]
        else:
            fit = [mark for difficulty, mark in good if difficulty > before]
        mark = _first(iter(fit[len(fit) // 3 :]), f"pack level {number}")
        before = measure(packs.candidate(number, mark)).difficulty
        yield mark


def choose_welcomes() -> Iterator[int]:
    for slot in range(WELCOMES):
        suited = (
            mark
            for mark in MARKS
            if all(
                _suits(first_visit.candidate(slot, mark, up), WELCOME_BAND) for up in (False, True)
            )
        )
        yield _first(suited, f"first maze {slot}")


def write_table(module: ModuleType, marks: Iterable[int]) -> None:
    text, path = bytes(marks).decode(), Path(str(module.__file__))
    lines = [f'b"{text[first : first + LINE]}"' for first in range(0, len(text), LINE)]
    table = "(\n" + "".join(f"    {line}\n" for line in lines) + ")" if lines[1:] else lines[0]
    old = re.compile(r'^CHOSEN = (b".*"|\(\n(    b".*"\n)+\))', re.MULTILINE)
    path.write_text(old.sub(lambda _: "CHOSEN = " + table, path.read_text("utf-8")), "utf-8")
    print(f"Wrote {len(text):,} marks to {path.name}.")


def dates_of(year: int) -> list[str]:
    first, last = day_number(f"{year}-01-01"), day_number(f"{year}-12-31")
    return [date_of(day) for day in range(first, last + 1)]


def _row(name: str, found: list[Measure]) -> None:
    hardness = [it.difficulty for it in found]
    cells = (
        name,
        f"{len(found):,}",
        f"{median(it.par for it in found):.0f}",
        f"{sum(it.score < 100 for it in found) / len(found):.0%}",
        f"{median(it.score for it in found):.0f}",
        f"{min(hardness)} to {max(hardness)}",
    )
    print("| " + " | ".join(cells) + " |")


def report() -> None:
    print("| | levels | median par | naive player misses par | its median score | difficulty |")
    print("| --- " * 6 + "|")
    days = {
        date: measure(daily_puzzle.puzzle_level(date)) for year in YEARS for date in dates_of(year)
    }
    for number, name in enumerate(WEEKDAYS):
        _row(name, [it for date, it in days.items() if day_number(date) % 7 == number])
    for year in YEARS:
        _row(str(year), [days[date] for date in dates_of(year)])
    for place, (title, _) in enumerate(packs.PACKS[: len(packs.LEVELS) // packs.PACK_LENGTH]):
        numbers = range(place * packs.PACK_LENGTH + 1, (place + 1) * packs.PACK_LENGTH + 1)
        _row(f"{title} pack", [measure(packs.pack_level(number)) for number in numbers])
    for upright, name in ((False, "first maze"), (True, "first maze, upright")):
        _row(
            name,
            [measure(first_visit.first_visit_level(slot, upright)) for slot in range(WELCOMES)],
        )


def prebuilt_levels() -> dict[str, list[Level]]:
    """Return the levels of each file in static/prebuilt/: first visits, puzzles and chases."""
    slots = range(first_visit.PREBUILT)
    files = {
        "first-visit": [first_visit.first_visit_level(n, up) for n in slots for up in (False, True)]
    }
    for day in range(
        day_number(f"{PREBUILT_YEARS[0]}-01-01"), day_number(f"{PREBUILT_YEARS[-1]}-12-31") + 1
    ):
        files.setdefault(date_of(day)[:7], []).append(daily_puzzle.puzzle_level(date_of(day)))
    for day in range(len(daily_chase.CHOSEN)):
        date = date_of(day_number(daily_chase.FIRST_DAY) + day)
        files.setdefault(daily_chase.prebuilt_file(date), []).append(daily_chase.chase_level(date))
    return files


def prebuild() -> None:
    PREBUILT.mkdir(exist_ok=True)
    for old in PREBUILT.iterdir():
        old.unlink()
    for name, levels in prebuilt_levels().items():
        courses = [run_to_end(build(level)) for level in levels]
        lines = [encode_course(course, run_to_end(course.grid())) for course in courses]
        (PREBUILT / f"{name}.txt").write_bytes(b"".join(lines) + b"\n")


def main(arguments: list[str]) -> None:
    if arguments == ["choose"]:
        write_table(packs, choose_packs())
        write_table(first_visit, choose_welcomes())
        write_table(daily_puzzle, choose_days())
    elif arguments == ["prebuild"]:
        prebuild()
    elif arguments:
        raise SystemExit("Usage: python3 dev.py puzzles [choose|prebuild]")
    else:
        report()


if __name__ == "__main__":
    main(sys.argv[1:])
