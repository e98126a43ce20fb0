"""Draws pictures of mazes in the styles of other programs."""

import io
import json
import random

import numpy as np
import pytest
from PIL import Image

import game
from tests.support.mazes import random_drawing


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


def sweep(quick, whole):
    """Return two ranges of seeds as parameters, of which only the first is in the quick run."""
    return [range(quick), pytest.param(range(quick, whole), marks=pytest.mark.slow)]


def some_drawing(seed):
    """Return a random maze that may be an open field, have holes or several exits, or lack ends."""
    rng = random.Random(seed)
    size, openness = (rng.randint(2, 9), rng.randint(2, 9)), rng.choice([0, 0.5, 0.7, 0.9, 1, 1])
    maze = random_drawing(seed, size, openness, rng.choice([0, 0, 0.15, 0.6]), rng.randint(1, 3))
    start, exits = rng.choice([maze.start] * 3 + [None]), rng.choice([maze.exits] * 3 + [[]])
    return game.loads(json.dumps(json.loads(maze.to_json()) | {"start": start, "exits": exits}))
