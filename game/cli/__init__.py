"""CPython only: the `habuc` command, the site build and the local server."""
