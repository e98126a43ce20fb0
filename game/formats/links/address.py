"""Splits a link into its keys and values, however it was typed, pasted or mangled on the way."""

from game.maze.errors import MazeError
from game.play.levels.level import DAILIES, SERIES
from game.play.levels.options import OPTIONS
from game.play.rules import LATEST_VERSION

VERSION = max(3, LATEST_VERSION)  # A link has the earliest version that can hold its level.
MAX_LENGTH = 2_000_000  # characters: as much as a browser's address can hold
LONGEST_VALUE = 50_000  # characters, of a value that has %-escapes
RECIPE_KEYS = ("seed", "size") + tuple([option.key for option in OPTIONS if option.key != "fog"])
WHOLE_KEYS = tuple(sorted(SERIES)) + ("maze",)  # each names a whole level by itself
LEVEL_KEYS = RECIPE_KEYS + ("fog",) + WHOLE_KEYS
SCREEN_KEYS = ("lab", "editor", "menu", "solver", "from", "to", "count", "replay")
CODE_KEYS = ("code", "lesson", "task", "starter")
KNOWN_KEYS = LEVEL_KEYS + SCREEN_KEYS + CODE_KEYS + ("v", "par", "run")
_PLAIN = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_."
_HEX = "0123456789abcdefABCDEF"


class NewerLinkError(MazeError):
    """A link that a later version of the game wrote."""


def escape(text: str, marks: bytes = b"") -> str:
    """Percent-encode text. Letters, digits and the characters in `marks` stay as they are."""
    plain = _PLAIN + marks
    return "".join([chr(b) if bytes([b]) in plain else f"%{b:02X}" for b in text.encode()])


def unescape(text: str) -> str:
    """Undo percent-encoding. A lone `%`, and every `+`, stand for themselves."""
    if "%" not in text:
        return text
    if len(text) > LONGEST_VALUE:
        raise MazeError("The link has a value that is far too long.")
    first, *rest = text.split("%")
    try:
        data = bytearray(first.encode())
        for piece in rest:
            if len(piece) >= 2 and piece[0] in _HEX and piece[1] in _HEX:
                data.append(int(piece[:2], 16))
                data.extend(piece[2:].encode())
            else:
                data.extend(("%" + piece).encode())
        plain = bytes(data).decode()
        # MicroPython decodes overlong and out-of-range sequences that are not UTF-8.
        if "".join([chr(ord(c)) for c in plain]).encode() == bytes(data):
            return plain
    except (UnicodeError, ValueError):
        pass
    raise MazeError("The link has %-escapes that are not UTF-8 text. It may have been cut short.")


def _split_fields(text: str) -> dict[str, str]:
    found: dict[str, str] = {}
    items = text.split("&")
    if len(items) > 200:
        raise MazeError("The link has too many keys: the limit is 200.")
    for item in items:
        key, _, value = item.partition("=")
        key = key[:40].strip().lower().rstrip(".,:!?)]>")  # as in "try #daily."
        while key.startswith("amp;"):
            key = key[4:]
        if key in KNOWN_KEYS:
            # Whatever follows `par` was added on the way, and need not be valid.
            value = value if key == "par" else unescape(value)
            if found.get(key, value) != value:
                raise MazeError(f"The link gives '{key}' twice, with different values.")
            found[key] = value
    return found


def decode_address(text: str) -> dict[str, str]:
    """Return the known keys and their values, from a whole URL or its part from `#` or `?` on."""
    if len(text) > MAX_LENGTH:
        raise MazeError(f"The link is too long: the limit is {MAX_LENGTH:,} characters.")
    head, _, fragment = text.strip().partition("#")
    fields = _split_fields(fragment.lstrip("?")) or _split_fields(head[head.find("?") + 1 :])
    version = fields.get("v", "").strip()
    known = [str(number) for number in range(VERSION + 1)]
    if version and version not in known[1:]:
        if version.isdigit() and (version.lstrip("0") or "0") not in known:
            raise NewerLinkError(
                f"This link is from a newer version of the game (link version {version[:12]}; "
                f"this game reads up to {VERSION}). Reload the page, or update the game."
            )
        raise MazeError(f"The link's version is not valid. This game reads v=1 to v={VERSION}.")
    return fields


def encode_fields(fields: list[tuple[str, str]]) -> str:
    """Join fields as `&key=value&key`. The values must be escaped already."""
    return "".join([f"&{key}={value}" if value else f"&{key}" for key, value in fields])


def encode_address(version: int, fields: list[tuple[str, str]]) -> str:
    return f"#v={version}" + encode_fields(fields)


def find_link(text: str) -> str:
    """Return the text, trimmed, if it is a single line that looks like a link, or else nothing."""
    link = text.strip()
    head = link[:2000].lower()
    site = head.partition("=")[0]  # a maze file can hold a link too, after quotes and spaces
    if "\n" in link or "\r" in link or any(mark in site for mark in '{" '):
        return ""
    named = any(mark + key + "=" in "#" + head for key in KNOWN_KEYS for mark in "#?&")
    is_maze_file = head.startswith(("size=", "start=", "exit=")) and "&" not in head
    is_todays = "#" in head and head.rpartition("#")[2] in DAILIES
    return link if (named and not is_maze_file) or is_todays else ""
