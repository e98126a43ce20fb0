"""The `habuc` command. CPython only."""
