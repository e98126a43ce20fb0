"""The picture that a chat shows for a link to the site."""

from __future__ import annotations

import io

from PIL import Image, ImageDraw, ImageFilter, ImageFont, ImageOps

from game.formats.pictures import svg
from game.formats.pictures.paths import picture
from game.formats.pictures.rasterize import bands
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.site.link_preview import CARD_SIZE

# From the dark half of static/css/0-palette.css.
_COLOURS = {
    "page": "#10131b",
    "ink": "#e9ecf4",
    "soft": "#a3abbe",
    "floor": "#1c2231",
    "wall": "#bcc6dc",
    "route": "#3ddbb0",
    "player": "#86abff",
    "exit": "#ff9a4d",
}
_FINE = 2  # drawn pixels a side for each that is kept
_MAZE_LEFT, _MAZE_SIDE = 585, 580
# Each line: its baseline, size, added weight, colour and words.
_LINES = (
    (232, 116, 1, "ink", "Shortest"),
    (346, 116, 1, "route", "Path"),
    (428, 35, 0, "soft", "Can you get out of this maze"),
    (474, 35, 0, "soft", "without one wasted step?"),
)


def _draw_maze(card: Image.Image) -> None:
    course = run_to_end(build(Level("card", (8, 8), grid="circle", route="winding")))
    grid, side = run_to_end(course.grid()), _MAZE_SIDE * _FINE
    scale = int(side / (grid.shape.extent[0] + 1))
    corner = _MAZE_LEFT * _FINE, (card.height - round(scale * (grid.shape.extent[1] + 1))) // 2
    parts = [("floor", grid.shape.floor_path(grid.holes)), *picture(grid, list(course.route()))]
    for colour, line, ends, path in svg.strokes(grid.shape, parts):
        # The painter has only the colours of paper, so each coat is painted as a stencil.
        pixels = b"".join(bands([("wall", line, ends, path)], scale, side, side))
        dark = Image.frombytes("RGB", (side, side), pixels).convert("L")
        stencil = ImageOps.autocontrast(ImageOps.invert(dark))
        if colour in ("route", "exit"):
            glow = stencil.filter(ImageFilter.GaussianBlur(scale / 4))
            card.paste(_COLOURS[colour], corner, glow)
        card.paste(_COLOURS[colour], corner, stencil)


def draw_card() -> bytes:
    """As a PNG."""
    card = Image.new("RGB", (CARD_SIZE[0] * _FINE, CARD_SIZE[1] * _FINE), _COLOURS["page"])
    _draw_maze(card)
    for baseline, size, weight, colour, words in _LINES:
        place, font = (72 * _FINE, baseline * _FINE), ImageFont.load_default(size * _FINE)
        ImageDraw.Draw(card).text(
            place, words, _COLOURS[colour], font, "ls", stroke_width=weight * _FINE
        )
    file = io.BytesIO()
    card.reduce(_FINE).save(file, "PNG")
    return file.getvalue()
