"""Adds the tags and the picture that a chat shows when a link to the site is pasted into it."""

import html
from pathlib import Path
from urllib.parse import quote as escape_path
from urllib.parse import urlsplit

from game.maze.errors import MazeError, quote
from game.site.assembly import Site, seal
from game.site.hashes import hashed

CARD = Path(__file__).with_name("card.png")  # tools/artwork.py draws it
CARD_SIZE = (1200, 630)


def _url_problem(url: str) -> str:
    """Say why a URL cannot be the site's address, or return "" if it can."""
    if not url.isprintable() or " " in url or "\\" in url:
        return "it has a space, a backslash or a control character"
    try:
        parts = urlsplit(url)
        _ = parts.port  # reading it checks it
    except ValueError:
        return "its host or port is malformed"
    if parts.scheme not in ("http", "https"):
        return "it does not begin with https:// or http://"
    if "@" in parts.netloc:
        return "it has a user name or password, which the page would publish"
    if not parts.hostname or not all(c.isalnum() or c in "-._:" for c in parts.hostname):
        return "its host is missing or malformed"
    return "it has a ? or a #" if "?" in url or "#" in url else ""


def folder_address(url: str) -> str:
    """Return the address of the site's folder, with a slash at its end."""
    url = url.strip()
    if problem := _url_problem(url):
        raise MazeError(
            f"--url cannot be {quote(url)}: {problem}. "
            "Give the site's address, such as https://example.org/maze/."
        )
    parts = urlsplit(url)
    path = escape_path(parts.path.removesuffix("/index.html").rstrip("/"), "/%:@!$&'()*+,;=")
    return f"{parts.scheme}://{parts.netloc}{path}/"


def with_card(site: Site, address: str, card: bytes) -> Site:
    """Return a copy whose page names the PNG `card` as its picture. Chats need its full URL."""
    name = hashed("static/card.png", card)
    facts = {
        "og:type": "website",
        "og:url": address,
        "og:image": address + name,
        "og:image:width": str(CARD_SIZE[0]),
        "og:image:height": str(CARD_SIZE[1]),
        "og:image:alt": "Shortest Path: a small hero trails a red thread through a maze",
        "twitter:card": "summary_large_image",
    }
    tags = "".join(
        f'<meta {"property" if key.startswith("og:") else "name"}="{key}" '
        f'content="{html.escape(value)}">\n'
        for key, value in facts.items()
    )
    page = site["index.html"].replace(b"</head>", tags.encode() + b"</head>", 1)
    # The picture is added after sealing, so that the service worker does not store it.
    return seal(site | {"index.html": page}) | {name: card}
