#!/usr/bin/env python3
"""Set up and run the project from a clone. It needs only Python 3.11 or later.

    python3 dev.py play [--port N] [--no-browser]   open the game
    python3 dev.py test [PYTEST ARGUMENTS]          ruff, mypy and all the tests
    python3 dev.py test --quick [PYTEST ARGUMENTS]  the same, without the tests that need a browser
                                                    and the slow one that installs from a git URL
    python3 dev.py lowest [PYTEST ARGUMENTS]        the quick tests, on the lowest versions that
                                                    pyproject.toml allows, in a temporary folder
    python3 dev.py bench [library|page]             the benchmarks
    python3 dev.py engines                          play in Firefox and in WebKit
    python3 dev.py fuzz [PARSER] [SECONDS]          fuzz link, file, picture or save
    python3 dev.py pictures                         redraw the icons and the pictures in docs/
    python3 dev.py puzzles [choose]                 measure the puzzles, or choose them again
    python3 dev.py steering                         compare ways of steering by arrow keys
    python3 dev.py setup                            only install

Given pytest arguments, `test` runs only pytest.
Everything else is installed into .venv and node_modules, beside this file.
"""

from __future__ import annotations

import hashlib
import importlib.util
import os
import platform
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# For each task: the optional dependencies that it needs, and the module that it runs.
TASKS = {
    "setup": ("site", []),
    "play": ("site", ["habuc", "serve"]),
    "test": ("test", ["pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "worksteal"]),
    "bench": ("bench", ["benchmarks"]),
    "engines": ("engines", ["pytest", "-m", "engines", "tests/web/engines"]),
    "fuzz": ("fuzz", ["tools.fuzz"]),
    "pictures": ("test", ["tools.pictures"]),
    "puzzles": ("site", ["tools.puzzles"]),
    "steering": ("site", ["tools.steering"]),
}
LINTERS = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"])
QUICK_TESTS = "not (browser or engines or slow)"  # markers, which pyproject.toml describes


def run(*arguments: str, python: Path | None = None) -> None:
    if status := subprocess.call([str(python or PYTHON), "-m", *arguments], cwd=ROOT):
        raise SystemExit(status)


def venv_works() -> bool:
    """Return whether .venv can import pip. It cannot once its Python is removed or upgraded."""
    try:
        done = subprocess.run([str(PYTHON), "-c", "import pip"], capture_output=True, check=False)
    except OSError:
        return False
    return done.returncode == 0


def create_venv() -> None:
    if not importlib.util.find_spec("ensurepip"):
        package = "python%d.%d-venv" % sys.version_info[:2]
        raise SystemExit(
            "This Python cannot make a virtual environment, because it lacks ensurepip. "
            f"On Debian or Ubuntu, run: sudo apt install {package}"
        )
    if stale := (VENV / "pyvenv.cfg").exists():  # any other folder is not ours to empty
        print("The Python in .venv no longer works, so .venv is made again.", flush=True)
    try:
        # Resolved, so that a .venv that is a link to another disk is repaired there.
        venv.create(VENV.resolve(), clear=stale, with_pip=True, symlinks=os.name != "nt")
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        raise SystemExit(f"{VENV} could not be made: {error}") from None


def install(extra: str) -> None:
    """Install the project with these optional dependencies, unless that is already done."""
    if not venv_works():
        create_venv()
    requirements = b"".join(
        (ROOT / name).read_bytes() for name in ("pyproject.toml", "package-lock.json")
    )
    wanted = hashlib.sha256(requirements + bytes(ROOT)).hexdigest()
    stamp = VENV / f"installed-{extra}"
    stamps = VENV.glob("installed-*" if extra == "site" else stamp.name)  # every extra has `site`
    if any(path.read_text() == wanted for path in stamps) and (ROOT / "node_modules").is_dir():
        return
    print("Installing into .venv. This takes a minute, once.", flush=True)
    # mpy-cross has no wheel for musl, and no marker in pyproject.toml can say so.
    musl = sys.platform == "linux" and platform.libc_ver()[0] != "glibc"
    project = "." if musl and extra == "site" else f".[{extra}]"
    run("pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile", "-e", project)
    stamp.write_text(wanted)


def cache_bytecode_in_venv() -> None:
    """Where PYTHONDONTWRITEBYTECODE keeps bytecode out of source folders, cache it in .venv.

    The tests start Python many times, and each start would otherwise compile every import again.
    """
    if os.environ.pop("PYTHONDONTWRITEBYTECODE", None):
        os.environ.setdefault("PYTHONPYCACHEPREFIX", str(VENV / "bytecode"))


def lowest_requirements() -> list[str]:
    """Return what the build, the library and the tests need, each at its lowest allowed version."""
    import tomllib  # deferred: an old Python must still reach the message in `main`

    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    project = settings["project"]
    extras = project["optional-dependencies"]
    needs = settings["build-system"]["requires"] + project["dependencies"]
    needs += extras["site"] + extras["test"]
    return [need.replace(">=", "==", 1) for need in needs if not need.startswith(project["name"])]


def test_lowest_versions(*arguments: str) -> None:
    """Build and install the project in a temporary environment, and run the quick tests there."""
    if sys.version_info[:2] != (3, 11):
        raise SystemExit("The lowest versions include Python's. Run: python3.11 dev.py lowest")
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True, symlinks=os.name != "nt")
        python = Path(folder) / PYTHON.relative_to(VENV)
        pip = ["pip", "install", "--quiet", "--disable-pip-version-check"]
        run(*pip, *lowest_requirements(), python=python)
        run(*pip, "--no-build-isolation", "--no-deps", ".", python=python)
        run(*TASKS["test"][1], "-m", QUICK_TESTS, *arguments, python=python)


def main(task: str = "", *arguments: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - an old Python can still start this script
        raise SystemExit("Shortest Path needs Python 3.11 or later.")
    if task == "lowest":
        test_lowest_versions(*arguments)
        return
    if task not in TASKS:
        print(__doc__)
        raise SystemExit(0 if task in ("", "-h", "--help") else 2)
    extra, module = TASKS[task]
    install(extra)
    if task == "test":
        cache_bytecode_in_venv()
    quick = task == "test" and "--quick" in arguments
    if quick:
        module = [*module, "-m", QUICK_TESTS]
        arguments = tuple(argument for argument in arguments if argument != "--quick")
    if task == "test" and not arguments:
        for linter in LINTERS:
            run(*linter)
    if extra in ("test", "bench") and not quick:
        run("tools.chromium")
    if module:
        run(*module, *arguments)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        raise SystemExit(130) from None
