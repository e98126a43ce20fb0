"""Finding a grid of characters among titles and notes, and Moving AI's maps."""

from __future__ import annotations

from game.formats.files.legend import FLOORS, WALLS
from game.formats.files.lines import (
    BOX,
    OTHER,
    SECOND_MAZE,
    Line,
    blanks_between,
    check_size,
    commonest,
    count_of,
    fault,
    indent_of,
    stray,
)
from game.formats.files.marks import ENDS, ROUTE, end_marks
from game.maze.limits import Limits
from game.maze.steps import Work

_PLAIN = set(FLOORS + ROUTE + bytes(range(BOX, BOX + 16)))
_MARKS = set(ENDS)
_DIGITS = set(b"0123456789")
_MOST_WALLS = 12  # characters that are tried as the wall


class Found:
    """A stretch of lines that look like a grid with a certain wall."""

    def __init__(self, lines: list[Line], wall: bytes, first: int, last: int) -> None:
        self.wall, self.first, self.last = wall, first, last
        self.texts = [text.strip() for _, text in lines[first : last + 1]]
        self.area = sum([len(text) for text in self.texts])
        self.is_framed = all([_is_shut(self.texts[end], wall) for end in (0, -1)])
        self.second = 0  # the line on which another grid begins

    def is_plain(self) -> bool:
        """Whether it is more than a banner or some comments could be."""
        inner = [text for text in self.texts if text.strip(self.wall)]
        is_marked = count_of(b"".join(inner), ENDS) > 1
        is_walled = any([text.count(self.wall) > 2 for text in self.texts])
        return len(self.texts) > 2 and is_walled and (len(inner) > 1 or is_marked)

    def is_possible(self, lines: int) -> bool:
        """Whether it will do in a file of so many lines that holds no other maze."""
        joined = b"".join(self.texts)
        is_bare = len(self.texts) == lines > 1 or count_of(joined, end_marks(joined)) == 2
        is_known = not set(joined) - _PLAIN - _MARKS - set(self.wall)
        is_walled = len(self.texts) > 2 and self.wall == b"#"
        return self.is_plain() or is_walled or (is_bare and is_known and len(joined) > 1)


def _is_row(kinds: set[int], wall: int) -> bool:
    """Loosely, so that a damaged row is reported and does not pass for a note."""
    if wall in _DIGITS and 32 in kinds and (kinds & _DIGITS) - {wall}:
        return False  # numbers
    odd = kinds - _PLAIN - {wall}
    foreign = odd - _MARKS
    return len(foreign) <= 1 and len(odd) <= (2 if foreign else 3) and not foreign & set(b",;")


def _is_shut(text: bytes, wall: bytes) -> bool:
    """Whether a row could be an outer wall, with two doorways at most."""
    return text.count(wall) >= max(len(text) - 2, len(text) // 2 + 1)


def _runs(texts: list[bytes], kinds: list[set[int]], wall: bytes) -> list[tuple[int, int]]:
    runs: list[tuple[int, int]] = []
    is_open = False
    for place, text in enumerate(texts):
        if not _is_row(kinds[place], wall[0]):
            is_open = False
        elif wall in text:
            runs.append((runs.pop()[0] if is_open else place, place))
            is_open = True
    return runs


def _own(texts: list[bytes], wall: bytes) -> set[int]:
    """The characters of a grid. If it is all floor so far, a wall may still lie in an edge row."""
    own = set(b"".join(texts))
    is_open = len(texts) > 1 and wall in FLOORS and not own - _MARKS - set(wall)
    return own | set(WALLS) if is_open else own


def _edge(
    texts: list[bytes], spans: list[int], wall: bytes, run: tuple[int, int], step: int
) -> int:
    """Where a run really ends: upwards if `step` is -1, downwards if it is 1.

    `spans` are the lengths of the lines with all their spaces.
    """

    def is_level(a: int, b: int) -> bool:
        return len(texts[a]) == len(texts[b]) or spans[a] == spans[b]

    inside = list(range(run[0], run[1] + 1))
    width = commonest([len(texts[place]) for place in inside])
    if step > 0:
        inside.reverse()
    usual = [at for at in inside if len(texts[at]) == width]
    shut = [at for at in usual if _is_shut(texts[at], wall)]
    if shut and shut[0] != inside[0] and len(usual) > 2:
        edge, outside = shut[0], inside[: inside.index(shut[0])]
        own = _own([texts[at] for at in usual if at not in outside], wall) | {32}
        if all([_is_note(texts[at], texts[edge], is_level(at, edge), own, wall) for at in outside]):
            return edge
    edge = inside[0]
    if len(inside) > 3 and 0 <= edge + 2 * step < len(texts) and _is_shut(texts[inside[1]], wall):
        rule, title = texts[edge], texts[edge + step]
        is_title = title.startswith(wall) and set(title) - _MARKS - set(WALLS + wall)
        if texts[edge + 2 * step] == rule == wall * len(title) and is_title:
            return inside[1]  # the last line of a box around a title
    own = _own([texts[place] for place in inside], wall)
    while 0 <= edge + step < len(texts):
        is_shut = (
            len(texts[edge]) == width > 2 and wall not in FLOORS and _is_shut(texts[edge], wall)
        )
        outer = texts[edge] if is_shut else b""
        if not _goes_on(texts[edge + step], outer, is_level(edge, edge + step), own, wall):
            break
        edge += step
    return edge


def _is_note(text: bytes, edge: bytes, is_level: bool, own: set[int], wall: bytes) -> bool:
    """Whether a line outside the outer wall is a title or a rule, for all its wall characters."""
    if is_level:
        return count_of(text, set(text) - own - _MARKS) > 1 and not text.endswith(wall)
    is_rule = not text.strip(wall) and (len(text) > 2 or not edge.strip(wall))
    return is_rule or bool(set(text) - own) or wall not in text


def _goes_on(text: bytes, outer: bytes, is_level: bool, own: set[int], wall: bytes) -> bool:
    """Whether the line beyond a grid's edge is one more row, which has no wall or is damaged.

    `outer` is the edge if that could be an outer wall, and otherwise empty.
    """
    # A walled grid has shown its floor by now. Any other may not have.
    is_floorless = not own - _MARKS - set(wall)
    is_unseen = is_level and (not outer or is_floorless)
    floors = set(b" .0O" if is_unseen else b" ." if (own | set(text)) & set(b"Pp") else b" ")
    if is_level and is_floorless and text[0] >= OTHER:
        floors.add(text[0])
    is_own = not set(text) - own - _MARKS - floors and count_of(text, _MARKS) <= 2
    if outer:
        is_framed = text.startswith(wall) and text.endswith(wall) and outer.strip(wall) != b""
        return is_level and (is_own or is_framed)
    if is_level:
        return is_own or 2 * count_of(text, own - {32} - _MARKS) >= len(text)
    return is_own and (32 in own or b" " not in text)


def _walls(texts: list[bytes]) -> list[bytes]:
    """The characters worth trying: the usual ones, and those that nearly fill a line."""
    walls = [bytes([byte]) for byte in WALLS + b".0O"]
    walls = [wall for wall in walls if any([wall in text for text in texts])]
    for text in texts:
        for wall in (text[:1], text[-1:]):
            if len(text) > 2 and wall not in walls and _is_shut(text.replace(b" ", b""), wall):
                walls.append(wall)
    return walls[:_MOST_WALLS]


def locate(
    lines: list[Line], trimmed: dict[int, int], walls: list[bytes] | None = None
) -> Work[Found | None]:
    """The largest grid, whichever character its wall is."""
    texts = [text.strip() for _, text in lines]
    spans, kinds = [len(text) + trimmed.get(number, 0) for number, text in lines], []
    for text in texts:
        kinds.append(set(text))
        yield 0.0
    best: Found | None = None
    for wall in walls or _walls(texts):
        runs = _runs(texts, kinds, wall)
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
            continue  # its floor, or a route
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
    """Both numbers of a line that could be a grid's size. Empty for any other line."""
    words = text.replace(b",", b" ").replace(b"x", b" ").split()
    is_size = len(words) == 2 and all([word.isdigit() and len(word) < 6 for word in words])
    return [int(word) for word in words] if is_size else []


def check_stated(above: list[Line], width: int, height: int) -> None:
    """A size on the line above a grid tells whether its last rows were lost."""
    sides = stated_sides(above[-1][1]) if above else []
    if width in sides and sum(sides) - width > height:
        cause = f"{sum(sides) - width} rows are promised, but {height} follow."
        raise fault(above[-1][0], cause + " The file may be cut short.")


def rows(lines: list[Line], found: Found, trimmed: dict[int, int]) -> list[Line]:
    """The rows of a grid without their margin. `trimmed` is what `split_lines` gives."""
    if found.second:
        raise fault(found.second, SECOND_MAZE)
    texts, wall, above = found.texts, found.wall, lines[: found.first]
    lines = lines[found.first : found.last + 1]
    width, joined = max([len(text) for text in texts]), b"".join(texts)
    check_stated(above, width, len(lines))
    is_spaced = b" " in joined or len(joined) - count_of(joined, wall + end_marks(joined)) <= 1
    is_framed = found.is_framed and len(texts[0]) == len(texts[-1]) == width
    is_ragged = len({(indent_of(text), len(text)) for _, text in lines}) > 1
    is_open = is_ragged or not is_framed or len(lines) < 3
    if is_spaced and is_open and (sheet := _open_sheet(lines, wall, trimmed)):
        return sheet
    # Pasting often trims the very first line, so a row that is whole may begin anywhere.
    margin = indent_of(lines[-1][1]) if is_framed else min([indent_of(text) for _, text in lines])
    kept: list[Line] = []
    for place, blanks in enumerate(blanks_between(lines)):
        (number, line), text = lines[place], texts[place]
        if blanks:
            is_parted = not (texts[place - 1] + text).strip(wall + ENDS)
            if 1 < place < len(lines) - 1 and (is_parted or not (is_framed or is_spaced)):
                raise fault(number, SECOND_MAZE)
            kept += [(number - 1, b"")] * (min(blanks, 2) if is_spaced else 0)
        is_whole = is_framed and len(text) == width
        if not is_whole and is_spaced and indent_of(line) < margin:
            raise fault(number, "the row does not line up with those around it.")
        kept.append((number, text if is_whole or not (is_spaced or is_framed) else line[margin:]))
    return kept


def _open_sheet(lines: list[Line], wall: bytes, trimmed: dict[int, int]) -> list[Line]:
    """Lines of one length with no outer wall, as they stand: every space in them is floor."""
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
    """The picture of a `.map` file, whose trees and water are walls to someone on foot."""
    heads = [text.strip().lower() for _, text in lines]
    if b"map" not in heads:
        return None
    place = heads.index(b"map")
    fields = {words[0]: words[-1] for words in [head.split() for head in heads[:place]]}
    sides = [fields.get(name, b"") for name in (b"width", b"height")]
    if not all([side.isdigit() and len(side) < 9 for side in sides]) or b"type" not in fields:
        return None
    width, height = [int(side) for side in sides]
    check_size(lines[place][0], width, height, limits, "tiles")
    found: list[Line] = []
    for number, text in lines[place + 1 :]:
        row = text.strip()
        if len(found) == height and (len(row) != width or row.strip(b".GS@OTW")):
            break  # a note
        row = row.upper()
        if row.strip(b".GS@OTW"):
            raise stray(number, row, len(row) - len(row.lstrip(b".GS@OTW")))
        if len(row) != width or len(found) == height:
            raise fault(number, f"the row does not fit the map's size, {width}x{height}.")
        for byte in b".GS@OTW":
            row = row.replace(bytes([byte]), b" " if byte in set(b".GS") else b"#")
        found.append((number, row))
    if len(found) < height:
        cause = f"{len(found)} rows, where the map has {height}. The file may be cut short."
        raise fault(lines[-1][0], cause)
    return found
