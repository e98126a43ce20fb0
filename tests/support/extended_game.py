"""A copy of the project with toy rules added, in just the way that docs/rules.md describes."""

import contextlib
import importlib
import shutil
import sys
from pathlib import Path

from game.site.assembly import CHECKOUT

TOY_RULES = Path(__file__).with_name("toy_rules")
ENTRIES = """\
    ("door", "Door", 1, 3, "a locked door, and its key"),
    ("oneway", "One-way passages", 9, 3, "passages with one direction"),
    ("guard", "Guard", 1, 3, "a guard who must not meet you"),
    ("skid", "Skid", 1, 3, "steps go on to the next wall"),
"""


def copy_with_toy_rules(root):
    """Copy each rule's file into the package, and add its line to the list. Nothing else."""
    for name in ("game", "static"):
        shutil.copytree(CHECKOUT / name, root / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("index.html", "pyscript.toml", "package-lock.json", "LICENSE"):
        shutil.copy(CHECKOUT / name, root)
    (root / "node_modules").symlink_to(CHECKOUT / "node_modules", target_is_directory=True)
    rules = root / "game/play/rules"
    shutil.copytree(TOY_RULES, rules, dirs_exist_ok=True)
    listing = (rules / "__init__.py").read_text("utf-8")
    (rules / "__init__.py").write_text(listing.replace(")\nRULES", ENTRIES + ")\nRULES"), "utf-8")
    return root


@contextlib.contextmanager
def imported_from(root):
    """Make `game` mean the copy for a while. Gives a function that imports its modules."""

    def take_modules():
        names = [name for name in sys.modules if name.partition(".")[0] == "game"]
        return {name: sys.modules.pop(name) for name in names}

    ours = take_modules()
    sys.path.insert(0, str(root))
    try:
        yield lambda name="": importlib.import_module("game" + (name and "." + name))
    finally:
        sys.path.remove(str(root))
        take_modules()
        sys.modules.update(ours)
