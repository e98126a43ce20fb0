"""Reads a maze from a text file, by trying the reader of each format in turn.

Every drawing is first reduced to a picture of walls (see `marks.plain`), which is then read as
blocks or as tiles.
"""

from game.formats.files import (
    blocks,
    cell_tables,
    coordinates,
    legend,
    matrices,
    maze_json,
    posts,
    strokes,
    tile_text,
    tiles,
)
from game.formats.files.lines import NOTES, Line, count_of, fault, narrow, split_lines
from game.maze.errors import MazeError, choose
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.steps import Work

KINDS = ("tiles", "blocks", "text", "coordinates", "json")
_EXPECTED = {
    "tiles": "a grid of tiles (# or 0 and 1)",
    "blocks": "a grid of blocks (# or 0 and 1)",
    "text": "walls drawn with lines (+---+)",
    "coordinates": "a list of passages (0,0 1,0)",
    "json": "a JSON object",
}


def decode_maze_file(text: str, limits: Limits, kind: str = "") -> Work[Grid]:
    """Return the maze in a text of any supported format.

    The format is detected, unless `kind` names one of KINDS.
    """
    kind = kind and choose("kind of maze file", kind, KINDS)
    limits.check_file(len(text))
    lines, trimmed = yield from split_lines(text, limits)
    if not lines:
        raise MazeError("The file is empty.")
    source = _Source(lines, trimmed, kind, limits)
    for kinds, reader in _READERS:
        if kind in kinds and (grid := (yield from reader(source))) is not None:
            return grid
    expected = [
        _EXPECTED[name] for name in KINDS if name == kind or (not kind and name != "blocks")
    ]
    raise fault(
        lines[0][0],
        f"no maze begins here or in the next {NOTES} lines. Expected {', or '.join(expected)}.",
    )


class _Source:
    """A file's lines, and the readers to try on them. Each returns None for another format."""

    def __init__(
        self, lines: list[Line], trimmed: dict[int, int], kind: str, limits: Limits
    ) -> None:
        self.lines, self.trimmed, self.kind, self.limits = lines, trimmed, kind, limits
        # The lines in which a drawing could lie, with one byte for each character.
        self.head: list[Line] = []
        self.grid: tile_text.Found | None = None

    def prepare(self) -> Work[None]:
        for number, line in self.lines[:NOTES]:
            if line.lstrip()[:1] == b"<" and b"<svg" in line[:2000].lower():
                raise fault(number, "SVG is not a supported maze file. Use JSON, text or a PNG.")
        # A drawing has two lines for each row, so one within the size limit ends within these
        # lines.
        self.head = yield from narrow(self.lines[: NOTES + 2 * self.limits.drawn + 10])

    def own_json(self) -> Work[Grid | None]:
        if any([b'"cells"' in line for _, line in self.lines]):
            return (yield from self.json())
        return None

    def json(self) -> Work[Grid | None]:
        if (index := maze_json.locate(self.lines[:NOTES])) is None:
            return None
        return (yield from maze_json.decode(self.lines, index, self.limits))

    def passages(self) -> Work[Grid | None]:
        if (index := coordinates.locate(self.lines[:NOTES])) is None:
            return None
        return (yield from coordinates.decode(self.lines, index, self.limits))

    def listed_cells(self) -> Work[Grid | None]:
        for reader in (cell_tables.pyamaze, cell_tables.micromouse, cell_tables.hex_digits):
            if grid := (yield from reader(self.lines, self.limits)):
                return grid
        return None

    def moving_ai(self) -> Work[Grid | None]:
        if not (picture := tile_text.moving_ai(self.head, self.limits)):
            return None
        if self.kind == "blocks":
            return (yield from blocks.read(picture, self.limits))
        return (yield from tiles.read(picture, self.limits))

    def line_drawing(self) -> Work[Grid | None]:
        head, limits = self.head, self.limits
        if not any([count_of(text, strokes.UPRIGHTS) for _, text in head]):
            return None
        grid = yield from tile_text.locate(head, self.trimmed, [b"#"])
        at = posts.locate(head)
        if grid and grid.is_plain() and not (at and at[0] <= grid.last and grid.first <= at[1]):
            if at:
                first, second = sorted([head[at[0]][0], head[grid.first][0]])
                raise fault(second, f"a second maze begins, after the one at line {first}.")
            if any([len(text) > 3 and not text.strip(b"#") for text in grid.texts]):
                return None
        picture = None if at else (yield from strokes.boxes(head, limits))
        at = at or (None if picture else posts.locate(head, loosely=True))
        if at and at[0] <= NOTES:
            picture = yield from posts.picture(head, at[0], at[1], limits)
        picture = picture or (yield from strokes.underscores(head, limits))
        if not picture:
            return None
        if self.kind == "tiles":
            return (yield from tiles.read(picture, limits))
        return (yield from blocks.read(picture, limits, thin=True))

    def grids(self) -> Work[Grid | None]:
        """Read a grid of characters or a table of separated values, whichever is larger."""
        if strings := matrices.unquoted(self.head):
            return (yield from legend.read(strings, self.kind, self.limits))
        grid = self.grid = yield from tile_text.locate(self.head, self.trimmed)
        table = yield from matrices.locate(self.lines, self.head, 2 * self.limits.drawn + 1)
        if table and grid and grid.is_possible(len(self.lines)):
            is_apart = grid.last < table.first or table.last < grid.first
            is_longer = grid.last - grid.first > table.last - table.first
            if is_longer or table.is_drawn(grid.wall) or (is_apart and grid.wall == b"#"):
                table = None
        if table:
            return (yield from self._table(table))
        return (yield from self.small_grid()) if grid and grid.is_plain() else None

    def small_grid(self) -> Work[Grid | None]:
        """Read a grid of characters, even one so small that it could be a banner."""
        grid = self.grid
        if not grid or grid.first > NOTES or not grid.is_possible(len(self.lines)):
            return None
        rows = tile_text.rows(self.head, grid, self.trimmed)
        return (yield from legend.read(rows, self.kind, self.limits))

    def _table(self, table: matrices.Table) -> Work[Grid | None]:
        """Read a table as a list of passages if it could be one, and otherwise as a matrix.

        A list of passages that holds only 0 and 1 describes a maze of 2x2 at most.
        """
        if not self.kind and not (table.is_binary() and table.has_ends()):
            above = self.lines[: table.first]
            if any([coordinates.heading(text) for _, text in above]):
                return None
            others = above + self.lines[table.last + 1 : table.last + NOTES]
            entries = [text for _, text in others if coordinates.is_entry(text)]
            entries = [text for text in entries if not tile_text.stated_sides(text)]
            if table.width <= 4 and len([t for t in entries if len(t) > 6]) > len(table.rows):
                return None
            if not table.is_binary() or table.could_be_passages(bool(entries)):
                try:
                    if grid := (yield from self.passages()):
                        return grid
                except MazeError:
                    is_uneven = any([len(values) != table.width for _, values in table.rows])
                    if not table.is_binary() and (table.width in (2, 4) or is_uneven):
                        raise
        rows = matrices.rows(self.lines, table)
        return (yield from legend.read(rows, self.kind, self.limits, drawn=False))


_GRIDS = ("", "tiles", "blocks")
# The readers in the order in which they are tried, each with the kinds that it may read.
_READERS = (
    (("",) + KINDS, _Source.prepare),
    (("", "json"), _Source.own_json),
    (_GRIDS, _Source.moving_ai),
    (_GRIDS + ("text",), _Source.line_drawing),
    (("",), _Source.listed_cells),
    (_GRIDS, _Source.grids),
    (("", "json"), _Source.json),
    (("", "coordinates"), _Source.passages),
    (_GRIDS, _Source.small_grid),
)
