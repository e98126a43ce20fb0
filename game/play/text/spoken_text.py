"""A run in words: enough to win without seeing the board."""

from __future__ import annotations

from game.maze.cells import SIDES
from game.maze.shapes import SHAPES
from game.maze.shapes.shape import Shape
from game.play.runs import steering
from game.play.runs.run import Run

KEYS = ("up", "right", "down", "left")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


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


def openings(run: Run) -> str:
    mask = run.maze.sides(run.cell)
    ways = len(SIDES[mask])
    place = "Junction. " if ways > 2 else ("Walled in. ", "Dead end. ", "")[ways]
    if run.cell == run.course.start:
        place = "Start. "
    elif run.gems and run.cell in run.course.exits:
        place += f"Exit, shut until you have {counted(len(run.gems), 'more gem')}. "
    return f"{place}Open: {side_names(run.shape, run.cell, mask)}."


def breakable(run: Run) -> str:
    walls = run.inner_sides() & ~run.maze.sides(run.cell)
    return f"Walls to break: {side_names(run.shape, run.cell, walls)}."


def nearest(shape: Shape, cell: int, goals: list[int]) -> int:
    """Nearest as the crow flies, so that it gives no route away."""
    return goals[0] if len(goals) == 1 else min(goals, key=lambda goal: shape.apart(cell, goal))


def position(shape: Shape, cell: int) -> str:
    x, y = shape.point(cell)
    if SHAPES.has(shape.name, "rings"):
        return f"Ring {y}, place {x + 1} of {len(shape.row(y))}" if y else "The middle"
    return f"Column {x + 1}, row {y + 1}"


def _bearing(shape: Shape, cell: int, goal: int) -> str:
    """In columns and rows, or on a circle in cell widths."""
    where = shape.centre if SHAPES.has(shape.name, "rings") else shape.point
    (x, y), (to_x, to_y) = where(cell), where(goal)
    legs = ((round(to_x - x), "right", "left"), (round(to_y - y), "down", "up"))
    said = [f"{abs(n)} {more if n > 0 else less}" for n, more, less in legs if n]
    return " and ".join(said) or "here"


def whereabouts(run: Run) -> str:
    shape, cell = run.shape, run.cell
    goal = nearest(shape, cell, run.course.exits)
    parts = [position(shape, cell) + ".", f"The exit lies {_bearing(shape, cell, goal)}."]
    if run.gems:
        places = "; ".join([_bearing(shape, cell, gem) for gem in run.gems])
        parts.append(f"{counted(len(run.gems), 'gem')} to collect: {places}.")
    if run.has_hammer:
        parts.append("You have a hammer: B readies it.")
    return " ".join(parts + [openings(run)])


def directions(run: Run, cells: list[int]) -> str:
    """A way on from where the player stands."""
    shape, said, broken = run.shape, [], False
    for a, b in zip(cells, cells[1:]):
        side = shape.side_to(a, b)
        breaks = not broken and not run.maze.sides(a) >> side & 1
        said.append(("hammer " if breaks else "") + side_name(shape, a, side))
        broken = broken or breaks
    return ", ".join(said)
