"""Imports our package `game`, even when a module of the user's has that name.

In that case ours is loaded as `habuc._game`. Its modules still say `import game...`, some of them
only when a function is called, so each gets its own `__import__` that redirects the name. What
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
_PRIVATE_NAME = "habuc._game"  # It lies inside `habuc`, so a pickle that names it can import it.


def _redirecting_import(
    name: str,
    globals: Mapping[str, object] | None = None,
    locals: Mapping[str, object] | None = None,
    fromlist: Sequence[str] | None = (),
    level: int = 0,
) -> ModuleType:
    """Act as `__import__`, but import `habuc._game` wherever `game` is asked for."""
    if level or name.partition(".")[0] != "game":
        return builtins.__import__(name, globals, locals, fromlist, level)
    module = builtins.__import__(_PRIVATE_NAME + name.removeprefix("game"), fromlist=fromlist)
    return module if fromlist else sys.modules[_PRIVATE_NAME]


class _PrivateLoader(SourceFileLoader):
    """Finds and loads our modules under the private name."""

    @classmethod
    def find_spec(
        cls, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name == _PRIVATE_NAME:
            spec = importlib.util.spec_from_file_location(name, _SOURCE)
        else:
            spec = (
                PathFinder.find_spec(name, path) if name.startswith(_PRIVATE_NAME + ".") else None
            )
        if spec and spec.origin:
            spec.loader = cls(name, spec.origin)
        return spec

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__builtins__"] = vars(builtins) | {"__import__": _redirecting_import}
        super().exec_module(module)


class _AliasLoader:
    """Makes the private name a second name for `game`, where that is ours.

    Pickles of the first release may name `habuc._game`. Loading the modules again under that name
    would give objects of a second `Maze` class, which `solve` and `==` do not accept.
    """

    @classmethod
    def find_spec(
        cls, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name == _PRIVATE_NAME or name.startswith(_PRIVATE_NAME + "."):
            return ModuleSpec(name, cls())  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        real_name = "game" + module.__name__.removeprefix(_PRIVATE_NAME)
        sys.modules[module.__name__] = importlib.import_module(real_name)


def _is_hidden() -> bool:
    """Return whether `import game` would give another module than ours, without running it."""
    if "game" in sys.modules:
        spec = getattr(sys.modules["game"], "__spec__", None)
    else:
        spec = importlib.util.find_spec("game")
    return not (spec and spec.origin and Path(spec.origin).resolve() == _SOURCE.resolve())


def import_package() -> ModuleType:
    """Import our package, as `game` if that name is free, so both names give the same objects."""
    is_hidden = _is_hidden()
    sys.meta_path.insert(0, _PrivateLoader if is_hidden else _AliasLoader)
    return importlib.import_module(_PRIVATE_NAME if is_hidden else "game")


def claim_name_game() -> None:
    """Make `game` mean our package. Only the command does so, since it runs no user's code."""
    if _is_hidden():
        spec = importlib.util.spec_from_file_location("game", _SOURCE)
        assert spec and spec.loader
        sys.modules["game"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["game"])
