"""Stands in for `unicodedata` on MicroPython, using the browser's own Unicode tables."""

import js


def normalize(form: str, text: str) -> str:
    # On its way to JavaScript, text ends at a NUL and can lose a leading byte-order mark.
    method = js.String.prototype.normalize
    return "\0".join([method.call(" " + piece, form)[1:] for piece in text.split("\0")])
