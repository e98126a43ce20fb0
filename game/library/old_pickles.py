"""Reads the pickles of the first release, which name the inner classes of that time.

An inner class that is gone loads as an empty class. The functions here read only the attributes
that the pickle stored, so they do not depend on how a class that is still there works today. They
return the same plain data as the functions in pickling.py.
"""

from __future__ import annotations

import sys
from collections.abc import Mapping
from importlib.machinery import ModuleSpec
from importlib.util import find_spec, module_from_spec
from types import ModuleType
from typing import Any

# The names that an old pickle may hold and that have since been moved, renamed or deleted.
# When tests/library/test_pickles.py reports another, add it here. It needs no new location.
OLD_NAMES = [
    "library.functions.compare",
    "library.functions.generate",
    "library.functions.load",
    "library.functions.loads",
    "library.solution.Unlisted",
    "maze.shapes.shape._Kind",
    "play.divided.DividedCourse",
    "play.level.Level",
    "play.stored.StoredCourse",
]
_PACKAGE = __name__.removesuffix(".library.old_pickles")  # "game" or "habuc._game"
_SHAPE_NAMES = {"Hexagons": "hex", "Triangles": "triangle", "Circle": "circle"}


def install_old_names(public: Mapping[str, object]) -> None:
    """Make each old name importable, as the public object of that name or as an empty class."""
    for path in OLD_NAMES:
        module, _, name = f"{_PACKAGE}.{path}".rpartition(".")
        vars(_import_or_create(module)).setdefault(name, public.get(name) or type(name, (), {}))


def _import_or_create(name: str) -> ModuleType:
    """Return the module of this name, or register an empty one if it no longer exists."""
    if name not in sys.modules:
        parent = _import_or_create(name.rpartition(".")[0])
        if hasattr(parent, "__path__") and find_spec(name):
            __import__(name)
        else:
            sys.modules[name] = module_from_spec(ModuleSpec(name, None, is_package=True))
    return sys.modules[name]


def old_shape_data(shape: object) -> dict[str, Any]:
    return {
        "name": _SHAPE_NAMES.get(type(shape).__name__, "square"),
        "size": vars(shape)["dimensions"],
        "crossings": vars(shape).get("crossings", ()),
    }


def old_grid_data(grid: object) -> dict[str, Any]:
    stored = vars(grid)
    rules = {"gems": [(cell,) for cell in stored["gems"]], "hammer": [()] * stored["hammer"]}
    return stored | {"shape": old_shape_data(stored["shape"]), "rules": rules}


def old_level_data(level: object) -> dict[str, Any]:
    data = {key: value for key, value in vars(level).items() if key not in ("code", "shape")}
    if drawn := data.pop("drawn"):
        data["drawn"] = old_grid_data(drawn)
    return data


def old_course_data(course: object) -> dict[str, Any]:
    stored = vars(course)
    data = {"level": old_level_data(stored["level"])}
    if "_route" in stored:  # a course that makes its walls on demand has none
        data |= {"grid": old_grid_data(stored["_grid"]), "route": stored["_route"]}
    return data


def old_editor_data(editor: object) -> dict[str, Any]:
    stored = vars(editor)
    return {
        "grid": old_grid_data(stored["grid"]),
        "past": [old_grid_data(grid) for grid in stored["past"]],
        "future": [old_grid_data(grid) for grid in stored["future"]],
    }
