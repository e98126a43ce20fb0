"""Makes a PDF of worksheets."""

from __future__ import annotations

import string
import unicodedata
import urllib.parse
import warnings
from encodings.idna import nameprep

from game.formats.pictures import pdf
from game.formats.pictures.sheet import PAPERS
from game.formats.pictures.worksheet import Printing, series
from game.library.progress import run_with_progress
from game.maze.errors import MazeError, choose, quote
from game.play.levels.level import Level

MOST_MAZES = 1000


def _ascii_host(host: str) -> str:
    """Return a host name in Punycode, as a browser writes it.

    Python's `idna` codec follows an older standard, which turns faß.example into another host.
    """
    folded = "".join(c if c in "ßς\u200c\u200d" else nameprep(c) for c in host)
    labels = unicodedata.normalize("NFC", folded).replace("。", ".").split(".")
    return ".".join(
        label if label.isascii() else "xn--" + label.encode("punycode").decode() for label in labels
    )


def _site_address(address: str) -> str:
    """Return a site's checked address. Anything from `#` on, as in a level's link, is dropped.

    It is encoded as ASCII, because scanners guess the character set of anything else.
    """
    site = address.strip().partition("#")[0]
    try:
        parts = urllib.parse.urlsplit(site)
        if parts.scheme in ("http", "https") and parts.hostname and " " not in site:
            user, at, host_and_port = parts.netloc.rpartition("@")
            host, colon, port = host_and_port.partition(":")
            encoded = site.replace(parts.netloc, user + at + _ascii_host(host) + colon + port, 1)
            return urllib.parse.quote(encoded, safe=string.punctuation)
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
    `site` adds QR codes that link to the mazes there. Corridors that are too narrow for a pencil
    come with a warning.
    """
    paper, site = choose("paper", paper, list(PAPERS)), "" if site is None else _site_address(site)
    printing = Printing(per_page, paper, key, site, pdf.spell)
    sheets = run_with_progress(
        printing.sheets(series(level, count, MOST_MAZES), answer), "building"
    )
    if warning := printing.warning(level):
        warnings.warn(warning, stacklevel=4)
    return run_with_progress(pdf.encode(sheets), "drawing")
