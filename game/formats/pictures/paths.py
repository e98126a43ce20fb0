"""Describing a maze as SVG path data: its walls, start, exits, route and rules' symbols."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from game.formats.pictures import figures
from game.formats.pictures.roles import Role
from game.maze.grid import Grid
from game.maze.shapes.shape import Shape
from game.play.rules.drawing import Symbol
from game.play.rules.state_machine import State, StateMachine

Picture: TypeAlias = Iterator[tuple[Role, str]]  # a role and its path, from the bottom up


def disc(radius: float) -> str:
    half = "a%g %g 0 1 0 " % (radius, radius)
    return "m%g 0%s%g 0%s%g 0z" % (-radius, half, 2 * radius, half, -2 * radius)


# Each piece is drawn from a cell's centre. They differ in form, so they need no colour.
DISC = disc(0.28)
DIAMOND = "m0-.36l.36 .36l-.36 .36l-.36-.36z"


def pieces(shape: Shape, cells: Iterable[int], piece: str) -> str:
    return "".join(["M%.3f %.3f" % shape.centre(cell) + piece for cell in cells if cell >= 0])


def cells_path(shape: Shape, cells: Iterable[int]) -> str:
    return "".join([shape.cell_path(cell) for cell in cells])


def route_path(shape: Shape, cells: Sequence[int]) -> str:
    """A line through the centres of cells. They need not touch: key points can lie anywhere."""
    if len(cells) < 2:
        return ""
    steps, last = ["M%.3f %.3f" % shape.centre(cells[0])], len(cells) - 1
    for place in range(1, last + 1):
        before, cell = cells[place - 1], cells[place]
        level = place < last and cell - before == cells[place + 1] - cell
        if not (shape.plain and level and shape.span(before, cells[place + 1]) == 2):
            steps.append(shape.step_path(before, cell))
    return "".join(steps)


def symbol_paths(symbols: list[Symbol]) -> list[tuple[Role, str]]:
    """Symbols as part of a picture."""
    parts: list[tuple[Role, str]] = []
    for coats, data, places in symbols:
        moves = ["M%.3f %.3f" % place for place in places]
        parts.append((coats, "".join([move + data.replace("M", move + "m") for move in moves])))
    return parts


def exits_and_pieces(
    machine: StateMachine, state: State, exits: Sequence[int], illustrated: bool
) -> list[tuple[Role, str]]:
    """The exits, shut or open, and what the rules draw in a state."""
    shape, is_open = machine.shape, machine.exit_is_open(state)
    if illustrated:
        doors = figures.doorway([shape.centre(cell) for cell in exits], is_open)
        return symbol_paths(doors + machine.illustrations(state))
    parts = symbol_paths(machine.symbols(state))
    parts.insert(0, ("exit" if is_open else "shut", pieces(shape, exits, DIAMOND)))
    return parts


def illustrated_start(
    machine: StateMachine, start: int, exits: Sequence[int]
) -> list[tuple[Role, str]]:
    """The exits, the pieces and the hero, as they stand before the first move."""
    hero = figures.hero([machine.shape.centre(start)] if start >= 0 else [])
    return exits_and_pieces(machine, machine.start, exits, True) + symbol_paths(hero)


def route_symbol_paths(
    machine: StateMachine, route: Sequence[int], state: State | None = None
) -> list[tuple[Role, str]]:
    """What rules draw on a route from the start, or else from `state`, and a ring at each wait."""
    states = machine.follow(route if machine.rules else (), state)
    parts = symbol_paths(machine.route_symbols(states[0], states[-1]))
    waits = [a[0] for a, b in zip(states, states[1:]) if a[0] == b[0]]
    return parts + [("wait", pieces(machine.shape, waits, disc(0.36)))] if waits else parts


def picture(grid: Grid, route: Sequence[int] = (), illustrated: bool = False) -> Picture:
    """A whole maze, with `route` drawn in, and no floor but a rule's. Some paths may be empty."""
    shape, machine = grid.shape, StateMachine(grid)
    for rule in machine.rules:
        if rule.floor:
            yield ((rule.floor, 0, ()),), shape.floor_path(grid.holes)
    if grid.unit == "tiles":
        holes = shape.floor_path(set(range(grid.size)) - grid.holes)
        yield "solid", holes
        yield "wall", holes
    if illustrated:
        yield "bridge", shape.bridge_path()
    for tile in shape.tiles() if shape.crossings else ():
        yield "verge", shape.verge_path(grid, tile)
    for walls in shape.wall_paths(grid):
        yield "wall", walls
    yield "route", route_path(shape, route)
    yield from route_symbol_paths(machine, route)
    if illustrated:
        yield from illustrated_start(machine, grid.start, grid.exits)
        return
    yield "start", pieces(shape, [grid.start], DISC)
    yield "exit", pieces(shape, grid.exits, DIAMOND)
    yield from symbol_paths(machine.symbols(machine.start))
