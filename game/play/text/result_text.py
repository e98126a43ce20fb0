"""What the game says about a finished run."""

from typing import TypeAlias

from game.play.levels.level import Level
from game.play.runs.daily_record import is_par
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.play.runs.results import Result, identity, is_chase, rank
from game.play.runs.run import Run
from game.play.runs.score import clock_text, ranking, score
from game.play.text.plurals import counted

# A level's results, oldest first, each with its number of tries, or with 0 if that is not known.
Finishes: TypeAlias = list[tuple[Result, int]]

_GIVEN_UP, _ABOVE_PAR, _ASSISTED, _PAR = "🔄", "🚪", "💡", "🏆"
LONGEST_ROW = 10  # of emoji in a shared result


def verdict(run: Run) -> str:
    if run.moves.assisted:
        return "Assisted run"
    return "Perfect" if run.score == 100 else "So close" if run.score >= 90 else "You made it"


def summary(run: Run) -> str:
    wasted = len(run.moves) - run.par
    parts = [counted(len(run.moves), "move"), f"{wasted:,} wasted" if wasted else "none wasted"]
    if has_puzzle_loop(run.course.level):
        parts[1] = f"{wasted:,} over par" if wasted else "on par"
    return " · ".join(parts + [clock_text(run.moves.time, True)])


def _scored(points: int, time: int, assisted: bool) -> str:
    return f"{points} in {clock_text(time, True)}" + (", assisted" if assisted else "")


def _of_result(result: Result) -> str:
    return _scored(score(result["par"], result["moves"]), result["time"], result["assisted"])


def about_best(result: Result, best_before: Result | None) -> list[str]:
    if best_before is None:
        return []
    if rank(result) < rank(best_before):
        return [f"A new best. It was {_of_result(best_before)}."]
    return [f"Your best is {_of_result(best_before)}."]


def about_daily(result: Result, first: Result, streak: int) -> list[str]:
    kind = "Chase" if is_chase(result) else "Daily"
    lines = [f"{kind} streak: {counted(streak, 'day')}."] if streak else []
    if identity(first) != identity(result):
        lines.append(f"Your first finish counts: {_of_result(first)}.")
    return lines


def about_par(finishes: Finishes) -> list[str]:
    """Say on which try par was found, if that was at the last of several finishes."""
    if len(finishes) < 2 or not is_par(finishes[-1][0]):
        return []
    return [f"Par found on try {sum([max(1, tries) for _, tries in finishes])}."]


def about_race(run: Run, ghost: Run, own: bool) -> list[str]:
    ours, theirs = [ranking(len(r.moves), r.moves.time, r.moves.assisted) for r in (run, ghost)]
    outcome = "You beat the ghost." if ours < theirs else "The ghost wins."
    return ["A dead heat." if ours == theirs else outcome] + [
        f"{name}: {_scored(r.score, r.moves.time, r.moves.assisted)}, {len(r.moves)} moves."
        for name, r in (("You", run), ("Your ghost" if own else "Ghost", ghost))
    ]


def about_fog(tremaux: int) -> str:
    return f"Fog: three stars within {tremaux} moves, two within {3 * tremaux // 2}."


def about_walkers(par: int, follower: int | None, tremaux: int | None) -> str:
    first = f"would score {score(par, follower)}" if follower else "would circle for ever"
    second = f"Trémaux's method would score {score(par, tremaux or par)}"
    return f"The wall follower {first}, and {second}."


def _emoji_row(finishes: Finishes) -> str:
    """Return an emoji for each try. A long row loses its middle."""
    row: list[str] = []
    for result, tries in finishes:
        ending = _ASSISTED if result["assisted"] else _PAR if is_par(result) else _ABOVE_PAR
        row += [_GIVEN_UP] * (tries - 1) + [ending]
    if len(row) > LONGEST_ROW:
        row = row[: LONGEST_ROW - 3] + ["…"] + row[-2:]
    return "".join(row)


def daily_share(level: Level, finishes: Finishes) -> str:
    """Return the text to share: the first score and the tries, and nothing of the route."""
    first, tries = finishes[0]
    text = f"Score {_of_result(first)}"
    if tries:
        text += ", 1 try" if tries == 1 else f", {tries} tries"
    if has_puzzle_loop(level):
        lines = [_emoji_row(finishes), text] + about_par(finishes)
    else:
        lines = ["★" * first["stars"] + "☆" * (3 - first["stars"]) + " " + text]
    return "\n".join([f"Shortest Path, {level.title().lower()}"] + lines)
