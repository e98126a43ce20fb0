"""A player's finished runs, and the bests, streaks and statistics that are derived from them.

Bests, stars and streaks are never stored. Because they are derived from the set of results, merging
two saves is a union, and the order of the two does not matter.
"""

from typing import TypeAlias, TypedDict

from game.maze.steps import BATCH, Work
from game.play.modes.dates import day_number
from game.play.runs.score import ranking, score


class Result(TypedDict):
    level: str  # the level's link
    daily: str
    campaign: int
    day: str  # the local date on which the run began
    at: int  # milliseconds since 1970
    par: int
    moves: int
    time: int
    stars: int
    assisted: bool
    run: str  # the encoded moves; empty once dropped to make room


class Unfinished(TypedDict):
    level: str
    day: str
    at: int
    time: int
    run: str


Keyed: TypeAlias = list[tuple[tuple[int, str, int, int], Result]]  # (identity, result) pairs


UNFINISHED_KEPT = 30
DRAFTS_KEPT = 30
# Puzzles and packs are recognised by their links and not by a field of their own, because an older
# release strips the fields that it does not know.
_PUZZLE_LINK = "#v=2&puzzle="
# A chase's result has this in place of its date, which its link gives. An older release counts
# every date that was played in time for the puzzle's streak, and may drop a result that has none.
CHASE_MARK = "9999-12-31"


def identity(result: Result) -> tuple[int, str, int, int]:
    return result["at"], result["level"], result["moves"], result["time"]


def merging(ours: list[Result], theirs: list[Result]) -> Work[list[Result]]:
    """Return the results of both lists without duplicates, oldest first.

    This is a merge sort over the stretches that are already in order, because MicroPython's own
    sort takes quadratic time on nearly sorted input.
    """
    results = ours + theirs
    stretches: list[Keyed] = []
    for index, result in enumerate(results):
        key = identity(result)
        if not stretches or key <= stretches[-1][-1][0]:
            stretches.append([])
        stretches[-1].append((key, result))
        if not index & BATCH:
            yield index / len(results)
    while len(stretches) > 1:
        stretches.append((yield from _merge_sorted(stretches.pop(0), stretches.pop(0))))
    return [result for stretch in stretches for _, result in stretch]


def _merge_sorted(left: Keyed, right: Keyed) -> Work[Keyed]:
    """Merge two sorted lists, emptying both. Of duplicates, keep one that still has its moves."""
    merged: Keyed = []
    while left or right:
        entry = (left if left and (not right or left[-1][0] >= right[-1][0]) else right).pop()
        if not merged or entry[0] != merged[-1][0]:
            merged.append(entry)
        elif not merged[-1][1]["run"]:
            merged[-1] = entry
        if not (len(left) + len(right)) & BATCH:
            yield 1.0
    merged.reverse()
    return merged


def merge_unfinished(ours: list[Unfinished], theirs: list[Unfinished]) -> list[Unfinished]:
    """Return the latest unfinished run of each level, oldest first."""
    runs = sorted(ours + theirs, key=lambda run: (run["at"], run["level"]))
    latest = {run["level"]: index for index, run in enumerate(runs)}
    return [runs[index] for index in sorted(latest.values())][-UNFINISHED_KEPT:]


def undo_key(record: Unfinished) -> str:
    """The key of an unfinished run's undo history: its level, and the checksum of its moves."""
    return record["level"] + " " + record["run"][-4:]


def merge_drafts(older: list[str], newer: list[str]) -> list[str]:
    """Return the latest drafts without duplicates, oldest first."""
    codes = older + newer
    latest = {code: index for index, code in enumerate(codes)}
    kept = [code for index, code in enumerate(codes) if latest[code] == index]
    return kept[-DRAFTS_KEPT:]


def rank(result: Result) -> tuple[bool, int, int]:
    return ranking(result["moves"], result["time"], result["assisted"])


def bests(results: list[Result], so_far: dict[str, Result] | None = None) -> dict[str, Result]:
    """Return the best result of each level, keyed by its link.

    Pass the last return value as `so_far` to go through the results a slice at a time.
    """
    found = {} if so_far is None else so_far
    for result in results:
        best = found.get(result["level"])
        if best is None or rank(result) < rank(best):
            found[result["level"]] = result
    return found


def campaign_bests(results: list[Result]) -> dict[int, Result]:
    played = bests([result for result in results if result["campaign"]])
    return {best["campaign"]: best for best in played.values()}


def pack_number(link: str) -> int:
    """Return the number of the pack level that a result's link names, or 0."""
    version, _, number = link.partition("&pack=")
    is_pack = version in ("#v=2", "#v=3") and number.isdigit()
    return int(number) if is_pack and len(number) < 9 else 0


def pack_bests(results: list[Result]) -> dict[int, Result]:
    played = bests([result for result in results if "&pack=" in result["level"]])
    return {pack_number(link): best for link, best in played.items() if pack_number(link)}


def first_finish(results: list[Result], link: str) -> Result | None:
    for result in results:
        if result["level"] == link:
            return result
    return None


def is_puzzle(result: Result) -> bool:
    return result["level"].startswith(_PUZZLE_LINK)


def is_chase(result: Result) -> bool:
    return result["level"].startswith("#v=3&chase=")


def daily_date(result: Result) -> str:
    """Return the date of the daily maze, puzzle or chase that a result is of, or else nothing."""
    return result["level"].partition("chase=")[2] if is_chase(result) else result["daily"]


def daily_results(results: list[Result]) -> dict[str, Result]:
    """Return the result that counts on each date: the puzzle's first finish, or else the maze's."""
    dated = [result for result in reversed(results) if result["daily"]]
    return {result["daily"]: result for result in dated + [r for r in dated if is_puzzle(r)]}


def is_in_time(daily: str, day: str) -> bool:
    """Whether the daily of one date counts for the streak when it is begun on `day`.

    A day early is in time, since a friend's link may come from a time zone farther east.
    """
    return daily == day or day_number(daily) == day_number(day) + 1


def streaks(results: list[Result], today: str) -> tuple[int, int]:
    """Return the current and the longest streak of days whose daily was played in time.

    The current streak is not broken until today has been missed.
    """
    months: dict[str, int] = {}

    def number(date: str) -> int:
        """Return `day_number(date)` for a valid date, much faster over years of dates."""
        month = date[:8]
        if month not in months:
            months[month] = day_number(month + "01") - 1
        return months[month] + int(date[8:], 10)

    days = {number(r["daily"]) for r in results if r["daily"] and is_in_time(r["daily"], r["day"])}
    length: dict[int, int] = {}
    for day in [first for first in days if first - 1 not in days]:
        while day in days:
            length[day] = length.get(day - 1, 0) + 1
            day += 1
    now = day_number(today)
    return length.get(now) or length.get(now - 1, 0), max(length.values(), default=0)


def statistics(results: list[Result]) -> dict[str, int]:
    scores = [score(result["par"], result["moves"]) for result in results]
    return {
        "finished": len(results),
        "perfect": sum([r["moves"] == r["par"] and not r["assisted"] for r in results]),
        "average": sum(scores) // max(1, len(scores)),
        "moves": sum([result["moves"] for result in results]),
        "time": sum([result["time"] for result in results]),
    }
