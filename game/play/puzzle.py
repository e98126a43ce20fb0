"""The daily puzzle. Links name only the date, so all this is part of link version 2."""

from __future__ import annotations

from game.play.dates import weekday
from game.play.level import Level


def puzzle_level(date: str) -> Level:
    rules = {"rivals": 3, ("hammer", "gems")[weekday(date) & 1]: (1, 4)[weekday(date) & 1]}
    return Level(f"puzzle {date}", (10, 12), cuts="even", series=("puzzle", date), **rules)  # type: ignore[arg-type]
