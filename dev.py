#!/usr/bin/env python3
"""Set up and run the project from a clone. It needs only Python 3.11 or later.

    python3 dev.py play [--port N] [--no-browser]   open the game
    python3 dev.py test [PYTEST ARGUMENTS]          ruff, mypy and the tests
    python3 dev.py bench [library|page]             the benchmarks
    python3 dev.py engines                          win a level in Firefox and in WebKit
    python3 dev.py fuzz [link|file|save] [SECONDS]  fuzz the parsers
    python3 dev.py pictures                         redraw the icons and the pictures in docs/
    python3 dev.py puzzles [choose]                 measure the puzzles, or choose them again
    python3 dev.py setup                            only install

Everything is installed into .venv and node_modules, beside this file.
"""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# For each task: the optional dependencies that it needs, and the module that it runs.
TASKS = {
    "setup": ("site", []),
    "play": ("site", ["game", "serve"]),
    "test": ("test", ["pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "worksteal"]),
    "bench": ("bench", ["benchmarks"]),
    "engines": ("engines", ["pytest", "-m", "engines", "tests/engines"]),
    "fuzz": ("fuzz", ["tools.fuzz"]),
    "pictures": ("test", ["tools.pictures"]),
    "puzzles": ("site", ["tools.puzzles"]),
}


def run(*arguments: str) -> None:
    if status := subprocess.call([str(PYTHON), "-m", *arguments], cwd=ROOT):
        raise SystemExit(status)


def install(extra: str) -> None:
    recipe = b"".join(
        (ROOT / name).read_bytes() for name in ("pyproject.toml", "package-lock.json")
    )
    wanted = hashlib.sha256(recipe + bytes(ROOT)).hexdigest()
    stamp = HOME / f"installed-{extra}"
    enough = HOME.glob("installed-*" if extra == "site" else stamp.name)  # every extra has `site`
    if any(done.read_text() == wanted for done in enough) and (ROOT / "node_modules").is_dir():
        return
    print("Installing into .venv. This takes a minute, once.", flush=True)
    if not list(HOME.glob("*/pip*")):
        venv.create(HOME, with_pip=True, symlinks=os.name != "nt")
    run(
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--no-compile",
        "-e",
        f".[{extra}]",
    )
    stamp.write_text(wanted)


def main(task: str = "", *arguments: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what meets an old Python
        raise SystemExit("Shortest Path needs Python 3.11 or later.")
    if task not in TASKS:
        print(__doc__)
        raise SystemExit(0 if task in ("", "-h", "--help") else 2)
    extra, module = TASKS[task]
    install(extra)
    if task == "test" and not arguments:
        run("ruff", "check")
        run("ruff", "format", "--check")
        run("mypy")
    if extra in ("test", "bench"):
        run("tools.chromium")
    if module:
        run(*module, *arguments)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        raise SystemExit(130) from None
