"""A run in words: enough to win without seeing the board."""

from game.maze.cells import SIDES
from game.maze.shapes import SHAPES
from game.maze.shapes.shape import Shape
from game.play.rules.rule import Action
from game.play.rules.state_machine import State, StateMachine
from game.play.runs import steering
from game.play.runs.run import Run

KEYS = ("up", "right", "down", "left")


def key_name(heading: float) -> str:
    return KEYS[round(heading / 90) % 4]


def side_name(shape: Shape, cell: int, side: int) -> str:
    """The arrow key that goes through a side, and the one to add if the game asks which way."""
    if shape.name == "square":
        return KEYS[side]
    key = round(shape.heading(cell, side) / 90) % 4
    sides = steering.meant(shape, cell, 90 * key, True)
    for heading, picked in steering.answers(shape, cell, sides, 90 * key):
        if picked == side and len(sides) > 1:
            return KEYS[key] + "-" + key_name(heading)
    return KEYS[key]


def side_names(shape: Shape, cell: int, mask: int) -> str:
    return ", ".join([side_name(shape, cell, side) for side in SIDES[mask]]) or "none"


def passage_name(machine: StateMachine, state: State, before: int, side: int) -> str:
    """Return the keys that take a passage, for a player who came from the cell `before`.

    At a sharp turn the nearest arrow may lead on. The way back is then "left-up", not "up-left".
    """
    shape, cell = machine.shape, state[0]
    for arrow, marked in steering.sharp_turn(machine, state, before)[1:]:
        nearest_key = key_name(shape.heading(cell, side))
        if marked == side and key_name(arrow) != nearest_key:
            return key_name(arrow) + "-" + nearest_key
    return side_name(shape, cell, side)


def surroundings(run: Run) -> str:
    """What kind of place the player stands in, and which ways are open."""
    mask = run.open_sides(run.cell)
    ways = len(SIDES[mask])
    place = "Junction. " if ways > 2 else ("Walled in. ", "Dead end. ", "")[ways]
    if run.cell == run.course.start:
        place = "Start. "
    elif run.cell in run.course.exits and not run.machine.exit_is_open(run.state):
        parts = run.machine.parts(run.state)
        missing = [rule.missing(part) for rule, part in parts if not rule.exit_is_open(part)]
        place += f"Exit, shut until you have {' and '.join(missing)}. "
    before = steering.previous_cell(run)
    names = [passage_name(run.machine, run.state, before, side) for side in SIDES[mask]]
    return f"{place}Open: {', '.join(names) or 'none'}."


def armed_sides(run: Run, action: Action) -> str:
    sides = run.machine.armed_sides(run.state)
    return f"{action.sides_label}: {side_names(run.shape, run.cell, sides)}."


def events(run: Run, moves: int) -> list[tuple[str, str]]:
    """What the rules say of the latest moves: each a sentence, and the name of a sound."""
    changes = zip(run.machine.rules, run.parts[-1 - moves], run.parts[-1])
    reports = [
        rule.report(before, after, run.cell, lambda other: _bearing(run.shape, run.cell, other))
        for rule, before, after in changes
    ]
    return [report for report in reports if report != ("", "")][::-1]


def nearest(shape: Shape, cell: int, goals: list[int]) -> int:
    """The goal that is nearest in a straight line. Unlike a distance, that gives no route away."""
    return goals[0] if len(goals) == 1 else min(goals, key=lambda goal: shape.apart(cell, goal))


def position(shape: Shape, cell: int) -> str:
    x, y = shape.point(cell)
    if SHAPES.has(shape.name, "rings"):
        return f"Ring {y}, place {x + 1} of {len(shape.row(y))}" if y else "The middle"
    return f"Column {x + 1}, row {y + 1}"


def _bearing(shape: Shape, cell: int, goal: int) -> str:
    """Where a goal lies from a cell, in columns and rows, or on a circle in cell widths."""
    where = shape.centre if SHAPES.has(shape.name, "rings") else shape.point
    (x, y), (to_x, to_y) = where(cell), where(goal)
    legs = ((round(to_x - x), "right", "left"), (round(to_y - y), "down", "up"))
    said = [f"{abs(n)} {more if n > 0 else less}" for n, more, less in legs if n]
    return " and ".join(said) or "here"


def slide(run: Run) -> str:
    """The length and the direction of the latest move."""
    return f"Slid {_bearing(run.shape, run.walk[-2], run.cell)}."


def whereabouts(run: Run) -> str:
    shape, cell = run.shape, run.cell
    goal = nearest(shape, cell, run.course.exits)
    parts = [position(shape, cell) + ".", f"The exit lies {_bearing(shape, cell, goal)}."]
    for rule, part in run.machine.parts(run.state):
        parts.append(rule.describe(part, lambda other: _bearing(shape, cell, other)))
    return " ".join([sentence for sentence in parts + [surroundings(run)] if sentence])


def move_name(machine: StateMachine, state: State, before: int, move: int) -> str:
    """What to press for a move: its arrows, after the name of any action that it needs."""
    for rule, part in machine.parts(state):
        if rule.action and rule.action.move == move:
            return rule.action.name
        if rule.action and rule.armed_sides(part, state[0]) >> move & 1:
            return rule.action.name + " " + side_name(machine.shape, state[0], move)
    return passage_name(machine, state, before, move)


def directions(run: Run, route: list[int]) -> str:
    """The moves along a route that begins where the player stands."""
    machine, before = run.machine, steering.previous_cell(run)
    names = []
    for state, target in zip(machine.follow(route, run.state), route[1:]):
        names.append(move_name(machine, state, before, machine.move_to(state, target)))
        before = state[0]
    return ", ".join(names)
