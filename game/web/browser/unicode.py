"""Stands in for `unicodedata` on MicroPython, using the browser's own Unicode tables."""

from pyscript import window


def normalize(form: str, text: str) -> str:
    # On its way to JavaScript, text ends at a NUL and can lose a leading byte-order mark.
    method = window.String.prototype.normalize
    return "\0".join([method.call(" " + piece, form)[1:] for piece in text.split("\0")])
