"""PyInstaller runs this for a program that imports any module named `game`, which may be ours."""

from pathlib import Path
from typing import Any

from habuc._pyinstaller import PACKAGE


def hook(module: Any) -> None:
    if module.__file__ and Path(module.__file__).resolve().parent == PACKAGE.resolve():
        module.add_imports("habuc")
