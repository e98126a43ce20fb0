"""Six bits a character, in the URL-safe Base64 alphabet, sealed with a check."""

from __future__ import annotations

from binascii import crc32

from game.maze.errors import MazeError

ALPHABET = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
VALUES = {letter: value for value, letter in enumerate(ALPHABET)}
CHECK = 4  # characters: the low 24 bits of the CRC-32 of those before


def seal(body: bytes | bytearray) -> str:
    check = crc32(body) & 0xFFFFFF
    return (bytes(body) + bytes([ALPHABET[check >> n & 63] for n in (18, 12, 6, 0)])).decode()


def unseal(text: str, what: str) -> bytes:
    try:
        body = text.encode()[:-CHECK]
        if body and not body.strip(ALPHABET) and seal(body) == text:
            return body
    except UnicodeError:
        pass
    raise MazeError(f"The {what} in this link is damaged or was cut short.")
