"""Runs the benchmarks of the page in Chromium."""

from __future__ import annotations

from playwright.sync_api import sync_playwright

from benchmarks import coding, opening, playing
from game.site.assembly import CHECKOUT, assemble
from tools.chromium import launch

PARTS = (
    opening.cold,
    opening.slow_phone,
    opening.returning,
    opening.next_level,
    playing.key_presses,
    playing.long_tasks,
    playing.memory,
    coding.code_screen,
)


def run(only: list[str]) -> None:
    site = assemble(CHECKOUT)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        for part in PARTS:
            if not only or part.__name__ in only:
                part(browser, site)
