"""What the text formats share: numbered lines, errors that name them, and the marks in cells."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.errors import MazeError

if TYPE_CHECKING:
    from game.maze.grid import Grid
    from game.maze.limits import Limits

    Line = tuple[int, bytes]

SPACE, SOLID = 32, 35
START_MARKS, EXIT_MARKS = b"Ss", b"EeGg"
END_MARKS = START_MARKS + EXIT_MARKS
GEM_MARK = "$"  # only ever shown: no reader takes it, so no gem is lost unnoticed
CUT_SHORT = "The line may be cut short, or its spaces collapsed by a web page or chat."


def fault(number: int, cause: object) -> MazeError:
    return MazeError(f"Line {number}: {cause}")


def among(byte: int, letters: bytes) -> bool:
    return bytes([byte]) in letters


def stray(number: int, line: bytes, column: int) -> MazeError:
    byte = line[column]
    shown = f"'{chr(byte)}'" if 32 < byte < 127 else "character"
    return fault(number, f"unexpected {shown} in column {column + 1}.")


def count_of(line: bytes, letters: bytes) -> int:
    return sum([line.count(bytes([letter])) for letter in letters])


def indent_of(line: bytes) -> int:
    return len(line) - len(line.lstrip())


def check_size(number: int, width: int, height: int, limits: Limits) -> None:
    if width < 1 or height < 1:
        raise fault(number, "the maze that begins here has no cells.")
    if max(width, height) > limits.drawn:
        raise fault(number, f"the maze is too large: the limit is {limits.drawn:,} cells a side.")


class Marks:
    """Collects the start, the exits and the gaps in the outer wall, and checks them together."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._start_line = 0
        self._exits: dict[int, int] = {}  # the line that marks each
        self._gaps: list[tuple[int, int]] = []

    def end(self, number: int, cell: int, mark: int) -> None:
        if among(mark, EXIT_MARKS):
            self._exits[cell] = number
        elif self._grid.start in (-1, cell):
            self._grid.start, self._start_line = cell, number
        else:
            raise fault(number, f"a second start. The first is on line {self._start_line}.")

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
