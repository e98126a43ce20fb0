"""Makes a PDF of worksheets."""

from __future__ import annotations

from urllib.parse import urlsplit

from game.formats.pictures import pdf
from game.formats.pictures.sheet import PAPERS
from game.formats.pictures.worksheet import Printing, series
from game.library.progress import run_with_progress
from game.maze.errors import MazeError, choose, quote
from game.play.levels.level import Level

MOST_MAZES = 1000


def _site_address(address: str) -> str:
    """Return a site's checked address. Anything from `#` on, as in a level's link, is dropped."""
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
    """Return a PDF of `count` mazes with a level's options and numbered seeds.

    `key` adds the answer key, which shows `answer` if that is given, or else the shortest route.
    `site` adds QR codes that link to the mazes there.
    """
    paper, site = choose("paper", paper, list(PAPERS)), "" if site is None else _site_address(site)
    printing = Printing(per_page, paper, key, site, pdf.spell)
    sheets = run_with_progress(
        printing.sheets(series(level, count, MOST_MAZES), answer), "building"
    )
    return run_with_progress(pdf.encode(sheets), "drawing")
