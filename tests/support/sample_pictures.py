"""Draws pictures of mazes in the styles of other programs."""

import io

import numpy as np
from PIL import Image


def saved(picture, kind="PNG", **options):
    """Return the bytes of the picture as an image file."""
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def with_gaps(maze, top, bottom):
    """Return the maze's blocks, with openings at these columns of the top and bottom walls."""
    blocks = maze.to_blocks()
    blocks[0, 2 * top + 1] = blocks[-1, 2 * bottom + 1] = 0
    return blocks


def drawn(blocks, widths, heights, margin=0, floor="white", wall="black"):
    """Return a picture of the blocks, given the size in pixels of each column and each row."""
    mask = np.pad(blocks.repeat(heights, 0).repeat(widths, 1), margin)
    picture = Image.new("RGB", mask.shape[::-1], floor)
    picture.paste(wall, mask=Image.fromarray(mask * 255))
    return picture


def lines(blocks, line=2, cell=14, margin=10, **colours):
    """Return a picture of the blocks with thin walls and wide cells."""
    sizes = [[cell if n % 2 else line for n in range(count)] for count in blocks.shape]
    return drawn(blocks, sizes[1], sizes[0], margin, **colours)
