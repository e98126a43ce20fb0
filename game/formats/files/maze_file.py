"""Reads a maze from a text file: finds its format, and checks that the reading explains it all.

Every drawing is first reduced to a picture of walls (see `marks.plain`), which is then read as
blocks or as tiles. A reader accounts for every character, key and column of the lines that it
takes, or refuses them. The lines that it leaves must be notes, and not another maze.
"""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from game.formats.files import (
    blocks,
    cell_tables,
    coordinates,
    json_keys,
    legend,
    matrices,
    maze_json,
    posts,
    strokes,
    tile_text,
    tiles,
)
from game.formats.files.lines import (
    NOTES,
    Line,
    SecondMazeError,
    fault,
    narrow,
    repair,
    restore,
    second_maze,
    split_lines,
)
from game.maze.errors import MazeError, choose, quote
from game.maze.grid import Grid
from game.maze.limits import Limits
from game.maze.steps import Work

KINDS = ("tiles", "blocks", "text", "coordinates", "json", "inverted")
_Reader: TypeAlias = tuple[tuple[str, ...], Callable[["_Source"], Work[Grid | None]]]
_GRID = "a grid (# or 0 and 1)"
_EXPECTED = {
    "text": "walls drawn with lines (+---+)",
    "coordinates": "a list of passages (0,0 1,0)",
    "json": "a JSON object",
}


def decode_maze_file(text: str, limits: Limits, kind: str = "") -> Work[Grid]:
    """Return the maze in a text. Its format is detected, unless `kind` names one of KINDS."""
    kind = kind and choose("kind of maze file", kind, KINDS)
    source = _Source((yield from repair(text, limits)), kind, limits)
    if not source.raw:
        raise MazeError("The file is empty.")
    if grid := (yield from source.read(_READERS)):
        yield from source.check_rest(source.taken)
        return grid
    expected = (
        _EXPECTED.get(kind, _GRID) if kind else ", or ".join([_GRID] + sorted(_EXPECTED.values()))
    )
    cause = f"no maze begins here or in the next {NOTES} lines. Expected {expected}."
    raise fault(source.raw[0][0], cause)


class _Source:
    """A file's lines, and the readers to try on them. Each returns None for another format."""

    def __init__(self, data: bytes, kind: str, limits: Limits) -> None:
        self.data, self.kind, self.limits = data, kind, limits
        self.trimmed: dict[int, int] = {}
        # A drawing has two lines for each row, so one within the size limit lies in these lines.
        lines = split_lines(data, self.trimmed)
        self.raw = [line for _, line in zip(range(NOTES + 2 * limits.drawn + 10), lines)]
        self.head: list[Line] = []  # the same lines, with one byte for each character
        self.taken = self.raw  # the lines that the reading accounts for
        self.grid: tile_text.Found | None = None

    def read(self, readers: Sequence[_Reader]) -> Work[Grid | None]:
        for number, line in self.raw[:NOTES]:
            if line.lstrip()[:1] == b"<" and b"<svg" in line[:2000].lower():
                raise fault(number, "SVG is not a supported maze file. Use JSON, text or a PNG.")
        codes: dict[str, int] = {}
        self.head = yield from narrow(self.raw, codes)
        try:
            for kinds, reader in readers:
                if self.kind in kinds and (grid := (yield from reader(self))):
                    return grid
        except MazeError as error:
            if (message := restore(str(error), self.raw, codes)) != str(error):
                raise MazeError(message) from None
            raise
        return None

    def check_rest(self, taken: list[Line]) -> Work[None]:
        """Refuse the file if another maze is drawn above or below the lines that were read."""
        first, last = taken[0][0], taken[-1][0]
        above = [text for number, text in self.raw if number < first]
        below = [text for number, text in self.raw if number > last]
        for texts, number in ((above, first), (below, last + 1)):
            try:
                source = _Source(b"\n".join(texts), "", self.limits)
                other = (yield from source.read(_READERS[:_CERTAIN])) if len(texts) > 2 else None
            except SecondMazeError:
                raise second_maze(number) from None
            except MazeError:
                continue  # Notes may look like a damaged maze.
            if other and min(other.shape.width, other.shape.height) > 1 and other.exits:
                raise second_maze(number)

    def json(self, is_last_resort: bool = False) -> Work[Grid | None]:
        """Read the project's own object, or any other that holds a matrix."""
        tops = [number for number, text in self.raw[:NOTES] if text.lstrip()[:1] == b"{"]
        is_json = is_last_resort or (tops and b'"cells"' in self.data and self.kind in ("", "json"))
        if not tops or not (is_json or b'"' in self.data):
            return None
        try:
            document, text = yield from maze_json.parse(
                split_lines(self.data), tops[0], self.limits
            )
        except MazeError:
            if is_json or b'"start":' in self.data:
                raise
            return None

        def line_of(key: str) -> int:
            return tops[0] + text[: max(0, text.find(('"' + key + '"').encode()))].count(b"\n")

        key = "cells" if "cells" in document and is_json else json_keys.matrix_key(document)
        used, grid = [key], None
        if key == "cells" and is_json:
            used, grid = (
                maze_json.KEYS,
                (yield from maze_json.decode(document, line_of, self.limits)),
            )
        try:
            if key and not grid:
                grid = yield from self._matrix(key, document[key])
            if grid:
                others = {name: value for name, value in document.items() if name not in used}
                step = 2 if grid.unit == "cells" and key != "cells" else 1
                json_keys.use_other_keys(grid, others, step, key == "cells" or self.kind == "json")
        except MazeError as error:
            raise fault(line_of(key), error) from None
        if is_json and not grid:
            raise fault(tops[0], "this JSON is not a maze: it has no 'cells', and no matrix.")
        self.taken = [(tops[0], b""), (tops[0] + text.count(b"\n"), b"")] if grid else self.raw
        return grid

    def _matrix(self, key: str, rows: list[object]) -> Work[Grid | None]:
        text = yield from repair("\n".join([str(row) for row in rows]), self.limits)
        source = _Source(text, "" if self.kind == "json" else self.kind, self.limits)
        try:
            grid = yield from source.read(_READERS[1:])
        except MazeError as error:
            raise MazeError(f"in {quote(key)}, row" + str(error)[len("Line") :]) from None
        return grid if grid and len(source.taken) == len(rows) else None

    def passages(self) -> Work[Grid | None]:
        if (index := coordinates.locate(self.raw[:NOTES])) is None:
            return None
        return (yield from coordinates.decode(self.raw, index, self.data, self.limits))

    def listed_cells(self) -> Work[Grid | None]:
        for reader in (cell_tables.pyamaze, cell_tables.micromouse):
            if grid := (yield from reader(self.raw, split_lines(self.data), self.limits)):
                return grid
        return (yield from cell_tables.hex_digits(self.head, self.limits))

    def moving_ai(self) -> Work[Grid | None]:
        if not (picture := tile_text.moving_ai(self.head, self.limits)):
            return None
        self.taken = picture
        return (
            yield from (blocks.read if self.kind == "blocks" else tiles.read)(picture, self.limits)
        )

    def line_drawing(self) -> Work[Grid | None]:
        """Read walls drawn as lines.

        Lines of another weight may be a route. Since that runs through the middle of the cells,
        mistaking it for walls gives smaller cells, so the reading with the fewest is right.
        """
        grid, error = None, None
        try:
            grid = yield from self._thin_walls(self.head)
        except MazeError as refusal:
            error = refusal
        for route in strokes.mixed_weights(self.data):
            try:
                head = yield from narrow(self.raw, dict.fromkeys(route, ord("@")))
                other = yield from self._thin_walls(head)
            except MazeError:
                continue
            if other and (
                other.size < grid.size if grid else not isinstance(error, SecondMazeError)
            ):
                return other
        if error:
            raise error
        return grid

    def _thin_walls(self, head: list[Line]) -> Work[Grid | None]:
        limits = self.limits
        if b"|" not in self.data and b"-+" in self.data:  # Some programs draw the uprights so.
            head = [(number, text.replace(b":", b"|").replace(b"!", b"|")) for number, text in head]
        if not any(bytes([byte]) in text for byte in strokes.UPRIGHTS for _, text in head):
            return None
        grid = yield from tile_text.locate(head, self.trimmed, [b"#"])
        at = posts.locate(head)
        if grid and grid.is_plain() and not (at and at[0] <= grid.last and grid.first <= at[1]):
            if at:
                first, second = sorted([head[at[0]][0], head[grid.first][0]])
                raise second_maze(second, f"a second maze begins, after the one at line {first}.")
            if any([len(text) > 3 and not text.strip(b"#") for text in grid.texts]):
                if not grid.second:
                    yield from self.check_rest(head[grid.first : grid.last + 1])
                return None
        picture = None if at else (yield from strokes.boxes(head, limits))
        at = at or (None if picture else posts.locate(head, loosely=True))
        if at and at[0] <= NOTES:
            picture = yield from posts.picture(head, at[0], at[1], limits)
        picture = picture or (yield from strokes.underscores(head, limits))
        if not picture:
            return None
        self.taken = picture
        if self.kind == "tiles":
            return (yield from tiles.read(picture, limits))
        return (yield from blocks.read(picture, limits, thin=True))

    def grids(self) -> Work[Grid | None]:
        """Read a grid of characters or a table of separated values, whichever is larger."""
        most = 2 * self.limits.drawn + 1 if self.kind == "blocks" else self.limits.drawn
        if strings := matrices.unquoted(self.head):
            return (yield from self._rows(strings))
        table = yield from matrices.locate(split_lines(self.data), self.head, most)
        grid = self.grid = yield from tile_text.locate(self.head, self.trimmed)
        if table and grid and grid.is_possible(len(self.head)):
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
        if not grid or grid.first > NOTES or not grid.is_possible(len(self.head)):
            return None
        return (yield from self._rows(tile_text.rows(self.head, grid, self.trimmed)))

    def _rows(self, rows: list[Line], drawn: bool = True) -> Work[Grid]:
        self.taken = rows
        return legend.read(rows, self.kind, self.limits, drawn)

    def _table(self, table: matrices.Table) -> Work[Grid | None]:
        """Read a table as a list of passages if it could be one, and otherwise as a matrix.

        A list of passages that holds only 0 and 1 describes a maze of 2x2 at most.
        """
        if not self.kind and not (table.is_binary() and table.has_ends()):
            above = self.raw[: table.first]
            if any([coordinates.heading(text) for _, text in self.raw[: table.first + 1]]):
                return None
            others = above + self.raw[table.last + 1 : table.last + NOTES]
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
        return (yield from self._rows(matrices.rows(self.raw, table), drawn=False))


_GRIDS = ("", "tiles", "blocks", "inverted")
# Each reader, with the kinds that it may read. The more distinctive a format, the earlier it is.
_READERS: tuple[_Reader, ...] = (
    (_GRIDS + ("json",), _Source.json),
    (_GRIDS[:3], _Source.moving_ai),
    (_GRIDS[:3] + ("text",), _Source.line_drawing),
    (("",), _Source.listed_cells),
    (_GRIDS, _Source.grids),
    (("", "json"), lambda source: source.json(is_last_resort=True)),
    (("", "coordinates"), _Source.passages),
    (_GRIDS, _Source.small_grid),
)
_CERTAIN = 5  # The later readers would take a note, such as a list of moves, for a maze.
