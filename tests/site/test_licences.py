"""licenses.txt names everything that the site holds, each with the text of its licence."""

import json
import re

import pytest

from game.site import runtime
from game.site.assembly import CHECKOUT

# The first and the last words of each licence's terms.
TERMS = {
    "MIT": ("Permission is hereby granted, free of charge", "DEALINGS IN THE SOFTWARE"),
    "ISC": ("Permission to use, copy, modify, and/or distribute", "PERFORMANCE OF THIS SOFTWARE"),
    "BSD-3-Clause": ("Redistribution and use in source", "POSSIBILITY OF SUCH DAMAGE"),
    "Zlib": ("This software is provided 'as-is'", "any source distribution"),
    "APACHE-2.0": ("TERMS AND CONDITIONS FOR USE", "END OF TERMS AND CONDITIONS"),
    "Apache-2.0 WITH LLVM-exception": ("As an exception", "Combined Software"),
    "the Python licence": ("PYTHON SOFTWARE FOUNDATION LICENSE", "PERFORMANCE OF THIS SOFTWARE"),
    "Sun's notice": ("Developed at SunSoft", "is preserved"),
    "MPL-2.0": ("Mozilla Public License Version 2.0", "Exhibit B"),
    "bzip2's licence": ("Julian R Seward", "POSSIBILITY OF SUCH DAMAGE"),
    "Lucent's notice": ("David M. Gay", "FOR ANY PARTICULAR PURPOSE"),
    "public domain": ("released into the public domain", "without any guarantees"),
}
# What is compiled into MicroPython's two files, and someone whom its notice must name.
IN_MICROPYTHON = {
    "MicroPython": "Damien P. George",
    "micropython-lib": "Python Software Foundation",
    "ulab": "Zoltán Vörös",
    "re1.5": "Russ Cox",
    "uzlib": "Joergen Ibsen",
    "crypto-algorithms": "Brad Conte",
    "Emscripten": "Emscripten authors",
    "Node.js": "Joyent",
    "musl": "Rich Felker",
    "compiler-rt": "LLVM",
}


@pytest.fixture(scope="module")
def notices():
    """Return the text of each notice by its heading, which the list at the top must have too."""
    contents, *parts = runtime.licences(CHECKOUT).decode().split("\n" + "=" * 79 + "\n\n")
    headings = [part.splitlines()[0] for part in parts]
    assert re.findall(r"(?m)^  (.*)", contents) == headings
    return {heading: " ".join(part.split()) for heading, part in zip(headings, parts)}


def test_every_notice_has_the_whole_text_of_each_licence_that_it_names(notices):
    for heading, text in notices.items():
        for licence in re.search(r"\((.*)\)$", heading)[1].split(", and "):
            assert all(words in text for words in TERMS[licence]), heading
            assert "Copyright" in text or licence not in ("MIT", "ISC", "BSD-3-Clause"), heading


def test_what_is_compiled_into_micropython_is_credited(notices):
    package = json.loads((CHECKOUT / runtime.MICROPYTHON / "package.json").read_bytes())
    assert package["version"] == "1.28.0-6", f"Check {runtime.NOTICES} against the new build."
    by_name = {heading.split()[0]: text for heading, text in notices.items()}
    for name, holder in IN_MICROPYTHON.items():
        assert holder in by_name[name]


def test_every_package_in_the_bundle_of_pyscript_is_listed(notices):
    [source_map] = (CHECKOUT / runtime.PYSCRIPT / "dist").glob("core-*.js.map")
    sources = "\n".join(json.loads(source_map.read_bytes())["sources"])
    bundled = set(re.findall(r"node_modules/((?:@[^/]+/)?[^/]+)/", sources))
    assert len(bundled) > 10 and bundled <= {heading.split()[0] for heading in notices}


def test_the_editor_and_what_is_compiled_into_pyodide_are_credited(notices):
    package = json.loads((CHECKOUT / runtime.PYODIDE / "package.json").read_bytes())
    assert package["version"] == "314.0.8", f"Check {runtime.NOTICES} against the new build."
    names = {heading.split()[0] for heading in notices}
    assert {"Pyodide", "CPython", "CPython's", "@codemirror/view", "@lezer/python"} <= names
