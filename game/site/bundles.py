"""Packs the page's Python into a few files, so that each screen is one request.

A bundle has three parts: a line of JSON that lists its files, then the text of every file, then the
bytecode of every file. gzip packs like with like a twentieth smaller than it packs whole files.
game/web/main.py puts the two halves of each file together again.
"""

import importlib.util
import json
from pathlib import Path

from game.site.bundle_map import bundle_files
from game.site.bytecode import compile_module, text_length
from game.site.type_stripping import strip_types

# Our own replacements for modules that MicroPython lacks, and the names that they ship under.
STAND_INS = {"game/web/browser/unicode.py": "unicodedata.py"}


def pack_bundles(root: Path, bundle_of: dict[str, str]) -> dict[str, bytes]:
    """Return each bundle by name."""
    shipped = {source: _as_shipped(root, source) for source in bundle_of}
    return {
        bundle: _pack(dict(shipped[source] for source in sources))
        for bundle, sources in bundle_files(root, bundle_of).items()
    }


def _as_shipped(root: Path, source: str) -> tuple[str, bytes]:
    """Return a file's name and data. Python goes in as bytecode, or as source without mpy-cross."""
    name, data = STAND_INS.get(source, source), (root / source).read_bytes()
    if not name.endswith(".py"):
        return name, data
    if importlib.util.find_spec("mpy_cross") is None:
        return name, strip_types(data)
    stem = name.removesuffix(".py")
    # Tracebacks show the dotted name. It costs little, since imports spell it too.
    module = stem.removesuffix("/__init__").replace("/", ".")
    return stem + ".mpy", compile_module(module, strip_types(data))


def _pack(files: dict[str, bytes]) -> bytes:
    index, texts, codes = [], [], []
    for name, data in sorted(files.items()):
        cut = text_length(data) if name.endswith(".mpy") else len(data)
        index.append([name, cut, len(data) - cut])
        texts.append(data[:cut])
        codes.append(data[cut:])
    return b"".join([json.dumps(index, separators=(",", ":")).encode(), b"\n", *texts, *codes])
