"""What the game says about a finished run."""

from game.play.levels.level import Level
from game.play.runs.results import Result, first_finish, identity, rank, streaks
from game.play.runs.run import Run
from game.play.runs.score import clock_text, ranking, score
from game.play.text.plurals import counted


def verdict(run: Run) -> str:
    if run.moves.assisted:
        return "Assisted run"
    return "Perfect" if run.score == 100 else "So close" if run.score >= 90 else "You made it"


def summary(run: Run) -> str:
    wasted = len(run.moves) - run.par
    parts = [counted(len(run.moves), "move"), f"{wasted:,} wasted" if wasted else "none wasted"]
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


def about_daily(result: Result, results: list[Result], today: str) -> list[str]:
    first = first_finish(results, result["level"]) or result
    streak = streaks(results, today)[0]
    lines = [f"Daily streak: {counted(streak, 'day')}."] if streak else []
    if identity(first) != identity(result):
        lines.append(f"Your first finish counts: {_of_result(first)}.")
    return lines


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


def daily_share(level: Level, result: Result, tries: int) -> str:
    """Score, time and tries, and nothing of the route."""
    shown = "★" * result["stars"] + "☆" * (3 - result["stars"])
    effort = "" if not tries else ", 1 try" if tries == 1 else f", {tries} tries"
    return f"Shortest Path, {level.title().lower()}\n{shown} Score {_of_result(result)}{effort}"
