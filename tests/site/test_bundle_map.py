"""What ships to the page can be imported there."""

import ast
import json
import shutil

import pytest

from game.site.assembly import CHECKOUT
from game.site.bundle_map import (
    EARLY_BUNDLES,
    LATER_BUNDLES,
    NOT_SHIPPED,
    bundle_map,
    imported_files,
    link_needs,
    module_file,
)
from game.site.bytecode import compile_module, text_length
from game.site.type_stripping import strip_types

BUNDLE_OF = bundle_map(CHECKOUT)
SHIPPED = [file for file in BUNDLE_OF if file.endswith(".py")]
# The modules that the page has besides ours, and that our code may use. `unicodedata` is our own.
IN_THE_PAGE = {
    *("array", "binascii", "collections", "gc", "hashlib", "heapq", "io", "json", "math", "os"),
    *("re", "struct", "sys", "time", "ulab", "unicodedata", "js", "_pyscript"),
}
# These fast paths are imported inside a function, in a branch that only CPython takes.
CPYTHON_BRANCHES = {
    ("game/maze/generators/habuc/__init__.py", "game.maze.generators.habuc.bulk"),
    ("game/maze/generators/kruskal.py", "game.maze.generators.kruskal_bulk"),
}
SHARED = {"play", "puzzles", "levels", "more"}
LOADED_WITH = {
    "play": {"play"},
    "puzzles": {"play", "puzzles"},
    "levels": {"play", "puzzles", "levels"},
    "more": SHARED,
    "lab": SHARED | {"lab"},
    "menu": SHARED | {"menu"},
    "code": SHARED | {"code"},
    "files": SHARED | {"files"},
    "editor": SHARED | {"editor", "files"},
}


def modules_imported(file):
    """Every module that the page's copy of a file imports, at its top or inside a function."""
    for node in ast.walk(ast.parse(strip_types((CHECKOUT / file).read_bytes()))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                yield inner if module_file(CHECKOUT, inner) else node.module


def test_a_shipped_module_imports_only_what_the_page_has():
    missing = set()
    for file in SHIPPED:
        modules = set(modules_imported(file))
        if "ulab" in modules:
            modules.discard("numpy")  # it takes whichever of the two is there
        for module in modules - IN_THE_PAGE:
            if module_file(CHECKOUT, module) not in BUNDLE_OF:
                missing.add((file, module))
    assert missing - CPYTHON_BRANCHES == set()


def test_top_imports_stay_within_the_bundles_that_are_loaded_by_then():
    for file in SHIPPED:
        for imported in imported_files(CHECKOUT, file):
            if imported != "game/__init__.py":
                assert BUNDLE_OF.get(imported) in LOADED_WITH[BUNDLE_OF[file]], (file, imported)


def test_every_pattern_names_a_file():
    patterns = [*NOT_SHIPPED]
    for some in [*EARLY_BUNDLES.values(), *LATER_BUNDLES.values()]:
        patterns += some
    assert [pattern for pattern in patterns if not any(CHECKOUT.glob(pattern))] == []


def test_a_new_rule_goes_with_the_levels_and_its_link_asks_for_them(tmp_path, monkeypatch):
    shutil.copytree(CHECKOUT / "game", tmp_path / "game", ignore=shutil.ignore_patterns("*.pyc"))
    (tmp_path / "game/play/rules/toy.py").write_text("from game.maze.metrics import a\n\na()\n")
    monkeypatch.setattr("game.play.rules.RULES.names", ["rivals", "toy"])
    bundle_of = bundle_map(tmp_path)
    assert bundle_of["game/play/rules/toy.py"] == bundle_of["game/maze/metrics.py"] == "levels"
    needs = link_needs(tmp_path, bundle_of)
    assert needs["toy"] == ["puzzles levels"] and "rivals" not in needs


def test_a_bundle_is_as_long_as_its_index_says(site):
    for name, data in site.items():
        if name.endswith(".bundle"):
            index, _, files = data.partition(b"\n")
            assert sum(text + code for _, text, code in json.loads(index)) == len(files)


def test_the_text_of_a_compiled_module_ends_with_its_last_constant():
    pytest.importorskip("mpy_cross")
    last = "a text that is too long to be stored as a name, " * 4
    mpy = compile_module("example", f"a = (1.5, (None, b'xy'), 1 << 70)\nb = {last!r}".encode())
    assert mpy[: text_length(mpy)].endswith(last.encode() + b"\0")
