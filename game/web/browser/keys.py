"""What a key means, whatever the keyboard."""

from __future__ import annotations

# Quarter turns, clockwise from up.
ARROWS = {"ArrowUp": 0, "ArrowRight": 1, "ArrowDown": 2, "ArrowLeft": 3}


def letter_of(key: str, code: str) -> str:
    """In lower case. On a script without Latin letters, it is the one in that key's place."""
    if len(key) == 1 and key > "\u036f" and code.startswith("Key"):
        return code[3:].lower()
    return key.lower()
