"""`typing` for MicroPython. Everything else from it is imported under this flag."""

TYPE_CHECKING = False
