"""The daily maze. Links name only the date, so this recipe is part of link version 1."""

from game.maze.steps import run_to_end
from game.play.levels.lazy_course import build_lazy
from game.play.levels.level import Level
from game.play.modes.dates import weekday

# For each day from Monday: the side, the route, and the lowest and highest par. The ranges do not
# overlap, so each day's route is longer than that of the day before.
WEEK = (
    (9, "normal", 20, 29),
    (12, "normal", 32, 45),
    (15, "normal", 46, 62),
    (15, "winding", 66, 92),
    (18, "winding", 94, 122),
    (21, "winding", 124, 158),
    (25, "winding", 162, 230),
)


def daily_level(date: str) -> Level:
    side, route, least, most = WEEK[weekday(date)]
    attempt = 0
    while True:
        level = Level(f"daily {date} {attempt}", (side, side), route=route, series=("daily", date))
        if least <= (run_to_end(build_lazy(level)).par or 0) <= most:
            return level
        attempt += 1
