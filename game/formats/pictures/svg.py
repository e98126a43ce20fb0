"""A picture as SVG."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.pictures.paths import picture
from game.formats.pictures.roles import COATS, PAPER, SQUARED

if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

    from game.formats.pictures.paths import Picture
    from game.maze.grid import Grid
    from game.maze.shapes.shape import Shape


def escape(text: str) -> str:
    """Text that stays text in XML and HTML. Characters that XML forbids are replaced."""
    for raw, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ('"', "&quot;")):
        text = text.replace(raw, entity)
    return "".join(["\ufffd" if c < " " or c in "\ufffe\uffff" else c for c in text])


def cell_pixels(shape: Shape) -> int:
    return max(4, min(32, int(1600 / max(shape.extent))))


def _elements(shape: Shape, parts: Picture, themed: bool) -> Iterator[str]:
    for role, path in parts:
        for colour, line, _ in COATS[role] if path else ():
            paint = f"var(--{colour})" if themed else PAPER[colour]
            if line:
                ends = "square" if role in SQUARED and shape.name == "square" else "round"
                yield (
                    f'<path fill="none" stroke="{paint}" stroke-width="{line}" '
                    f'stroke-linecap="{ends}" stroke-linejoin="round" d="{path}"/>\n'
                )
            else:
                yield f'<path fill="{paint}" d="{path}"/>\n'


def encode(grid: Grid, route: Sequence[int], title: str) -> Iterator[str]:
    """A file, on white."""
    width, height = [length + 1 for length in grid.shape.extent]
    scale, sides = cell_pixels(grid.shape), 'width="%g" height="%g"' % (width, height)
    box, white = "-0.5 -0.5 %g %g" % (width, height), PAPER["floor"]
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{round(width * scale)}" '
        f'height="{round(height * scale)}" viewBox="{box}">\n'
        f"<title>{escape(title)}</title>\n"
        f'<rect x="-0.5" y="-0.5" {sides} fill="{white}"/>\n'
    )
    yield from _elements(grid.shape, picture(grid, route), False)
    yield "</svg>\n"


def thumbnail(grid: Grid, route: Sequence[int] = ()) -> str:
    """Markup for the page, in the page's own colours. It is decoration: label what holds it."""
    shape = grid.shape
    box = "-0.2 -0.2 %g %g" % (shape.extent[0] + 0.4, shape.extent[1] + 0.4)
    parts = [("floor", shape.floor_path(grid.holes))] + list(picture(grid, route))
    body = "".join(_elements(shape, iter(parts), True))
    return f'<svg class="thumbnail" role="presentation" viewBox="{box}">{body}</svg>'
