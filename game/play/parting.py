"""Why a finished run took more than par."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.cells import NOWHERE

if TYPE_CHECKING:
    from game.maze.steps import Work
    from game.play.run import Run


class Loss:
    def __init__(self, kind: str, cost: int, cell: int, gap: tuple[int, int] | None = None) -> None:
        self.kind = kind  # "wall", "order", "fork" or "retraced"
        self.cost = cost
        self.cell = cell  # where the board marks it; NOWHERE for retraced steps
        self.gap = gap  # for a wall: the cells on either side of the better one
        self.sentence = f"Retraced steps cost {cost} moves."


def explain(run: Run) -> Work[list[Loss]]:
    yield 1.0
    cost = len(run.moves) - run.par
    return [Loss("retraced", cost, NOWHERE)] if cost else []
