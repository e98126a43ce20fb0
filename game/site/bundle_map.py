"""Which bundle each of the page's files goes into.

`play` has what the first frame of a plain link or a first visit needs, and all that saves a run.
`puzzles` adds the other shapes and rules, and `more` whatever else the screens share. Both follow
the first frame, unless a link needs them sooner. The others are fetched by the screens using them.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from game.site.type_stripping import strip_types

# The page never loads these.
NOT_SHIPPED = (
    "game/__main__.py",
    "game/cli/*",
    "game/library/*",
    "game/site/*",
    "game/maze/generators/habuc/bulk.py",
    "game/maze/generators/kruskal_bulk.py",
    "game/play/text/option_help.py",
    "game/formats/files/arrays.py",
    "game/formats/pictures/path_parser.py",
    "game/formats/pictures/pdf.py",
    "game/formats/pictures/png.py",
    "game/formats/pictures/rasterize.py",
    "game/web/main.py",
)
# These modules, and whatever they import at their top.
_ROOTS = {
    "play": (
        "web.play.screen web.app web.play.sound web.browser.unicode "
        "play.levels.lazy_course play.levels.stored_course "
        "play.modes.first_visit play.rules.rivals "
        "play.runs.results maze.shapes.square formats.save formats.links.run_code"
    ),
    "puzzles": (
        "play.modes.daily_puzzle play.par play.rules.gems play.rules.hammer maze.shapes.hex "
        "maze.shapes.triangle maze.shapes.circle maze.shapes.weave maze.generators.woven "
        "maze.generators.habuc.rooms play.modes.packs "
        "play.modes.daily_maze play.modes.campaign maze.braid"
    ),
}
# For the rest, the first pattern that fits decides.
_PATTERNS = {
    "": NOT_SHIPPED,
    "more": ("game/formats/files/__init__.py", "game/formats/files/encoding.py"),
    "lab": ("game/web/lab/*", "static/screens/lab.html"),
    "editor": ("game/web/editor/*", "static/screens/editor.html"),
    "menu": ("game/web/menu/*", "static/screens/menu.html"),
    "files": (
        "game/web/dialogs/export.py",
        "static/screens/export.html",
        "game/formats/files/*",
        "game/formats/files/*/*",
    ),
}


def _needs(root: Path, module: str) -> Iterator[str]:
    """The files of a module, of its packages, and of all that importing it imports."""
    waiting, seen = [module], set()
    while waiting:
        name = waiting.pop()
        stem = name.replace(".", "/")
        files = [file for file in (f"{stem}.py", f"{stem}/__init__.py") if (root / file).is_file()]
        if name in seen or not files or not name.startswith("game"):
            continue
        seen.add(name)
        yield files[0]
        waiting.append(name.rpartition(".")[0])
        for node in ast.parse(strip_types((root / files[0]).read_bytes())).body:
            if isinstance(node, ast.ImportFrom):
                waiting += [str(node.module), *(f"{node.module}.{n.name}" for n in node.names)]


def bundle_map(root: Path) -> dict[str, str]:
    """For each file that the page may load, by its path from the root: its bundle."""
    found: dict[str, str] = {}
    for home, modules in _ROOTS.items():
        for module in modules.split():
            for name in _needs(root, "game." + module):
                found.setdefault(name, home)
    for path in [*root.glob("game/**/*.py"), *root.glob("static/screens/*.html")]:
        name = path.relative_to(root).as_posix()
        fitting = (
            h for h, these in _PATTERNS.items() if any(map(PurePosixPath(name).match, these))
        )
        if name not in found and (home := next(fitting, "more")):
            found[name] = home
    return dict(sorted(found.items()))
