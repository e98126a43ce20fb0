"""Lays out mazes on printable sheets, with their rules in words and an answer key."""

from collections.abc import Callable

from game.formats.links.link import encode_link
from game.formats.pictures import paths, svg
from game.formats.pictures.entrances import opened
from game.formats.pictures.page_layout import (
    HEADER_HEIGHT,
    LAYOUTS,
    MAZE_MARGIN,
    Box,
    best_layout,
    cell_width,
    narrow_corridor_warning,
    padded_extent,
)
from game.formats.pictures.sheet import Drawing, Sheet, TextLine, wrapped
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import PAGE, check_sides
from game.maze.steps import Work, scale_progress
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.levels.seeds import SEED_LENGTH
from game.play.rules.route_details import moves_in_words
from game.play.rules.state_machine import StateMachine

MOST_MAZES = 60  # The web page prints no more than this at once.
# These lengths are in millimetres.
_FONT_SIZE, _LINE_HEIGHT = 3.1, 4
_QR_MODULE = 0.42  # one square of a QR code
_QR_QUIET_ZONE = 2.5  # the white border around a QR code


def series(level: Level, count: int, most: int = MOST_MAZES) -> list[Level]:
    """Return the level, then the same recipe with the seeds SEED-2, SEED-3 and so on."""
    check_sides(level.size[0], level.size[1], PAGE.searched, "printing")
    if not 1 <= count <= most:
        raise MazeError(f"The number of mazes must be from 1 to {most}.")
    return [level] + [
        level if level.drawn else level.but(seed=numbered(level.seed, n + 1))
        for n in range(1, count)
    ]


def numbered(seed: str, number: int) -> str:
    """Return the seed of the nth maze in a series, shortened if need be to fit its number."""
    if number == 1:
        return seed
    return f"{seed[: SEED_LENGTH - 1 - max(2, len(str(number)))]}-{number}"


def rules_in_words(grid: Grid) -> str:
    """Return the special rules that someone solving the maze on paper needs to know."""
    sentences = [rule.on_paper for rule in StateMachine(grid).rules if rule.on_paper]
    if grid.shape.crossings:
        sentences.append("Go straight over or under a bridge. Passing under it is one step.")
    return " ".join(sentences)


def _answer_in_words(grid: Grid, route: list[int]) -> str:
    machine = StateMachine(grid)
    ends = zip(machine.rules, machine.start[1], machine.follow(route if grid.rules else ())[-1][1])
    sentences = [rule.answer_on_paper(first, last) for rule, first, last in ends if route]
    return " ".join([sentence for sentence in sentences if sentence])


def _moves_on_paper(grid: Grid, route: list[int], box: Box) -> str:
    """Return the moves of a route that its line cannot show, short enough to leave it room."""
    moves = moves_in_words(StateMachine(grid), route)
    if not moves:
        return ""
    letters = " ".join([move[0].upper() + move.partition(" ")[2] for move in moves.split(", ")])
    words = ", ".join([move.replace(" ", "\xa0") for move in moves.split(", ")])  # never split
    for text in (f"Moves: {words}.", f"Moves (Up, Right, Down, Left, Wait): {letters}"):
        if len(wrapped(text, _FONT_SIZE, box[2])) * _LINE_HEIGHT <= 0.45 * box[3]:
            return text
    raise MazeError(
        f"The answer's {len(route) - 1:,} moves do not fit beside the maze. "
        "Print fewer mazes on a page, or leave out the key."
    )


class Printing:
    """The options for printing mazes, and the layout that follows from them.

    If `site` is an address, each maze carries a QR code of its link there. `spell` rewrites a
    caption for a printer that lacks some letters.
    """

    def __init__(
        self, per_page: int, paper: str, key: bool, site: str, spell: Callable[[str], str] = str
    ) -> None:
        if per_page not in LAYOUTS:
            raise MazeError(f"A page holds 1, 2, 4 or 6 mazes, not {per_page}.")
        self._per_page, self._paper, self._key, self._site = per_page, paper, key, site
        self._spell = spell
        self._narrowest: float | None = None  # the width of the smallest cells on the last sheets

    def warning(self, level: Level) -> str:
        """Return a warning if the level's corridors are too narrow for a pencil, or else "".

        Before `sheets` has run, their width is an estimate that leaves out QR codes and rules.
        """
        return narrow_corridor_warning(level, self._per_page, self._paper, self._narrowest)

    def sheets(self, levels: list[Level], answer: list[int] | None = None) -> Work[list[Sheet]]:
        """Return the sheets of mazes, followed by those of the answer key if one is wanted.

        The key shows each maze's shortest route, or `answer` if that is given. The levels are a
        series, so the first one decides which way the paper is turned.
        """
        layout = best_layout(levels[0].shape, self._per_page, self._paper)
        widths: list[float] = []
        tasks: list[Sheet] = []
        keys: list[Sheet] = []
        for index, level in enumerate(levels):
            done = index / len(levels)
            course = yield from scale_progress(build(level), done, done)
            grid = yield from scale_progress(course.grid(), done, done)
            if not index % self._per_page:
                tasks.append(_headed(layout.new_sheet(), "Shortest Path"))
                _write_instructions(tasks[-1])
                keys.append(_headed(layout.new_sheet(), "Answer key"))
            box = layout.box(index % self._per_page)
            par = "no route" if course.par is None else f"par {course.par}"
            title = f"{index + 1}. {self._spell(level.title())}"
            facts = f"{self._spell(level.but(fog=False).describe())} · {par}"
            corner = 0.0
            if self._site:
                link = self._site + encode_link(level, course.par)
                corner = yield from scale_progress(_draw_qr_code(tasks[-1], box, link), done, done)
            lines = [title, facts, rules_in_words(grid)]
            if not self._paper:  # The browser's own Print command shows nothing but the sheet.
                lines.append(self.warning(level))
            space = _write_caption(tasks[-1], box, lines, corner, grid)
            widths.append(cell_width(grid.shape, space))
            yield from scale_progress(_draw_maze(tasks[-1], space, grid, []), done, done)
            if self._key:
                route = list(course.route()) if answer is None else answer
                lines = [title, facts, _answer_in_words(grid, route)]
                lines.append(_moves_on_paper(grid, route, box))
                space = _write_caption(keys[-1], box, lines, 0, grid)
                yield from scale_progress(_draw_maze(keys[-1], space, grid, route), done, done)
        self._narrowest = min(widths)
        return tasks + keys if self._key else tasks

    def markup(self, levels: list[Level]) -> Work[str]:
        """Return the sheets as HTML, which static/css/6-print.css styles."""
        pages = []
        for sheet in (yield from self.sheets(levels)):
            pages.append(sheet.markup())
            yield 1.0
        return "".join(pages)


def _headed(sheet: Sheet, title: str) -> Sheet:
    sheet.words.append(TextLine(0, 5, 5.5, title, bold=True))
    rule = ("wall", 0.3, "square", "M0.15 0h%g" % (sheet.width - 0.3))
    sheet.drawings.append(Drawing(0, HEADER_HEIGHT - 0.5, 1, [rule]))
    return sheet


def _write_instructions(sheet: Sheet) -> None:
    """Write the instructions. The start and exit are drawn, since "diamond" could mean a piece."""
    start, goal = sheet.width - 51, sheet.width - 42
    sheet.words += [
        TextLine(start - 2.5, 5, _FONT_SIZE, "Find the shortest way from", anchor="end"),
        TextLine(start + 4.3, 5, _FONT_SIZE, "to", anchor="middle"),
        TextLine(goal + 2.2, 5, _FONT_SIZE, ". Par is its number of steps."),
    ]
    for x, colour, piece in ((start, "player", paths.DISC), (goal, "exit", paths.DIAMOND)):
        sheet.drawings.append(Drawing(x, 4, 5, [(colour, 0, "", "M0 0" + piece)]))


def _write_caption(sheet: Sheet, box: Box, texts: list[str], corner: float, grid: Grid) -> Box:
    """Write a maze's caption clear of the QR code's `corner`. Return the box left for the maze."""
    left, top, width, height = box
    used = 0
    for index, text in enumerate(texts):
        for line in (
            wrapped(text, _FONT_SIZE * (1 if index else 1.1), width - corner) if text else ()
        ):
            sheet.words.append(
                TextLine(left, top + used + _FONT_SIZE, _FONT_SIZE, line, bold=not index)
            )
            used += _LINE_HEIGHT
    used += 2
    below = max(used, corner)
    under_code = left, top + below, width, height - below
    beside_code = left, top + used, width - corner, height - used
    beside_is_larger = cell_width(grid.shape, beside_code) > cell_width(grid.shape, under_code)
    return beside_code if beside_is_larger else under_code


def _draw_qr_code(sheet: Sheet, box: Box, link: str) -> Work[float]:
    """Draw a QR code at the top right, and return the side of the square that it needs."""
    from game.formats.files import qr  # deferred: in a later bundle

    rows = yield from qr.encode(link)
    right, top, side = box[0] + box[2], box[1], len(rows) * _QR_MODULE
    sheet.drawings.append(Drawing(right - side, top, _QR_MODULE, [("wall", 0, "", qr.path(rows))]))
    sheet.bottom = max(sheet.bottom, top + side)
    return side + _QR_QUIET_ZONE


def _draw_maze(sheet: Sheet, space: Box, grid: Grid, route: list[int]) -> Work[None]:
    shape = grid.shape
    scale, (across, down) = cell_width(shape, space), padded_extent(shape)
    left = space[0] + (space[2] - across * scale) / 2 + MAZE_MARGIN * scale
    top = space[1] + MAZE_MARGIN * scale
    drawing = Drawing(left, top, scale, [])
    for stroke in svg.strokes(shape, paths.picture(opened(grid), route)):
        drawing.strokes.append(stroke)
        yield 0.0
    machine = StateMachine(grid)
    goals = machine.goals_in_order(route)
    if len(goals) > 1:
        radius = max(0.42, 1.5 / scale)  # a number must be legible, however small the cells
        for rule, part in machine.parts(machine.start):
            discs = paths.pieces(shape, rule.goals(part), paths.disc(radius))
            coats = (("floor", 0.1, ()), (rule.colour, 0, ()))
            drawing.strokes += list(svg.strokes(shape, [(coats, discs)]))
        for number, goal in enumerate(goals):
            (x, y), size = shape.centre(goal), 1.5 * radius * scale
            x, y = left + x * scale, top + y * scale + 0.35 * size
            digit = str(number + 1)
            sheet.words.append(
                TextLine(x, y, size, digit, bold=True, anchor="middle", colour="floor")
            )
    sheet.drawings.append(drawing)
    sheet.bottom = max(sheet.bottom, space[1] + down * scale)


def worksheets(
    levels: list[Level], per_page: int, paper: str, key: bool, site: str = ""
) -> Work[str]:
    """Return the sheets as HTML, for a caller that has no place to show their warning."""
    return Printing(per_page, paper, key, site).markup(levels)
