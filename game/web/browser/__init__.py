"""Wrappers that make the browser's APIs safe to call from MicroPython."""
