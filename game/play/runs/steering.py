"""What a press, a swipe or a touch means on any shape. Headings are degrees, clockwise from up.

A press means the passages that lie roughly its way. One is a move. Two are a question, which
the next press settles by leaning to one side: on hexagons, up and then right goes up-right.
If one of the two is the way back, an arrow key takes the other without asking: see `sharp_turn`.
tools/steering.py compares this with other ways of steering.
"""

from game.maze.cells import NOWHERE, SIDES
from game.maze.shapes.shape import FINE, Shape, turn
from game.play.rules.state_machine import State, StateMachine
from game.play.runs.run import Run

ARROWS = (0, 90, 180, 270)
# All four are angles between the heading of an input and that of a side.
WIDEST = 56  # `meant` gives no side that is farther off. The next side of a hexagon lies at 60.
DOUBT = 20  # An input means both of two sides if their angles differ by less than this.
KEY_REACH = 45  # An arrow key also means every side that no other arrow key is nearer to.
WIDE_REACH = 65  # An arrow key that would bump into a wall takes a passage up to this far off.


def meant(shape: Shape, cell: int, heading: float, keyed: bool) -> list[int]:
    """The sides that an input may mean, walls included. `keyed` is for four-way inputs."""
    if shape.name == "square" and heading % 90 == 0:
        return [int(heading) // 90 % 4]
    misses = [turn(shape.heading(cell, side), heading) for side in range(len(shape.strides(cell)))]
    reach = max(min(WIDEST, min(misses) + DOUBT), KEY_REACH if keyed else 0)
    return [side for side, miss in enumerate(misses) if miss <= reach]


def arrow_passages(shape: Shape, cell: int, mask: int, arrow: float) -> list[int]:
    """Return the sides in `mask` that an arrow key means, reaching wider if it would bump."""
    near = [side for side in meant(shape, cell, arrow, True) if mask >> side & 1]
    return near or [s for s in SIDES[mask] if turn(shape.heading(cell, s), arrow) <= WIDE_REACH]


def sharp_turn(machine: StateMachine, state: State, before: int) -> list[tuple[int, int]]:
    """Return the arrow and side that lead on, then those that lead back to the cell `before`.

    The list is empty unless one arrow fits both passages and another fits only the way back.
    It is also empty where a wall can be broken, since that other arrow might break it.
    """
    shape, cell = machine.shape, state[0]
    back = shape.side_to(cell, before)
    if shape.name == "square" or back == NOWHERE or machine.armed_sides(state):
        return []
    mask = machine.open_sides(state)
    onward, backward = [], []
    for arrow in ARROWS:
        if turn(shape.heading(cell, back), arrow) <= WIDE_REACH:
            sides = arrow_passages(shape, cell, mask, arrow)
            if sides == [back]:
                backward.append((arrow, back))
            elif len(sides) == 2 and back in sides:
                onward.append((arrow, sides[1 - sides.index(back)]))
    return onward + backward if onward and backward else []


def previous_cell(run: Run) -> int:
    """Return the cell that the player came from, or the start before any move."""
    return run.walk[max(0, len(run.walk) - 2)]


def leaning(shape: Shape, cell: int, sides: list[int], heading: float) -> int:
    """Of some sides, the one that lies most towards a heading."""
    return min([(turn(shape.heading(cell, side), heading), side) for side in sides])[1]


def answers(shape: Shape, cell: int, sides: list[int], asked: float) -> list[tuple[int, int]]:
    """When a press fits two passages: the two headings that choose, each with the side it picks."""
    across = [(round(asked / 45) * 45 + quarter) % 360 for quarter in (270, 90)]
    return [(heading, leaning(shape, cell, sides, heading)) for heading in across]


def dash(run: Run, side: int, round_bends: bool) -> list[int]:
    """The sides to leave by, from here up to the next choice, wall, goal or exit."""
    shape, cell, ahead = run.shape, run.cell, []
    stops = run.machine.goals(run.state) + run.course.exits + [cell]
    ways = run.open_sides(cell) & 1 << side
    while len(SIDES[ways]) == 1 and (round_bends or SIDES[ways][0] == side):
        ahead.append(SIDES[ways][0])
        before, cell = cell, shape.beside(cell, ahead[-1])
        if cell in stops:
            break
        side = shape.onward(before, ahead[-1])
        ways = run.open_sides(cell) & ~(1 << shape.side_to(cell, before))
    return ahead


def straight_to(run: Run, target: int) -> list[int]:
    """The sides to leave by for a cell in plain sight along a corridor; none for any other."""
    shape = run.shape
    best: list[int] = []
    most = 2 * int(shape.apart(run.cell, target) ** 0.5) // FINE + 1  # enough for half a ring
    for side in SIDES[run.open_sides(run.cell)] if target != run.cell else ():
        cell = run.cell
        ahead: list[int] = []
        while side != NOWHERE and len(ahead) < most and run.open_sides(cell) >> side & 1:
            ahead.append(side)
            cell, side = shape.beside(cell, side), shape.onward(cell, side)
            if cell == target:
                best, most = ahead, len(ahead) - 1
    return best


def round_corner(run: Run, target: int) -> list[int]:
    """The two sides to leave by for a cell just round a corner, if there is only one such way."""
    shape, found = run.shape, []
    for first in SIDES[run.open_sides(run.cell)]:
        corner = shape.beside(run.cell, first)
        second = shape.side_to(corner, target)
        if second >= 0 and run.open_sides(corner) >> second & 1:
            found.append([first, second])
    # Two cells that touch have a wall between them here, and a drag across it means no detour.
    apart = target != run.cell and shape.side_to(run.cell, target) < 0
    return found[0] if apart and len(found) == 1 else []
