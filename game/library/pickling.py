"""Makes pickles hold only public names and plain data, so that no move of a file breaks them."""

from __future__ import annotations

import copyreg
import pkgutil
from typing import Any, Self

from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.shapes import make_shape
from game.maze.shapes.shape import Shape
from game.maze.shapes.weave import Weave
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.levels.stored_course import StoredCourse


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
        duplicate = object.__new__(type(self))
        vars(duplicate).update(vars(self))
        return duplicate


def _reduce_error(error: MazeError) -> tuple[Any, ...]:
    return _PublicClass(MazeError), error.args, vars(error)


copyreg.pickle(MazeError, _reduce_error)  # The page uses this class too, so it has no such base.


def shape_to_data(shape: Shape) -> dict[str, Any]:
    return {"name": shape.name, "size": shape.dimensions, "crossings": shape.crossings}


def shape_from_data(data: dict[str, Any]) -> Shape:
    width, height = data["size"]
    if data["crossings"]:
        return Weave(width, height, data["crossings"])
    return make_shape(data["name"], (width, height))


def grid_to_data(grid: Grid) -> dict[str, Any]:
    return {
        "shape": shape_to_data(grid.shape),
        "cells": bytes(grid.cells),
        "holes": sorted(grid.holes),
        "start": grid.start,
        "exits": list(grid.exits),
        "rules": dict(grid.rules),
        "unit": grid.unit,
    }


def grid_from_data(data: dict[str, Any]) -> Grid:
    grid = Grid(shape_from_data(data["shape"]), bytearray(data["cells"]))
    grid.holes, grid.unit = set(data["holes"]), data["unit"]
    grid.start, grid.exits = data["start"], list(data["exits"])
    for rule, pieces in data["rules"].items():
        grid.set_pieces(rule, pieces)
    return grid


def level_to_data(level: Level) -> dict[str, Any]:
    data = level.options() | {"seed": level.seed, "size": level.size, "series": level.series}
    if level.drawn:
        data["drawn"] = grid_to_data(level.drawn)
    return data


def level_from_data(data: dict[str, Any]) -> Level:
    fields = dict(data)
    if "drawn" in fields:
        fields["drawn"] = grid_from_data(fields["drawn"])
    return Level(**fields)


def course_to_data(course: Course) -> dict[str, Any]:
    """Return a course's level, with its walls and route unless they are made on demand."""
    data: dict[str, Any] = {"level": level_to_data(course.level)}
    if isinstance(course, StoredCourse):
        data["route"] = list(course.route())
        if not course.level.drawn:  # the level of a drawn maze already holds the walls
            data["grid"] = grid_to_data(run_to_end(course.grid()))
    return data


def course_from_data(data: dict[str, Any]) -> Course:
    level = level_from_data(data["level"])
    if "route" not in data:
        return run_to_end(build(level))
    return StoredCourse(level, level.drawn or grid_from_data(data["grid"]), data["route"])
