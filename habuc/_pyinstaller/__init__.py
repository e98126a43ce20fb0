"""Tells PyInstaller what a program that uses the library needs. pyproject.toml names this module.

PyInstaller follows `import` statements, so it misses the modules that our registries import by
name. Beside a `game.py` of the user's, it misses our whole package. So the hooks copy the package
as source files, which `habuc` can load under either name, and list what those files import.
"""

import ast
import importlib.util
from collections.abc import Iterator
from pathlib import Path

PACKAGE = Path(__file__).parents[2] / "game"


def hook_dirs() -> list[str]:
    return [str(Path(__file__).parent)]


def _source_files() -> list[Path]:
    """Return our modules, except those of the page, which only a browser can run."""
    return [path for path in PACKAGE.rglob("*.py") if not path.is_relative_to(PACKAGE / "web")]


def files_to_copy() -> list[tuple[str, str]]:
    """Return each file of the package, with the folder of the program that it belongs in."""
    files = [*_source_files(), *PACKAGE.glob("site/site.zip")]
    return [(str(path), str(path.parent.relative_to(PACKAGE.parent))) for path in sorted(files)]


def _imported_names(path: Path) -> Iterator[str]:
    """Yield each name that a file imports. `from a import b` gives `a` and `a.b`."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield node.module
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def _is_module(name: str) -> bool:
    try:
        return importlib.util.find_spec(name) is not None
    except ImportError:
        return False


def outside_imports() -> list[str]:
    """Return the installed modules, other than our own, that the package imports."""
    names = {name for path in _source_files() for name in _imported_names(path)}
    return sorted(name for name in names if name.partition(".")[0] != "game" and _is_module(name))
