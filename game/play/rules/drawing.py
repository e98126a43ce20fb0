"""What rules and figures are drawn with: coats of paint, and symbols made of SVG path data."""

from typing import Any, TypeAlias

from game.maze.cells import Place

# A colour of the palette, a line width in cell widths (0 fills the path), and a dash pattern. A
# fourth item moves the coat down by so many cell widths, which is what gives walls their height.
Coat: TypeAlias = tuple[Any, ...]
# The coats to paint, the path data, and the places to draw it at. In the data, each `M` counts from
# the place, and every other command is relative.
Symbol: TypeAlias = tuple[tuple[Coat, ...], str, list[Place]]


def filled(colour: str) -> tuple[Coat, ...]:
    return ((colour, 0, ()),)


def line(colour: str, width: float) -> tuple[Coat, ...]:
    return ((colour, width, ()),)


def outlined(colour: str) -> tuple[Coat, ...]:
    return line("ink-line", 0.05) + filled(colour)


def oval(x: float, y: float, across: float, down: float) -> str:
    """Path data for an ellipse around a point, given its two radii."""
    half = "a%.3f %.3f 0 1 0 " % (across, down)
    return "M%.3f %.3f%s%.3f 0%s%.3f 0z" % (x - across, y, half, 2 * across, half, -2 * across)


SHADOW = filled("shadow")
