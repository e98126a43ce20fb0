"""Measures how soon the page is playable on first and return visits, and at the next level."""

from __future__ import annotations

import gzip
import statistics
from random import Random

from playwright.sync_api import Browser

from benchmarks.hosting import empty_site, profile, serve, visit
from benchmarks.report import row
from game.site.assembly import Site

ROUNDS = 21
COLD_ROUNDS = 3 * ROUNDS  # with fewer, the ratio moves by more than its distance from the target
# Each link is formatted with the round's number, so the daily puzzles cover three weeks.
LINKS = {
    "first visit": "",
    "plain link": "#seed={0}",
    "daily puzzle": "#puzzle=2027-01-{1:02d}",
    "daily chase": "#chase=2027-01-{1:02d}",
    "1000x1000 link": "#seed={0}&size=1000x1000",
}
# The rules with the values that the options dialog offers, and with their largest values.
RULES = {"every rule": "&rivals=5&gems=4&hammer=1", "the most of each": "&rivals=9&gems=8&hammer=1"}
SHAPES = {
    "squares": "size=20x15",
    "hexagons": "size=20x15&grid=hex",
    "triangles": "size=20x15&grid=triangle",
    "a circle of 307 cells": "size=11&grid=circle",
    "a weave": "size=20x15&weave=1",
}
THINKING = {"the Minotaur at 8x8": "minotaur=1", "ice at 11x11": "ice=1"}
NEXT_LEVELS = (
    {"20x15": "size=20x15", "50x50": "size=50x50"}
    | THINKING
    | {f"{shape} with {rules}": SHAPES[shape] + RULES[rules] for rules in RULES for shape in SHAPES}
)


def _report_ratio(what: str, ours: list[float], base: list[float], most: float) -> None:
    """Print the median ratio of paired rounds, so that a busy moment affects both sides alike."""
    ratio = statistics.median(a / b for a, b in zip(ours, base))
    times = f"{statistics.median(ours):,.0f} ms against {statistics.median(base):,.0f} ms"
    row(what, f"{ratio:.2f}x ({times})", f"at most {most}x", ratio <= most)


def _first_visit_times(
    browser: Browser, links: list[str], rounds: int, slow: bool
) -> list[list[float]]:
    times: list[list[float]] = [[] for _ in links]
    for number in range(rounds):
        # In a fixed order, each link would always share the processor with the same page's closing.
        for link, spent in Random(number).sample(list(zip(links, times)), len(links)):
            with profile(browser) as context:
                page = visit(context, link.format(number, number % ROUNDS + 1), slow)
                spent.append(page.evaluate("probes.playable")[0])
    return times


def cold(browser: Browser, site: Site) -> None:
    url = serve(site)
    links = [serve(empty_site()), *(url + link for link in LINKS.values())]
    empty, *ours, giant = _first_visit_times(browser, links, COLD_ROUNDS, False)
    for name, times in zip(LINKS, ours):
        _report_ratio(f"cold {name}, against an empty page", times, empty, 1.25)
    _report_ratio("cold 1000x1000 link, against 20x15", giant, ours[1], 2)
    for name, link in list(LINKS.items())[:4]:
        with profile(browser) as context:
            fetched = visit(context, url + link.format(0, 3)).evaluate("probes.playable")[1]
        names = {"index.html", *(name.removeprefix(url) for name in fetched)}
        size = sum(len(gzip.compress(site[name], 6)) for name in names) / 1000
        measured = f"{size:.0f} kB in {len(names)} requests"
        row(f"download until playable, gzipped: {name}", measured, "at most 400 kB", size <= 400)


def slow_phone(browser: Browser, site: Site) -> None:
    url = serve(site, zipped=True)
    links = [serve(empty_site(), zipped=True), *(url + link for link in list(LINKS.values())[:4])]
    empty, *ours = _first_visit_times(browser, links, 3, True)
    for name, times in zip(LINKS, ours):
        _report_ratio(f"cold {name} on a slow phone, against an empty page", times, empty, 1.25)


def returning(browser: Browser, site: Site) -> None:
    urls = (serve(empty_site()), serve(site))
    times: tuple[list[float], list[float]] = ([], [])
    with profile(browser) as theirs, profile(browser) as ours:
        first = visit(ours, urls[1] + "#seed=first")
        first.wait_for_function("() => navigator.serviceWorker.controller")
        first.close()
        for number in range(-2, ROUNDS):  # the browser caches compiled code on the third visit
            for context, url, spent in zip((theirs, ours), urls, times):
                with visit(context, f"{url}#seed={number}") as page:
                    spent += [page.evaluate("probes.playable")[0]] if number >= 0 else []
                    page.wait_for_timeout(300)
    _report_ratio("return visit, against an empty page's", times[1], times[0], 1.3)


def next_level(browser: Browser, site: Site) -> None:
    times: dict[str, list[float]] = {name: [] for name in NEXT_LEVELS}
    with profile(browser) as context:
        page = visit(context, serve(site) + "#seed=first")
        page.wait_for_selector("body[data-settled]")
        for number in range(ROUNDS):
            for name, recipe in NEXT_LEVELS.items():
                # Two levels are opened and the second is timed, as when someone presses Next.
                links = [f"#seed={number}-{turn}&{recipe}" for turn in (1, 2)]
                times[name].append([page.evaluate("probes.open", link) for link in links][1])
    plain = times.pop("20x15")
    _report_ratio("next level, drawn: 50x50 against 20x15", times.pop("50x50"), plain, 1.5)
    for name, spent in times.items():
        _report_ratio(
            f"next level, {name}, against plain", spent, plain, 10 if name in THINKING else 6
        )
