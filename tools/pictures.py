"""Redraw the icons, the pictures of the algorithms, and the README's screenshot."""

from __future__ import annotations

import threading
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

import game
from game.site.assembly import CHECKOUT, assemble
from game.site.server import SiteServer
from tools.chromium import launch

PICTURES = CHECKOUT / "docs/pictures"
KEYS = {(0, -1): "ArrowUp", (1, 0): "ArrowRight", (0, 1): "ArrowDown", (-1, 0): "ArrowLeft"}


def keys_for(cells: list[tuple[int, int]]) -> list[str]:
    return [KEYS[b[0] - a[0], b[1] - a[1]] for a, b in zip(cells, cells[1:])]


def draw_icons(browser: Browser) -> None:
    folder = CHECKOUT / "static/icons"
    square = (folder / "icon.svg").read_text().replace(' rx="9"', "")  # the system rounds it
    for side in (192, 512):
        page = browser.new_page(viewport={"width": side, "height": side})
        page.set_content(f'<body style="margin:0">{square}')
        page.screenshot(path=folder / f"icon-{side}.png")


def draw_algorithms(browser: Browser, url: str) -> None:
    for name in game.GENERATORS:
        game.generate("docs", (16, 10), name).save(PICTURES / f"{name}.svg", solution=True)
    page = browser.new_page(viewport={"width": 900, "height": 500})
    for name in game.SOLVERS:
        page.goto("about:blank")
        page.goto(f"{url}#lab=watch&seed=docs&size=16x10&algo=kruskal&braid=0.2&solver={name}")
        page.click("#lab-skip")
        page.wait_for_selector("#lab-run:text('Play again')")
        page.wait_for_timeout(200)
        page.locator("#lab-stage canvas").screenshot(path=PICTURES / f"{name}.png")


def draw_win(browser: Browser, url: str, path: Path) -> None:
    """A real run, with two wrong turns."""
    maze = game.generate("hello", (20, 15), route="winding")
    route, pairs = maze.route or [], game.all_routes(maze)
    walk: list[tuple[int, int]] = []
    turns = 0
    for place, cell in enumerate(route):
        walk.append(cell)
        ways = [pairs.route(cell, (x, y)) or [] for x in range(20) for y in range(15)]
        detour = max((way for way in ways if not set(way[1:]) & set(route)), key=len)[:8]
        if len(detour) == 8 and turns < 2 and place > turns * len(route) // 2:
            walk += detour[1:] + detour[-2::-1]
            turns += 1
    page = browser.new_page(viewport={"width": 1200, "height": 720})
    page.goto(url + maze.link)
    page.wait_for_selector("body[data-state=playing]")
    for key in keys_for(walk):
        page.keyboard.press(key, delay=110)
    page.wait_for_timeout(2000)
    page.screenshot(path=path)


def main() -> None:
    PICTURES.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        draw_icons(browser)
        server = SiteServer(assemble(CHECKOUT))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        draw_algorithms(browser, server.url)
        draw_win(browser, server.url, PICTURES / "win.png")


if __name__ == "__main__":
    main()
