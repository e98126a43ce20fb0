"""Reads the pickles of the first release, which name the inner classes of that time.

A class that is gone loads as an empty record. The functions here read only the attributes that the
pickle stored, so they do not depend on how a class that is still there works today.
"""

from __future__ import annotations

import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Each old module, with the classes of it that a pickle may name but that are no longer there.
_OLD_NAMES = {
    "maze.shapes.shape": ["_Kind"],
    "play.divided": ["DividedCourse"],
    "play.level": ["Level"],
    "play.stored": ["StoredCourse"],
}
_PACKAGE = __name__.removesuffix("library.old_pickles")  # "game." or "habuc._game."
_SHAPE_NAMES = {"Hexagons": "hex", "Triangles": "triangle", "Circle": "circle"}


class _OldModules:
    """An import hook that supplies the modules of `_OLD_NAMES` that no longer exist."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name.startswith(_PACKAGE) and name.removeprefix(_PACKAGE) in _OLD_NAMES:
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for name in _OLD_NAMES[module.__name__.removeprefix(_PACKAGE)]:
            vars(module).setdefault(name, type(name, (), {}))


def install_old_names() -> None:
    hook = _OldModules()
    sys.meta_path.append(hook)
    for name in _OLD_NAMES:
        if module := sys.modules.get(_PACKAGE + name):
            hook.exec_module(module)


def old_grid_data(grid: object) -> dict[str, Any]:
    """Return what `encode_grid` would for a grid from an old pickle."""
    shape = vars(grid)["shape"]
    gems, hammer = vars(grid)["gems"], vars(grid)["hammer"]
    return vars(grid) | {
        "rules": {"gems": [(cell,) for cell in gems], "hammer": [()] * hammer},
        "grid": _SHAPE_NAMES.get(type(shape).__name__, "square"),
        "size": vars(shape)["dimensions"],
        "crossings": vars(shape).get("crossings", ()),
    }


def old_recipe_data(level: object) -> dict[str, Any]:
    """Return what `encode_recipe` would for a level from an old pickle."""
    data = {key: value for key, value in vars(level).items() if key not in ("code", "shape")}
    if drawn := data.pop("drawn"):
        data["drawn"] = old_grid_data(drawn)
    return data
