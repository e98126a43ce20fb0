"""Works out which characters of a grid are wall and floor, and reads it as tiles or blocks."""

from game.formats.files import blocks, tiles
from game.formats.files.lines import BLOCK, SOLID, SPACE, Line, among, check_size, commonest, fault
from game.formats.files.marks import DOTS, ENDS, USUAL_ENDS, plain
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.search import distances
from game.maze.steps import Work

# Unless a grid's border shows its wall character, the wall is the first of these that it holds.
WALLS = b"#" + bytes([BLOCK]) + b"%@1Xx*"
FLOORS = b" .0Oo_-"
# With fewer walls and end marks than this, all may lie in every second column by chance.
_LEAST_SPACED = 10


def _border(rows: list[Line]) -> bytes:
    return bytes([rows[y][1][x] for x, y in tiles.ring(len(rows[0][1]), len(rows))])


def _wall(rows: list[Line], text: bytes) -> int:
    border = list(_border(rows))
    outer, known = commonest(border), [byte for byte in WALLS if among(byte, text)]
    is_sure = b"#" in text or among(BLOCK, text)
    if not is_sure and 4 * border.count(outer) >= 3 * len(border) and not among(outer, b" ._"):
        has_floor = set(text) - set(ENDS) - {outer}
        if has_floor and not (known and among(outer, FLOORS)):
            return outer
        if known == [ord("1")] and border.count(known[0]) <= 2 and _is_inverted(rows):
            return outer
    if not known and set(text) - set(FLOORS + ENDS + DOTS):
        raise fault(rows[0][0], "nothing shows which character of this grid is the wall. Use #.")
    return known[0] if known else SOLID


def _is_inverted(rows: list[Line]) -> bool:
    """Return whether a matrix is blocks with 0 for wall, and not an open field with obstacles."""
    width, text = len(rows[0][1]), b"".join([row for _, row in rows])
    cells = (width // 2) * (len(rows) // 2)
    if cells < 4 or not width & len(rows) & 1 or len(text) - text.count(b"0") < 2 * cells - 1:
        return False
    return all(
        (row[x] == ord("0")) != y % 2
        for y, (_, row) in enumerate(rows)
        for x in range(y % 2, width, 2)
    )


def _could_be_inverted(rows: list[Line], limits: Limits) -> Work[bool]:
    """Return whether 0s frame a matrix whose 1s are corridors, which join its ends or all meet."""
    inside = [(number, row[1:-1]) for number, row in rows[1:-1]]
    if min(len(inside), len(rows[0][1]) - 2) < 3 or _border(rows).count(b"1") > 2:
        return False
    if 10 * _border(inside).count(b"1") > 9 * len(_border(inside)):
        return False  # The 0s are a margin around an outer wall.
    grid = yield from read(rows, "inverted", limits)
    floor = [cell for cell in range(grid.size) if cell not in grid.holes]
    ends = [grid.start] + grid.exits if grid.start >= 0 and grid.exits else floor
    steps = yield from distances(grid.ways(), ends[:1])
    # A few obstacles in a field may touch, but corridors fill much of it.
    is_filled = 5 * sum(step >= 0 for step in steps) > 2 * len(inside) * len(inside[0][1])
    return is_filled and all(steps[cell] >= 0 for cell in ends)


def _floor(text: bytes) -> bytes:
    """Return the floor character: the commonest of the usual ones, or else the only one left."""
    counts = [(text.count(bytes([byte])), byte) for byte in FLOORS if among(byte, text)]
    if counts:
        return bytes([max(counts)[1]])
    left = bytes(list(set(text) - set(b"#" + ENDS + DOTS)))
    is_floor = len(left) == 1 and not left.isdigit() and left not in WALLS and text.count(left) > 2
    return left if is_floor else b" "


def _without_spacing(rows: list[Line], kind: str) -> list[Line]:
    """Drop every second column if it only spaces the tiles out or makes them look square."""
    width = len(rows[0][1])
    if width < 9:
        return rows
    found = []
    for number, row in rows:
        kept = bytearray()
        for x in range(0, width, 2):
            left, right = row[x], row[x + 1] if x + 1 < width else SPACE
            is_doubled = left == right or SOLID not in (left, right) and SPACE in (left, right)
            if not (right == SPACE if width % 2 else is_doubled):
                return rows
            kept.append(right if left == SPACE else left)
        found.append((number, bytes(kept)))
    if sum([len(row) - row.count(b" ") for _, row in found]) >= _LEAST_SPACED:
        return found
    if not kind:
        cause = "every second column may be floor, or only spacing."
        raise fault(rows[0][0], cause + " Use . for floor, or read it as tiles.")
    return rows


def read(rows: list[Line], kind: str, limits: Limits, drawn: bool = True) -> Work[Grid]:
    """Read the maze in the rows of a grid. Rows that were `drawn` may lack trailing spaces."""
    lengths = [len(row) for _, row in rows]
    width = max(lengths)
    check_size(rows[0][0], (width + 3) // 4 - 1 or 1, len(rows) // 2 or 1, limits)
    rows = [(number, row + b" " * (width - len(row))) for number, row in rows]
    text = b"".join([row for _, row in rows])
    wall = b"0" if kind == "inverted" else bytes([_wall(rows, text)])
    if wall == b"1" and not kind and (yield from _could_be_inverted(rows, limits)):
        cause = "1 or 0 may be the wall. For 1, read it as tiles. For 0, read it as inverted."
        raise fault(rows[0][0], cause)
    rows = [(number, row.replace(wall, b"#")) for number, row in rows]
    floor = b"1" if wall == b"0" and b"1" in text else _floor(text.replace(wall, b"#"))
    picture, is_spaced = (yield from plain(rows, floor)), drawn and floor == b" "
    if kind == "blocks":
        picture = _without_spacing(picture, kind) if is_spaced else picture
        return (yield from blocks.read(picture, limits))
    # Unless blocks were asked for, assume them only in the style that mazelib and this game write.
    is_usual = wall == b"#" and floor in b" ." and not set(text) & (set(ENDS) - set(USUAL_ENDS))
    if drawn and is_usual and not kind:
        filled = [line for line, length in zip(picture, lengths) if length]
        for attempt in [filled] if len(filled) == len(picture) else [filled, picture]:
            try:
                return (yield from blocks.read(attempt, limits))
            except MazeError:
                pass
    narrower = _without_spacing(picture, kind) if is_spaced else picture
    if narrower is not picture:
        picture, lengths = narrower, [(length + 1) // 2 for length in lengths]
    elif floor != b" ":
        check_lengths(rows, lengths, "characters")
    check_size(rows[0][0], len(picture[0][1]), len(picture), limits, "tiles")
    if not kind:
        text = b"".join([row for _, row in picture])
        if text.count(b"E") > max(8, text.count(b" ")):
            raise fault(
                rows[0][0], "more tiles are marked as exits than are floor. Use . for floor."
            )
        tiles.check_whole(picture, lengths)
    return (yield from tiles.read(picture, limits))


def check_lengths(rows: list[Line], lengths: list[int], what: str) -> None:
    usual = commonest(lengths)
    for (number, _), length in zip(rows, lengths):
        if length != usual:
            raise fault(
                number, f"{length} {what}, where most rows have {usual}. It may be cut short."
            )
