"""Detects a file's text encoding and decodes it, refusing files that are not text."""

from collections.abc import Callable

from game.maze.errors import MazeError

SAMPLE = 4096
_BYTE_ORDER_MARKS = (
    (b"\xff\xfe\0\0", "utf-32le"),
    (b"\0\0\xfe\xff", "utf-32be"),
    (b"\xff\xfe", "utf-16le"),
    (b"\xfe\xff", "utf-16be"),
)
_NOT_TEXT = (
    (b"\x89PNG", "a PNG picture"),
    (b"\xff\xd8\xff", "a JPEG picture"),
    (b"GIF8", "a GIF picture"),
    (b"%PDF-", "a PDF document"),
    (b"PK\3\4", "a ZIP archive, such as a spreadsheet, a Word document or numpy's .npz"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"\x93NUMPY", "a numpy array, for numpy.load and from_numpy"),
)


def _maz_as_num(data: bytes) -> str:
    """Convert a binary micromouse `.maz` file to `.num` text. Return "" for any other file.

    A `.maz` file has one byte of walls for each cell.
    """
    side = {256: 16, 1024: 32}.get(len(data))
    if not side or max(data) > 15 or data[0] & 12 != 12:
        return ""
    lines = [
        (cell // side, cell % side, walls & 1, walls >> 1 & 1, walls >> 2 & 1, walls >> 3)
        for cell, walls in enumerate(data)
    ]
    return "".join(["%d %d %d %d %d %d\n" % line for line in lines])


def _wide_encoding(head: bytes) -> str:
    """Return the name of the UTF-16 or UTF-32 encoding that the bytes are in, or ""."""
    for mark, name in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return name
    zeros = [sum([head[i] == 0 for i in range(lane, len(head), 4)]) for lane in range(4)]
    lanes = tuple([8 * count > len(head) for count in zeros])  # zero more often than not
    names = {
        (False, True, True, True): "utf-32le",
        (True, True, True, False): "utf-32be",
        (False, True, False, True): "utf-16le",
        (True, False, True, False): "utf-16be",
    }
    return names.get((lanes[0], lanes[1], lanes[2], lanes[3]), "")


def decode_text(head: bytes, convert: Callable[[str], str | None], is_maze: bool = True) -> str:
    """Decode a file, given its first bytes and a function that decodes all of it.

    `convert` takes the name of an encoding, and returns None if the file is not valid in it.

    In a maze file, the legacy code page matters only for notes, for the no-break space, whose byte
    in each of the common ones is read as a space, and for the walls that DOS drew. Any other file
    that is not Unicode is read as Windows-1252.
    """
    for mark, what in _NOT_TEXT:
        if head.startswith(mark):
            raise MazeError(f"This is not a text file: it is {what}.")
    if is_maze and (listed := _maz_as_num(head)):
        return listed
    if name := _wide_encoding(head):
        text = convert(name)
        if text is None:
            raise MazeError(f"The file cannot be read as {name.upper()}. Save it again as UTF-8.")
    elif b"\0" in head:
        other = ", nor any other supported kind of maze file" if is_maze else ""
        raise MazeError(f"This is not a text file{other}.")
    elif (text := convert("utf-8")) is None:
        if not is_maze:
            return convert("windows-1252") or ""
        # Browsers lack code page 437, but 866 has the same lines and blocks.
        is_dos = any([run in head for run in (b"\xc4" * 3, b"\xcd" * 3, b"\xdb" * 3, b"\xc4\xbf")])
        text = convert("ibm866" if is_dos else "windows-1252") or ""
        text = text.replace("\xff", " ").replace("\xca", " ")
    return text.replace("\ufeff", "")


def decode_bytes(data: bytes, is_maze: bool = True) -> str:
    """Decode a whole file with CPython's codecs."""

    def convert(name: str) -> str | None:
        try:
            return data.decode(name, "replace" if name == "windows-1252" else "strict")
        except UnicodeError:
            return None

    return decode_text(data[:SAMPLE], convert, is_maze)
