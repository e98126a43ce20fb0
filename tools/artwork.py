"""Draws the icons and the link preview from the game's own figures, in the page's colours."""

from __future__ import annotations

import io
import re
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser

import game
from game.formats.pictures import figures, paths, svg
from game.site.assembly import CHECKOUT
from game.site.link_preview import CARD, CARD_SIZE

PALETTE = (CHECKOUT / "static/css/0-palette.css").read_text("utf-8")
_CARD = """<body style="display:flex; align-items:center; justify-content:space-between; margin:0;
height:630px; padding:0 40px 0 70px; background:var(--page); color:var(--ink);
font:36px/1.35 system-ui">
<div><b style="font-size:104px; line-height:1; letter-spacing:-4px">Shortest<br>
<span style="color:var(--trail)">Path</span></b>
<p style="color:var(--soft)">Can you get out without<br>one wasted step?</div>
<div style="width:570px">%s</div>"""


def illustration(maze: game.Maze, moves: int = 0) -> str:
    """Return a maze as SVG in the illustrated look, with the hero some moves along its route."""
    grid = maze._grid.copy()
    walk = [grid.cell(point) for point in maze.route or ()][: moves + 1]
    grid.start = walk[-1]
    parts = list(paths.picture(grid, (), True))
    view = (0, 0, int(grid.shape.extent[0]), int(grid.shape.extent[1]))
    parts.insert(1, ("trail", paths.route_path(grid.shape, walk)))
    if not grid.holes and grid.shape.name in ("square", "circle"):
        view = (0, 0, view[2] - 1, view[3] - 1)
        parts.insert(0, ("joints", grid.shape.joints_path(view)))
    return svg.themed(grid, parts, True)


def screenshot(browser: Browser, html: str, size: tuple[int, int], path: Path) -> None:
    page = browser.new_page(viewport={"width": size[0], "height": size[1]})
    page.set_content(f"<style>{PALETTE}</style>{html}")
    picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(128, dither=Image.Dither.NONE).save(path, optimize=True)
    page.close()


def draw_icons(browser: Browser) -> None:
    """The hero on a floor tile, with his thread. It keeps within the circle that Android shows."""
    hero = paths.symbol_paths(figures.hero([(0, 0.04)], 160))
    shapes = svg.elements([("trail", "M-.47 .24h.4"), *hero])
    icon = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-.6 -.6 1.2 1.2">\n'
        f'<rect x="-.6" y="-.6" width="1.2" height="1.2" rx=".26" fill="var(--wall)"/>\n'
        f'<rect x="-.52" y="-.52" width="1.04" height="1.04" rx=".19" fill="var(--floor)"/>\n'
        f"{shapes}</svg>\n"
    )
    colours = dict(reversed(re.findall(r"--([\w-]+): (#\w+)", PALETTE)))  # the first of each
    icon = re.sub(r"var\(--([\w-]+)\)", lambda name: colours[name[1]], icon)
    folder = CHECKOUT / "static/icons"
    (folder / "icon.svg").write_text(icon, "utf-8")
    square = icon.replace(' rx=".26"', "")  # the system rounds it
    for side in (192, 512):
        screenshot(
            browser, f'<body style="margin:0">{square}', (side, side), folder / f"icon-{side}.png"
        )


def draw_card(browser: Browser) -> None:
    maze = game.loads("#seed=card&size=7x7&cuts=even&rivals=3&gems=2")
    screenshot(browser, _CARD % illustration(maze, 9), CARD_SIZE, CARD)
