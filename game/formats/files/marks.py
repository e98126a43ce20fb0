"""Reads and writes the marks in a text maze: start, exits, gaps in the outer wall and route."""

from game.formats.files.lines import BOX, SOLID, Line, among, count_of, fault, shown
from game.maze.grid import Grid
from game.maze.steps import Work
from game.play.rules import rule_class

START, EXIT = b"SE"
BOTH = b"\x03"  # a start that is also an exit, which a cell several characters wide can show
START_WORDS = ("start", "entrance")
EXIT_WORDS = ("exit", "exits", "goal", "end")
USUAL_ENDS = b"SsEeGg"
ENDS = USUAL_ENDS + b"FfAaBbPp"
DOTS = b".*+"  # These always count as floor.
ROUTE = DOTS + b"xXoO@^vV<>"
# Rules mark their pieces with these. They are never read, so no reader drops a piece unnoticed.
PIECE_LETTERS = b"$"


def end_marks(text: bytes) -> bytes:
    """Return the characters that may mark a start or an exit in this drawing.

    They are letters. If the drawing has a P and exactly one dot, that dot is one too.
    """
    return ENDS + b"." if text.count(b".") == 1 and count_of(text, b"Pp") else ENDS


def _start_and_exit_marks(text: bytes) -> tuple[bytes, bytes]:
    """Return the characters that mark the start, and those that mark the exits, in a drawing."""
    exits = b"EeGg" if count_of(text, b"EeGg" + BOTH) else b"Ff"
    if count_of(text, b"Ss" + BOTH):
        return b"Ss", exits
    if count_of(text, b"Pp"):
        return b"Pp", b"." if text.count(b".") == 1 else exits
    if count_of(text, exits) or (not count_of(text, b"Aa") and count_of(text, b"Bb") > 1):
        return b"Ss", exits
    return b"Aa", b"Bb"


def plain(rows: list[Line], floor: bytes = b"", kept: bytes = b"") -> Work[list[Line]]:
    """Reduce rows to the form that all drawings share: `#`, a space for floor, `S` and `E`.

    The rows must be of equal width, with their walls already written as `#`. The characters in
    `floor` count as floor, and those in `kept` are left as they are.
    """
    text = b"".join([row for _, row in rows])
    starts, exits = _start_and_exit_marks(text)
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
    """Raise an error unless the unknown characters in `others` draw a route from start to exit.

    If they do not, they could stand for walls or traps, so it is unsafe to read them as floor.
    """
    width = len(rows[0][1]) + 1  # with a wall between the rows, so that no step wraps round
    text = b"".join([row + b"#" for _, row in rows])
    reserved = ENDS + PIECE_LETTERS + b"123456789"
    invalid = [
        byte
        for byte in others
        if among(byte, reserved)
        or not (among(byte, ROUTE) or BOX < byte < BOX + 16 or text.count(bytes([byte])) > 1)
    ]
    first = min([text.find(bytes([byte])) for byte in invalid or others])
    blank, trail, waiting = set(b"# " + floor), {first}, [] if invalid else [first]
    loose_ends = 0
    while waiting:
        place, links = waiting.pop(), 0
        for stride in (1, -1, width, -width):
            for near in (place + stride, place + 2 * stride):  # A route may mark only the cells.
                if not 0 <= near < len(text) or text[near] == SOLID:
                    break
                if text[near] not in blank or among(text[near], exits):
                    links += 1
                    if near not in trail:
                        trail.add(near)
                        waiting.append(near)
                    break
        loose_ends += links < 2 and text[place] in others
        yield 0.0
    on_trail = bytes([text[place] for place in trail])
    marked = [set(ends) for ends in (starts, exits) if set(ends) & set(text)]
    if (
        len(trail) > 2
        and loose_ends <= 2 - len(marked)
        and all([ends & set(on_trail) for ends in marked])
    ):
        if count_of(on_trail, others) == count_of(text, others):
            return
        first = min([at for at, byte in enumerate(text) if byte in others and at not in trail])
    cause = "it is not wall, floor, an end or part of a route."
    raise fault(rows[first // width][0], f"unexpected {shown(text[first : first + 1])}: {cause}")


class Marks:
    """Collects the start, the exits and the gaps in the outer wall, and checks them together."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._start_line = 0
        self._exits: dict[int, int] = {}  # maps each exit to the number of the line that marks it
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
        """Check the marks and return the finished grid.

        A gap in the outer wall must be at a marked start or exit, or stand in for one that is not
        marked. Any other gap means that the file is damaged.
        """
        grid = self._grid
        grid.exits = sorted(self._exits)
        for cell, number in [(grid.start, self._start_line)] + list(self._exits.items()):
            if cell in grid.holes:
                raise fault(number, "a start or an exit is marked on a solid cell.")
        unmarked_gaps = [
            n for n, cell in self._gaps if cell != grid.start and cell not in self._exits
        ]
        if len(unmarked_gaps) > (grid.start < 0) + (not grid.exits):
            raise fault(
                max(unmarked_gaps),
                "the outer wall is open here. The line or the file may be cut short.",
            )
        doors = [cell for _, cell in self._gaps]
        if len(unmarked_gaps) == 2 and doors[0] != doors[1] and not grid.holes & set(doors):
            grid.start, grid.exits = doors[0], doors[1:]
        for hole in grid.holes:
            grid.seal(hole)
        return grid


def cell_marks(grid: Grid, route: list[int], on_route: str) -> dict[int, str]:
    """Return the character to write in each cell that is not empty."""
    marks = dict.fromkeys(route, on_route)
    marks.update(dict.fromkeys(grid.holes, "#"))
    marks.update(dict.fromkeys(grid.exits, "E"))
    for name in sorted(grid.rules):
        marks.update(dict.fromkeys(grid.piece_cells(name), rule_class(name).letter))
    if grid.start >= 0:
        marks[grid.start] = "S"
    return marks
