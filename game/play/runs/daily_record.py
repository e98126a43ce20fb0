"""A player's record in the dailies: streaks, first scores, and the days on which par was found."""

from game.play.levels.level import DAILIES
from game.play.runs.results import CHASE_MARK, Result, daily_date, daily_results, streaks
from game.play.runs.score import score

# The rows of the chart of first scores: the least score of each, and its label.
BANDS = ((100, "Par"), (95, "95–99"), (90, "90–94"), (80, "80–89"), (0, "Under 80"))
ASSISTED = "Assisted"


def is_par(result: Result) -> bool:
    """Whether the player found a best route with no help."""
    return result["moves"] == result["par"] and not result["assisted"]


def until_par(results: list[Result]) -> list[Result]:
    """Return a level's results up to and including the first at par, or else all of them."""
    for index, result in enumerate(results):
        if is_par(result):
            return results[: index + 1]
    return results


def band_of(result: Result) -> str:
    points = score(result["par"], result["moves"])
    return ASSISTED if result["assisted"] else [name for low, name in BANDS if points >= low][0]


def sharing_record(series: str) -> tuple[str, ...]:
    """Return the dailies that share a record with one, as the daily puzzle and daily maze do."""
    return tuple([other for other in DAILIES if DAILIES[other] == DAILIES[series]])


def _with_own_date(result: Result) -> Result:
    """Return the result, or for a chase a copy that has its date in place of the mark."""
    if result["daily"] == CHASE_MARK:
        result = result.copy()
        result["daily"] = daily_date(result)
    return result


class DailyRecord:
    def __init__(
        self, results: list[Result], today: str, series: tuple[str, ...] = sharing_record("puzzle")
    ) -> None:
        """`series` has the link keys of the dailies that count, such as "puzzle"."""
        endings = [f"&{name}=" for name in series]
        dailies = [
            _with_own_date(r) for r in results if r["daily"] and r["level"][4:-10] in endings
        ]
        self.series = series
        self.streak, self.longest_streak = streaks(dailies, today)
        self.firsts = daily_results(dailies)  # the result that counts, by date
        solved = {result["level"] for result in dailies if is_par(result)}
        # The dates whose daily was finished at par, whether at first or later.
        self.par_dates = {date for date, first in self.firsts.items() if first["level"] in solved}

    def first_scores(self) -> list[tuple[str, int]]:
        """Return the label of each band of scores, best first, and the first finishes in it."""
        bands = [band_of(result) for result in self.firsts.values()]
        counts = [(name, bands.count(name)) for _, name in BANDS]
        return counts + ([(ASSISTED, bands.count(ASSISTED))] if ASSISTED in bands else [])
