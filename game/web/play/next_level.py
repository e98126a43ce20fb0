"""Where the Next button of a result leads."""

from game.formats.links.link import encode_link
from game.play.levels.level import DAILIES, Level
from game.play.modes.campaign import LEVELS
from game.play.modes.first_visit import first_visit_level
from game.play.modes.packs import PACK_LENGTH, PACKS
from game.play.modes.series import series_level
from game.play.runs.results import Result, first_finish

MENU = "#menu"


def next_level(level: Level, results: list[Result], today: str) -> tuple[str, str]:
    """Return the button's label and link. An empty link means a new maze of the same kind."""
    series, number = level.series
    if level.daily:
        todays = encode_link(series_level(DAILIES[series], "", today))
        is_done = todays == encode_link(level) or first_finish(results, todays)
        return ("More", MENU) if is_done else ("Today's", "#" + DAILIES[series])
    if series:
        last = len(LEVELS) if series == "campaign" else len(PACKS) * PACK_LENGTH
        return "Next", f"#{series}={int(number) + 1}" if int(number) < last else MENU
    return ("Today's puzzle", "#puzzle") if _is_first_visit(level, results) else ("Next", "")


def _is_first_visit(level: Level, results: list[Result]) -> bool:
    """Whether this is the kind of maze that a first visit gets, and no other has been finished."""
    kinds = [first_visit_level(0, upright) for upright in (False, True)]
    if (level.size, level.options()) not in [(kind.size, kind.options()) for kind in kinds]:
        return False
    link = encode_link(level)
    return all([result["level"] == link for result in results])
