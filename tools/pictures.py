"""Redraw the icons, the link preview, and the pictures in the README and the docs."""

from __future__ import annotations

import io
import threading
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, sync_playwright

import game
from game.programs.examples import BREADTH_FIRST
from game.site.assembly import CHECKOUT, assemble
from game.site.server import SiteServer
from tools.artwork import draw_card, draw_icons, illustration, screenshot
from tools.chromium import launch

PICTURES = CHECKOUT / "docs/pictures"
KEYS = {
    (0, -1): "ArrowUp",
    (1, 0): "ArrowRight",
    (0, 1): "ArrowDown",
    (-1, 0): "ArrowLeft",
    (0, 0): ".",
}


def keys_for(cells: list[tuple[int, int]]) -> list[str]:
    """Return the keys that walk through these cells. The same cell twice is a wait."""
    return [KEYS[b[0] - a[0], b[1] - a[1]] for a, b in zip(cells, cells[1:])]


def draw_algorithms(browser: Browser, url: str) -> None:
    for name in game.GENERATORS:
        game.generate("docs", (16, 10), name).save(PICTURES / f"{name}.svg", solution=True)
    page = browser.new_page(viewport={"width": 900, "height": 500}, reduced_motion="reduce")
    for name in game.SOLVERS:
        page.goto("about:blank")
        page.goto(f"{url}#lab=watch&seed=docs&size=16x10&algo=kruskal&braid=0.2&solver={name}")
        page.click("#lab-skip")
        page.wait_for_selector("#lab-run:text('Play again')")
        page.wait_for_timeout(200)
        page.locator("#lab-stage canvas").screenshot(path=PICTURES / f"{name}.png")


def draw_shapes(browser: Browser, path: Path) -> None:
    links = [
        "grid=hex&size=10x11",
        "grid=triangle&size=17x10",
        "grid=circle&size=7&route=winding",
        "weave=1&size=10x10",
        "outline=heart&size=19x17",
    ]
    mazes = [game.loads(f"#seed=readme&cuts=even&{link}") for link in links]
    style = "body {display: flex; gap: 20px; margin: 20px; background: var(--page)}"
    style += "svg {flex: 1; height: 270px}"
    pictures = [illustration(maze, (maze.par or 0) // 2) for maze in mazes]
    screenshot(browser, f"<style>{style}</style>{''.join(pictures)}", (1470, 310), path)


def record_animation(browser: Browser, url: str, path: Path) -> None:
    """Record the README's animation: a run that collects the gems but breaks the wrong wall."""
    maze = game.loads("#seed=film&size=12x9&cuts=even&rivals=3&gems=3&hammer=1")
    walks = []
    for a, b in [(maze._grid.shape.points(wall)) for wall in maze._grid.inner_walls()]:
        walks.append(game.Draft(maze).set_hammer(False).add_passage(a, b).maze().route or [])
    walk = min((cells for cells in walks if len(cells) > 1.1 * len(maze.route or [])), key=len)
    passages = {frozenset(pair) for pair in maze.passages()}
    page = browser.new_page(viewport={"width": 1000, "height": 600})
    page.clock.install()
    page.goto(url + maze.link)
    page.wait_for_selector("body[data-settled]")
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 5)
    frames, lengths = [], []

    def capture_frames(milliseconds: int) -> None:
        """Capture frames. The page's clock runs only here, so machine speed has no effect."""
        page.clock.run_for(milliseconds)
        frames.append(Image.open(io.BytesIO(page.screenshot(animations="disabled"))).convert("RGB"))
        lengths.append(milliseconds)

    capture_frames(1200)
    for key, step in zip(keys_for(walk), map(frozenset, zip(walk, walk[1:]))):
        if step not in passages:
            passages.add(step)
            page.keyboard.press("b")
            capture_frames(800)
        page.keyboard.press(key)
        capture_frames(40)
        capture_frames(90)
    for milliseconds in [70] * 16 + [1500]:
        capture_frames(milliseconds)
    page.click("#reveal")
    for milliseconds in [70] * 18 + [4000]:
        capture_frames(milliseconds)
    sample = Image.new("RGB", (frames[0].width, 2 * frames[0].height))
    sample.paste(frames[0])
    sample.paste(frames[-1], (0, frames[0].height))
    colours = sample.quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = [frame.quantize(palette=colours, dither=Image.Dither.NONE) for frame in frames]
    first.save(path, save_all=True, append_images=rest, duration=lengths, loop=0)


def draw_lesson(browser: Browser, url: str, path: Path) -> None:
    """Photograph the code screen after a breadth-first search has passed its lesson."""
    page = browser.new_page(viewport={"width": 1100, "height": 720}, reduced_motion="reduce")
    page.goto(url + "#code&lesson=5")
    page.click("#code-editor .cm-content")
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.insert_text(BREADTH_FIRST)
    page.click("#code-run")
    page.wait_for_selector("#code-ours:has-text('BFS')", timeout=90_000)
    page.wait_for_timeout(500)
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE).save(path)


def main() -> None:
    PICTURES.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        draw_icons(browser)
        draw_card(browser)
        server = SiteServer(assemble(CHECKOUT))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        draw_algorithms(browser, server.url)
        draw_shapes(browser, PICTURES / "shapes.png")
        record_animation(browser, server.url, PICTURES / "play.gif")
        draw_lesson(browser, server.url, PICTURES / "lesson.png")


if __name__ == "__main__":
    main()
