"""Levels, drawn mazes and runs as links."""
