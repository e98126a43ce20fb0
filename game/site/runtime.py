"""Reads the PyScript and MicroPython files, and their licences, from the npm packages."""

import hashlib
import json
import re
from pathlib import Path

from game.maze.errors import MazeError

PYSCRIPT = "node_modules/@pyscript/core"
MICROPYTHON = "node_modules/@micropython/micropython-webassembly-pyscript"
_USED = ("context", "ffi", "util")  # the modules of `pyscript` behind `window` and `document`
_NOTICE = b"// @pyscript/core, changed: workers, mip and most Python modules are left out.\n"
_JS_STRING = rb""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""
_MODULE = rb'"(\w+)\.py":(%s),?' % _JS_STRING


def _without_source_map(path: Path) -> bytes:
    return re.sub(rb"\n//# sourceMappingURL=\S+\s*$", b"\n", path.read_bytes())


def _used_module(module: re.Match[bytes]) -> bytes:
    """Return a module's entry in PyScript's library if the page uses it, or else nothing."""
    name = module[1].decode()
    if name != "__init__":
        return module[0] if name in _USED else b""
    lines = [
        line
        for line in json.loads(module[2]).splitlines()
        if set(re.findall(r"from pyscript\.(\w+)", line)) <= set(_USED)
    ]
    return b'"__init__.py":%s,' % json.dumps("\n".join(lines)).encode()


def _trimmed(core: bytes) -> bytes:
    """Return PyScript without three things that it carries as text and the page never uses.

    They are most of its Python library, which would be compiled on every visit; a second copy of
    itself for workers, which the page's security policy forbids; and mip, the package installer.
    """
    library = re.search(rb"(?<=\{pyscript:\{)(?:%s)+(?=\}\})" % _MODULE, core)
    worker = re.search(rb"""(?<=new Blob\(\["/\*@\*/"\+)(?:%s)""" % _JS_STRING, core)
    mip = re.search(rb'(?="_F=\'github:)(?:%s)' % _JS_STRING, core)
    if not (library and worker and mip):
        raise MazeError("This version of PyScript has a new layout. Update game/site/runtime.py.")
    core = core.replace(library[0], re.sub(_MODULE, _used_module, library[0]))
    return _NOTICE + core.replace(worker[0], b'""').replace(mip[0], b'""')


def pyscript_files(root: Path) -> tuple[bytes, dict[str, bytes]]:
    """Return the entry module and its chunks. The chunks name each other, so they share a hash."""
    dist = root / PYSCRIPT / "dist"
    if not dist.is_dir():
        raise MazeError("The browser runtime is not installed. Run: python3 dev.py setup")
    [core], [error] = dist.glob("core-*.js"), dist.glob("error-*.js")
    files = [_without_source_map(path) for path in (dist / "core.js", core, error)]
    files[1] = _trimmed(files[1])
    digest = hashlib.sha256(b"".join(files)).hexdigest()[:10]
    names = [f"core-{digest}.js", f"error-{digest}.js"]
    for path, name in zip((core, error), names):
        files = [data.replace(path.name.encode(), name.encode()) for data in files]
    return files[0], dict(zip(names, files[1:]))


def micropython_files(root: Path) -> tuple[bytes, bytes]:
    """Return MicroPython's JavaScript loader, and its WebAssembly build with ulab."""
    folder = root / MICROPYTHON
    loader, wasm = folder / "micropython.mjs", folder / "micropython-ulab.wasm"
    return loader.read_bytes(), wasm.read_bytes()


def licences(root: Path) -> bytes:
    """Return the game's licence, followed by that of every package in the runtime."""
    own = (root / "LICENSE").read_text("utf-8")
    terms = own[own.index("Permission is hereby granted") :]
    parts = [
        "Shortest Path\n\n" + own,
        # The npm build ships no licence file.
        "MicroPython and its library, with ulab (MIT)\n"
        "https://github.com/micropython/micropython/blob/master/LICENSE lists its parts.\n\n"
        "Copyright (c) 2013-2026 Damien P. George\n"
        "ulab: Copyright (c) Zoltán Vörös and contributors\n\n" + terms,
    ]
    for place, package in json.loads((root / "package-lock.json").read_bytes())["packages"].items():
        if place and place != MICROPYTHON and not package.get("dev"):
            name, kind = place.rpartition("node_modules/")[2], package.get("license", "")
            texts = [path.read_text("utf-8") for path in sorted((root / place).glob("LICENSE*"))]
            author = json.loads((root / place / "package.json").read_bytes()).get("author", "")
            author = author["name"] if isinstance(author, dict) else author
            credit = f"By {author}. The package names its licence but ships no text of it.\n"
            parts.append(f"{name} {package['version']} ({kind})\n\n" + ("".join(texts) or credit))
    return ("\n" + "=" * 79 + "\n\n").join(parts).encode()
