"""Assembles the static site. The build hook uses this too, so it must not need numpy."""

import hashlib
import html
import json
import re
import tomllib
import zipfile
from pathlib import Path

from game.site import runtime
from game.site.bundle_map import SHARED, bundle_map, link_needs
from game.site.bundles import pack_bundles
from game.site.code_files import FOLDER, add_code_files
from game.site.hashes import hashed, integrity

Site = dict[str, bytes]
PACKED = Path(__file__).with_name("site.zip")  # only in an installed wheel
CHECKOUT = Path(__file__).parents[2]
POLICY = (
    # PyScript does not start without 'unsafe-eval'.
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval' 'unsafe-eval' '{boot}'; "
    "style-src 'self'; img-src 'self' data:; connect-src 'self'; worker-src 'self'; "
    "frame-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none'"
)


def current_site() -> Site:
    """Return the site packed in the wheel, or else one assembled from the checkout as it is now."""
    if not PACKED.exists():
        return assemble(CHECKOUT)
    with zipfile.ZipFile(PACKED) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def _styles(root: Path, pattern: str) -> bytes:
    """Join the matching style sheets, without their comments and needless spaces."""
    css = b"".join(path.read_bytes() for path in sorted((root / "static/css").glob(pattern)))
    css = re.sub(rb"(?s)/\*.*?\*/", b"", css)
    css = re.sub(rb"(?<=[{};])\s*\n\s*|\s+(?={)|(?<=[:,]) ", b"", css)
    return css.replace(b";}", b"}")


def _without_comments(python: str) -> str:
    """Remove docstrings and comments from code that has no `#` in its strings."""
    return re.sub(r'(?s) *""".*?"""\n+| *# [^\n]*', "", python)


def assemble(root: Path) -> Site:
    """Build the site from a checkout, and return each of its files by name."""
    site: Site = {".nojekyll": b"", "licenses.txt": b""}
    renamed: dict[str, str] = {}

    def add(name: str, data: bytes) -> str:
        renamed[name] = hashed(name, data)
        site[renamed[name]] = data
        return renamed[name]

    def with_hashed_names(name: str) -> str:
        """Read a source file, and put in the hashed name of each static file that it names."""
        text = (root / name).read_text("utf-8")
        return re.sub(r"static/[\w./-]+", lambda found: renamed.get(found[0], found[0]), text)

    entry, chunks = runtime.pyscript_files(root)
    modules = ["static/vendor/" + name for name in sorted(chunks)]
    site.update({"static/vendor/" + name: data for name, data in chunks.items()})
    add("static/vendor/pyscript.js", entry)
    loader, wasm = runtime.micropython_files(root)
    loader = runtime.adapted_loader(loader)
    # PyScript derives the second name from the first, so they share one hash.
    interpreter = hashed("static/vendor/micropython.mjs", loader + wasm)
    binary = interpreter.replace(".mjs", "-ulab.wasm")
    site.update({interpreter: loader, binary: wasm, "licenses.txt": runtime.licences(root)})
    renamed["static/vendor/micropython.mjs"] = interpreter

    add("static/style.css", _styles(root, "[0-3]-*.css"))  # all that the play screen needs
    for icon in sorted(root.glob("static/icons/*")):
        add("static/icons/" + icon.name, icon.read_bytes())
    bundle_of = bundle_map(root)
    urls = {
        name: add(f"static/{name}.bundle", data)
        for name, data in pack_bundles(root, bundle_of).items()
    }
    urls["style"] = add("static/later.css", _styles(root, "[4-9]-*.css"))
    urls["tools"] = add_code_files(root, add)
    site["manifest.webmanifest"] = with_hashed_names("static/manifest.webmanifest").encode()

    boot = re.sub(r"(?m)^ *(//.*\n)?", "", (root / "static/boot.js").read_text("utf-8"))
    hints = [
        f'<link rel="preload" as="fetch" crossorigin href="{n}">' for n in (binary, urls["play"])
    ]
    hints += [f'<link rel="modulepreload" href="{name}">' for name in (*modules, interpreter)]
    policy = POLICY.format(boot=integrity(boot.encode()))
    settings = tomllib.loads(with_hashed_names("pyscript.toml"))
    config = html.escape(json.dumps(settings))
    # Without a config of its own, the unused Pyodide side would load every plugin.
    unused = f"<py-config hidden>{json.dumps({'plugins': settings['plugins']})}</py-config>"
    main = _without_comments((root / "game/web/main.py").read_text("utf-8"))
    page = re.sub(r"(?m)^ +", "", with_hashed_names("index.html"))
    for source, built in {
        '<script src="static/boot.js"></script>': (
            f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
            f"<script>{boot}</script>\n" + "\n".join(hints)
        ),
        '<script type="mpy" src="game/web/main.py" config="pyscript.toml"></script>': (
            f'{unused}\n<script type="mpy" config="{config}">\n{main}</script>'
        ),
        'data-bundles=""': (
            f'data-bundles="{html.escape(json.dumps(urls, sort_keys=True))}" '
            f'data-needs="{html.escape(json.dumps(link_needs(root, bundle_of)))}" '
            f'data-shared="{SHARED}"'
        ),
    }.items():
        if source not in page:
            raise ValueError(f"index.html no longer has {source}")
        page = page.replace(source, built)
    site["index.html"] = page.encode()
    site["sw.js"] = (root / "static/sw.js").read_bytes()
    return seal(site)


def seal(site: Site) -> Site:
    """Return a copy whose service worker has an up-to-date list of the files to store."""
    stored = sorted(n for n in site.keys() - {".nojekyll", "sw.js"} if not n.startswith(FOLDER))
    files = {name: integrity(site[name]) for name in stored}
    build = hashlib.sha256(json.dumps(files).encode()).hexdigest()[:12]
    head = f"const BUILD = {json.dumps(build)};\nconst FILES = {json.dumps(files, indent=1)};\n\n"
    worker = re.sub(rb"(?s)\Aconst BUILD = .*?\n\n", b"", site["sw.js"])
    return site | {"sw.js": head.encode() + worker}
