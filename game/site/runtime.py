"""Reads the PyScript and MicroPython files, and their licences, from the npm packages."""

import hashlib
import json
import re
from pathlib import Path

from game.maze.errors import MazeError

PYSCRIPT = "node_modules/@pyscript/core"
MICROPYTHON = "node_modules/@micropython/micropython-webassembly-pyscript"
NOTICES = "static/licenses"  # for MicroPython and what is compiled into it, since npm has none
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


def without_debug_lists(loader: bytes) -> bytes:
    """Return MicroPython's loader without the two lists of names that it does not export.

    Emscripten defines a property for each, only to explain the mistake to whoever reads one.
    """
    names = rb'\[(?:"[\w$]+",){30,}"[\w$]+"\](?=\.forEach\([\w(){]*unexportedRuntimeSymbol)'
    trimmed, count = re.subn(names, b"[]", loader)
    if count != 2:
        raise MazeError(
            "This version of MicroPython has a new layout. Update game/site/runtime.py."
        )
    return b"// MicroPython's loader, changed: two lists for debugging are left out.\n" + trimmed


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
        if place and place != MICROPYTHON and not package.get("dev"):
            notices.append(_package_notice(root, place))
    notices = list(dict.fromkeys(notices))  # npm installs some packages in several places
    contents = "".join(f"  {notice.splitlines()[0]}\n" for notice in notices)
    parts = ["This site holds the following software. Each licence follows.\n\n" + contents]
    # The byte order mark tells a browser the encoding, where the host does not.
    return ("\n" + "=" * 79 + "\n\n").join(parts + notices).encode("utf-8-sig")
