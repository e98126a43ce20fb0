"""The files that only the code screen fetches: its editor, and the sandbox with CPython in it."""

import io
import json
import subprocess
import zipfile
from collections.abc import Callable
from pathlib import Path

from game.maze.errors import MazeError
from game.programs.job import MEGABYTES
from game.site.hashes import integrity
from game.site.runtime import PYODIDE, without_source_map

FOLDER = "static/code/"  # The service worker stores nothing from here.
_PYODIDE_FILES = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "python_stdlib.zip",
    "pyodide-lock.json",
)
_RUNNER_PACKAGES = ("maze", "play/levels", "play/rules", "play/runs", "play/text", "formats/links")
# The worker inherits this policy. It allows code, and no request of any kind.
_FRAME = """<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
script-src '{hash}' data: 'wasm-unsafe-eval'; worker-src data:; \
base-uri 'none'; form-action 'none'">
<title>The sandbox for programs</title>
<script>{script}</script>
"""


def add_code_files(root: Path, add: Callable[[str, bytes], str]) -> str:
    """Add the files, and return the address of the script that fetches all the others."""
    files = {name: (root / PYODIDE / name).read_bytes() for name in _PYODIDE_FILES}
    files["pyodide.mjs"] = without_source_map(root / PYODIDE / "pyodide.mjs")
    files["game.zip"] = _runner_archive(root)
    listed = {name: (add(FOLDER + name, data), len(data)) for name, data in files.items()}
    listed["frame"] = (add(FOLDER + "frame.html", _frame_page(root)), 0)
    return add(FOLDER + "tools.js", _bundled(root, "tools.js", FILES=listed))


def _runner_archive(root: Path) -> bytes:
    """Return game/programs and the rules as a zip of source files, for Pyodide to import."""
    paths = {root / "game/formats/__init__.py", root / "game/play/__init__.py"}
    for package in ("programs", *_RUNNER_PACKAGES):
        paths.update((root / "game" / package).rglob("*.py"))
    files = {path.relative_to(root).as_posix(): path.read_bytes() for path in paths}
    packed = io.BytesIO()
    # It is not compressed, so that every machine builds the same bytes.
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in sorted((files | {"game/__init__.py": b""}).items()):
            archive.writestr(zipfile.ZipInfo(name), data)
    return packed.getvalue()


def _frame_page(root: Path) -> bytes:
    worker = _bundled(root, "worker.js", MEGABYTES=MEGABYTES).decode()
    script = _bundled(root, "frame.js", WORKER=worker)
    return _FRAME.format(hash=integrity(script), script=script.decode()).encode()


def _bundled(root: Path, name: str, **constants: object) -> bytes:
    """Return a script of ours with all that it imports, made small by esbuild."""
    command = [_esbuild(root), FOLDER + name, "--bundle", "--minify", "--preserve-symlinks"]
    command += ["--define:" + key + "=" + json.dumps(value) for key, value in constants.items()]
    done = subprocess.run(command, cwd=root, capture_output=True, check=False)
    if done.returncode:
        raise SyntaxError(f"esbuild cannot bundle {name}:\n{done.stderr.decode()}")
    return done.stdout


def _esbuild(root: Path) -> str:
    """Return the program that npm has chosen for this platform. It runs without Node.js."""
    packages = root / "node_modules/@esbuild"
    for program in (*packages.glob("*/bin/esbuild"), *packages.glob("*/esbuild.exe")):
        return str(program.absolute())
    raise MazeError("The browser runtime is not installed. Run: python3 dev.py setup")
