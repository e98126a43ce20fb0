"""Compare ways of steering by arrow keys over a year of daily puzzles that are not on squares.

Each way is a `Game`, and each player is a model that presses its keys. docs/shapes.md has the
results.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from random import Random
from statistics import mean
from typing import NamedTuple

from game.maze.cells import SIDES
from game.maze.shapes.shape import turn
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.modes.daily_puzzle import puzzle_level
from game.play.runs import steering
from game.play.runs.game import BUMPED, Game
from game.play.runs.run import Run
from game.play.runs.steering import ARROWS
from tools.puzzles import dates_of

YEAR = 2026
WRONG_TURN_COSTS = (10, 35, 70)  # in presses: undoing it, restarting halfway, and playing again
TURN_BACK = 0.05  # the chance that a wanderer turns round where it could go on


class NeverBack(Game):
    """The game's own steering, with a count of its bumps. The other ways replace `passages`."""

    def __init__(self, course: Course) -> None:
        self.bumps = 0
        super().__init__(Run(course), lambda: 0, self._count_bump)

    def _count_bump(self, event: int, _: int) -> None:
        self.bumps += event == BUMPED


class Ask(NeverBack):
    """A press takes only a passage that is near its heading, and asks whenever two are."""

    def passages(self, heading: float, keyed: bool = True) -> list[int]:
        return self._passable(heading, keyed, bool(self.armed))


class Wide(Ask):
    """As `Ask`, but a press that would bump takes the only passage on that side."""

    def passages(self, heading: float, keyed: bool = True) -> list[int]:
        run = self.run
        if self.armed or not keyed:
            return super().passages(heading, keyed)
        return steering.arrow_passages(run.shape, run.cell, run.open_sides(run.cell), heading)


class StraightOn(Wide):
    """As `Wide`, but of two passages a press takes the straighter, if the other has an arrow."""

    def passages(self, heading: float, keyed: bool = True) -> list[int]:
        run, without_default = self.run, super().passages
        sides = without_default(heading, keyed)
        if len(sides) != 2 or not keyed or not run.moves or run.machine.armed_sides(run.state):
            return sides
        facing = run.shape.heading(run.walk[-2], run.moves.sides[-1])
        default = steering.leaning(run.shape, run.cell, sides, facing)
        other = [side for side in sides if side != default]
        return [default] if any(without_default(arrow) == other for arrow in ARROWS) else sides


WAYS = {"ask": Ask, "wide": Wide, "straight on": StraightOn, "never back": NeverBack}


class Player(NamedTuple):
    reads_marks: bool = False
    aim_error: float = 0  # the standard deviation, in degrees, of its idea of a passage's heading
    overshoot: float = 0  # the chance, at a change of arrow, of pressing the old one once more


PLAYERS = {
    "reader": Player(reads_marks=True),
    "nearest": Player(),
    "hasty": Player(aim_error=15, overshoot=0.02),
}


def nearest_first(heading: float) -> list[int]:
    return sorted(ARROWS, key=lambda arrow: turn(arrow, heading))


def fewest_arrows(game: NeverBack, side: int) -> list[int]:
    """Return the shortest sequence of arrows that takes a passage. Raise if there is none."""
    shape, cell = game.run.shape, game.run.cell
    asking = []
    for arrow in nearest_first(shape.heading(cell, side)):
        sides = game.passages(arrow)
        if sides == [side]:
            return [arrow]
        if side in sides:
            answers = steering.answers(shape, cell, sides, arrow)
            asking += [[arrow, answer] for answer, picked in answers if picked == side]
    if not asking:
        raise LookupError(f"No arrows take side {side} of cell {cell}.")
    return asking[0]


def arm_for(game: Game, side: int) -> None:
    """Ready the hammer if a wall is in the way."""
    if not game.armed and not game.run.open_sides(game.run.cell) >> side & 1:
        game.act("hammer")


def play(game: NeverBack, walk: list[int], player: Player, random: Random) -> Counter[str]:
    """Steer along a walk, and count the moves, presses, bumps and wrong turns.

    A player who ignores the marks tries the nearest arrow and, if nothing moves, the next nearest.
    If that fails, it reads the marks for this step. A wrong turn is taken back with no presses.
    """
    run, counts = game.run, Counter(moves=len(walk) - 1)
    last_arrow = None
    for done, (cell, target) in enumerate(pairwise(walk)):
        side = run.shape.side_to(cell, target)
        heading = run.shape.heading(cell, side) + random.gauss(0, player.aim_error)
        guesses = [] if player.reads_marks else nearest_first(heading)[:2]
        if random.random() < player.overshoot and last_arrow not in (None, guesses[0]):
            guesses.insert(0, last_arrow)
        arm_for(game, side)
        for last_arrow in guesses:
            game.steer(last_arrow)
            counts["presses"] += 1
            if run.cell != cell:
                break
        if run.cell not in (cell, target):
            counts["wrong turns"] += 1
            run.take_back(done)
        if run.cell == cell:
            game.question = []
            arm_for(game, side)
            for last_arrow in fewest_arrows(game, side):
                game.steer(last_arrow)
                counts["presses"] += 1
        if run.cell != target:
            raise LookupError(f"The marks at cell {cell} do not lead to cell {target}.")
    counts["bumps"] = game.bumps
    return counts


def wander(course: Course, random: Random) -> list[int]:
    """Return a walk as long as par that forks at random, and now and then turns round."""
    run = Run(course)
    while len(run.moves) < run.par and not run.won:
        back = run.shape.side_to(run.cell, run.walk[-2]) if run.moves else None
        onward = [side for side in SIDES[run.open_sides(run.cell)] if side != back]
        if back is not None and (not onward or random.random() < TURN_BACK):
            onward = [back]
        run.step(random.choice(onward), 0)
    return list(run.walk)


def walks(dates: list[str]) -> Iterator[tuple[Course, str, list[int]]]:
    """Yield the best route and a wandering walk of each daily puzzle that is not on squares."""
    for date in dates:
        level = puzzle_level(date)
        if level.grid != "square":
            course, random = run_to_end(build(level)), Random(date)
            yield course, "best route", list(course.route())
            yield course, "wandering", wander(course, random)


def measure(dates: list[str]) -> dict[tuple[str, str, str], Counter[str]]:
    """Return the counts for each way, player and kind of walk."""
    totals: dict[tuple[str, str, str], Counter[str]] = {}
    for number, (course, kind, walk) in enumerate(walks(dates)):
        for way, game_class in WAYS.items():
            for name, player in PLAYERS.items():
                counts = play(game_class(course), walk, player, Random(number))
                totals.setdefault((way, name, kind), Counter()).update(counts)
    return totals


def per_hundred_moves(counts: Counter[str], what: str) -> float:
    return 100 * counts[what] / counts["moves"]


def cost(rows: list[Counter[str]], wrong_turn_cost: int) -> float:
    """Return the mean presses for 100 moves, with each wrong turn counted as several presses."""
    return mean(
        per_hundred_moves(row, "presses") + wrong_turn_cost * per_hundred_moves(row, "wrong turns")
        for row in rows
    )


def summary(counts: Counter[str]) -> str:
    figures = [per_hundred_moves(counts, what) for what in ("presses", "bumps", "wrong turns")]
    return "{:.1f} / {:.1f} / {:.2f}".format(*figures)


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |")


def main() -> None:
    totals = measure(dates_of(YEAR))
    cases = [(player, kind) for kind in ("best route", "wandering") for player in PLAYERS]
    print("Presses / bumps / wrong turns, for 100 moves.")
    print_row("player, walk", "moves", *WAYS)
    print_row(*["---"] * (2 + len(WAYS)))
    for player, kind in cases:
        row = [totals[way, player, kind] for way in WAYS]
        print_row(f"{player}, {kind}", f"{row[0]['moves']:,}", *map(summary, row))
    for weight in WRONG_TURN_COSTS:
        costs = [cost([totals[way, *case] for case in cases], weight) for way in WAYS]
        print_row(f"cost, at {weight} presses a wrong turn", "", *[f"{it:.1f}" for it in costs])


if __name__ == "__main__":
    main()
