"""Finds positions and walls on the canvases of the lab and the editor."""


def locator_of_places(player, shape, selector):
    """Return a function that maps a point of the maze, in cell widths, to window coordinates."""
    player.shows("wall", selector)
    box, margin = player.page.locator(selector).bounding_box(), 4
    pitch = (box["width"] - 2 * margin) / shape.extent[0]
    return lambda at: (box["x"] + margin + at[0] * pitch, box["y"] + margin + at[1] * pitch)


def walls_of(player, selector):
    """Return the (y, x) of every pixel that has the colour of a wall."""
    return set(zip(*player.pixels("wall", selector), strict=True))
