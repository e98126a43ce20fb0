"""Finds positions and walls on the canvases of the lab and the editor."""

from game.formats.save import encode_save

# A script for `visit`. In the Plain look each thing is one flat colour, which is easy to measure.
PLAIN_LOOK = "localStorage['shortest-path:settings'] = %r;" % encode_save(
    {"settings": {"plain": True}}
)


def locator_of_places(player, shape, selector):
    """Return a function that maps a point of the maze, in cell widths, to window coordinates."""
    player.shows("wall", selector)
    canvas = player.page.locator(selector)
    room = canvas.evaluate("c => Math.min(c.parentNode.offsetWidth, c.parentNode.offsetHeight)")
    box, margin = canvas.bounding_box(), 12 if room > 400 else 4
    pitch = (box["width"] - 2 * margin) / shape.extent[0]
    return lambda at: (box["x"] + margin + at[0] * pitch, box["y"] + margin + at[1] * pitch)


def walls_of(player, selector):
    """Return the (y, x) of every pixel that has the colour of a wall."""
    return set(zip(*player.pixels("wall", selector), strict=True))


def moved_walls(first, second):
    """Return the wall pixels of either picture that have none beside them in the other.

    Whether a pixel at the edge of a wall has exactly its colour depends on the floor beneath it.
    """
    around = [(down, across) for down in (-1, 0, 1) for across in (-1, 0, 1)]
    return [
        (y, x)
        for one, other in ((first, second), (second, first))
        for y, x in one - other
        if not any((y + down, x + across) in other for down, across in around)
    ]
