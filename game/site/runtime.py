"""Reads the PyScript and MicroPython files, and their licences, from the npm packages."""

import hashlib
import json
import re
from collections.abc import Iterable
from pathlib import Path

from game.maze.errors import MazeError

PYSCRIPT = "node_modules/@pyscript/core"
MICROPYTHON = "node_modules/@micropython/micropython-webassembly-pyscript"
PYODIDE = "node_modules/pyodide"
NOTICES = "static/licenses"  # for both Pythons and what is compiled into them, since npm has none
# These packages have their notices there, or are Pyodide's for Node.js and not in the site.
_WITHOUT_NOTICE = (MICROPYTHON, PYODIDE, "node_modules/ws", "node_modules/@types/emscripten")
_NOTICE = b"// @pyscript/core, changed: its worker, mip and its Python library are left out.\n"
_JS_STRING = rb""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""
# Each pair is a pattern and its replacement. The page never uses these parts of PyScript.
_PYSCRIPT_CUTS = (
    # Its Python library, which it would write to files and compile on every visit. No line
    # of that set-up may stay: MicroPython takes 25 ms over a script that is only a line break.
    (rb'\{pyscript:\{(?:"\w+\.py":(?:%s),?)+\}\}' % _JS_STRING, b"{}"),
    (rb'\["import os as _os","from pathlib import Path as _Path","_path = None"\]', b"[]"),
    (rb'\w+\.push\("import pyscript as _pyscript"\),.{40,120}?\.push\("\\n"\);', b"0;"),
    # A second copy of itself for workers, which the page's security policy forbids.
    (rb"""(?<=new Blob\(\["/\*@\*/"\+)(?:%s)""" % _JS_STRING, b'""'),
    # mip, the package installer.
    (rb'(?="_F=\'github:)(?:%s)' % _JS_STRING, b'""'),
)
# MicroPython's loader is a debugging build, and PyScript offers no way to size its heap.
_NAMES = rb'\[(?:"[\w$]+",){30,}"[\w$]+"\](?=\.forEach\([\w(){]*unexportedRuntimeSymbol)'
_LOADER_CUTS = (
    # A heap of 1 MB fills during start-up, and each time it grows, garbage is collected.
    (rb"heapsize:1048576", b"heapsize:4194304"),
    # Two lists of the names that it does not export, each of which would get a property.
    (_NAMES, b"[]"),
    # Checks that run on every call between JavaScript and the interpreter.
    (rb'assert\(wasmTable\.get\(funcPtr\)==func,"[^"]*"\),', b""),
    (
        rb"(?<=function createExportWrapper\(name,nargs\)\{return\(\.\.\.args\)=>)"
        rb"\{.{200,400}?,f\(\.\.\.args\)\}",
        b"wasmExports[name](...args)",
    ),
)


def without_source_map(path: Path) -> bytes:
    return re.sub(rb"\n//# sourceMappingURL=\S+\s*$", b"\n", path.read_bytes())


def _trimmed(name: str, script: bytes, cuts: Iterable[tuple[bytes, bytes]]) -> bytes:
    for pattern, replacement in cuts:
        script, count = re.subn(pattern, replacement, script)
        if not count:
            raise MazeError(f"This {name} has a new layout. Update game/site/runtime.py.")
    return script


def pyscript_files(root: Path) -> tuple[bytes, dict[str, bytes]]:
    """Return the entry module and its chunks. The chunks name each other, so they share a hash."""
    dist = root / PYSCRIPT / "dist"
    if not dist.is_dir():
        raise MazeError("The browser runtime is not installed. Run: python3 dev.py setup")
    [core], [error] = dist.glob("core-*.js"), dist.glob("error-*.js")
    files = [without_source_map(path) for path in (dist / "core.js", core, error)]
    files[1] = _NOTICE + _trimmed("PyScript", files[1], _PYSCRIPT_CUTS)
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


def adapted_loader(loader: bytes) -> bytes:
    notice = b"// MicroPython's loader, changed: it has a larger heap, and less debugging.\n"
    return notice + _trimmed("MicroPython", loader, _LOADER_CUTS)


def _package_notice(root: Path, place: str) -> str:
    """Return an npm package's name and licence. One with no licence file gets the standard text."""
    package = json.loads((root / place / "package.json").read_bytes())
    heading = f"{package['name']} {package['version']} ({package['license']})\n\n"
    if files := sorted((root / place).glob("LICENSE*")):
        return heading + "".join(path.read_text("utf-8") for path in files)
    terms = (root / NOTICES / "terms" / f"{package['license']}.txt").read_text("utf-8")
    author = package["author"]["name"] if isinstance(package["author"], dict) else package["author"]
    return f"{heading}Copyright (c) {author}\n\n{terms}"


def licences(root: Path) -> bytes:
    """Return a list of everything that the site holds, followed by the licence of each part."""
    notices = ["Shortest Path (MIT)\n\n" + (root / "LICENSE").read_text("utf-8")]
    notices += [path.read_text("utf-8") for path in sorted((root / NOTICES).glob("*.txt"))]
    for place, package in json.loads((root / "package-lock.json").read_bytes())["packages"].items():
        if place and place not in _WITHOUT_NOTICE and not package.get("dev"):
            notices.append(_package_notice(root, place))
    notices = list(dict.fromkeys(notices))  # npm installs some packages in several places
    contents = "".join(f"  {notice.splitlines()[0]}\n" for notice in notices)
    parts = ["This site holds the following software. Each licence follows.\n\n" + contents]
    # The byte order mark tells a browser the encoding, where the host does not.
    return ("\n" + "=" * 79 + "\n\n").join(parts + notices).encode("utf-8-sig")
