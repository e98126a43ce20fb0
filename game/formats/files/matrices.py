"""Reads grids of separated values: CSV, spaced numbers, JSON lists and numpy's text."""

from collections.abc import Iterable
from typing import TypeAlias

from game.formats.files.legend import FLOORS, check_lengths
from game.formats.files.lines import (
    LONGEST_ROW,
    NOTES,
    Line,
    blanks_between,
    commonest,
    count_of,
    fault,
    second_maze,
    shown,
)
from game.formats.files.marks import ENDS, end_marks
from game.formats.files.tile_text import check_stated
from game.maze.errors import MazeError
from game.maze.steps import Work

Row: TypeAlias = tuple[int, list[bytes]]

_WORDS = {b"true": b"1", b"false": b"0"}
_QUOTES = b"\"'"
_NO_BRACKET = "a bracket is missing. The file may be cut short."


class Table:
    """Rows of values, with the indices of the first and the last line that they came from."""

    def __init__(self, rows: list[Row], first: int, last: int) -> None:
        rows = _without_labels(rows)
        self.rows, self.first, self.last = rows, first, last
        self.width = commonest([len(values) for _, values in rows])
        self.values: set[bytes] = set()
        for _, values in rows:
            self.values.update(values)
        self.error: MazeError | None = None  # raised only if this table is chosen as the maze

    def is_drawn(self, wall: bytes) -> bool:
        """Return whether the spaces are floor, as in `# # #`, and not separators."""
        tiles = [value for value in self.values if len(value) < 2 or _is_number(value)]
        ends = end_marks(b"".join([b"".join(values) for _, values in self.rows]))
        kinds = [value for value in tiles if not value or value not in ends]
        if len(kinds) < 2 and not (kinds and kinds[0] and kinds[0] in FLOORS):
            return True
        joined = {value for value in self.values if value.count(wall) > 1}
        rows = [values for _, values in self.rows if joined.intersection(values)]
        # A single such row among rows of equal length has only lost a space.
        return len(rows) > 1 or (bool(rows) and len({len(row) for _, row in self.rows}) > 2)

    def could_be_passages(self, is_announced: bool) -> bool:
        """Return whether a table of 0s and 1s could be a list of passages.

        Its rows must be different passages of a 2x2 maze, or cells that come in pairs.
        """
        rows = [(n, tuple(values)) for n, values in self.rows if any(map(_is_number, values))]
        if self.width == 2 and 1 < len({number for number, _ in rows}) < len(rows):
            return True
        is_few = len(rows) <= 4 and self.width <= 4
        return (is_announced or is_few) and len({values for _, values in rows}) == len(rows)

    def has_ends(self) -> bool:
        """Return whether a letter marks a start or an exit among the 0s and 1s.

        That never happens in a list of passages.
        """
        rows = [set(values) for _, values in self.rows if len(values) == self.width]
        marks = {bytes([letter]) for letter in ENDS}
        return any([row & marks and row & {b"0", b"1"} for row in rows])

    def is_binary(self) -> bool:
        return not any([_is_number(value) and value not in b"01" for value in self.values])


def _is_number(value: bytes) -> bool:
    return value.lstrip(b"-")[:1].isdigit()


def _value(word: bytes) -> bytes:
    """Return a tile's one character, however a data tool spelt it: `"#"`, `1.000e+00`, `True`."""
    word = word.strip()
    if len(word) > 1 and word[:1] in _QUOTES:
        word = word.strip(_QUOTES).strip()
    mantissa, power, exponent = word.lower().replace(b",", b".").partition(b"e")
    whole, point, fraction = mantissa.partition(b".")
    is_whole = (
        not fraction.strip(b"0") and not exponent.strip(b"+0") and bool(exponent) == bool(power)
    )
    if (point or power) and whole.isdigit() and is_whole:
        return whole
    return _WORDS.get(word.lower(), word)


def _values(text: bytes) -> list[bytes]:
    """Split at only one kind of separator, so that the passage `0,0 1,0` is not four values."""
    text = text.strip()[:LONGEST_ROW]
    separator = b";" if b";" in text else b"," if b"," in text else None
    words = text.split(separator)
    known = {word: _value(word) for word in set(words)}
    return [known[word] for word in words]


def _is_row(values: list[bytes]) -> bool:
    """Return whether these values could be a row of the table.

    The test is loose, so that a damaged row is reported instead of being skipped as a note.
    """
    kinds = set(values)
    odd = [value for value in kinds if len(value) > 1 and not value.lstrip(b"-").isdigit()]
    if any([b" " in value for value in odd]) and len(values) < 5:
        return False
    words = sum([values.count(value) for value in odd[:9]])
    return len(values) > 1 and (not odd or 2 * words < len(values) - values.count(b""))


def _add_row(rows: list[Row], number: int, values: list[bytes], most: int) -> None:
    """Add a row, and refuse the table as soon as two rows show it to be over `most` values wide."""
    rows.append((number, values))
    wide = [row for _, row in rows[-2:] if len(row) > most and len(row) - row.count(b"") > most + 2]
    if len(wide) > 1 and len(set(values)) < 7:
        raise fault(number, f"the maze is too large: the limit is {most:,} tiles a side.")


def _bracketed(lines: Iterable[Line], most: int) -> Work[Table | None]:
    """Return a table of the innermost lists, however they are nested or spread over lines."""
    rows: list[Row] = []
    inside: list[bytes] | None = None
    first, last, depth, begun, bottom, label = -1, 0, 0, 0, 0, b""
    error: MazeError | None = None
    for index, (number, line) in enumerate(lines):
        text = line.replace(b"{", b"[").replace(b"}", b"]")
        bare = text.strip(b" \t,")
        if not (depth or b"[[" in text or bare[:1] == b"[" or bare[-1:] in (b"[", b"]")):
            if len(rows) > 1 or index > most + NOTES:
                break
            rows, first, error = [], -1, None
            continue
        first, last, bottom = index if first < 0 else first, index, number
        for count, piece in enumerate(text.split(b"[", most + 1)):
            depth = max(0, depth + (count > 0) - piece.count(b"]"))
            if count:
                inside, begun = [], number
                if rows and label[-1:] in (b":", b"="):
                    name = shown(label.strip(b" ,:=]" + _QUOTES))
                    error = error or second_maze(number, f"a second list, {name}, follows a maze.")
            if inside is not None:
                head, bracket, piece = piece.partition(b"]")
                inside.append(head)
                if bracket and (values := _values(b" ".join(inside).strip().rstrip(b","))):
                    _add_row(rows, begun, values, most)
                inside = None if bracket else inside
            if count_of(piece.rpartition(b"]")[0], b"01"):
                error = error or fault(number, _NO_BRACKET)
            label = piece.strip(b" ,;")
            yield 0.0
        if b"..." in text:
            error = error or fault(
                number, "numpy left out rows or columns here. Use numpy.savetxt."
            )
        if len(rows) > most or len(inside or ()) > 2 * most:
            depth = 0  # It will be refused for its size, not for a missing bracket.
            break
    if len(rows) < 2 or 2 * len([row for row in rows if _is_row(row[1])]) <= len(rows):
        return None
    table = Table(rows, first, last)
    table.error = error or (fault(bottom, _NO_BRACKET) if depth else None)
    return table


def _is_uneven(text: bytes) -> bool:
    words = text.split()
    gap = (len(text.strip()) - len(b"".join(words))) // max(1, len(words) - 1)
    return (b" " * gap).join(words) != text.strip()


def _separated(lines: list[Line], most: int) -> Work[Table | None]:
    """Return a table of the longest run of lines that hold separated values."""
    rows: list[Row] = []
    runs = [[0, 0]]
    for index, (number, text) in enumerate(lines):
        _add_row(rows, number, _values(text), most)
        if not _is_row(rows[-1][1]):
            runs.append([index + 1, index + 1])
        else:
            runs[-1][1] = index + 1
        yield 0.0
    first, end = max([(b - a, -a, (a, b)) for a, b in runs])[2]
    if end - first < 2:
        return None
    width = commonest([len(values) for _, values in rows[first:end]])
    own = {value for _, values in rows[first:end] if len(values) == width for value in values}

    letters = set(b"".join(own) + b" ,;." + _QUOTES)

    def is_row(index: int) -> bool:
        """Return whether a line at the table's edge is a row of it, even a damaged one."""
        text, count = lines[index][1], len(rows[index][1])
        if index <= first and count <= 2 < width - 1:
            return False  # It states a size, or the position of a start or an exit.
        foreign = count_of(text, set(text) - letters)
        is_own = count_of(text, b"".join(own)[:20]) > foreign and foreign <= min(1, len(text) // 3)
        sound = len([word for word in rows[index][1] if word and (word in own or word in ENDS)])
        return is_own or (count == width and (sound >= width - 1 > 1 or first <= index < end))

    while not is_row(first):
        first += 1
    while not is_row(end - 1):
        end -= 1
    if first and is_row(first - 1):
        first -= 1
    if end < len(rows) and is_row(end):
        end += 1
    if end - first < 2:
        return None
    texts = [text for _, text in lines[first:end]]
    if not count_of(b"".join(texts), b",;01") and sum(map(_is_uneven, texts)) > (len(texts) > 3):
        return None  # its spaces are floor
    table = Table(rows[first:end], first, end - 1)
    for a, b in runs:
        if (b <= first or a >= end) and any(
            [len(v) == width and own.issuperset(v) for _, v in rows[a:b]]
        ):
            table.error = second_maze(lines[end if a >= end else b][0])
    for index, blanks in enumerate(blanks_between(lines[first:end])):
        if blanks and 1 < index < end - first - 1:
            table.error = second_maze(lines[first + index][0])
    return table


def locate(lines: Iterable[Line], head: list[Line], most: int) -> Work[Table | None]:
    """Find the table in a file, or return None.

    `head` is as many of the lines as a table of `most` rows could take up, at one row a line.
    """
    opens = any([b"[" in text or b"{" in text for _, text in head])
    # Long lines of 0s and 1s are rows, so too many of them are refused without parsing any.
    binary = [line for line in head if len(line[1]) > 200 and not line[1][:200].strip(b"01,; []")]
    is_wide = len(binary) > 1 and all(len(b) > most and b.isdigit() for _, b in binary)
    if is_wide or len([line for line in binary if not opens or b"[" in line[1]]) > most:
        raise fault(binary[0][0], f"the maze is too large: the limit is {most:,} tiles a side.")
    table = (yield from _bracketed(lines, most)) if opens else None
    return table or (yield from _separated(head, most))


def rows(lines: list[Line], table: Table) -> list[Line]:
    """Return the rows of a table, with one character for each tile."""
    if table.error:
        raise table.error
    found = table.rows
    # If the floor has no character, an empty value is floor. Otherwise it is a spreadsheet's
    # margin.
    if has_floor := b"0" in table.values or b"." in table.values:
        found = [row for row in found if any(row[1])]
        while all([not values[-1] for _, values in found]):
            found = [(number, values[:-1]) for number, values in found]
        while all([not values[0] for _, values in found]):
            found = [(number, values[1:]) for number, values in found]
    for number, values in found:
        for value in sorted(set(values)):
            if len(value) > 1 or (value.isdigit() and value not in b"01"):
                cause = "a matrix holds 1 for wall, 0 for floor, S for the start and E for an exit"
                raise fault(number, f"unexpected {shown(value)}: {cause}.")
            if has_floor and not value:
                raise fault(number, "a value is missing.")
    joined = [(number, b"".join([value or b" " for value in values])) for number, values in found]
    check_lengths(joined, [len(row) for _, row in joined], "values")
    check_stated(lines[: table.first], len(joined[0][1]), len(joined))
    return joined


def _without_labels(rows: list[Row]) -> list[Row]:
    """Remove the column numbers that pandas writes, and the row numbers if there are any."""

    def counts(values: list[bytes]) -> bool:
        return len(values) > 2 and values == [str(n).encode() for n in range(len(values))]

    top, rest = rows[0][1], rows[1:]
    if counts([b"".join(values[:1]) for _, values in rest]) and (counts(top[1:]) or counts(top)):
        return [(number, values[1:]) for number, values in rest]
    return rest if rest and counts(top) else rows


def unquoted(lines: list[Line]) -> list[Line]:
    """Return the rows of a grid written as a list of strings, as in JSON or source code.

    Return an empty list if there is no such grid.
    """
    found, others = [], []
    for number, text in lines:
        bare = text.strip(b" [],;")
        pieces = bare.split(bare[:1]) if bare and bare[:1] in _QUOTES else [bare]
        between = b"".join([pieces[at] for at in range(0, len(pieces), 2)])
        if len(pieces) % 2 and not between.strip(b", "):
            found += [(number, pieces[at]) for at in range(1, len(pieces), 2)]
        else:
            others.append((number, text))
    own = set(b"".join([row for _, row in found]))
    if len(found) < 3 or min([len(row) for _, row in found]) < 3 or len(own) > 8:
        return []
    if own & set(b",;23456789") or len(found) > 2 * len({number for number, _ in found}) > 2:
        return []  # quoted values, and not rows
    for number, text in others:
        if count_of(text, _QUOTES) and 2 * count_of(text, own - {32}) >= len(text.strip()) - 3:
            raise fault(number, "a quotation mark is missing.")
    check_lengths(found, [len(row) for _, row in found], "characters")
    return found
