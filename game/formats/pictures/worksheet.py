"""Printable pages of mazes, as HTML that static/css/6-print.css lays out."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.pictures import svg
from game.maze.errors import MazeError
from game.maze.limits import PAGE, check_sides
from game.maze.steps import part
from game.play.building import build
from game.play.seeds import SEED_LENGTH

if TYPE_CHECKING:
    from game.maze.steps import Work
    from game.play.level import Level

MOST_MAZES = 60


def series(level: Level, count: int) -> list[Level]:
    """The level itself, then the same recipe with the seeds SEED-2, SEED-3 and so on."""
    check_sides(level.size[0], level.size[1], PAGE.searched, "printing")
    if not 1 <= count <= MOST_MAZES:
        raise MazeError(f"The number of mazes must be from 1 to {MOST_MAZES}.")
    stem = level.seed[: SEED_LENGTH - 3]
    return [level] + [
        level if level.drawn else level.but(seed=f"{stem}-{n + 1}") for n in range(1, count)
    ]


def _caption(level: Level, number: int, par: int | None) -> str:
    name = level.title() if level.drawn else f"Seed {level.seed}"
    facts = level.but(fog=False).describe() + (" · no route" if par is None else f" · par {par}")
    return f"<figcaption><b>{number}</b> {svg.escape(name)}<span>{facts}</span></figcaption>"


def worksheets(levels: list[Level], per_page: int, paper: str, key: bool) -> Work[str]:
    """The mazes, and then, on pages of their own, the answers."""
    mazes: list[str] = []
    answers: list[str] = []
    for place, level in enumerate(levels):
        done = place / len(levels)
        course = yield from part(build(level), done, done)
        grid = yield from part(course.grid(), done, done)
        for figures, route in ((mazes, []), (answers, list(course.route())))[: 1 + key]:
            pieces = ["<figure>", _caption(level, place + 1, course.par)]
            for piece in svg.encode(grid, route, level.title()):
                pieces.append(piece)
                yield done
            figures.append("".join(pieces) + "</figure>")
    pages = []
    task = "Find the shortest way from the dot to a diamond. Par is its number of steps."
    for title, note, figures in (("Shortest Path", task, mazes), ("Answer key", "", answers)):
        for first in range(0, len(figures), per_page):
            body = "".join(figures[first : first + per_page])
            head = f"<header><h2>{title}</h2><p>{note}</p></header>"
            pages.append(f'<section class="sheet {paper} of-{per_page}">{head}{body}</section>')
    return "".join(pages)
