"""Worksheets as a PDF."""

from __future__ import annotations

from urllib.parse import urlsplit

from game.formats.pictures import pdf
from game.formats.pictures.sheet import PAPERS
from game.formats.pictures.worksheet import Printing, series
from game.library.progress import complete
from game.maze.errors import MazeError, choose, quote
from game.play.levels.level import Level

MOST_MAZES = 1000


def _site(address: str) -> str:
    """A level's link may be given too: only what comes before its `#` is the site."""
    site = address.strip().partition("#")[0]
    try:
        parts = urlsplit(site)
        if parts.scheme in ("http", "https") and parts.hostname and " " not in site:
            return site
    except ValueError:
        pass
    raise MazeError(
        f"A QR code needs the site's address, such as https://example.org/maze/, not {quote(site)}."
    )


def book(
    level: Level,
    count: int = 1,
    *,
    per_page: int = 1,
    paper: str = "a4",
    key: bool = True,
    site: str | None = None,
    answer: list[int] | None = None,
) -> bytes:
    """`count` mazes of a level's recipe. `answer` is a walk for the key, in place of the best."""
    paper, site = choose("paper", paper, list(PAPERS)), "" if site is None else _site(site)
    printing = Printing(per_page, paper, key, site, pdf.spell)
    sheets = complete(printing.sheets(series(level, count, MOST_MAZES), answer), "building")
    return complete(pdf.encode(sheets), "drawing")
