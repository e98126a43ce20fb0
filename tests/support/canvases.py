"""Looking at the canvases of the lab and the editor."""


def locator_of_places(player, shape, selector):
    """A function from a point of the picture, in cell widths, to its place in the window."""
    player.shows("wall", selector)
    box, margin = player.page.locator(selector).bounding_box(), 4
    pitch = (box["width"] - 2 * margin) / shape.extent[0]
    return lambda at: (box["x"] + margin + at[0] * pitch, box["y"] + margin + at[1] * pitch)


def walls_of(player, selector):
    return set(zip(*player.pixels("wall", selector), strict=True))
