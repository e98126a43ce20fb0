"""Finds the start and the exits in a picture that marks them in colour."""

from game.formats.files.raster.tones import Colour, Picture, apart, paper_colour
from game.formats.files.raster.walls import Walls
from game.maze.cells import Point
from game.maze.errors import MazeError
from game.maze.steps import BATCH, Work


def _hue(colour: Colour) -> Colour:
    """Return the colour at full saturation, since blur and JPEG make a small mark paler."""
    low, spread = min(colour), max(1, max(colour) - min(colour))
    red, green, blue = [255 * (value - low) // spread for value in colour]
    return red, green, blue


def find_ends(picture: Picture, walls: Walls) -> Work[None]:
    """Set the start and the exits of `walls` from the picture's coloured marks.

    The colours of our own pictures are tried first. Failing that, if there are exactly two marks
    and one is red, the red one is the exit.
    """
    own = [(name, _hue(paper_colour(name))) for name in ("player", "exit", "gem")]
    found: dict[str, list[Point]] = {name: [] for name, _ in own}
    reds = []
    for count, (x, y) in enumerate(walls.marked):
        hue = _hue(picture.colour(walls.xs[x], walls.ys[y]))
        for name, ours in own:
            if apart(hue, ours) < 55:
                found[name].append((x, y))
        if hue[0] == 255:
            reds.append((x, y))
        if not count & BATCH:
            yield 0.9
    starts, exits = found["player"], found["exit"]
    if found["gem"] and (walls.is_own or len(starts) == 1):
        raise MazeError("The picture shows gems, which are not read. Use the maze's link or JSON.")
    if len(starts) > 1 and walls.is_own:
        raise MazeError("The picture shows more than one start.")
    if walls.is_own or (len(starts) == 1 and exits):
        walls.start, walls.exits = starts[0] if starts else None, exits
    elif len(walls.marked) == 2 and len(reds) == 1 and len(walls.gaps()) != 2:
        walls.start, walls.exits = [place for place in walls.marked if place not in reds][0], reds
