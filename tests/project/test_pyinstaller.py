"""What the PyInstaller hooks put into a program. A real build is too slow for a test."""

import pkgutil
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

from game.site.assembly import CHECKOUT
from habuc._pyinstaller import files_to_copy, outside_imports

PROGRAM = """
import sys, habuc
for algo in habuc.GENERATORS:
    habuc.generate("a", 4, algo)
for solver in habuc.SOLVERS:
    habuc.solve(habuc.generate("a", 4), solver)
for grid in ("hex", "triangle", "circle"):
    habuc.generate("a", 8, grid=grid, gems=1)
print(sys.modules[habuc.Maze.__module__].__file__)
"""


def test_the_entry_point_leads_to_a_hook_for_both_names():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]
    [folder] = pkgutil.resolve_name(project["entry-points"]["pyinstaller40"]["hook-dirs"])()
    assert {path.name for path in Path(folder).glob("hook-*")} == {"hook-game.py", "hook-habuc.py"}


def test_the_copied_files_hold_the_modules_that_are_imported_by_name(tmp_path):
    for source, folder in files_to_copy():
        (tmp_path / folder).mkdir(parents=True, exist_ok=True)
        shutil.copy(source, tmp_path / folder)
    shutil.copytree(CHECKOUT / "habuc", tmp_path / "habuc")
    output = subprocess.check_output([sys.executable, "-c", PROGRAM], cwd=tmp_path, text=True)
    assert Path(output.strip()).is_relative_to(tmp_path.resolve())


def test_the_hidden_imports_are_the_modules_that_the_copied_files_need():
    names = set(outside_imports())
    assert {"numpy", "PIL.Image", "reportlab.pdfgen.canvas", "tqdm", "unicodedata"} <= names
    assert not names & {"game", "pathlib.Path", "pyscript"}
