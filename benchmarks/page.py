"""The page in Chromium: start-up, key presses, idleness and memory."""

from __future__ import annotations

import gzip
import statistics
import threading
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

import game
from benchmarks.report import row
from game.site import runtime
from game.site.assembly import CHECKOUT, Site, assemble
from game.site.server import SiteServer
from tools.chromium import launch
from tools.pictures import keys_for

COLD_LOADS = 21
PRESSES = 800
PROBES = Path(__file__).with_name("probes.js")
EMPTY_PAGE = b"""<!doctype html><script type="module" src="core.js"></script>
<body><script type="mpy" config="pyscript.toml">
from ulab import numpy
from pyscript import document
document.body.dataset.state = "playing"
</script>"""


def _empty_site() -> Site:
    """PyScript as it comes, with MicroPython and ulab and one line of work."""
    site = {p.name: p.read_bytes() for p in (CHECKOUT / runtime.PYSCRIPT / "dist").glob("*.js")}
    site["micropython.mjs"], site["micropython-ulab.wasm"] = runtime.micropython_files(CHECKOUT)
    site["pyscript.toml"] = b'interpreter = "./micropython.mjs"\npackages = ["ulab"]'
    return site | {"index.html": EMPTY_PAGE}


def _serve(site: Site) -> str:
    server = SiteServer(site)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return server.url


def _open(browser: Browser, url: str) -> Page:
    """In a new profile, so nothing is cached."""
    page = browser.new_context(viewport={"width": 1280, "height": 800}).new_page()
    page.add_init_script(path=PROBES)
    page.goto(url, wait_until="commit")
    page.evaluate("probes.playable")
    return page


def _start_up(browser: Browser, url: str, site: Site) -> None:
    links = [_serve(_empty_site()), url + "#seed={}", url + "#seed={}&size=1000x1000"]
    times: list[list[float]] = [[] for _ in links]
    for number in range(COLD_LOADS):
        for link, spent in zip(links, times):
            page = _open(browser, link.format(number))
            playable, fetched = page.evaluate("probes.playable")
            spent.append(playable)
            page.context.close()
    empty, small, giant = map(statistics.median, times)
    measured = f"{small / empty:.2f}x ({small:.0f} ms against {empty:.0f} ms)"
    row(
        "cold link to playable 20x15, against an empty page",
        measured,
        "at most 1.5x",
        small <= 1.5 * empty,
    )
    names = {"index.html", *(name.removeprefix(url) for name in fetched)}
    size = sum(len(gzip.compress(site[name], 6)) for name in names) / 1000
    row(
        "download until playable, gzipped",
        f"{size:.0f} kB in {len(names)} requests",
        "at most 450 kB",
        size <= 450,
    )
    measured = f"{giant / small:.2f}x ({giant:.0f} ms)"
    row(
        "cold link to playable 1000x1000, against 20x15", measured, "at most 2x", giant <= 2 * small
    )


def _key_presses(browser: Browser, url: str, size: tuple[int, int]) -> None:
    maze = game.generate("keys", size)
    way = (maze.route or [])[:-1]
    walk = ((way + way[-2:0:-1]) * PRESSES)[: PRESSES + 1]
    page = _open(browser, url + maze.link)
    page.wait_for_timeout(1000)
    samples = page.evaluate("keys => probes.press(keys)", keys_for(walk))
    slow = statistics.quantiles([spent for spent, _ in samples], n=100)[98]
    drawn = sum(in_time for _, in_time in samples)
    measured = (
        f"{drawn:,} of {PRESSES:,} in the next frame; Python {slow:.1f} ms at the 99th percentile"
    )
    what = f"key press to drawn frame, {size[0]}x{size[1]}"
    row(what, measured, "next frame; under 4 ms", drawn == PRESSES and slow < 4)
    page.wait_for_timeout(1000)
    frames = page.evaluate("probes.framesWithin(3000)")
    row(f"idle page, {size[0]}x{size[1]}", f"{frames} frames asked for in 3 s", "none", not frames)
    page.context.close()


def _memory(browser: Browser, url: str) -> None:
    """Each level is won in 250 moves or a few more, so the results pile up too."""
    page = _open(browser, url)
    session = page.context.new_cdp_session(page)
    used, moves = {}, 0
    for number in range(1, 201):
        maze = game.generate(number)
        route = maze.route or []
        walk = route[:2] * ((252 - len(route)) // 2) + route
        moves += page.evaluate(
            "([link, keys]) => probes.win(link, keys)", [maze.link, keys_for(walk)]
        )
        if number in (20, 200):
            page.wait_for_timeout(2000)
            for _ in range(3):
                session.send("HeapProfiler.collectGarbage")
                page.wait_for_timeout(200)
            heap = session.send("Runtime.getHeapUsage")["usedSize"]
            used[number] = (heap + page.evaluate("probes.wasmBytes()")) / 1e6
    growth = 100 * (used[200] / used[20] - 1)
    measured = f"{growth:+.1f}% ({used[200]:.1f} MB against {used[20]:.1f} MB)"
    row(
        f"memory after 200 levels and {moves:,} moves, against 20 levels",
        measured,
        "within 10%",
        growth <= 10,
    )
    page.context.close()


def run() -> None:
    site = assemble(CHECKOUT)
    url = _serve(site)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        _start_up(browser, url, site)
        for size in ((20, 15), (1000, 1000)):
            _key_presses(browser, url, size)
        _memory(browser, url)
