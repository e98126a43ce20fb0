"""Measures the code screen: its download, its start, and how soon it is ready after Stop."""

from __future__ import annotations

import gzip
import statistics
import time

from playwright.sync_api import Browser, Page

from benchmarks.hosting import profile, serve
from benchmarks.report import row
from game.programs.examples import BREADTH_FIRST
from game.site.assembly import Site
from game.site.code_files import FOLDER

ROUNDS = 5


def _start(page: Page, source: str) -> None:
    page.click("#code-editor .cm-content")
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(source)
    page.click("#code-run")


def _seconds_until(page: Page, selector: str, began: float) -> float:
    page.wait_for_selector(selector, state="attached", timeout=120_000)
    return time.perf_counter() - began


def code_screen(browser: Browser, site: Site) -> None:
    size = sum(len(gzip.compress(data, 6)) for n, data in site.items() if n.startswith(FOLDER))
    row("the code screen's own files, gzipped", f"{size / 1e6:.1f} MB", "no target", True)
    url, rounds = serve(site), []
    for _ in range(ROUNDS):
        with profile(browser) as context:
            page, began = context.new_page(), time.perf_counter()
            page.goto(url + "#code")
            shown = _seconds_until(page, "body[data-state=code]", began)
            ready = _seconds_until(page, "#code-python[data-state=ready]", began)
            _start(page, "while True: pass")
            page.wait_for_timeout(500)
            began = time.perf_counter()
            page.click("#code-stop")
            _start(page, BREADTH_FIRST)
            rounds.append((shown, ready, _seconds_until(page, "#code-output .passed", began)))
    first_start = statistics.median(ready for _, ready, _ in rounds)
    row("the code screen, until Python is ready", f"{first_start:.1f} s", "no target", True)
    for name, index in (("until the editor is shown", 0), ("from Stop to the next result", 2)):
        seconds = statistics.median(times[index] for times in rounds)
        ratio = statistics.median(times[index] / times[1] for times in rounds)
        row(f"{name}, against that", f"{ratio:.2f}x ({seconds:.1f} s)", "below 1x", ratio < 1)
