"""What a route's cells leave unsaid when moves can be slides or waits, and not only steps."""

from collections.abc import Sequence

from game.play.rules.rule import Rule
from game.play.rules.state_machine import StateMachine

_WAYS = ("up", "right", "down", "left")


def rule_that_changes_moves(machine: StateMachine) -> Rule | None:
    """The rule, if any, under which a move may be something other than one step."""
    for rule in machine.rules:
        if rule.slides or (rule.action and rule.action.move is not None):
            return rule
    return None


def cells_passed(machine: StateMachine, route: Sequence[int]) -> list[int]:
    """A route on square cells, with the cells that its slides cross, and without its waits."""
    if not (machine.shape.plain and rule_that_changes_moves(machine)):
        return list(route)
    cells = list(route[:1])
    for cell in route[1:]:
        while cells[-1] != cell:
            cells.append(machine.shape.beside(cells[-1], _side_towards(machine, cells[-1], cell)))
    return cells


def _side_towards(machine: StateMachine, cell: int, other: int) -> int:
    (x, y), (to_x, to_y) = machine.shape.point(cell), machine.shape.point(other)
    return [to_y < y, to_x > x, to_y > y, to_x < x].index(True)


def moves_in_words(machine: StateMachine, route: Sequence[int]) -> str:
    """A route's moves, such as "wait, right 2, up". Empty if its line alone shows them all."""
    if not (machine.shape.plain and rule_that_changes_moves(machine)):
        return ""
    words: list[str] = []
    counts: list[int] = []
    for cell, other in zip(route, route[1:]):
        word = "wait" if cell == other else _WAYS[_side_towards(machine, cell, other)]
        if words[-1:] == [word]:
            counts[-1] += 1
        else:
            words.append(word)
            counts.append(1)
    return ", ".join([f"{word} {n}" if n > 1 else word for word, n in zip(words, counts)])
