"""Interprets key events in the same way on every keyboard layout."""

from typing import Any

# Each arrow key's direction, in quarter turns clockwise from up.
ARROWS = {"ArrowUp": 0, "ArrowRight": 1, "ArrowDown": 2, "ArrowLeft": 3}


def letter_of(key: str, code: str) -> str:
    """Return a key in lower case. On a non-Latin layout, return the Latin letter in its place."""
    if len(key) == 1 and key > "\u036f" and code.startswith("Key"):
        return code[3:].lower()
    return key.lower()


def is_shifted(event: Any) -> bool:
    """Return whether Shift is down.

    Windows hides Shift from a number-pad key while Num Lock is on, and sends an arrow or another
    navigation key in place of the digit. Without Shift, Num Lock always gives the digit.
    """
    if event.shiftKey:
        return True
    on_pad = event.code.startswith("Numpad") and event.code[6:].isdigit()
    return bool(on_pad and not event.key.isdigit() and event.getModifierState("NumLock"))
