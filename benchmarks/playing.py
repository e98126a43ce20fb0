"""Measures the page during play: key presses, idle work, long tasks and memory."""

from __future__ import annotations

import datetime
import statistics

from playwright.sync_api import Browser

import game
from benchmarks.hosting import profile, serve, visit
from benchmarks.opening import RULES
from benchmarks.report import row
from game.formats.save import encode_save
from game.play.runs.game import Game
from game.play.runs.run import Run
from game.play.text import spoken_text
from game.site.assembly import Site
from tools.pictures import keys_for

PRESSES = 300
_RULES = RULES["every rule"]
PRESSED_ON = {
    "20x15": "",
    "1000x1000": "&size=1000x1000",
    "hexagons with every rule": "&grid=hex" + _RULES,
    "triangles with every rule": "&grid=triangle" + _RULES,
    "a circle with every rule": "&grid=circle" + _RULES,
    "a weave with every rule": "&weave=1" + _RULES,
}


def _back_and_forth_keys(maze: game.Maze) -> list[str]:
    """Return keys that walk back and forth along the route and never reach the exit."""
    course = maze._course
    way, playing = list(course.route())[:-1], Game(Run(course), lambda: 0, lambda *_: None)
    keys = []
    for cell in ((way + way[-2:0:-1]) * PRESSES)[1 : PRESSES + 1]:
        run = playing.run
        side = run.shape.side_to(run.cell, cell)
        before = run.walk[-2] if len(run.moves) else -1
        if not run.open_sides(run.cell) >> side & 1:
            playing.act("hammer")
            keys.append("b")
        for key in spoken_text.passage_name(run.machine, run.state, before, side).split("-"):
            if run.cell != cell:
                playing.steer(90 * spoken_text.KEYS.index(key))
                keys.append("Arrow" + key.title())
    return keys[:PRESSES]


def key_presses(browser: Browser, site: Site) -> None:
    url, frames = serve(site), 0
    for name, recipe in PRESSED_ON.items():
        maze = game.loads("#seed=keys" + recipe)
        with profile(browser) as context:
            page = visit(context, url + maze.link)
            page.wait_for_timeout(1500)
            samples = page.evaluate("keys => probes.press(keys)", _back_and_forth_keys(maze))
            page.wait_for_timeout(1000)
            frames += page.evaluate("probes.framesWithin(1500)")
        cuts = statistics.quantiles([spent for spent, _ in samples], n=100)
        usual, slow, drawn = cuts[49], cuts[98], sum(in_time for _, in_time in samples)
        measured = f"{drawn} of {PRESSES} in the next frame; {slow:.1f} ms (median {usual:.1f})"
        row(f"key press, {name}", measured, "all; under 4 ms", drawn == PRESSES and slow < 4)
    row("those pages when idle", f"{frames} frames asked for", "none", not frames)


def _history(count: int) -> str:
    """Make a history of four runs a day, of which one is the daily puzzle."""
    results = []
    for number in range(count):
        day = (datetime.date(2024, 1, 1) + datetime.timedelta(number // 4)).isoformat()
        link = f"#v=1&seed={number}&size=20x15&algo=habuc&route=normal"
        level = (
            {"level": link, "daily": ""}
            if number % 4
            else {"level": f"#v=2&puzzle={day}", "daily": day}
        )
        facts = {
            "day": day,
            "at": 1_704_067_200_000 + 21_600_000 * number,
            "campaign": 0,
            "par": 50,
        }
        outcome = {"moves": 50 + number % 20, "time": 2000, "stars": 2, "assisted": False}
        results.append({**level, **facts, **outcome, "run": "A" * 220})
    return encode_save({"results": results})


def long_tasks(browser: Browser, site: Site) -> None:
    url, hello = serve(site), game.generate("hello")
    drawn = game.Draft(game.generate("drawn", (200, 200), "kruskal")).maze()
    with profile(browser) as context:
        page = visit(context, url + "#seed=first")
        page.evaluate("text => localStorage['shortest-path:results'] = text", _history(3000))
        page.reload()
        longest = [page.evaluate("probes.longestTask(2500)")]
        page.evaluate(
            "([link, keys]) => probes.win(link, keys)", [hello.link, keys_for(hello.route or [])]
        )
        longest.append(page.evaluate("probes.longestTask(1500)"))
        page.evaluate("location.hash = 'menu'")
        longest.append(page.evaluate("probes.longestTask(2500)"))
    with profile(browser) as context:
        page = visit(context, url + drawn.link)
        longest.append(page.evaluate("probes.longestTask(2500)"))
    whats = ["opening with 3,000 saved runs", "a win with them", "the menu with them"]
    for what, spent in zip([*whats, "opening a drawn 200x200 maze"], longest):
        measured = f"{spent:.0f} ms" if spent else "under 50 ms"
        row(f"longest task, {what}", measured, "under 100 ms", spent < 100)


def memory(browser: Browser, site: Site) -> None:
    """Measure memory over many levels. Each is won in about 250 moves, so results accumulate."""
    page = visit(profile(browser), serve(site) + "#seed=first")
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
