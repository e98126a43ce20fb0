"""Finding the lines of a text file that form a grid of characters, among titles and notes."""

from game.formats.files.legend import FLOORS, WALLS
from game.formats.files.lines import (
    BOX,
    OTHER,
    Line,
    blanks_between,
    check_size,
    commonest,
    count_of,
    fault,
    indent_of,
    second_maze,
    shown,
)
from game.formats.files.marks import ENDS, ROUTE, end_marks
from game.maze.limits import Limits
from game.maze.steps import Work

_PLAIN = set(FLOORS + ROUTE + bytes(range(BOX, BOX + 16)))
_MARKS = set(ENDS)
_DIGITS = set(b"0123456789")
_MOST_WALLS = 12  # At most this many characters are tried as the wall.


class Found:
    """A range of lines that look like a grid whose walls are the character `wall`."""

    def __init__(self, lines: list[Line], wall: bytes, first: int, last: int) -> None:
        self.wall, self.first, self.last = wall, first, last
        self.texts = [text.strip() for _, text in lines[first : last + 1]]
        self.area = sum([len(text) for text in self.texts])
        self.is_framed = all([_is_outer_wall(self.texts[end], wall) for end in (0, -1)])
        self.second = 0  # the number of the line on which a second grid begins, or 0

    def is_plain(self) -> bool:
        """Return whether this is clearly a maze, and not just a banner or some comments."""
        inner = [text for text in self.texts if text.strip(self.wall)]
        is_marked = count_of(b"".join(inner), ENDS) > 1
        is_walled = any([text.count(self.wall) > 2 for text in self.texts])
        return len(self.texts) > 2 and is_walled and (len(inner) > 1 or is_marked)

    def is_possible(self, lines: int) -> bool:
        """Return whether to accept this as the maze, in a file of `lines` lines with no other."""
        joined = b"".join(self.texts)
        is_bare = len(self.texts) == lines > 1 or count_of(joined, end_marks(joined)) == 2
        is_known = not set(joined) - _PLAIN - _MARKS - set(self.wall)
        is_walled = len(self.texts) > 2 and self.wall == b"#"
        return self.is_plain() or is_walled or (is_bare and is_known and len(joined) > 1)


def _is_row(characters: set[int], wall: int) -> bool:
    """Return whether a line with these characters could be a row of the grid.

    The test is loose, so that a damaged row is reported instead of being skipped as a note.
    """
    if wall in _DIGITS and 32 in characters and (characters & _DIGITS) - {wall}:
        return False  # It is a line of numbers.
    odd = characters - _PLAIN - {wall}
    foreign = odd - _MARKS
    return len(foreign) <= 1 and len(odd) <= (2 if foreign else 3) and not foreign & set(b",;")


def _is_outer_wall(text: bytes, wall: bytes) -> bool:
    """Return whether a row could be an outer wall, with two doorways at most."""
    return text.count(wall) >= max(len(text) - 2, len(text) // 2 + 1)


def _runs(texts: list[bytes], characters: list[set[int]], wall: bytes) -> list[tuple[int, int]]:
    runs: list[tuple[int, int]] = []
    is_open = False
    for index, text in enumerate(texts):
        if not _is_row(characters[index], wall[0]):
            is_open = False
        elif wall in text:
            runs.append((runs.pop()[0] if is_open else index, index))
            is_open = True
    return runs


def _grid_characters(texts: list[bytes], wall: bytes) -> set[int]:
    """Return the characters that a grid uses.

    If it is all floor so far, the usual walls are added, since one may still lie in an edge row.
    """
    own = set(b"".join(texts))
    is_open = len(texts) > 1 and wall in FLOORS and not own - _MARKS - set(wall)
    return own | set(WALLS) if is_open else own


def _edge(
    texts: list[bytes], spans: list[int], wall: bytes, run: tuple[int, int], step: int
) -> int:
    """Return the index of the grid's first line if `step` is -1, or of its last if it is 1.

    `run` is a first estimate of both. `spans` are the lengths of the lines with all their spaces.
    """

    def is_same_length(a: int, b: int) -> bool:
        return len(texts[a]) == len(texts[b]) or spans[a] == spans[b]

    inside = list(range(run[0], run[1] + 1))
    width = commonest([len(texts[index]) for index in inside])
    if step > 0:
        inside.reverse()
    usual = [at for at in inside if len(texts[at]) == width]
    shut = [at for at in usual if _is_outer_wall(texts[at], wall)]
    if shut and shut[0] != inside[0] and len(usual) > 2:
        edge, outside = shut[0], inside[: inside.index(shut[0])]
        own = _grid_characters([texts[at] for at in usual if at not in outside], wall) | {32}
        are_notes = [
            _is_note(texts[at], texts[edge], is_same_length(at, edge), own, wall) for at in outside
        ]
        if all(are_notes):
            return edge
    edge = inside[0]
    if (
        len(inside) > 3
        and 0 <= edge + 2 * step < len(texts)
        and _is_outer_wall(texts[inside[1]], wall)
    ):
        rule, title = texts[edge], texts[edge + step]
        is_title = title.startswith(wall) and set(title) - _MARKS - set(WALLS + wall)
        if texts[edge + 2 * step] == rule == wall * len(title) and is_title:
            return inside[1]  # the last line of a box around a title
    own = _grid_characters([texts[index] for index in inside], wall)
    while 0 <= edge + step < len(texts):
        is_shut = (
            len(texts[edge]) == width > 2
            and wall not in FLOORS
            and _is_outer_wall(texts[edge], wall)
        )
        outer = texts[edge] if is_shut else b""
        if not _continues_grid(
            texts[edge + step], outer, is_same_length(edge, edge + step), own, wall
        ):
            break
        edge += step
    return edge


def _is_note(text: bytes, edge: bytes, is_same_length: bool, own: set[int], wall: bytes) -> bool:
    """Return whether a line outside the outer wall is a title or a horizontal rule.

    Such a line may contain wall characters.
    """
    if is_same_length:
        return count_of(text, set(text) - own - _MARKS) > 1 and not text.endswith(wall)
    is_rule = not text.strip(wall) and (len(text) > 2 or not edge.strip(wall))
    return is_rule or bool(set(text) - own) or wall not in text


def _continues_grid(
    text: bytes, outer: bytes, is_same_length: bool, own: set[int], wall: bytes
) -> bool:
    """Return whether the line beyond a grid's edge is another row, without walls or damaged.

    `outer` is the edge if that could be an outer wall, and otherwise empty.
    """
    # If the grid has an outer wall, its floor character has appeared by now. Otherwise it may not
    # have.
    is_floorless = not own - _MARKS - set(wall)
    is_unseen = is_same_length and (not outer or is_floorless)
    floors = set(b" .0O" if is_unseen else b" ." if (own | set(text)) & set(b"Pp") else b" ")
    if is_same_length and is_floorless and text[0] >= OTHER:
        floors.add(text[0])
    is_own = not set(text) - own - _MARKS - floors and count_of(text, _MARKS) <= 2
    if outer:
        is_framed = text.startswith(wall) and text.endswith(wall) and outer.strip(wall) != b""
        return is_same_length and (is_own or is_framed)
    if is_same_length:
        return is_own or 2 * count_of(text, own - {32} - _MARKS) >= len(text)
    return is_own and (32 in own or b" " not in text)


def _wall_candidates(texts: list[bytes]) -> list[bytes]:
    """Return the characters to try as the wall: the usual ones, and any that nearly fill a line."""
    walls = [bytes([byte]) for byte in WALLS + b".0O"]
    walls = [wall for wall in walls if any([wall in text for text in texts])]
    for text in texts:
        for wall in (text[:1], text[-1:]):
            if (
                len(text) > 2
                and wall not in walls
                and _is_outer_wall(text.replace(b" ", b""), wall)
            ):
                walls.append(wall)
    return walls[:_MOST_WALLS]


def locate(
    lines: list[Line], trimmed: dict[int, int], walls: list[bytes] | None = None
) -> Work[Found | None]:
    """Find the largest grid, whichever character its wall is."""
    texts = [text.strip() for _, text in lines]
    spans, characters = [len(text) + trimmed.get(number, 0) for number, text in lines], []
    for text in texts:
        characters.append(set(text))
        yield 0.0
    best: Found | None = None
    for wall in walls or _wall_candidates(texts):
        runs = _runs(texts, characters, wall)
        yield 0.0
        if not runs:
            continue
        run = max([(sum([len(t) for t in texts[a : b + 1]]), -a, (a, b)) for a, b in runs])[2]
        if (
            best
            and best.is_plain()
            and best.is_framed
            and run[0] <= best.last
            and best.first <= run[1]
        ):
            continue  # This character is the best grid's floor, or a route through it.
        first = _edge(texts, spans, wall, run, -1)
        last = _edge(texts, spans, wall, (max(first, run[0]), run[1]), 1)
        while first < last and wall in b"01" and _is_size(texts[first], texts[last]):
            first += 1
        found = Found(lines, wall, first, last)
        for a, b in runs:
            other = Found(lines, wall, a, b)
            if (b < first or a > last) and other.is_plain():
                found.second = lines[last + 1 if a > last else b + 1][0]
        if best is None or (found.is_plain(), found.area) > (best.is_plain(), best.area):
            best = found
    return best


def _is_size(text: bytes, row: bytes) -> bool:
    return text.isdigit() and len(text) <= 3 < len(row) - 1


def stated_sides(text: bytes) -> list[int]:
    """Return the two numbers of a line that could state a grid's size, or else an empty list."""
    words = text.replace(b",", b" ").replace(b"x", b" ").split()
    is_size = len(words) == 2 and all([word.isdigit() and len(word) < 6 for word in words])
    return [int(word) for word in words] if is_size else []


def check_stated(above: list[Line], width: int, height: int) -> None:
    """Raise an error if the line above a grid states more rows than the grid has."""
    sides = stated_sides(above[-1][1]) if above else []
    if width in sides and sum(sides) - width > height:
        cause = f"{sum(sides) - width} rows are promised, but {height} follow."
        raise fault(above[-1][0], cause + " The file may be cut short.")


def rows(lines: list[Line], found: Found, trimmed: dict[int, int]) -> list[Line]:
    """Return the rows of a grid without their indentation. `trimmed` comes from `split_lines`."""
    if found.second:
        raise second_maze(found.second)
    texts, wall, above = found.texts, found.wall, lines[: found.first]
    lines = lines[found.first : found.last + 1]
    width, joined = max([len(text) for text in texts]), b"".join(texts)
    check_stated(above, width, len(lines))
    is_spaced = b" " in joined or len(joined) - count_of(joined, wall + end_marks(joined)) <= 1
    is_framed = found.is_framed and len(texts[0]) == len(texts[-1]) == width
    is_ragged = len({(indent_of(text), len(text)) for _, text in lines}) > 1
    is_open = is_ragged or not is_framed or len(lines) < 3
    if is_spaced and is_open and (sheet := _unwalled_rows(lines, wall, trimmed)):
        return sheet
    # Pasting often trims the very first line, so a row that is whole may begin anywhere.
    margin = indent_of(lines[-1][1]) if is_framed else min([indent_of(text) for _, text in lines])
    kept: list[Line] = []
    for index, blanks in enumerate(blanks_between(lines)):
        (number, line), text = lines[index], texts[index]
        if blanks:
            is_separated = not (texts[index - 1] + text).strip(wall + ENDS)
            if 1 < index < len(lines) - 1 and (is_separated or not (is_framed or is_spaced)):
                raise second_maze(number)
            kept += [(number - 1, b"")] * (min(blanks, 2) if is_spaced else 0)
        is_whole = is_framed and len(text) == width
        if not is_whole and is_spaced and indent_of(line) < margin:
            raise fault(number, "the row does not line up with those around it.")
        kept.append((number, text if is_whole or not (is_spaced or is_framed) else line[margin:]))
    return kept


def _unwalled_rows(lines: list[Line], wall: bytes, trimmed: dict[int, int]) -> list[Line]:
    """Return a grid with no outer wall as it stands, reading every space in it as floor.

    Return an empty list if the lines differ in length, or do have an outer wall.
    """
    texts, (first, top), last = dict(lines), lines[0], lines[-1][0]
    width = len(top) + trimmed.get(first, 0)
    while trimmed.get(first - 1) == width:
        first -= 1
    while trimmed.get(last + 1) == width:
        last += 1
    found = [(n, texts.get(n, b"") + b" " * trimmed.get(n, 0)) for n in range(first, last + 1)]
    sided = [text for _, text in lines if text.strip()[:1] == text.strip()[1:][-1:] == wall]
    spans = [(indent_of(text), len(text)) for text in sided]
    is_walled = len(lines) > 3 and 4 * spans.count((spans + [(0, 0)])[0]) >= 3 * len(lines)
    return [] if is_walled or any([len(text) != width for _, text in found]) else found


def moving_ai(lines: list[Line], limits: Limits) -> list[Line] | None:
    """Return the picture of walls in a `.map` file. Trees and water count as walls."""
    heads = [text.strip()[:40].lower() for _, text in lines]
    if b"map" not in heads:
        return None
    index = heads.index(b"map")
    fields = {words[0]: words[-1] for words in [head.split() for head in heads[:index]]}
    sides = [fields.get(name, b"") for name in (b"width", b"height")]
    if not all([side.isdigit() and len(side) < 9 for side in sides]) or b"type" not in fields:
        return None
    width, height = [int(side) for side in sides]
    check_size(lines[index][0], width, height, limits, "tiles")
    found: list[Line] = []
    for number, text in lines[index + 1 :]:
        row = text.strip()
        if len(found) == height and (len(row) != width or row.strip(b".GS@OTW")):
            break  # a note
        row = row.upper()
        if rest := row.lstrip(b".GS@OTW"):
            raise fault(number, f"unexpected {shown(rest[:1])} in column {row.find(rest) + 1}.")
        if len(row) != width or len(found) == height:
            raise fault(number, f"the row does not fit the map's size, {width}x{height}.")
        for byte in b".GS@OTW":
            row = row.replace(bytes([byte]), b" " if byte in set(b".GS") else b"#")
        found.append((number, row))
    if len(found) < height:
        cause = f"{len(found)} rows, where the map has {height}. The file may be cut short."
        raise fault(lines[-1][0], cause)
    return found
