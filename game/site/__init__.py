"""Building and serving the static site. CPython only, and without numpy."""
