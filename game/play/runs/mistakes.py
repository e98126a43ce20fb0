"""Why a finished run missed par: each mistake, where it was made, and how many moves it cost.

Steps that the player simply walked back are taken out first, and count as retracing. What is left
is the player's plan. A move of the plan is a wrong turn if it does not bring the win one move
nearer. Rules with a faster search judge the plan in their own way.
"""

from collections.abc import Sequence
from typing import Any

from game.maze.cells import NOWHERE
from game.maze.search import cached_distances
from game.maze.steps import BATCH, Work, scale_progress
from game.play.levels.course import Course
from game.play.rules import RULES
from game.play.rules.state_search import fast_search_of, moves_to_win
from game.play.runs.run import Run
from game.play.text.plurals import counted

# A cause is the kind of mistake, its words when the board circles it, and its words when not.
_FORK = ("fork", "The way you took at the ringed fork", "A wrong turn elsewhere")
_RETRACED = ("retraced", "", "Retracing your steps")


class Mistake:
    """Moves beyond par that have one cause."""

    def __init__(
        self,
        cause: tuple[str, str, str],
        cost: int,
        cell: int = NOWHERE,
        gap: tuple[int, int] | None = None,
    ) -> None:
        self.kind, self._circled_words, self.plain_words = cause
        self.cost = cost
        self.cell = cell  # where the board can mark it; NOWHERE for retraced steps
        self.gap = gap  # if it is marked on a wall: the cells on either side of that wall
        self.circled = False  # the board circles the costliest mistake that has a cell

    @property
    def sentence(self) -> str:
        return _cost_sentence(self._circled_words if self.circled else self.plain_words, self.cost)


def _cost_sentence(cause: str, cost: int) -> str:
    return f"{cause} cost {counted(cost, 'move')}."


def describe_kinds(mistakes: list[Mistake]) -> list[str]:
    """Return a sentence for each kind of mistake, which says what it cost but not where it was."""
    sentences = []
    while mistakes:
        first = mistakes[0]
        costs = [mistake.cost for mistake in mistakes if mistake.kind == first.kind]
        mistakes = [mistake for mistake in mistakes if mistake.kind != first.kind]
        cause = first.plain_words
        if first.kind == _FORK[0]:
            cause = "Wrong turns" if len(costs) > 1 else "A wrong turn"
        sentences.append(_cost_sentence(cause, sum(costs)))
    return sentences


def explain(run: Run) -> Work[list[Mistake]]:
    """The mistakes of a finished run, costliest first. Their costs add up to moves less par."""
    wasted = len(run.moves) - run.par
    if not wasted:
        return []
    fast_search = fast_search_of(run.machine)
    has_judge = fast_search and fast_search.JUDGE
    judge = RULES.module(fast_search.JUDGE).find_mistakes if has_judge else _find_mistakes
    mistakes = yield from judge(run)
    mistakes.append(Mistake(_RETRACED, wasted - sum([mistake.cost for mistake in mistakes])))
    by_cost: dict[int, list[Mistake]] = {}  # MicroPython's sort would not keep equals in order
    for mistake in mistakes:
        by_cost.setdefault(mistake.cost, []).append(mistake)
    ordered = [each for cost in sorted(by_cost, reverse=True) if cost for each in by_cost[cost]]
    for mistake in ordered:
        if mistake.cell != NOWHERE:
            mistake.circled = True
            break
    return ordered


def without_retracing(walk: Sequence[int], lasting: set[int]) -> Work[list[int]]:
    """The indexes into a walk that are left once steps out and straight back are taken away.

    `lasting` has the indexes of the moves that changed something, such as by collecting a piece.
    They stay, and so does the way to them.
    """
    kept, settled = [0], 1
    for move in range(1, len(walk)):
        if move not in lasting and len(kept) > settled and walk[kept[-2]] == walk[move]:
            kept.pop()
        else:
            kept.append(move)
            settled = len(kept) if move in lasting else settled
        if not move & BATCH:
            yield move / len(walk)
    return kept


def wrong_turns(plan: list[int], moves_left: list[Any]) -> Work[list[Mistake]]:
    """The wrong turns along some cells, given the fewest moves that were left at each of them."""
    mistakes: list[Mistake] = []
    astray = False
    for index in range(len(plan) - 1):
        lost = 1 + moves_left[index + 1] - moves_left[index]
        if lost and astray:  # still on the way from the same fork
            mistakes[-1].cost += lost
        elif lost:
            mistakes.append(Mistake(_FORK, lost, plan[index]))
        astray = lost > 0
        if index & BATCH == BATCH:
            yield index / len(plan)
    return mistakes


def _find_mistakes(run: Run) -> Work[list[Mistake]]:
    machine, parts = run.machine, run.parts
    moves = range(1, len(parts) if machine.rules else 0)
    lasting = {move for move in moves if parts[move] != parts[move - 1]}
    kept = yield from scale_progress(without_retracing(run.walk, lasting), 0, 0.3)
    plan = [run.walk[move] for move in kept]
    if len(plan) - 1 == run.par:
        return []
    if run.course.level.on_demand:
        return (yield from scale_progress(_passed_nearer_exits(run.course, plan), 0.3, 1))
    if machine.rules:
        fewest = yield from scale_progress(moves_to_win(machine), 0.3, 0.8)
        moves_left = [fewest(run.state_after(move)) for move in kept]
    else:
        search = cached_distances(machine.maze, machine.maze.exits)
        _, to_exit = yield from scale_progress(search, 0.3, 0.8)
        moves_left = [to_exit[cell] for cell in plan]
    return (yield from scale_progress(wrong_turns(plan, moves_left), 0.8, 1))


def _passed_nearer_exits(course: Course, plan: list[int]) -> Work[list[Mistake]]:
    """The wrong turns in a perfect maze, found without storing its walls.

    Such a maze has one way to each exit, so a plan only loses by passing the fork to a nearer one.
    """
    mistakes, index, best = [], 0, course.route()
    left = course.par or 0  # moves on the best way from `plan[index]`
    while index + left < len(plan) - 1:
        next(best)
        while next(best) == plan[index + 1]:
            index, left = index + 1, left - 1
            if not index & BATCH:
                yield index / len(plan)
        search = course.way_out((plan[index + 1], ()), len(plan))
        onward = yield from scale_progress(search, 0.5, 0.5)
        mistakes.append(Mistake(_FORK, len(onward) - left, plan[index]))
        index, left, best = index + 1, len(onward) - 1, iter(onward)
    return mistakes
