"""The tests mirror the source's folders, and share code only through tests/support."""

import ast

from game.site.assembly import CHECKOUT

TESTS = CHECKOUT / "tests"
FOLDERS_WITHOUT_SOURCE = {"project", "web/engines"}


def imported_names(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_every_test_is_in_a_folder_that_the_source_has():
    for path in TESTS.rglob("test_*.py"):
        folder = path.parent.relative_to(TESTS).as_posix()
        in_source = folder != "." and (CHECKOUT / "game" / folder).is_dir()
        assert in_source or folder in FOLDERS_WITHOUT_SOURCE, path


def test_helpers_live_apart_from_tests():
    for path in TESTS.rglob("*.py"):
        if path.name not in ("__init__.py", "conftest.py"):
            assert path.name.startswith("test_") != path.is_relative_to(TESTS / "support"), path


def test_no_test_imports_another():
    for path in TESTS.rglob("*.py"):
        for name in imported_names(path):
            assert not name.startswith("tests.") or name.startswith("tests.support."), (path, name)
