"""Building and serving the static site. The wheel's build runs this, so it must not need numpy."""
