"""The levels that a link names by a date or a number alone, as in `#daily` or `#pack=12`."""

from __future__ import annotations

from game.play.levels.level import Level
from game.play.levels.option_values import decode_whole
from game.play.modes.campaign import campaign_level
from game.play.modes.daily_maze import daily_level
from game.play.modes.daily_puzzle import puzzle_level
from game.play.modes.packs import pack_level

BY_DATE = {"daily": daily_level, "puzzle": puzzle_level}
BY_NUMBER = {"campaign": campaign_level, "pack": pack_level}


def series_level(series: str, text: str, today: str) -> Level:
    """Return the level whose date or number is `text`. No text means today's, or the first."""
    if series in BY_DATE:
        return BY_DATE[series](text.strip() or today)
    return BY_NUMBER[series](decode_whole(text or "1", series + " level"))
