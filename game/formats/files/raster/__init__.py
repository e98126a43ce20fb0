"""Reading a maze from the pixels of a picture, on numpy or ulab. `search.find_walls` is the way in.

Measuring takes floats, and decoders differ, so a picture is never a maze's name as a seed is: what
is kept and shared is the maze that was read.
"""
