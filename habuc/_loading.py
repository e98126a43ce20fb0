"""Reaching our package `game` when that name means someone else's module.

It is then loaded as `habuc._game`. Its modules go on saying `import game...`, many of them only
when a function is called, so each gets an `__import__` of its own that redirects the name. What
`game` means to the rest of the program never changes, not even for a moment.
"""

from __future__ import annotations

import builtins
import importlib
import importlib.util
import sys
from collections.abc import Mapping, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType

_SOURCE = Path(__file__).parents[1] / "game" / "__init__.py"
_PRIVATE = "habuc._game"  # inside this package, so that a pickle can find its way back


def _import(
    name: str,
    globals: Mapping[str, object] | None = None,
    locals: Mapping[str, object] | None = None,
    fromlist: Sequence[str] | None = (),
    level: int = 0,
) -> ModuleType:
    if level or name.partition(".")[0] != "game":
        return builtins.__import__(name, globals, locals, fromlist, level)
    module = builtins.__import__(_PRIVATE + name.removeprefix("game"), fromlist=fromlist)
    return module if fromlist else sys.modules[_PRIVATE]


class _Private(SourceFileLoader):
    """Finds and loads the modules under the private name."""

    @classmethod
    def find_spec(
        cls, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name == _PRIVATE:
            spec = importlib.util.spec_from_file_location(name, _SOURCE)
        else:
            spec = PathFinder.find_spec(name, path) if name.startswith(_PRIVATE + ".") else None
        if spec and spec.origin:
            spec.loader = cls(name, spec.origin)
        return spec

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__builtins__"] = vars(builtins) | {"__import__": _import}
        super().exec_module(module)


class _Alias:
    """Makes the private name a second name for `game`, where that is ours.

    Pickles of the first release may name `habuc._game`. Loading the modules again under that name
    would give objects of a second `Maze` class, which `solve` and `==` do not accept.
    """

    @classmethod
    def find_spec(
        cls, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name == _PRIVATE or name.startswith(_PRIVATE + "."):
            return ModuleSpec(name, cls())  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        real_name = "game" + module.__name__.removeprefix(_PRIVATE)
        sys.modules[module.__name__] = importlib.import_module(real_name)


def _is_hidden() -> bool:
    """Whether `import game` would give anything but ours. Nobody's code is run to find out."""
    if "game" in sys.modules:
        spec = getattr(sys.modules["game"], "__spec__", None)
    else:
        spec = importlib.util.find_spec("game")
    return not (spec and spec.origin and Path(spec.origin).resolve() == _SOURCE.resolve())


def package() -> ModuleType:
    """Our package: under its own name if that is free, so that both give the same objects."""
    is_hidden = _is_hidden()
    sys.meta_path.insert(0, _Private if is_hidden else _Alias)
    return importlib.import_module(_PRIVATE if is_hidden else "game")


def claim_name() -> None:
    """Make `game` mean ours. Only for the command, in whose process nobody else's code runs."""
    if _is_hidden():
        spec = importlib.util.spec_from_file_location("game", _SOURCE)
        assert spec and spec.loader
        sys.modules["game"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["game"])
