"""Encodes levels, drawn mazes and runs as links, and decodes them."""
