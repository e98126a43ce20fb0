"""Checks and normalises seeds, so that the same text gives the same maze on every runtime."""

from unicodedata import normalize

from game.maze.errors import MazeError, quote

SEED_LENGTH = 64
# Spelled out, because `str.strip()` knows different spaces on each runtime.
SPACES = (
    "\t\n\x0b\x0c\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009"
    "\u200a\u2028\u2029\u202f\u205f\u3000\ufeff"
)
_SEED_LETTERS = "23456789abcdefghjkmnpqrstuvwxyz"


def clean_seed(seed: object) -> str:
    """Return the seed as it is hashed: trimmed and NFC-normalised."""
    if not isinstance(seed, str):
        raise MazeError(f"The seed must be text, not {quote(seed)}.")
    letters = list(seed[: 16 * SEED_LENGTH])
    if any("\ud7ff" < letter < "\ue000" for letter in letters):
        raise MazeError("The seed is not valid Unicode text.")
    kept = [place for place, letter in enumerate(letters) if letter not in SPACES]
    if not kept:
        raise MazeError(f"The seed is empty. Use 1 to {SEED_LENGTH} characters.")
    text = "".join(letters[kept[0] : kept[-1] + 1])
    if max(letters) > "\x7f":
        text = normalize("NFC", text)
    if len(text) > SEED_LENGTH or len(seed) > len(letters):
        raise MazeError(f"The seed is too long: the limit is {SEED_LENGTH} characters.")
    return text


def spell_seed(number: int) -> str:
    """Turn 30 random bits into a six-letter seed, without letters that look alike."""
    return "".join([_SEED_LETTERS[number // 31**place % 31] for place in range(6)])
