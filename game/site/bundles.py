"""Packing the page's Python into a few files, so that each screen is one request.

A bundle is a line of JSON that lists names and sizes, followed by the files themselves.
"""

from __future__ import annotations

import functools
import importlib.util
import json
import re
import subprocess
import tempfile
from pathlib import Path

# The first pattern that fits a file decides. What fits none goes into `play`, which loads first.
_HOMES = {
    None: (
        "game/cli/*",
        "game/library/*",
        "game/site/*",
        "game/__main__.py",
        "game/web/main.py",
    ),
    "play": ("game/formats/files/__init__.py", "game/formats/files/encoding.py"),
    "lab": ("game/web/lab/*", "static/screens/lab.html"),
    "editor": ("game/web/editor/*", "static/screens/editor.html"),
    "menu": ("game/web/menu/*", "static/screens/menu.html"),
    "files": ("game/web/dialogs/export.py", "static/screens/export.html", "game/formats/files/*"),
}
_NOT_FOR_THE_PAGE = re.compile(rb'"""[^"]*CPython only')  # a module says so in its docstring
# Modules that MicroPython lacks, and the file that stands in for each.
_STAND_INS = {
    "game/web/stand_ins/future.py": "__future__.py",
    "game/web/stand_ins/hints.py": "typing.py",
    "game/web/stand_ins/unicode.py": "unicodedata.py",
}


@functools.cache
def _bytecode(name: str, source: bytes) -> bytes:
    import mpy_cross

    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "in.py").write_bytes(source)
        command = [mpy_cross.mpy_cross, "-s", name, "-o", "out.mpy", "in.py"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
        if done.returncode:
            raise SyntaxError(f"MicroPython cannot compile {name}:\n{done.stderr}")
        return (Path(folder) / "out.mpy").read_bytes()


def bundles(root: Path) -> dict[str, bytes]:
    """Each bundle by name. Python goes in as bytecode, or as source where mpy-cross is missing."""
    compiled = importlib.util.find_spec("mpy_cross") is not None
    contents: dict[str, dict[str, bytes]] = {}
    for path in sorted([*root.glob("game/**/*.py"), *root.glob("static/screens/*.html")]):
        relative = path.relative_to(root)
        homes = (home for home, patterns in _HOMES.items() if any(map(relative.match, patterns)))
        name, data = relative.as_posix(), path.read_bytes()
        if (home := next(homes, "play")) and not _NOT_FOR_THE_PAGE.match(data):
            name = _STAND_INS.get(name, name)
            if compiled and name.endswith(".py"):
                name, data = name[:-3] + ".mpy", _bytecode(name, data)
            contents.setdefault(home, {})[name] = data
    return {
        home: json.dumps([[name, len(data)] for name, data in sorted(files.items())]).encode()
        + b"\n"
        + b"".join(data for _, data in sorted(files.items()))
        for home, files in contents.items()
    }
