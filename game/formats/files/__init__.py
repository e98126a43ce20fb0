"""Maze files and arrays, read and written."""
