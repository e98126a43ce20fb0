"""Levels: their options, and building them into courses that can be played."""
