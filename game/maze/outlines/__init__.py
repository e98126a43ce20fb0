"""Outlines, such as a heart or a word, which decide which cells belong to the maze.

An outline is a name, `text:WORD` or `picture:CODE`. Each kind gives a figure, which is laid over
the cells, and joining.py then connects the covered pieces into one maze. Links depend on every
number in this package.
"""

from game.maze.cache import Cache
from game.maze.cells import Point
from game.maze.errors import MazeError, quote
from game.maze.grid import Grid
from game.maze.outlines.figure import Figure
from game.maze.outlines.frame import Frame, size_for
from game.maze.shapes import SHAPES, make_shape
from game.maze.steps import BATCH, Work, scale_progress

NAMES = ("heart", "star", "diamond", "moon", "cat", "fish", "tree", "butterfly")
# Where possible, a default size stays within these limits of the web page.
_MOST_CELLS, _LONGEST_SIDE = 10_000, 200
_recent = Cache(4)  # An outline does not depend on the seed, so the next level can reuse it.


def clean_outline(text: object) -> str:
    """Validate an outline, and return it in the canonical form that links hold."""
    kind, colon, rest = text.partition(":") if isinstance(text, str) else ("", "", "")
    kind = kind.strip().lower()
    if kind in NAMES and not colon:
        return kind
    if kind == "text" and colon:
        from game.maze.outlines.letters import clean_text  # deferred: in a later bundle

        return "text:" + clean_text(rest)
    if kind == "picture" and colon:
        from game.maze.outlines.picture import decode_picture  # deferred: in a later bundle

        decode_picture(rest.strip())
        return "picture:" + rest.strip()
    raise MazeError(
        f"There is no outline called {quote(text)}. Choose from: {', '.join(NAMES)}, or text:WORD."
    )


def outline_title(outline: str) -> str:
    kind, _, rest = outline.partition(":")
    return f"“{rest}”" if kind == "text" else kind


def _figure(outline: str) -> Figure:
    kind, _, rest = outline.partition(":")
    if kind == "text":
        from game.maze.outlines.letters import text_figure  # deferred: in a later bundle

        return text_figure(rest)
    if kind == "picture":
        from game.maze.outlines.picture import picture_figure  # deferred: in a later bundle

        return picture_figure(rest)
    from game.maze.outlines.named import named_figure  # deferred: in a later bundle

    return named_figure(kind)


def usual_size(outline: str, grid: str) -> Point:
    """Return the default size of a level with this outline and cell shape."""
    figure = _figure(outline)
    for rows in figure.rows:
        if figure.stroke and rows * figure.stroke % figure.height and not SHAPES.has(grid, "rings"):
            continue  # A smaller size gives strokes that are just as wide.
        size = size_for(figure, grid, rows)
        if max(size) <= _LONGEST_SIDE and make_shape(grid, size).size <= _MOST_CELLS:
            break
    return size


def smallest_size(outline: str, grid: str) -> Point:
    """Return the smallest size that suits this outline and cell shape."""
    figure = _figure(outline)
    return size_for(figure, grid, figure.rows[-1])


def cut_out(grid: Grid, outline: str) -> Work[None]:
    """Turn the cells outside the outline into holes, leaving one connected part.

    If the grid lacks a start or an exit, they are placed far apart.
    """
    key = (outline, grid.shape.name, grid.shape.dimensions, grid.start, tuple(grid.exits))
    if known := _recent.get(key):
        grid.holes, grid.start, grid.exits = set(known.holes), known.start, list(known.exits)
        return
    yield from _cut(grid, outline)
    if grid.size <= _MOST_CELLS:
        _recent.put(key, grid.copy())


def _cut(grid: Grid, outline: str) -> Work[None]:
    from game.maze.outlines import joining  # deferred: in a later bundle

    shape, figure = grid.shape, _figure(outline)
    frame = Frame(shape)
    if not frame.holds(figure):
        raise _too_small(grid, outline, smallest_size(outline, shape.name))
    inside = yield from scale_progress(figure.cover(shape, frame.place(figure)), 0, 0.4)
    strides = shape.all_strides()
    if shape.most_sides == 3:
        yield from scale_progress(joining.fill_notches(strides, inside), 0.4, 0.4)
    yield from scale_progress(joining.join_pieces(shape, strides, inside), 0.4, 0.7)
    for cell in range(grid.size):
        if not inside[cell]:
            grid.holes.add(cell)
        if cell & BATCH == BATCH:
            yield 0.7
    if grid.size - len(grid.holes) < max(4, len(grid.exits) + 1):
        raise _too_small(grid, outline, usual_size(outline, shape.name))
    for what, cell in [("start", grid.start)] + [("exit", goal) for goal in grid.exits]:
        if cell in grid.holes:
            x, y = shape.point(cell)
            raise MazeError(f"The {what} {x},{y} is outside the outline.")
    yield from scale_progress(joining.place_ends(grid, strides, inside), 0.7, 1)


def _too_small(grid: Grid, outline: str, better: Point) -> MazeError:
    given, better_size = [
        f"{height}" if SHAPES.has(grid.shape.name, "rings") else f"{width}x{height}"
        for width, height in (grid.shape.dimensions, better)
    ]
    if grid.shape.dimensions == better:
        return MazeError("The picture's lines are too thin to hold a maze. Try a bolder one.")
    what = quote(outline if outline.startswith("text:") else outline_title(outline))
    return MazeError(f"The size {given} is too small for the outline {what}. Try {better_size}.")
