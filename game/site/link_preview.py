"""A site that knows its own address, so that a link pasted into a chat gets a picture."""

from __future__ import annotations

import html
from urllib.parse import quote as escape_path
from urllib.parse import urlsplit

from game.maze.errors import MazeError, quote
from game.site.assembly import Site, hashed, seal

CARD_SIZE = (1200, 630)


def _fault(url: str) -> str:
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
    """The address of the site's folder, with a slash at its end."""
    url = url.strip()
    if fault := _fault(url):
        raise MazeError(
            f"--url cannot be {quote(url)}: {fault}. "
            "Give the site's address, such as https://example.org/maze/."
        )
    parts = urlsplit(url)
    path = escape_path(parts.path.removesuffix("/index.html").rstrip("/"), "/%:@!$&'()*+,;=")
    return f"{parts.scheme}://{parts.netloc}{path}/"


def with_card(site: Site, address: str, card: bytes) -> Site:
    """A copy whose page names `card`, a PNG, as its picture. Chats need the whole address."""
    name = hashed("static/card.png", card)
    facts = {
        "og:type": "website",
        "og:url": address,
        "og:image": address + name,
        "og:image:width": str(CARD_SIZE[0]),
        "og:image:height": str(CARD_SIZE[1]),
        "og:image:alt": "Shortest Path: a round maze with its best route drawn in",
        "twitter:card": "summary_large_image",
    }
    tags = "".join(
        f'<meta {"property" if key.startswith("og:") else "name"}="{key}" '
        f'content="{html.escape(value)}">\n'
        for key, value in facts.items()
    )
    page = site["index.html"].replace(b"</head>", tags.encode() + b"</head>", 1)
    # The picture comes after the seal, since no player needs it stored.
    return seal(site | {"index.html": page}) | {name: card}
