"""The URL-safe Base64 alphabet that links use, and the checksum that ends each code."""

from binascii import crc32

from game.maze.errors import MazeError

ALPHABET = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
VALUES = {letter: value for value, letter in enumerate(ALPHABET)}
CHECK = 4  # The checksum is this many characters: the low 24 bits of the CRC-32 of those before.


def seal(body: bytes | bytearray) -> str:
    """Return `body` with its checksum appended."""
    check = crc32(body) & 0xFFFFFF
    return (bytes(body) + bytes([ALPHABET[check >> n & 63] for n in (18, 12, 6, 0)])).decode()


def unseal(text: str, what: str) -> bytes:
    """Return `text` without its checksum, or raise MazeError if the checksum does not match."""
    try:
        body = text.encode()[:-CHECK]
        if body and not body.strip(ALPHABET) and seal(body) == text:
            return body
    except UnicodeError:
        pass
    raise MazeError(f"The {what} in this link is damaged or was cut short.")
