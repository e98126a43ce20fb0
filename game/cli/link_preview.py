"""Draws the preview picture that chat apps show for a link to the site."""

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

# These are the dark theme's colours in static/css/0-palette.css.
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
_OVERSAMPLING = 2  # Drawing at this scale and then shrinking smooths the edges.
_MAZE_LEFT, _MAZE_SIDE = 585, 580
# Each line of text has a baseline, a font size, a stroke width, a colour and its words.
_TEXT_LINES = (
    (232, 116, 1, "ink", "Shortest"),
    (346, 116, 1, "route", "Path"),
    (428, 35, 0, "soft", "Can you get out of this maze"),
    (474, 35, 0, "soft", "without one wasted step?"),
)


def _draw_maze(card: Image.Image) -> None:
    course = run_to_end(build(Level("card", (8, 8), grid="circle", route="winding")))
    grid, side = run_to_end(course.grid()), _MAZE_SIDE * _OVERSAMPLING
    scale = int(side / (grid.shape.extent[0] + 1))
    corner = (
        _MAZE_LEFT * _OVERSAMPLING,
        (card.height - round(scale * (grid.shape.extent[1] + 1))) // 2,
    )
    parts = [("floor", grid.shape.floor_path(grid.holes)), *picture(grid, list(course.route()))]
    for colour, line, ends, path in svg.strokes(grid.shape, parts):
        # The rasterizer has only the print colours, so each stroke becomes a mask for our colour.
        pixels = b"".join(bands([("wall", line, ends, path)], scale, side, side))
        dark = Image.frombytes("RGB", (side, side), pixels).convert("L")
        mask = ImageOps.autocontrast(ImageOps.invert(dark))
        if colour in ("route", "exit"):
            glow = mask.filter(ImageFilter.GaussianBlur(scale / 4))
            card.paste(_COLOURS[colour], corner, glow)
        card.paste(_COLOURS[colour], corner, mask)


def draw_card() -> bytes:
    """Return the preview picture as a PNG."""
    card = Image.new(
        "RGB", (CARD_SIZE[0] * _OVERSAMPLING, CARD_SIZE[1] * _OVERSAMPLING), _COLOURS["page"]
    )
    _draw_maze(card)
    for baseline, size, weight, colour, words in _TEXT_LINES:
        place, font = (
            (72 * _OVERSAMPLING, baseline * _OVERSAMPLING),
            ImageFont.load_default(size * _OVERSAMPLING),
        )
        ImageDraw.Draw(card).text(
            place, words, _COLOURS[colour], font, "ls", stroke_width=weight * _OVERSAMPLING
        )
    file = io.BytesIO()
    card.reduce(_OVERSAMPLING).save(file, "PNG")
    return file.getvalue()
