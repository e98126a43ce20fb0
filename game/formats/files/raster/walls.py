"""The walls that were found in a picture, before they are turned into cells or tiles."""

from game.formats.files.raster.measuring import runs
from game.maze.cells import Point, find_root
from game.maze.steps import Work

MOST_GAPS = 4  # in the outer wall


class Walls:
    """Rows of 1 for wall and 0 for floor, whose columns and rows lie at the pixels `xs` and `ys`.

    If the walls are `thin` lines, they are the even rows and columns, and the cells the odd ones.
    """

    def __init__(
        self, rows: list[bytes], xs: list[float], ys: list[float], thin: bool, marked: list[Point]
    ) -> None:
        self.rows, self.xs, self.ys, self.thin = rows, xs, ys, thin
        self.marked = marked  # the floor squares with a mark in a third colour
        self.is_own = False  # whether the picture is exactly as this game writes it
        self.has_rooms = False  # whether tiles form wide areas, as most drawings would
        self.start: Point | None = None
        self.exits: list[Point] = []

    def gaps(self) -> list[Point]:
        """Return the openings in the outer wall, row by row."""
        found, last = [], len(self.xs) - 1
        for y, row in enumerate(self.rows):
            rim = (0, last) if 0 < y < len(self.rows) - 1 else range(last + 1)
            found += [(x, y) for x in rim if not row[x]]
        return found

    def _ring(self, depth: int) -> bytes:
        rows = [row[depth : len(row) - depth] for row in self.rows[depth : len(self.rows) - depth]]
        return rows[0] + rows[-1] + b"".join([row[:1] + row[-1:] for row in rows[1:-1]])

    def stands_clear(self, touches: int = 0) -> bool:
        """Return whether the outer wall has no gaps and at most `touches` inner walls touch it.

        That is how a frame or a margin looks.
        """
        return not self.gaps() and self._ring(1).count(b"\1") <= touches

    def is_framed(self, gaps: int) -> bool:
        """Return whether the outer wall stands clear around another, with at most `gaps` gaps."""
        is_large = min(len(self.xs), len(self.ys)) >= 9
        return is_large and self.stands_clear() and self._ring(2).count(b"\0") <= gaps

    def pieces(self) -> Work[list[int]]:
        """Return the area of each connected part of the floor."""
        parents: list[int] = []
        areas: list[int] = []
        above: list[tuple[int, int, int]] = []
        for row in self.rows:
            here, index = [], 0
            for first, end in runs(row, b"\0"):
                run = len(parents)
                parents.append(run)
                areas.append(end - first)
                here.append((first, end, run))
                while index < len(above) and above[index][0] < end:
                    _, above_end, above_run = above[index]
                    if above_end > first and (other := find_root(parents, above_run)) != run:
                        parents[other] = run
                        areas[run] += areas[other]
                    if above_end > end:
                        break
                    index += 1
            above = here
            yield 0.9
        return [area for run, area in enumerate(areas) if parents[run] == run]
