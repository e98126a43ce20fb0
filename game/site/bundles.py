"""Packs the page's Python into a few files, so that each screen is one request.

A bundle is a line of JSON that lists names and sizes, followed by the files themselves.
"""

from __future__ import annotations

import functools
import importlib.util
import json
import subprocess
import tempfile
from pathlib import Path

from game.site.type_stripping import strip_types

_STAND_INS = {"game/web/browser/unicode.py": "unicodedata.py"}  # for what MicroPython lacks


@functools.cache
def _bytecode(name: str, source: bytes) -> bytes:
    import mpy_cross  # deferred: it is optional, and only the site's build needs it

    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "in.py").write_bytes(source)
        # -O3 leaves out line numbers, which are a twentieth of the download.
        command = [mpy_cross.mpy_cross, "-O3", "-s", name, "-o", "out.mpy", "in.py"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
        if done.returncode:
            raise SyntaxError(f"MicroPython cannot compile {name}:\n{done.stderr}")
        return (Path(folder) / "out.mpy").read_bytes()


def pack_bundles(root: Path, bundle_of: dict[str, str]) -> dict[str, bytes]:
    """Return each bundle by name. Python goes in as bytecode, or as source without mpy-cross."""
    compiled = importlib.util.find_spec("mpy_cross") is not None
    contents: dict[str, dict[str, bytes]] = {}
    for source, bundle in bundle_of.items():
        name, data = _STAND_INS.get(source, source), (root / source).read_bytes()
        if name.endswith(".py"):
            data = strip_types(data)
            if compiled:
                name, data = name[:-3] + ".mpy", _bytecode(name, data)
        contents.setdefault(bundle, {})[name] = data
    return {bundle: _pack(files) for bundle, files in contents.items()}


def _pack(files: dict[str, bytes]) -> bytes:
    names = sorted(files)
    header = json.dumps([[name, len(files[name])] for name in names], separators=(",", ":"))
    return header.encode() + b"\n" + b"".join(files[name] for name in names)
