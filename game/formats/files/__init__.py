"""Reads and writes maze files and arrays."""
