"""Reading grids in which each character or number is a whole square, of floor or of wall."""

from game.formats.files import blocks
from game.formats.files.lines import CUT_SHORT, SOLID, SPACE, Line, check_size, commonest, fault
from game.formats.files.marks import Marks
from game.maze.cells import Point
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.shapes.square import EAST, NORTH, SOUTH, WEST, Square
from game.maze.steps import Work

_IF_WHOLE = "If it is whole, read it as tiles."


def from_matrix(rows: list[bytes], kind: str, limits: Limits) -> Work[Grid]:
    """Read rows of 1 for wall and 0 for floor, as tiles unless `kind` is "blocks"."""
    if not rows or any([len(row) != len(rows[0]) for row in rows]):
        raise MazeError("A matrix needs rows, all of one length.")
    if any([row.strip(b"\0\1") for row in rows]):
        raise MazeError("A matrix holds only 1 for wall and 0 for floor.")
    picture = [(y + 1, row.replace(b"\1", b"#").replace(b"\0", b" ")) for y, row in enumerate(rows)]
    work = blocks.read(picture, limits) if kind == "blocks" else read(picture, limits)
    try:
        return (yield from work)
    except MazeError as error:
        raise MazeError("Row" + str(error)[len("Line") :]) from None


def read(rows: list[Line], limits: Limits) -> Work[Grid]:
    """Read a grid of tiles from rows in the form that `marks.plain` returns."""
    width, wall = len(rows[0][1]), b"#" * len(rows[0][1])
    check_size(rows[0][0], width, len(rows), limits, "tiles")
    grid = Grid(Square(width, len(rows)))
    grid.unit = "tiles"
    marks, holes, framed = Marks(grid), set(), [wall] + [row for _, row in rows] + [wall]
    for y, (number, row) in enumerate(rows):
        around = zip(row, framed[y], row[1:] + b"#", framed[y + 2], b"#" + row)
        for cell, (byte, north, east, south, west) in enumerate(around, y * width):
            if byte == SOLID:
                holes.add(cell)
                continue
            grid.cells[cell] = (
                NORTH * (north != SOLID)
                + EAST * (east != SOLID)
                + SOUTH * (south != SOLID)
                + WEST * (west != SOLID)
            )
            if byte != SPACE:
                marks.end(number, cell, byte)
        yield y / len(rows)
    if len(holes) == grid.size:
        raise fault(rows[0][0], "the maze that begins here is all wall.")
    marks.finish().holes = holes
    gaps = _gaps(rows)
    if grid.start < 0 and not grid.exits and len(gaps) == 2:
        doors = [_doors(rows, gap) if len(gap) > 1 else gap for gap in gaps]
        if all([len(door) == 1 for door in doors]) and max([len(gap) for gap in gaps]) <= 2:
            grid.start, end = sorted([y * width + x for ((x, y),) in doors])
            grid.exits = [end]
    return grid


def ring(width: int, height: int) -> list[Point]:
    """Return the outermost tiles, clockwise."""
    right, bottom = width - 1, height - 1
    if not right or not bottom:
        return [(x, y) for y in range(height) for x in range(width)]
    found = [(x, 0) for x in range(right)] + [(right, y) for y in range(bottom)]
    return found + [(right - x, bottom - y) for x, y in found]


def _gaps(rows: list[Line]) -> list[list[Point]]:
    """Return the tiles of each opening in the outer wall."""
    gaps: list[list[Point]] = [[]]
    for x, y in ring(len(rows[0][1]), len(rows)):
        if rows[y][1][x] != SOLID:
            gaps[-1].append((x, y))
        else:
            gaps.append([])
    if len(gaps) > 1:
        gaps[0] = gaps.pop() + gaps[0]
    return [gap for gap in gaps if gap]


def _behind(rows: list[Line], tile: Point) -> int:
    """Return what lies one step inwards from a tile of the outer wall. For a corner it is wall."""
    x, y = tile
    dx, dy = (x == 0) - (x == len(rows[0][1]) - 1), (y == 0) - (y == len(rows) - 1)
    return SOLID if dx and dy else rows[y + dy][1][x + dx]


def _doors(rows: list[Line], gap: list[Point]) -> list[Point]:
    return [tile for tile in gap if _behind(rows, tile) != SOLID]


def check_whole(rows: list[Line], lengths: list[int]) -> None:
    """Raise an error if the outer wall or the pattern of blocks shows that a part was lost.

    A grid need not have an outer wall. But it is damaged if it has one that is missing only at the
    top or the bottom, or where a line is shorter than the rest. `lengths` are the lengths of the
    lines before padding.
    """
    width, bottom = len(rows[0][1]), len(rows) - 1
    usual = commonest(lengths)
    walled = [
        y for y, (_, row) in enumerate(rows) if lengths[y] == usual and row[usual - 1] == SOLID
    ]
    if usual < width and lengths.count(width) == 1 and len(walled) == bottom > 1:
        raise _uneven(rows, lengths, lengths.index(width))
    text = b"".join([row for _, row in rows])
    unmarked = (b"S" not in text) + (b"E" not in text)
    unmarked_gaps = []
    for gap in _gaps(rows):
        near = bytes([rows[y][1][x] for x, y in gap] + [_behind(rows, tile) for tile in gap])
        if len(gap) > 2 or not near.strip(b"# "):
            unmarked_gaps.append(gap)
    if width < 5 or not bottom or SOLID not in (rows[0][1][0], rows[0][1][-1], rows[-1][1][0]):
        return
    for edge in (bottom, 0):
        suspects = [
            gap for gap in unmarked_gaps if all([y == edge or lengths[y] < width for _, y in gap])
        ]
        intact = [len(gap) for gap in unmarked_gaps if gap not in suspects]
        if (
            not suspects
            or len(intact) > unmarked
            or sum(intact) > min(4, (width + 2 * bottom) // 6)
        ):
            continue
        short = [y for gap in suspects for _, y in gap if lengths[y] < width]
        if not short and (rows[edge][1][0] == SPACE or rows[edge][1][-1] == SPACE):
            continue  # the side walls stop too, so nothing was cut from them
        if not edge and (short or sum([len(gap) for gap in suspects]) < 3):
            continue
        too_wide = max([len(gap) for gap in suspects]) > max(intact + [1])
        if (
            len(unmarked_gaps) > unmarked
            or too_wide
            or (short and not all([_doors(rows, g) for g in suspects]))
        ):
            if short:
                odd = [y for y in sorted(short) if lengths[y] != usual]
                raise _uneven(rows, lengths, odd[0] if odd else lengths.index(width))
            cause = "the outer wall is open here. The file may be cut short."
            raise fault(rows[edge][0], f"{cause} {_IF_WHOLE}")
    _check_lattice(rows)


def _uneven(rows: list[Line], lengths: list[int], y: int) -> MazeError:
    cause = f"{lengths[y]} characters, where most lines have {commonest(lengths)}."
    return fault(rows[y][0], f"{cause} {CUT_SHORT} {_IF_WHOLE}")


def _check_lattice(rows: list[Line]) -> None:
    """Raise an error if posts and cells swap columns at some line, as when a line is lost."""
    width = len(rows[0][1])
    if width < 9 or width % 2 == 0 or len(rows) < 8 or len(rows) % 2:
        return

    def in_step(picture: list[Line]) -> int:
        for y, (_, row) in enumerate(picture):
            if any([(row[x] == SOLID) == y % 2 for x in range(y % 2, width, 2)]):
                return y
        return len(picture)

    down, up = in_step(rows), in_step(list(reversed(rows)))
    is_thick = rows[0][1] == rows[1][1] or rows[-1][1] == rows[-2][1]
    if down + up >= len(rows) and not is_thick:
        cause = "a line of blocks is missing here, or there are two mazes."
        raise fault(rows[min(down, len(rows) - 1)][0], f"{cause} {_IF_WHOLE}")
