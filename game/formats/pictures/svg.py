"""A picture as SVG."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from game.formats.pictures.paths import picture
from game.formats.pictures.roles import (
    PAPER,
    SQUARED,
    THICK_WALL,
    Role,
    coats_of,
    illustrated_wall_width,
)
from game.maze.grid import Grid
from game.maze.shapes.shape import Shape

# A colour's name, a line width or 0 to fill, the form of the line's ends, and path data.
Stroke: TypeAlias = tuple[str, float, str, str]


def escape(text: str) -> str:
    """Text that stays text in XML and HTML. Characters that XML forbids are replaced."""
    for raw, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ('"', "&quot;")):
        text = text.replace(raw, entity)
    return "".join(["\ufffd" if c < " " or c in "\ufffe\uffff" else c for c in text])


def cell_pixels(shape: Shape) -> int:
    return max(4, min(32, int(1600 / max(shape.extent))))


def strokes(shape: Shape, parts: Iterable[tuple[Role, str]]) -> Iterator[Stroke]:
    """A picture's roles as coats of paint, which is all that a file's writer needs to know."""
    for role, path in parts:
        ends = "square" if role in SQUARED and shape.name == "square" else "round"
        for coat in coats_of(role) if path else ():
            yield coat[0], coat[1], ends, path


def element(stroke: Stroke, themed: bool = False) -> str:
    colour, line, ends, path = stroke
    paint = f"var(--{colour})" if themed else PAPER[colour]
    if not line:
        return f'<path fill="{paint}" d="{path}"/>\n'
    return (
        f'<path fill="none" stroke="{paint}" stroke-width="{line}" '
        f'stroke-linecap="{ends}" stroke-linejoin="round" d="{path}"/>\n'
    )


def encode(grid: Grid, route: Sequence[int], title: str) -> Iterator[str]:
    """An SVG file of the maze on a white background, in pieces."""
    width, height = [length + 1 for length in grid.shape.extent]
    scale, sides = cell_pixels(grid.shape), 'width="%g" height="%g"' % (width, height)
    box, white = "-0.5 -0.5 %g %g" % (width, height), PAPER["floor"]
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{round(width * scale)}" '
        f'height="{round(height * scale)}" viewBox="{box}">\n'
        f"<title>{escape(title)}</title>\n"
        f'<rect x="-0.5" y="-0.5" {sides} fill="{white}"/>\n'
    )
    for stroke in strokes(grid.shape, picture(grid, route)):
        yield element(stroke)
    yield "</svg>\n"


def elements(parts: Iterable[tuple[Role, str]], wall_width: float = THICK_WALL) -> str:
    """A picture in the illustrated look, as elements in the page's own colours."""
    pieces = []
    for role, path in parts:
        for coat in coats_of(role, True) if path else ():
            width = wall_width if role == "wall" else coat[1]
            flat = element((coat[0], width, "butt" if coat[2] else "round", path), True)
            extra = ' stroke-dasharray="%g %g"' % coat[2] if coat[2] else ""
            extra += f' transform="translate(0 {coat[3]})"' if coat[3:] else ""
            pieces.append(flat.replace("/>", extra + "/>"))
    return "".join(pieces)


def themed(grid: Grid, parts: Iterable[tuple[Role, str]], illustrated: bool) -> str:
    """A maze's floor with a picture on it, as markup in the page's own colours."""
    shape = grid.shape
    box = "-0.25 -0.25 %g %g" % (shape.extent[0] + 0.5, shape.extent[1] + 0.5)
    parts = list(parts)
    parts.insert(0, ("floor", shape.floor_path(grid.holes)))
    if illustrated:
        body = elements(parts, illustrated_wall_width(shape))
    else:
        body = "".join([element(stroke, True) for stroke in strokes(shape, parts)])
    return f'<svg class="thumbnail" role="presentation" viewBox="{box}">{body}</svg>'


def thumbnail(grid: Grid, route: Sequence[int] = (), illustrated: bool = False) -> str:
    """A maze as markup for the page. It is decoration, so label whatever holds it."""
    return themed(grid, picture(grid, route, illustrated), illustrated)
