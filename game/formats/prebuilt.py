"""Levels that were built ahead of time, so that the page can open them without searching.

A file in static/prebuilt/ has a line for each level. It is only a shortcut: a level that is not
there is built as usual, and gives the same course. tools/puzzles.py writes the files.
"""

import json

from game.maze.grid import Grid
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.levels.stored_course import StoredCourse

_ZERO = ord("0")  # masks and moves are written as the characters from this one on


def _key(level: Level) -> bytes:
    return ("\n%s|%dx%d|" % (level.seed, level.size[0], level.size[1])).encode()


def encode_course(course: Course, grid: Grid) -> bytes:
    """A line break, the level's seed and size, its masks, its best moves, and the rest as JSON."""
    route, side_to = list(course.route()), grid.shape.side_to
    moves = [side_to(a, b) for a, b in zip(route, route[1:])]
    rest = [grid.start, grid.exits, sorted(grid.rules.items()), grid.shape.crossings]
    fields = [bytes([_ZERO + number for number in numbers]) for numbers in (grid.cells, moves)]
    return _key(course.level) + b"|".join(
        fields + [json.dumps(rest, separators=(",", ":")).encode()]
    )


def find_course(file: bytes, level: Level) -> Course | None:
    begin = file.find(_key(level))
    if begin < 0:
        return None
    masks, moves, rest = file[begin + 1 : file.find(b"\n", begin + 1)].split(b"|")[2:]
    start, exits, rules, crossings = json.loads(rest)
    shape = level.shape
    if crossings:
        from game.maze.shapes.weave import Weave  # deferred: a first visit has no such bundle

        shape = Weave(shape.width, shape.height, [(cell, side) for cell, side in crossings])
    grid = Grid(shape, bytearray([mask - _ZERO for mask in masks]))
    grid.start, grid.exits, route = start, exits, [start]
    for name, pieces in rules:
        grid.set_pieces(name, [tuple(piece) for piece in pieces])
    for move in moves:
        waits = move < _ZERO  # a move to the same cell has no side
        route.append(route[-1] if waits else shape.beside(route[-1], move - _ZERO))
    return StoredCourse(level, grid, route)
