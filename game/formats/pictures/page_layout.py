"""Chooses which way a worksheet is turned and where its mazes go. Lengths are in millimetres.

It also warns of corridors that come out too narrow for a pencil.
"""

from typing import TypeAlias

from game.formats.links.link import encode_size
from game.formats.pictures.sheet import Sheet
from game.maze.cells import Place
from game.maze.outlines import smallest_size
from game.maze.shapes.shape import Shape
from game.play.levels.level import Level

Box: TypeAlias = tuple[float, float, float, float]  # left, top, width and height

LAYOUTS = {1: (1, 1), 2: (1, 2), 4: (2, 2), 6: (2, 3)}  # mazes per page: (columns, rows)
HEADER_HEIGHT = 8
MAZE_MARGIN = 0.2  # the margin around a maze, in cell widths, that its outer walls need
PENCIL_WIDTH = 2.5  # the narrowest cell in which a pencil line stays clear of the walls
_GAP = 6
_USUAL_CAPTION = 10  # the height of a caption of two lines
_LARGEST_CELL = 20
_WORTH_TURNING = 1.2  # Cells that are wide enough must grow by this factor for a page to be turned.


class Layout:
    """A sheet that is divided into equal boxes, one for each maze."""

    def __init__(self, paper: str, landscape: bool, columns: int, rows: int) -> None:
        self._paper, self._landscape, self._columns = paper, landscape, columns
        sheet = self.new_sheet()
        self._across = (sheet.width + _GAP) / columns
        self._down = (sheet.height - HEADER_HEIGHT) / rows

    def new_sheet(self) -> Sheet:
        return Sheet(self._paper, self._landscape)

    def box(self, index: int) -> Box:
        row, column = divmod(index, self._columns)
        left, top = column * self._across, HEADER_HEIGHT + _GAP + row * self._down
        return left, top, self._across - _GAP, self._down - _GAP

    def usual_cell_width(self, shape: Shape) -> float:
        left, top, width, height = self.box(0)
        return cell_width(shape, (left, top, width, height - _USUAL_CAPTION))


def padded_extent(shape: Shape) -> Place:
    return shape.extent[0] + 2 * MAZE_MARGIN, shape.extent[1] + 2 * MAZE_MARGIN


def cell_width(shape: Shape, space: Box) -> float:
    across, down = padded_extent(shape)
    return min(space[2] / across, space[3] / down, _LARGEST_CELL)


def best_layout(shape: Shape, per_page: int, paper: str) -> Layout:
    """Return the upright layout, unless turning the page widens the cells enough to matter."""
    columns, rows = LAYOUTS[per_page]
    upright = Layout(paper, False, columns, rows)
    turned = max(
        [Layout(paper, True, rows, columns), Layout(paper, True, columns, rows)],
        key=lambda layout: layout.usual_cell_width(shape),
    )
    width = upright.usual_cell_width(shape)
    to_beat = width if width < PENCIL_WIDTH else width * _WORTH_TURNING
    return turned if turned.usual_cell_width(shape) > to_beat else upright


def _usual_width(level: Level, per_page: int, paper: str) -> float:
    return best_layout(level.shape, per_page, paper).usual_cell_width(level.shape)


def narrow_corridor_warning(level: Level, per_page: int, paper: str, width: float | None) -> str:
    """Return a warning that says what would help, or "" if the corridors suit a pencil.

    `width` is that of the cells as they were laid out. Without it, a usual caption is assumed.
    """
    usual = _usual_width(level, per_page, paper)
    width = width or usual
    if width >= PENCIL_WIDTH:
        return ""
    needed = PENCIL_WIDTH * usual / width  # This allows for a long caption or a QR code.

    def fits(other: Level, count: int) -> bool:
        return _usual_width(other, count, paper) >= needed

    remedies = []
    if fewer := [count for count in LAYOUTS if count < per_page and fits(level, count)]:
        remedies.append(f"print {max(fewer)} to a page")
    for smaller in _smaller_levels(level, usual / needed):
        counts = [count for count in LAYOUTS if count <= per_page and fits(smaller, count)]
        if counts and (per_page in counts or not fewer):
            also = "" if per_page in counts else f" and print {max(counts)} to a page"
            remedies.append(f"use the size {encode_size(smaller)}{also}")
            break
    if not remedies:
        is_text = level.outline.startswith("text:")
        change = "use fewer letters on a line (/ begins a new one)"
        remedies = [change if is_text else "use fewer cells", "enlarge it onto bigger paper"]
    return (
        f"The corridors print {int(width * 10) / 10:.1f} mm wide, and a pencil needs "
        f"{PENCIL_WIDTH} mm. To widen them, {', or '.join(remedies)}."
    )


def _smaller_levels(level: Level, share: float) -> list[Level]:
    """Return the level at sizes worth suggesting, from about `share` of its own size downwards."""
    if level.drawn or level.series[0]:
        return []
    if level.outline.startswith("text:"):
        sizes = [smallest_size(level.outline, level.grid)]
    else:
        shares = [share * percent / 100 for percent in (100, 98, 95, 90)]
        sizes = [(int(level.size[0] * part), int(level.size[1] * part)) for part in shares]
    return [
        Level(level.seed, (max(2, width), max(2, height)), grid=level.grid)
        for width, height in sizes
    ]
