"""What the page downloads: which files go into each bundle, and which bundles a link needs.

The page starts with the bundle `play`. It waits for another only if the link needs it, and fetches
the shared ones in the background after the first frame. In a pattern, `*` matches within folders
too. A file goes into the first bundle that names it.
"""

import ast
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from game.formats.links.address import KNOWN_KEYS
from game.play.levels.options import OPTIONS
from game.play.rules import RULES
from game.site.type_stripping import strip_types

# These run on CPython only, beside a learner's program. code_files.py packs them for its sandbox.
IN_THE_SANDBOX = (
    "game/programs/interface.py",
    "game/programs/reporter.py",
    "game/programs/runner.py",
    "game/programs/tracebacks.py",
    "game/programs/way_names.py",
)

# The page never loads these.
NOT_SHIPPED = (
    "game/__init__.py",  # it only names the library, and a package needs no such file
    "game/__main__.py",
    "game/cli/*",
    "game/library/*",
    "game/site/*",
    *IN_THE_SANDBOX,
    "game/maze/generators/habuc/bulk.py",
    "game/maze/generators/kruskal_bulk.py",
    "game/play/text/option_help.py",
    "game/formats/files/arrays.py",
    "game/formats/pictures/path_parser.py",
    "game/formats/pictures/pdf.py",
    "game/formats/pictures/png.py",
    "game/formats/pictures/rasterize.py",
    "game/web/main.py",  # it is written into index.html instead
)

# A first frame waits for these bundles. Each also takes all that its files import at their top.
EARLY_BUNDLES = {
    # A plain link or a first visit, and all that saves a run.
    "play": (
        "game/web/app.py",
        "game/web/play/screen.py",
        "game/web/play/sound.py",
        "game/web/browser/unicode.py",
        "game/maze/shapes/square.py",
        "game/play/levels/stored_course.py",
        "game/play/rules/rivals.py",
        "game/formats/prebuilt.py",
        "game/formats/save.py",
        "game/formats/saved_undo.py",
        "game/formats/links/run_code.py",
    ),
    # What a prebuilt daily puzzle needs: its table, its shapes and its rules.
    "puzzles": (
        "game/play/modes/series.py",
        "game/play/modes/daily_maze.py",
        "game/play/modes/daily_puzzle.py",
        "game/play/rules/gems.py",
        "game/play/rules/hammer.py",
        "game/maze/shapes/*",
    ),
    # What builds and searches those shapes and rules. Also the other rules and modes, and braiding.
    "levels": (
        "game/play/modes/*",
        "game/play/rules/*",
        "game/web/play/setback.py",
        "game/web/board/turn_painter.py",
        "game/maze/braid.py",
        "game/maze/generators/woven.py",
        "game/maze/generators/habuc/rooms.py",
    ),
}

# These bundles take only the files named. Those named for `more` go there even if a pattern above
# fits them, and so does whatever is left.
LATER_BUNDLES = {
    "more": (
        "game/formats/files/__init__.py",
        "game/formats/files/encoding.py",
        "game/play/rules/pieces.py",
        "game/play/rules/tour_mistakes.py",
    ),
    "lab": ("game/web/lab/*", "static/screens/lab.html"),
    "editor": ("game/web/editor/*", "static/screens/editor.html"),
    "menu": ("game/web/menu/*", "static/screens/menu.html"),
    "code": ("game/web/code/*", "game/programs/*", "static/screens/code.html"),
    "files": ("game/formats/files/*", "game/web/dialogs/export.py", "static/screens/export.html"),
}

# These bundles repeat files of the others, so that one kind of link can open with a single small
# download. Each also takes all that its files import at their top, unless `play` has it.
EXTRACTS = {
    "chase": (
        "game/play/modes/series.py",
        "game/play/modes/daily_chase.py",
        "game/play/rules/gems.py",
        "game/play/rules/minotaur.py",
        "game/web/play/setback.py",
        "game/web/board/turn_painter.py",
    ),
}

# Every screen and dialog but the board needs these. `style` is their style sheet.
SHARED = "puzzles levels more style"

# The bundles that a link needs, besides `play`, for each key that it has. A rule's key needs
# `puzzles` and `levels`, unless its module is in `play`. Any other key needs all the shared code.
BUNDLES_FOR_KEYS = {
    "v par run seed size route cuts start exit": "",
    "solver from to count lesson task starter": "",  # only the lab or the code screen reads these
    "daily puzzle": "puzzles",
    "chase": "chase",
    "campaign pack braid grid weave ends": "puzzles levels",
    "replay": SHARED,
    "lab": SHARED + " lab",
    "menu": SHARED + " menu",
    "editor": SHARED + " editor files",
    "code": SHARED + " code tools",  # `tools` is that screen's JavaScript
}


def bundle_map(root: Path) -> dict[str, str]:
    """The bundle of each file that the page may load, by the file's path from `root`."""
    paths = [*root.glob("game/**/*.py"), *root.glob("static/screens/*.html")]
    every_file = sorted(path.relative_to(root).as_posix() for path in paths)
    shipped = sorted(set(every_file) - set(_matching(every_file, NOT_SHIPPED)))
    not_later = [file for file in shipped if file not in LATER_BUNDLES["more"]]
    bundle_of: dict[str, str] = {}
    for bundle, patterns in EARLY_BUNDLES.items():
        for file in _with_imports(root, _matching(not_later, patterns)):
            bundle_of.setdefault(file, bundle)
    for bundle, patterns in LATER_BUNDLES.items():
        for file in _matching(shipped, patterns):
            bundle_of.setdefault(file, bundle)
    # Each file of prebuilt levels is a bundle of its own, which boot.js asks for by its name.
    prebuilt = {f"static/prebuilt/{p.name}": p.stem for p in root.glob("static/prebuilt/*.txt")}
    return {file: bundle_of.get(file, "more") for file in shipped} | prebuilt


def bundle_files(root: Path, bundle_of: dict[str, str]) -> dict[str, list[str]]:
    """The files of each bundle, the extracts included."""
    files: dict[str, list[str]] = {}
    for file, bundle in bundle_of.items():
        files.setdefault(bundle, []).append(file)
    for bundle, named in EXTRACTS.items():
        needed = _with_imports(root, list(named))
        files[bundle] = sorted(file for file in needed if bundle_of.get(file, "play") != "play")
    return files


def link_needs(root: Path, bundle_of: dict[str, str]) -> dict[str, list[str]]:
    """The table by which boot.js and the page's Python both choose the bundles for a link.

    For each key that needs any, it has the names of the bundles, joined by spaces. An option's
    default value follows, since a link that only spells out the default needs nothing for it.
    """
    needs = dict.fromkeys(KNOWN_KEYS, "puzzles levels more")
    for keys, bundles in BUNDLES_FOR_KEYS.items():
        needs.update(dict.fromkeys(keys.split(), bundles))
    for rule in RULES.names:
        bundle = bundle_of[module_file(root, "game.play.rules." + rule.replace("-", "_"))]
        needs[rule] = "" if bundle == "play" else "puzzles levels"
    defaults = {option.key: [option.write(option.default)] for option in OPTIONS}
    return {key: [bundles, *defaults.get(key, [])] for key, bundles in needs.items() if bundles}


def module_file(root: Path, module: str) -> str:
    """The path of one of our modules or packages, or "" for any other name."""
    stem = module.replace(".", "/")
    for file in (f"{stem}.py", f"{stem}/__init__.py"):
        # Listing the folder tells `Grid` from grid.py, even where the file system ignores case.
        path = root / file
        if file.startswith("game/") and path.is_file() and path in path.parent.iterdir():
            return file
    return ""


def imported_files(root: Path, file: str) -> Iterator[str]:
    """Our files that the page loads together with this one: its package, and its top imports."""
    modules = [file.removesuffix("/__init__.py").rpartition("/")[0].replace("/", ".")]
    for node in ast.parse(strip_types((root / file).read_bytes())).body:
        if isinstance(node, ast.ImportFrom):
            modules += [str(node.module), *(f"{node.module}.{name.name}" for name in node.names)]
        elif isinstance(node, ast.Import):
            modules += [name.name for name in node.names]
    return filter(None, (module_file(root, module) for module in modules))


def _with_imports(root: Path, files: list[str]) -> set[str]:
    found, waiting = set(), list(files)
    while waiting:
        file = waiting.pop()
        if file not in found:
            found.add(file)
            waiting += imported_files(root, file)
    return found


def _matching(files: Iterable[str], patterns: tuple[str, ...]) -> list[str]:
    return [file for file in files if any(fnmatchcase(file, pattern) for pattern in patterns)]
