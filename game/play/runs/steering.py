"""What a press, a swipe or a touch means on any shape. Headings are degrees, clockwise from up.

A press means the passages that lie roughly its way. One is a move. Two are a question, which
the next press settles by leaning to one side: on hexagons, up and then right goes up-right.
"""

from game.maze.cells import NOWHERE, SIDES
from game.maze.shapes.shape import FINE, Shape, turn
from game.play.runs.run import Run

# All three are angles between the heading of an input and that of a side.
WIDEST = 56  # No input means a side that is farther off. The next side of a hexagon lies at 60.
DOUBT = 20  # An input means both of two sides if their angles differ by less than this.
KEY_REACH = 45  # An arrow key also means every side that no other arrow key is nearer to.


def meant(shape: Shape, cell: int, heading: float, keyed: bool) -> list[int]:
    """The sides that an input may mean, walls included. `keyed` is for four-way inputs."""
    if shape.name == "square" and heading % 90 == 0:
        return [int(heading) // 90 % 4]
    misses = [turn(shape.heading(cell, side), heading) for side in range(len(shape.strides(cell)))]
    reach = max(min(WIDEST, min(misses) + DOUBT), KEY_REACH if keyed else 0)
    return [side for side, miss in enumerate(misses) if miss <= reach]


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
