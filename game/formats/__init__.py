"""Encodes and decodes links, maze files, pictures and saves."""
