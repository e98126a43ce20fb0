"""A maze as an SVG picture."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.paths import DIAMOND, DISC, cells_path, route_path, wall_path

if TYPE_CHECKING:
    from collections.abc import Iterator

    from game.maze.grid import Grid

PAPER, INK, ROUTE, START, EXIT = "#ffffff", "#1d2433", "#0f9d7a", "#2457d6", "#c2410c"
_BAND = 64  # rows in each path, so that a huge picture is written piece by piece


def escape(text: str) -> str:
    """Text that stays text in XML and HTML. Characters that XML forbids are replaced."""
    for raw, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ('"', "&quot;")):
        text = text.replace(raw, entity)
    return "".join(["\ufffd" if c < " " or c in "\ufffe\uffff" else c for c in text])


def cell_pixels(grid: Grid) -> int:
    return max(4, min(32, 1600 // max(grid.width, grid.height)))


def layers(grid: Grid, route: list[int]) -> Iterator[tuple[str, str, float]]:
    """Path data, its colour, and its line width; a width of 0 means filled."""
    for top in range(0, grid.height, _BAND):
        rect = (0, top, grid.width, min(_BAND, grid.height - top))
        masks = grid.cells[top * grid.width : (top + _BAND) * grid.width]
        yield wall_path(grid, rect, masks, grid.holes), INK, 0.125
    yield route_path(grid, route), ROUTE, 0.25
    yield cells_path(grid, [grid.start] if grid.start >= 0 else [], DISC), START, 0
    yield cells_path(grid, grid.exits, DIAMOND), EXIT, 0


def encode(grid: Grid, route: list[int], title: str) -> Iterator[str]:
    width, height, scale = grid.width + 1, grid.height + 1, cell_pixels(grid)
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width * scale}" '
        f'height="{height * scale}" viewBox="-0.5 -0.5 {width} {height}">\n'
        f"<title>{escape(title)}</title>\n"
        f'<rect x="-0.5" y="-0.5" width="{width}" height="{height}" fill="{PAPER}"/>\n'
    )
    for path, colour, line in layers(grid, route):
        if path and line:
            ends = "square" if colour == INK else "round"
            yield (
                f'<path fill="none" stroke="{colour}" stroke-width="{line}" '
                f'stroke-linecap="{ends}" stroke-linejoin="round" d="{path}"/>\n'
            )
        elif path:
            yield f'<path fill="{colour}" d="{path}"/>\n'
    yield "</svg>\n"
