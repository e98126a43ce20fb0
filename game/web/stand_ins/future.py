"""`__future__` for MicroPython, which ignores annotations anyway."""

annotations = None
