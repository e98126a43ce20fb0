"""The PyScript and MicroPython files, and their licences, from the installed npm packages."""

from __future__ import annotations

import json
import re
from pathlib import Path

from game.maze.errors import MazeError

PYSCRIPT = "node_modules/@pyscript/core"
MICROPYTHON = "node_modules/@micropython/micropython-webassembly-pyscript"


def _without_source_map(path: Path) -> bytes:
    return re.sub(rb"\n//# sourceMappingURL=\S+\s*$", b"\n", path.read_bytes())


def pyscript_files(root: Path) -> tuple[bytes, dict[str, bytes]]:
    """The entry module, and the chunks that it imports, which have hashed names already."""
    dist = root / PYSCRIPT / "dist"
    if not dist.is_dir():
        raise MazeError("The browser runtime is not installed. Run: python3 dev.py setup")
    chunks = [*dist.glob("core-*.js"), *dist.glob("error-*.js")]
    return _without_source_map(dist / "core.js"), {p.name: _without_source_map(p) for p in chunks}


def micropython_files(root: Path) -> tuple[bytes, bytes]:
    """The loader, and the WebAssembly build with ulab."""
    folder = root / MICROPYTHON
    return (folder / "micropython.mjs").read_bytes(), (
        folder / "micropython-ulab.wasm"
    ).read_bytes()


def licences(root: Path) -> bytes:
    """The game's licence, then that of every package that the runtime is made of."""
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
