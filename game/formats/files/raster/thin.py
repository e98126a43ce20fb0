"""Finds the walls in a picture that draws them as thin lines between the cells."""

from game.formats.files.raster.measuring import (
    Plane,
    Span,
    UnsureError,
    check_clear,
    flags,
    main_block,
    np,
    places_of,
    pool,
    ranked,
    run_lengths,
    runs,
    typical,
)
from game.formats.files.raster.tones import Inked
from game.formats.files.raster.walls import Walls
from game.maze.steps import Work

# The threshold for ink, out of 255. It is low because a line that falls between two pixels is faint
# in both.
INK = 80
_CLEAN = 40  # the most ink that an opening has on average
# The thickest wall, as a fraction of the distance between lines. Thicker walls are read as tiles.
_THICKEST = 0.42
# In a cell of fewer pixels than this, JPEG can spread a dot's colour over the whole cell and its
# walls.
_SMEAR = 12
_MOST_INKED_CELLS = 4  # the most cells that may have ink in them, such as the letters S and E


class Axis:
    """Where the lines lie along one side of the picture, and the cells between them."""

    def __init__(self, lines: list[Span], blur: int, origin: int) -> None:
        self.lines = lines
        self.cells = [(a[1] + blur, b[0] - blur) for a, b in zip(lines, lines[1:])]
        if len(self.cells) < 2 or any([first >= end for first, end in self.cells]):
            raise UnsureError("grid")
        self.line_places, self.cell_places = [
            [origin + (first + end) / 2 for first, end in spans] for spans in (lines, self.cells)
        ]
        self.middles = [((a + b - 1) // 2, (a + b) // 2 + 1) for a, b in self.cells]

    def places(self) -> list[float]:
        pairs = zip(self.line_places, self.cell_places)
        return [position for pair in pairs for position in pair] + self.line_places[-1:]


def _grid_lines(ink: Plane, pitch: float) -> Work[list[Span]]:
    """Return the pixel columns of each vertical grid line, including lines that have no wall."""
    length, step = int(0.75 * pitch + 0.5), max(1, int(pitch / 4))
    windows = [(top, top + length) for top in range(0, ink.shape[0] - length + 1, step)]
    if not windows:
        raise UnsureError("grid")
    seen = runs(flags(np.max((yield from pool(ink, windows, np.min)), axis=1) > INK))
    if len(seen) < 2 or max([end - first for first, end in seen]) > 0.6 * pitch:
        raise UnsureError("grid")
    distances = [(b[0] + b[1] - a[0] - a[1]) / 2 for a, b in zip(seen, seen[1:])]
    single = [distance for distance in distances if 0.6 * pitch < distance < 1.5 * pitch]
    pitch = sum(single) / len(single) if single else pitch
    lines = seen[:1]
    for before, after, distance in zip(seen, seen[1:], distances):
        count = round(distance / pitch)
        if not count or abs(distance / pitch - count) > 0.3:
            raise UnsureError("grid")
        for index in range(1, count):
            first, end = [a + (b - a) * index / count for a, b in zip(before, after)]
            lines.append((int(first), int(end + 0.99)))
        lines.append(after)
    return lines


def _classify_edges(
    ink: Plane, tint: Plane, across: Axis, down: Axis, filled: Plane
) -> Work[list[Plane]]:
    """Return two planes: whether each horizontal cell edge is a wall, and whether it is unclear.

    This checks the reading against the pixels: a wall must be inked all the way, and an opening
    nowhere.
    """
    strips = yield from pool(ink, down.lines, np.max)
    least = yield from pool(strips, across.cells, np.min)
    most = yield from pool(strips, across.cells, np.max)
    mean = yield from pool(strips, across.cells, np.mean)
    is_wall = least > INK
    is_open = (most <= INK) * (mean <= _CLEAN)
    # An edge that is coloured all along may be a wall in that colour, unless the colour spills from
    # a cell that it fills.
    coloured = yield from pool((yield from pool(tint, down.lines, np.max)), across.cells, np.min)
    spilt = np.zeros(coloured.shape, dtype=np.uint8)
    spilt[1:, :] = filled
    spilt[:-1, :] = np.maximum(spilt[:-1, :], filled)
    return [is_wall * 1, is_wall * 1 + is_open * (coloured <= spilt) < 1]


def _check_lines(matrix: Plane, is_hairline: bool) -> None:
    """Refuse a picture in which horizontal grid lines with no wall on them leave a doubt."""
    empty = [y for y in range(2, matrix.shape[0] - 1, 2) if not np.max(matrix[y, 1::2])]
    if len({y + side for y in empty for side in (-1, 1)}) == matrix.shape[0] // 2:
        raise UnsureError("cell size")  # Every row of cells could be part of a taller one.
    # Shrinking can drop a whole hairline, which leaves a line that runs through open floor.
    if is_hairline and not all([np.min(matrix[y - 1, ::2] + matrix[y + 1, ::2]) for y in empty]):
        raise UnsureError("unclear", ": some of its lines may have been lost in shrinking")


def _axes(part: Inked, corridor: int, wall: int, is_crisp: bool) -> Work[tuple[Axis, Axis]]:
    if corridor < 3:
        raise UnsureError("grid")
    pitch = corridor + wall
    blur = pitch // 12 + (corridor > 4 or not is_crisp)
    across = Axis((yield from _grid_lines(part.ink, pitch)), blur, part.left)
    return across, Axis((yield from _grid_lines(part.ink.transpose(), pitch)), blur, part.top)


def read_thin(whole: Inked) -> Work[Walls]:
    part = whole.within((yield from main_block(whole.ink, INK)))
    inks, floors = yield from run_lengths(part.ink, INK)
    cores, spaces = yield from run_lengths(part.ink, 127)
    thickness = typical(cores, ranked(cores, 0.5))
    corridor_width = typical(spaces, ranked(spaces, 0.25))
    if thickness > _THICKEST * (thickness + corridor_width):
        raise UnsureError("grid")
    wall, is_crisp = ranked(inks, 0.25), (inks, floors) == (cores, spaces)
    try:
        across, down = yield from _axes(part, ranked(floors, 0.25), wall, is_crisp)
    except UnsureError:  # among many loops, few corridors are just one cell wide
        across, down = yield from _axes(part, ranked(floors, 0.03), wall, is_crisp)
    matrix, walls = yield from read_cells(part, across, down, _MOST_INKED_CELLS)
    for axis, length, lines in zip((down, across), part.ink.shape, (matrix, matrix.transpose())):
        if (
            axis.lines[0][0] > 1 or axis.lines[-1][1] < length - 1
        ):  # Walls reach past the last line.
            raise UnsureError("outer wall")
        _check_lines(lines, thickness < 1.5)
    return walls


def read_cells(part: Inked, across: Axis, down: Axis, most_inked: int) -> Work[tuple[Plane, Walls]]:
    """Return the walls on a known grid, also as a matrix. `most_inked` cells may hold ink."""
    ink, tint = part.ink, part.tint
    inside = yield from pool((yield from pool(ink, down.cells, np.max)), across.cells, np.max)
    if flags(inside > INK).count(b"\1") > min(most_inked, inside.size // 12):
        check_clear(inside > INK, across.cell_places, down.cell_places)
    filled = yield from pool((yield from pool(tint, down.cells, np.min)), across.cells, np.min)
    if min([end - first for first, end in across.cells]) < _SMEAR:
        filled = filled * 0
    matrix = np.ones((2 * len(down.cells) + 1, 2 * len(across.cells) + 1), dtype=np.uint8)
    matrix[1::2, 1::2] = 0
    matrix[::2, 1::2], unclear = yield from _classify_edges(ink, tint, across, down, filled)
    check_clear(unclear, across.cell_places, down.line_places)
    vertical, unclear = yield from _classify_edges(
        ink.transpose(), tint.transpose(), down, across, filled.transpose()
    )
    check_clear(unclear.transpose() > 0, across.line_places, down.cell_places)
    matrix[1::2, ::2] = vertical.transpose()
    dots = yield from pool((yield from pool(tint, down.middles, np.max)), across.middles, np.max)
    marked = [(2 * x + 1, 2 * y + 1) for x, y in places_of(dots)]
    rows = [flags(matrix[y, :] > 0) for y in range(matrix.shape[0])]
    return matrix, Walls(rows, across.places(), down.places(), True, marked)
