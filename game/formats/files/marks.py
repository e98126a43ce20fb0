"""What a drawing holds besides walls: its ends, the gaps in its outer wall, and a route."""

from __future__ import annotations

from game.formats.files.lines import BOX, SOLID, Line, among, count_of, fault, shown
from game.maze.grid import Grid
from game.maze.steps import Work

START, EXIT = b"SE"
BOTH = b"\x03"  # a start that is an exit too, as a cell of several characters can show
USUAL_ENDS = b"SsEeGg"
ENDS = USUAL_ENDS + b"FfAaBbPp"
DOTS = b".*+"  # floor wherever they lie
ROUTE = DOTS + b"xXoO@^vV<>"
GEM_MARK = "$"  # only ever shown: no reader takes it, so no gem is lost unnoticed


def end_marks(text: bytes) -> bytes:
    """The characters that may mark an end in a drawing: letters, and beside a P a lone dot."""
    return ENDS + b"." if text.count(b".") == 1 and count_of(text, b"Pp") else ENDS


def _ends(text: bytes) -> tuple[bytes, bytes]:
    """The characters that mark the start and the exits in a drawing."""

    def has(letters: bytes) -> bool:
        return any([among(letter, text) for letter in letters])

    exits = b"EeGg" if has(b"EeGg" + BOTH) else b"Ff"
    if has(b"Ss" + BOTH):
        return b"Ss", exits
    if has(b"Pp"):
        return b"Pp", b"." if text.count(b".") == 1 else exits
    return (
        (b"Ss", exits)
        if has(exits) or (not has(b"Aa") and count_of(text, b"Bb") > 1)
        else (b"Aa", b"Bb")
    )


def plain(rows: list[Line], floor: bytes = b"", kept: bytes = b"") -> Work[list[Line]]:
    """A picture of walls, from rows of one width whose walls are already `#`.

    That picture is what every drawing comes to: `#` for wall, a space for floor, `S` and `E`.
    Any other marks that may stay in it are `kept`.
    """
    text = b"".join([row for _, row in rows])
    starts, exits = _ends(text)
    others = set(text) - set(b"# " + DOTS + floor + starts + exits + kept)
    if others:
        yield from _check_route(rows, others, starts, exits, floor)
    for byte in set(text) - set(b"# SE" + kept):
        new = b"S" if among(byte, starts) else b"E" if among(byte, exits) else b" "
        rows = [(number, row.replace(bytes([byte]), new)) for number, row in rows]
        yield 0.0
    return rows


def _check_route(
    rows: list[Line], others: set[int], starts: bytes, exits: bytes, floor: bytes
) -> Work[None]:
    """Any other character could be a wall or a trap, unless it draws a trail from end to end."""
    width = len(rows[0][1]) + 1  # with a wall between the rows, so that no step wraps round
    text = b"".join([row + b"#" for _, row in rows])
    never = ENDS + GEM_MARK.encode() + b"123456789"
    unfit = [
        byte
        for byte in others
        if among(byte, never)
        or not (among(byte, ROUTE) or BOX < byte < BOX + 16 or text.count(bytes([byte])) > 1)
    ]
    first = min([text.find(bytes([byte])) for byte in unfit or others])
    bare, trail, waiting = set(b"# " + floor), {first}, [] if unfit else [first]
    tips = 0
    while waiting:
        place, links = waiting.pop(), 0
        for stride in (1, -1, width, -width):
            for near in (place + stride, place + 2 * stride):  # it may mark the cells only
                if not 0 <= near < len(text) or text[near] == SOLID:
                    break
                if text[near] not in bare or among(text[near], exits):
                    links += 1
                    if near not in trail:
                        trail.add(near)
                        waiting.append(near)
                    break
        tips += links < 2 and text[place] in others
        yield 0.0
    met = bytes([text[place] for place in trail])
    marked = [set(ends) for ends in (starts, exits) if set(ends) & set(text)]
    if len(trail) > 2 and tips <= 2 - len(marked) and all([ends & set(met) for ends in marked]):
        if count_of(met, others) == count_of(text, others):
            return
        first = min([at for at, byte in enumerate(text) if byte in others and at not in trail])
    raise fault(
        rows[first // width][0],
        f"unexpected {shown(text[first])}: it is not wall, floor, an end or part of a route.",
    )


class Marks:
    """Collects the start, the exits and the gaps in the outer wall, and checks them together."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._start_line = 0
        self._exits: dict[int, int] = {}  # the line that marks each
        self._gaps: list[tuple[int, int]] = []

    def end(self, number: int, cell: int, mark: int) -> None:
        if mark != START:
            self._exits[cell] = number
        if mark in (START, BOTH[0]):
            if self._grid.start not in (-1, cell):
                raise fault(number, f"a second start. The first is on line {self._start_line}.")
            self._grid.start, self._start_line = cell, number

    def gap(self, number: int, cell: int) -> None:
        self._gaps.append((number, cell))

    def finish(self) -> Grid:
        """A gap is a doorway at a marked end, or stands for a missing mark, or is damage."""
        grid = self._grid
        grid.exits = sorted(self._exits)
        for cell, number in [(grid.start, self._start_line)] + list(self._exits.items()):
            if cell in grid.holes:
                raise fault(number, "a start or an exit is marked on a solid cell.")
        loose = [n for n, cell in self._gaps if cell != grid.start and cell not in self._exits]
        if len(loose) > (grid.start < 0) + (not grid.exits):
            raise fault(
                max(loose), "the outer wall is open here. The line or the file may be cut short."
            )
        doors = [cell for _, cell in self._gaps]
        if len(loose) == 2 and doors[0] != doors[1] and not grid.holes & set(doors):
            grid.start, grid.exits = doors[0], doors[1:]
        for hole in grid.holes:
            grid.seal(hole)
        return grid


def cell_marks(grid: Grid, route: list[int], on_route: str) -> dict[int, str]:
    """What to write in each cell that is not empty."""
    marks = dict.fromkeys(route, on_route)
    marks.update(dict.fromkeys(grid.holes, "#"))
    marks.update(dict.fromkeys(grid.exits, "E"))
    marks.update(dict.fromkeys(grid.gems, GEM_MARK))
    if grid.start >= 0:
        marks[grid.start] = "S"
    return marks
