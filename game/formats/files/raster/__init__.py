"""Reads a maze from a picture's pixels, on numpy or ulab. Start at `search.find_walls`.

Measuring uses floats, and image decoders differ, so a picture cannot identify a maze the way a seed
does. What is saved and shared is the maze that was read.
"""
