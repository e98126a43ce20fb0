"""Mazes laid out on sheets of paper, with their rules in words and an answer key."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from game.formats.links.link import encode_link
from game.formats.pictures import paths, svg
from game.formats.pictures.entrances import opened
from game.formats.pictures.sheet import Drawing, Sheet, Words, wrapped
from game.maze.cells import Place
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import PAGE, check_sides
from game.maze.steps import Work, scale_progress
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.levels.seeds import SEED_LENGTH

Box: TypeAlias = tuple[float, float, float, float]  # left, top, width and height

MOST_MAZES = 60  # in the page
LAYOUTS = {1: (1, 1), 2: (1, 2), 4: (2, 2), 6: (2, 3)}  # for the mazes on a page: columns and rows
# In millimetres.
_HEAD, _GAP, _TYPE, _LINE = 8, 6, 3.1, 4
_LARGEST_CELL = 20
_MODULE, _QUIET = 0.42, 2.5  # of a QR code, and the white around it
_RIM = 0.2  # cell widths around a maze, for the thickness of its walls


def series(level: Level, count: int, most: int = MOST_MAZES) -> list[Level]:
    """The level itself, then the same recipe with the seeds SEED-2, SEED-3 and so on."""
    check_sides(level.size[0], level.size[1], PAGE.searched, "printing")
    if not 1 <= count <= most:
        raise MazeError(f"The number of mazes must be from 1 to {most}.")
    return [level] + [
        level if level.drawn else level.but(seed=numbered(level.seed, n + 1))
        for n in range(1, count)
    ]


def numbered(seed: str, number: int) -> str:
    if number == 1:
        return seed
    return f"{seed[: SEED_LENGTH - 1 - max(2, len(str(number)))]}-{number}"


def rules_in_words(grid: Grid) -> str:
    """What someone with a pencil must know, beyond the task."""
    said = []
    if grid.gems:
        gems = "the gem" if len(grid.gems) == 1 else f"all {len(grid.gems)} gems, in any order,"
        said.append(f"Pass through {gems} before you finish. You may retrace your steps.")
    if grid.hammer:
        said.append("You may break through one inner wall. That is one step, and the gap stays.")
    if grid.shape.crossings:
        said.append("Go straight over or under a bridge. Passing under it is one step.")
    return " ".join(said)


def _answer_in_words(grid: Grid, route: list[int]) -> str:
    said = ["Take the gems in the order of their numbers."] if route and len(grid.gems) > 1 else []
    if route and grid.hammer:
        broken = paths.gap_of(grid.shape, grid, route)
        said.append("Break the wall at the star." if broken else "No wall need be broken.")
    return " ".join(said)


class Printing:
    """How mazes are put on paper.

    With the address of a `site`, each carries a QR code of its link. `spell` rewrites a title for
    a printer that lacks some letters.
    """

    def __init__(
        self,
        per_page: int = 1,
        paper: str = "",
        key: bool = False,
        site: str = "",
        spell: Callable[[str], str] = str,
    ) -> None:
        if per_page not in LAYOUTS:
            raise MazeError(f"A page holds 1, 2, 4 or 6 mazes, not {per_page}.")
        self._per_page, self._paper, self._key, self._site = per_page, paper, key, site
        self._spell = spell

    def sheets(self, levels: list[Level], answer: list[int] | None = None) -> Work[list[Sheet]]:
        """The mazes, and then on sheets of their own the key: the best walks, or else `answer`."""
        tasks: list[Sheet] = []
        keys: list[Sheet] = []
        for place, level in enumerate(levels):
            done = place / len(levels)
            course = yield from scale_progress(build(level), done, done)
            grid = yield from scale_progress(course.grid(), done, done)
            if not place % self._per_page:
                tasks.append(self._headed("Shortest Path"))
                _task(tasks[-1])
                keys.append(self._headed("Answer key"))
            box = self._box(tasks[-1], place % self._per_page)
            par = "no route" if course.par is None else f"par {course.par}"
            title = f"{place + 1}. {self._spell(level.title())}"
            facts = f"{level.but(fog=False).describe()} · {par}"
            corner = 0.0
            if self._site:
                link = self._site + encode_link(level, course.par)
                corner = yield from scale_progress(_code(tasks[-1], box, link), done, done)
            room = _caption(tasks[-1], box, [title, facts, rules_in_words(grid)], corner, grid)
            yield from scale_progress(_maze(tasks[-1], room, grid, []), done, done)
            if self._key:
                route = list(course.route()) if answer is None else answer
                lines = [title, facts, _answer_in_words(grid, route)]
                room = _caption(keys[-1], box, lines, 0, grid)
                yield from scale_progress(_maze(keys[-1], room, grid, route), done, done)
        return tasks + keys if self._key else tasks

    def _headed(self, title: str) -> Sheet:
        sheet = Sheet(self._paper)
        sheet.words.append(Words(0, 5, 5.5, title, bold=True))
        rule = ("wall", 0.3, "square", "M0.15 0h%g" % (sheet.width - 0.3))
        sheet.drawings.append(Drawing(0, _HEAD - 0.5, 1, [rule]))
        return sheet

    def _box(self, sheet: Sheet, place: int) -> Box:
        columns, rows = LAYOUTS[self._per_page]
        across, down = (sheet.width + _GAP) / columns, (sheet.height - _HEAD) / rows
        row, column = divmod(place, columns)
        return column * across, _HEAD + _GAP + row * down, across - _GAP, down - _GAP


def _task(sheet: Sheet) -> None:
    """With the ends drawn and not named, since a gem would pass for a diamond."""
    start, goal = sheet.width - 51, sheet.width - 42
    sheet.words += [
        Words(start - 2.5, 5, _TYPE, "Find the shortest way from", anchor="end"),
        Words(start + 4.3, 5, _TYPE, "to", anchor="middle"),
        Words(goal + 2.2, 5, _TYPE, ". Par is its number of steps."),
    ]
    for x, colour, piece in ((start, "player", paths.DISC), (goal, "exit", paths.DIAMOND)):
        sheet.drawings.append(Drawing(x, 4, 5, [(colour, 0, "", "M0 0" + piece)]))


def _caption(sheet: Sheet, box: Box, texts: list[str], corner: float, grid: Grid) -> Box:
    """Write a maze's words, clear of a code's `corner`. Gives the room that is left for it."""
    left, top, width, height = box
    used = 0
    for place, text in enumerate(texts):
        for line in wrapped(text, _TYPE * (1 if place else 1.1), width - corner) if text else ():
            sheet.words.append(Words(left, top + used + _TYPE, _TYPE, line, bold=not place))
            used += _LINE
    used += 2
    below = max(used, corner)
    under_code = left, top + below, width, height - below
    beside_code = left, top + used, width - corner, height - used
    return beside_code if _scale(grid, beside_code) > _scale(grid, under_code) else under_code


def _code(sheet: Sheet, box: Box, link: str) -> Work[float]:
    """Draw a QR code at the top right, and give the side of the corner that it needs."""
    from game.formats.files import qr

    rows = yield from qr.encode(link)
    right, top, side = box[0] + box[2], box[1], len(rows) * _MODULE
    sheet.drawings.append(Drawing(right - side, top, _MODULE, [("wall", 0, "", qr.path(rows))]))
    sheet.bottom = max(sheet.bottom, top + side)
    return side + _QUIET


def _extent(grid: Grid) -> Place:
    return grid.shape.extent[0] + 2 * _RIM, grid.shape.extent[1] + 2 * _RIM


def _scale(grid: Grid, room: Box) -> float:
    across, down = _extent(grid)
    return min(room[2] / across, room[3] / down, _LARGEST_CELL)


def _maze(sheet: Sheet, room: Box, grid: Grid, route: list[int]) -> Work[None]:
    shape, scale, (across, down) = grid.shape, _scale(grid, room), _extent(grid)
    left, top = room[0] + (room[2] - across * scale) / 2 + _RIM * scale, room[1] + _RIM * scale
    drawing = Drawing(left, top, scale, [])
    for stroke in svg.strokes(shape, paths.picture(opened(grid), route)):
        drawing.strokes.append(stroke)
        yield 0.0
    if route and len(grid.gems) > 1:
        radius = max(0.42, 1.5 / scale)  # a number must be legible, however small the cells
        discs = paths.pieces(shape, grid.gems, paths.disc(radius))
        drawing.strokes += list(svg.strokes(shape, [("gem", discs)]))
        for number, (_, gem) in enumerate(sorted([(route.index(g), g) for g in grid.gems])):
            (x, y), size = shape.centre(gem), 1.5 * radius * scale
            x, y = left + x * scale, top + y * scale + 0.35 * size
            digit = str(number + 1)
            sheet.words.append(Words(x, y, size, digit, bold=True, anchor="middle", colour="floor"))
    sheet.drawings.append(drawing)
    sheet.bottom = max(sheet.bottom, room[1] + down * scale)


def worksheets(
    levels: list[Level], per_page: int, paper: str, key: bool, site: str = ""
) -> Work[str]:
    """The sheets as HTML, for static/css/6-print.css."""
    pages = []
    for sheet in (yield from Printing(per_page, paper, key, site).sheets(levels)):
        pages.append(sheet.markup())
        yield 1.0
    return "".join(pages)
