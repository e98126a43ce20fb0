"""The import rules of docs/development.md. Imports in functions and for types count too."""

import ast
import re

import networkx as nx

from game.site.assembly import CHECKOUT

# Each package may import itself and those listed.
BELOW = {
    "maze": [],
    "play": ["maze"],
    "workshop": ["maze", "play"],
    "formats": ["maze", "play"],
    "programs": ["maze", "play", "formats"],
    "web": ["maze", "play", "workshop", "formats", "programs"],
    "library": ["maze", "play", "workshop", "formats"],
    "site": ["maze", "play", "formats", "programs"],
    "cli": ["maze", "play", "workshop", "formats", "programs", "library", "site"],
}
PURE = ("maze", "play", "workshop", "formats")
MODULES = {
    ".".join(path.relative_to(CHECKOUT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (CHECKOUT / "game").glob("*/**/*.py")
}


def imports(module):
    for node in ast.walk(ast.parse(MODULES[module].read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                yield inner if inner in MODULES else node.module


def test_imports_run_one_way():
    for module in MODULES:
        layer = module.split(".")[1]
        for name in imports(module):
            top, *inner = name.split(".")
            assert top != "game" or inner[0] in [layer, *BELOW[layer]], (module, name)
            assert top not in ("js", "_pyscript") or layer == "web", (module, name)
            assert top not in ("time", "os", "random") or layer not in PURE, (module, name)


def test_no_modules_import_each_other_in_a_circle():
    graph = nx.DiGraph((module, name) for module in MODULES for name in imports(module))
    assert [group for group in nx.strongly_connected_components(graph) if len(group) > 1] == []


def test_no_screen_imports_another_and_no_part_imports_a_screen():
    screens = [f"game.web.{name}." for name in ("play", "menu", "lab", "editor", "code")]
    for module in MODULES:
        for name in imports(module):
            for screen in screens:
                assert not f"{name}.".startswith(screen) or f"{module}.".startswith(screen), module


def test_square_arithmetic_stays_with_the_squares():
    """It belongs to the shapes, the generators that need rows, and the formats made of squares."""
    homes = ("game.maze.shapes", "game.maze.generators", "game.formats.files")
    homes += ("game.maze.metrics", "game.play.levels.lazy_course", "game.workshop.resizing")
    homes += ("game.formats.pictures.png",)
    for module, path in MODULES.items():
        if not module.startswith(homes):
            assert "game.maze.shapes.square" not in imports(module), module
            assert not re.search(r"(%|//) (\w+\.)*width\b", path.read_text("utf-8")), module


def test_every_import_inside_a_function_says_why_it_is_deferred():
    unexplained = set()
    for path in (CHECKOUT / "game").rglob("*.py"):
        source = path.read_text("utf-8")
        lines = source.splitlines()
        functions = [node for node in ast.walk(ast.parse(source)) if type(node) is ast.FunctionDef]
        for node in (node for function in functions for node in ast.walk(function)):
            if isinstance(node, ast.Import | ast.ImportFrom):
                statement = "\n".join(lines[node.lineno - 1 : node.end_lineno])
                if not re.search(r"# deferred: \w", statement):
                    unexplained.add(f"{path.relative_to(CHECKOUT)}:{node.lineno}")
    assert sorted(unexplained) == []
