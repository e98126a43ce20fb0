"""Finding the level that a link names by a date or a number: dailies, campaign and packs."""

from game.play.levels.level import Level
from game.play.levels.option_values import decode_whole


def series_level(series: str, text: str, today: str) -> Level:
    """Return the level whose date or number is `text`. No text means today's, or the first."""
    if series == "chase":
        from game.play.modes.daily_chase import chase_level  # deferred: in another bundle

        return chase_level(text.strip() or today)
    from game.play.modes import daily_maze, daily_puzzle  # deferred: a chase opens without them

    by_date = {"daily": daily_maze.daily_level, "puzzle": daily_puzzle.puzzle_level}
    if series in by_date:
        return by_date[series](text.strip() or today)
    from game.play.modes import campaign, packs  # deferred: in a later bundle

    by_number = {"campaign": campaign.campaign_level, "pack": packs.pack_level}
    return by_number[series](decode_whole(text or "1", series + " level"))
