"""Measure the daily chases; with `choose`, pick their seeds anew.

Each day takes the first of its candidates that has the ideas which its weekday asks for. Choosing
writes the `CHOSEN` table of game/play/modes/daily_chase.py, which must never change once it is
released. Afterwards, run `python -m tools.puzzles prebuild`.
"""

import sys
from statistics import median
from typing import NamedTuple

from game.maze.grid import Grid
from game.maze.steps import run_to_end
from game.play.modes import daily_chase
from game.play.modes.dates import WEEKDAYS, date_of, day_number
from game.play.rules.state_machine import StateMachine
from game.play.rules.state_search import best_route
from tools.insight import fools_naive_player, ideas, solved
from tools.puzzles import MARKS, write_table

WEEKS = 56
LEAST_DETOUR = 8  # moves that the Minotaur adds to par


class Demands(NamedTuple):
    pars: range
    traps: range
    retreats: int  # the fewest times that the player must walk away from the next goal


# From Monday to Sunday.
DEMANDS = (
    Demands(range(10, 18), range(1, 2), 1),
    Demands(range(14, 24), range(2, 3), 2),
    Demands(range(18, 30), range(2, 3), 3),
    Demands(range(22, 36), range(3, 4), 3),
    Demands(range(24, 42), range(3, 5), 3),
    Demands(range(28, 46), range(3, 6), 4),
    Demands(range(30, 50), range(4, 8), 4),
)


def _gems_matter(grid: Grid, par: int) -> bool:
    """Whether the level would be shorter without its gems, if it has any."""
    if not grid.piece_cells("gems"):
        return True
    bare = grid.copy()
    bare.set_pieces("gems", [])
    machine = StateMachine(bare)
    return len(run_to_end(best_route(machine, machine.start))) - 1 < par


def suits(weekday: int, grid: Grid, route: list[int]) -> bool:
    demands, found = DEMANDS[weekday], ideas(grid, route)
    return (
        found.par in demands.pars
        and found.traps in demands.traps
        and found.retreats >= demands.retreats
        and found.detour >= LEAST_DETOUR
        and _gems_matter(grid, found.par)
        and fools_naive_player(grid, found.par)
    )


def choose(day: int) -> int:
    for mark in MARKS:
        if suits(day % 7, *solved(daily_chase.candidate(day, mark, ""))):
            return mark
    raise SystemExit(f"No candidate suits day {day}, a {WEEKDAYS[day % 7]}.")


def report() -> None:
    first = day_number(daily_chase.FIRST_DAY)
    print("| day | par | median par | median traps | median detour |\n" + "| --- " * 5 + "|")
    for weekday, name in enumerate(WEEKDAYS):
        days = range(first + weekday, first + len(daily_chase.CHOSEN), 7)
        found = [ideas(*solved(daily_chase.chase_level(date_of(day)))) for day in days]
        pars, traps, detours = zip(*[(it.par, it.traps, it.detour) for it in found])
        medians = " | ".join(f"{median(values):.0f}" for values in (pars, traps, detours))
        print(f"| {name} | {min(pars)} to {max(pars)} | {medians} |")


def main(arguments: list[str]) -> None:
    if arguments == ["choose"]:
        write_table(daily_chase, [choose(day) for day in range(7 * WEEKS)])
    else:
        report()


if __name__ == "__main__":
    main(sys.argv[1:])
