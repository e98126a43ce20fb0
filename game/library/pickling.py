"""Makes pickles hold only public names and plain data, so that no move of a file breaks them."""

from __future__ import annotations

import copyreg
import dataclasses
import pkgutil
from typing import Any, Self

from game.library.solution import Solution
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.shapes import make_shape
from game.maze.shapes.weave import Weave
from game.play.levels.level import Level


class _PublicClass:
    """Stands in for a class, and is pickled as a look-up of that class's name in `habuc`."""

    def __init__(self, real: type) -> None:
        self._real = real

    def __call__(self, *arguments: object) -> object:
        return self._real(*arguments)

    def __reduce__(self) -> tuple[Any, ...]:
        return pkgutil.resolve_name, ("habuc:" + self._real.__name__,)


class PickledByPublicName:
    """The base of public classes whose `__getstate__` returns plain data."""

    def __reduce__(self) -> tuple[Any, ...]:
        kind = type(self)
        is_ours = PickledByPublicName in kind.__bases__  # a user's subclass keeps its own name
        return object.__new__, (_PublicClass(kind) if is_ours else kind,), self.__getstate__()

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        return twin


def encode_grid(grid: Grid) -> dict[str, Any]:
    return {
        "grid": grid.shape.name,
        "size": grid.shape.dimensions,
        "crossings": grid.shape.crossings,
        "cells": bytes(grid.cells),
        "holes": sorted(grid.holes),
        "start": grid.start,
        "exits": list(grid.exits),
        "rules": dict(grid.rules),
        "unit": grid.unit,
    }


def decode_grid(data: dict[str, Any]) -> Grid:
    width, height = data["size"]
    if data["crossings"]:
        grid = Grid(Weave(width, height, data["crossings"]), bytearray(data["cells"]))
    else:
        grid = Grid(make_shape(data["grid"], (width, height)), bytearray(data["cells"]))
    grid.holes, grid.unit = set(data["holes"]), data["unit"]
    grid.start, grid.exits = data["start"], list(data["exits"])
    for rule, pieces in data["rules"].items():
        grid.set_pieces(rule, pieces)
    return grid


def encode_recipe(level: Level) -> dict[str, Any]:
    data = level.options() | {"seed": level.seed, "size": level.size, "series": level.series}
    if level.drawn:
        data["drawn"] = encode_grid(level.drawn)
    return data


def decode_recipe(data: dict[str, Any]) -> Level:
    fields = dict(data)
    if "drawn" in fields:
        fields["drawn"] = decode_grid(fields["drawn"])
    return Level(**fields)


def _reduce_solution(solution: Solution) -> tuple[Any, ...]:
    values = [getattr(solution, field.name) for field in dataclasses.fields(solution)]
    return _PublicClass(Solution), tuple(values)


def _reduce_error(error: MazeError) -> tuple[Any, ...]:
    return _PublicClass(MazeError), error.args, vars(error)


copyreg.pickle(Solution, _reduce_solution)
copyreg.pickle(MazeError, _reduce_error)
