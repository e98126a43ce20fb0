"""Serves sites as GitHub Pages does, and opens them in new browser profiles."""

from __future__ import annotations

import gzip
import threading
from pathlib import Path

from playwright.sync_api import Browser, BrowserContext, Page

from game.site import runtime
from game.site.assembly import CHECKOUT, Site
from game.site.server import SiteServer

PROBES = Path(__file__).with_name("probes.js")
EMPTY_PAGE = b"""<!doctype html><script type="module" src="core.js"></script>
<body><script type="mpy" config="pyscript.toml">
from ulab import numpy
from pyscript import document
document.body.dataset.state = "playing"
</script>"""


def empty_site() -> Site:
    """Return the baseline site: unmodified PyScript, MicroPython and ulab, doing no work."""
    files = {p.name: p.read_bytes() for p in (CHECKOUT / runtime.PYSCRIPT / "dist").glob("*.js")}
    files["micropython.mjs"], files["micropython-ulab.wasm"] = runtime.micropython_files(CHECKOUT)
    settings = b'interpreter = "./static/micropython.mjs"\npackages = ["ulab"]'
    page = EMPTY_PAGE.replace(b'"core.js"', b'"static/core.js"')
    page = page.replace(b'"pyscript.toml"', b'"static/pyscript.toml"')
    files["pyscript.toml"] = settings
    return {"static/" + name: data for name, data in files.items()} | {"index.html": page}


def serve(site: Site, zipped: bool = False) -> str:
    """Serve the site and return its URL. Compressing it only helps on a throttled connection."""
    server = SiteServer({n: gzip.compress(data, 6) for n, data in site.items()} if zipped else site)
    if zipped:
        server.headers["Content-Encoding"] = "gzip"
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return server.url


def profile(browser: Browser) -> BrowserContext:
    context = browser.new_context(viewport={"width": 1280, "height": 800})
    context.add_init_script(path=PROBES)
    return context


def visit(context: BrowserContext, url: str, slow: bool = False) -> Page:
    """Open the URL and wait until the page is playable.

    With `slow`, it imitates a phone: 1.6 Mbit/s, 150 ms of latency and a quarter of the CPU speed.
    """
    page = context.new_page()
    if slow:
        session = context.new_cdp_session(page)
        line = {"latency": 150, "downloadThroughput": 200_000, "uploadThroughput": 94_000}
        session.send("Network.enable")
        session.send("Network.emulateNetworkConditions", {"offline": False, **line})
        session.send("Emulation.setCPUThrottlingRate", {"rate": 4})
    page.goto(url, wait_until="commit")
    page.evaluate("probes.playable")
    return page
