"""Interprets key events in the same way on every keyboard layout."""

# Each arrow key's direction, in quarter turns clockwise from up.
ARROWS = {"ArrowUp": 0, "ArrowRight": 1, "ArrowDown": 2, "ArrowLeft": 3}


def letter_of(key: str, code: str) -> str:
    """Return a key in lower case. On a non-Latin layout, return the Latin letter in its place."""
    if len(key) == 1 and key > "\u036f" and code.startswith("Key"):
        return code[3:].lower()
    return key.lower()
