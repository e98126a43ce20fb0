"""Levels that are written out in full, with a best route, so that opening one searches for nothing.

A level is one line: its size, a hexadecimal digit for the open sides of each cell, its start, its
exit, the cells of each rule's pieces, and its best moves, where a full stop waits:

    3x3 6ec1792b8 6 8 minotaur=1 .RR
"""

from game.maze.grid import Grid
from game.maze.shapes import make_shape
from game.play.levels.level import Level
from game.play.rules.rule import WAIT
from game.play.rules.state_machine import StateMachine

_MOVES = {"U": 0, "R": 1, "D": 2, "L": 3, ".": WAIT}


def decode_written(line: str, series: tuple[str, str]) -> Level:
    size, masks, start, goal, *rules, moves = line.split()
    width, height = size.split("x")
    shape = make_shape("square", (int(width), int(height)))
    grid = Grid(shape, bytearray([int(digit, 16) for digit in masks]))
    grid.start, grid.exits = int(start), [int(goal)]
    for rule in rules:
        name, cells = rule.split("=")
        grid.set_pieces(name, [(int(cell),) for cell in cells.split(",")] if cells else [()])
    machine = StateMachine(grid)
    states = [machine.start]
    for letter in moves:
        states.append(machine.after(states[-1], _MOVES[letter]))
    return Level("", drawn=grid, known_route=[state[0] for state in states], series=series)


def encode_written(grid: Grid, route: list[int]) -> str:
    """Return the line for a maze of square cells with one exit and no outline."""
    machine, letters = StateMachine(grid), {move: letter for letter, move in _MOVES.items()}
    steps = zip(machine.follow(route), route[1:])
    moves = "".join([letters[machine.move_to(state, cell)] for state, cell in steps])
    masks = "".join(["%x" % mask for mask in grid.cells])
    fields = ["%dx%d" % grid.shape.dimensions, masks, str(grid.start), str(grid.exits[0])]
    for name in sorted(grid.rules):
        fields.append(name + "=" + ",".join([str(cell) for cell in grid.piece_cells(name)]))
    return " ".join(fields + [moves])
